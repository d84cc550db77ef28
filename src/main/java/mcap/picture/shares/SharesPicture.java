package mcap.picture.shares;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.model.PlaceKey;
import mcap.replay.Moment;
import mcap.text.Numbers;

/**
 * The allocation: a card for each site, with its users, what each gets, and when it finishes.
 *
 * @param progress how far the animation of the moves has come, from 0 to 1
 * @param scroll how many rows to skip in a card that cannot hold all of its users
 * @param indent the room at the top left that the window's switch takes, or 0
 */
public record SharesPicture(Moment moment, double progress, Set<PlaceKey> selected, int scroll, double indent)
        implements Picture {
    private static final double MARGIN = 10;

    public static SharesPicture of(Moment moment, double progress) {
        return new SharesPicture(moment, progress, Set.of(), 0, 0);
    }

    public SharesLayout layout(double width, double height) {
        return new SharesLayout(
                this, Optional.empty(), new Rectangle2D.Double(MARGIN, top(), width - 2 * MARGIN, height - top() - 8));
    }

    /** The layout of one CAP's card by itself. */
    public SharesLayout layout(int cap, double width, double height) {
        return new SharesLayout(this, Optional.of(cap), new Rectangle2D.Double(1, 1, width - 2, height - 2));
    }

    /** One CAP's card by itself. */
    public Picture card(int cap) {
        return (graphics, width, height, theme) ->
                new SiteCardPainter(new Painter(graphics), theme, layout(cap, width, height), moment).paint();
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        SharesLayout layout = layout(width, height);
        painter.box(0, 0, width, height, theme.background());
        painter.box(0, 0, width, height, Theme.faded(theme.grid(), 0.35));
        double room = width - indent - 2 * MARGIN;
        Font font = Fonts.regular(width > 1200 ? 16 : 13);
        List<String> lines =
                Painter.wrap(note(layout), font, room, room).stream().limit(2).toList();
        for (int line = 0; line < lines.size(); line++) {
            painter.text(
                    lines.get(line),
                    font,
                    theme.muted(),
                    indent + MARGIN,
                    top() / 2 + 1 + 15 * (line - (lines.size() - 1) / 2.0),
                    Painter.LEFT);
        }
        graphics.scale(layout.scale(), layout.scale());
        new SiteCardPainter(painter, theme, layout, moment).paint();
        graphics.scale(1 / layout.scale(), 1 / layout.scale());
    }

    private double top() {
        return indent > 0 ? 48 : 38;
    }

    private String note(SharesLayout layout) {
        if (!moment.hasProfile()) {
            return "Nobody has a share yet: the relaxation gives only the number of users to expect at each site.";
        }
        int shown = layout.sites().size() - 1;
        if (shown < moment.game().capCount()) {
            return shown + " of " + Numbers.count(moment.game().capCount(), "CAP") + ": "
                    + (moment.step().isPresent() ? "those of the move and the slowest." : "the slowest.")
                    + " All users of a CAP finish together.";
        }
        return "A CAP divides its radio and its CPU so that all its users finish together.";
    }
}
