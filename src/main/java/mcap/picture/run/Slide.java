package mcap.picture.run;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.picture.Crowding;
import mcap.picture.panel.HeadlineNumbers;
import mcap.picture.panel.MoverBars;
import mcap.picture.panel.OptionBars;
import mcap.picture.panel.ProbabilityBars;
import mcap.picture.panel.TimeBars;
import mcap.picture.panel.TrialBars;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.solve.Solution;

/** One moment as a whole slide, with its caption: what is presented, and each frame of an exported run. */
public record Slide(Moment moment, double progress, Optional<Solution.Searched> search, RunDisplay display)
        implements Picture {
    /** The slide is laid out at this size or a little more, then scaled, so its type is large on any screen. */
    private static final double LEAST_WIDTH = 1000;

    private static final double LEAST_HEIGHT = 562;
    private static final double PANEL = 360;
    private static final double CAPTION = 92;
    private static final double PAD = 16;
    private static final double NUMBERS = 64;

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        // A crowd, or a row of three cards, needs more room than the largest type would leave it.
        boolean full = Crowding.isCrowd(moment.scenario())
                || (display == RunDisplay.SHARES && moment.game().capCount() > 2);
        double scale = Math.min(fullWidth / LEAST_WIDTH, fullHeight / LEAST_HEIGHT) / (full ? 1.25 : 1);
        double width = fullWidth / scale;
        double height = fullHeight / scale;
        double left = width - PANEL - 2 * PAD;
        double bottom = height - CAPTION;
        graphics.scale(scale, scale);
        Painter painter = new Painter(graphics);
        painter.inset(display.picture(moment, progress), theme, 0, 0, left, bottom);
        painter.box(left, 0, width - left, height, theme.background());
        painter.box(0, bottom, width, CAPTION, theme.background());
        painter.box(left, 0, 1, bottom, theme.neutral());
        painter.box(0, bottom, width, 1, theme.neutral());
        painter.inset(this::paintSide, theme, left + PAD, PAD, PANEL, bottom - PAD - 8);
        paintCaption(painter, theme, bottom, width);
        graphics.scale(1 / scale, 1 / scale);
    }

    /** What stands beside the map: the numbers, the reason for the step, and who sets the round time. */
    void paintSide(Graphics2D graphics, double width, double fullHeight, Theme theme) {
        Painter painter = new Painter(graphics);
        painter.inset(new HeadlineNumbers(moment, search, Optional.empty()), theme, 0, 0, width, 50);
        double height = fullHeight - NUMBERS;
        if (!moment.hasProfile()) {
            painter.inset(new ProbabilityBars(moment), theme, 0, NUMBERS, width, height);
            return;
        }
        Optional<Picture> reason = reason();
        double upper = reason.map(picture -> picture instanceof MoverBars ? 0.55 : 0.45)
                        .orElse(0.0)
                * height;
        reason.ifPresent(picture -> painter.inset(picture, theme, 0, NUMBERS, width, upper - 8));
        painter.inset(new TimeBars(moment), theme, 0, NUMBERS + upper, width, height - upper);
    }

    private Optional<Picture> reason() {
        if (moment.phase() == Phase.TRIALS) {
            return Optional.of(new TrialBars(moment));
        }
        return moment.focusUser() >= 0
                ? Optional.of(new OptionBars(moment, moment.focusUser()))
                : MoverBars.of(moment).map(Picture.class::cast);
    }

    private void paintCaption(Painter painter, Theme theme, double top, double width) {
        Caption caption = Caption.of(moment, search);
        double indent = Painter.width(caption.heading(), Fonts.bold(20)) + 8;
        List<String> lines =
                Painter.wrap(caption.sentence(), Fonts.regular(20), width - 2 * PAD - indent, width - 2 * PAD);
        double y = top + CAPTION / 2 - 13 * (lines.size() - 1);
        painter.text(caption.heading(), Fonts.bold(20), theme.text(), PAD, y, Painter.LEFT);
        for (int line = 0; line < lines.size(); line++) {
            painter.text(
                    lines.get(line),
                    Fonts.regular(20),
                    theme.text(),
                    PAD + (line == 0 ? indent : 0),
                    y + 26 * line,
                    Painter.LEFT);
        }
    }
}
