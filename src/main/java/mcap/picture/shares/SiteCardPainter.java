package mcap.picture.shares;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Tier;
import mcap.picture.CapColours;
import mcap.picture.MapMarks;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.text.Numbers;

/** Draws the sites' cards. A column has one scale on all cards, so that bars can be compared across them. */
final class SiteCardPainter {
    private static final double PAD = 6;

    private final Painter painter;
    private final Theme theme;
    private final SharesLayout layout;
    private final Moment moment;
    private final Map<ShareColumn, Double> fullBar = new EnumMap<>(ShareColumn.class);

    /** Whether a bar lies under its number, which in a narrow card leaves room for larger type. */
    private final boolean underlined;

    private final int type;
    private final double nameWidth;
    private final double longest;

    SiteCardPainter(Painter painter, Theme theme, SharesLayout layout, Moment moment) {
        this.painter = painter;
        this.theme = theme;
        this.layout = layout;
        this.moment = moment;
        List<SharesLayout.PlacedCard> cards = layout.cards();
        cards.forEach(placed -> ShareColumn.of(placed.card().site())
                .forEach(column -> fullBar.merge(column, placed.card().largest(column), Math::max)));
        double width = cards.get(cards.size() - 1).box().getWidth();
        int beside = (int) Math.max(12, Math.min(Math.min(15, width / 19), 0.76 * layout.pitch()));
        int above = (int) Math.max(12, Math.min(Math.min(17, width / 14.5), layout.pitch() - 10));
        underlined = width < 232 || (above > beside + 1 && beside < 15);
        type = underlined ? above : beside;
        nameWidth = cards.stream()
                .flatMap(placed -> placed.rows().stream())
                .mapToDouble(row -> Painter.width(moment.game().userId(row.user()), Fonts.bold(type)))
                .reduce(24, Math::max);
        longest = cards.stream()
                .mapToDouble(placed -> Math.max(
                        placed.card().before().time(), placed.card().after().time()))
                .reduce(moment.outcome().roundTime(), Math::max);
    }

    void paint() {
        layout.cards().forEach(this::paintCard);
        moment.step().ifPresent(step -> step.moves().forEach(this::paintMover));
    }

    private void paintCard(SharesLayout.PlacedCard placed) {
        SiteCard card = placed.card();
        Rectangle2D box = placed.box();
        boolean crossing = card.part() > 0 && card.part() < 1 && layout.cards().size() > 1;
        double round = crossing
                ? layout.cards().stream()
                        .mapToDouble(other -> other.card().time())
                        .max()
                        .orElse(0)
                : moment.outcome().roundTime();
        boolean slowest = card.time() >= round * (1 - Game.TOLERANCE);
        Shape outline = Painter.rounded(box, 8);
        painter.fill(outline, theme.background());
        if (layout.isSelectedSite(card.site()) && layout.cards().size() > 1) {
            painter.fill(
                    Painter.rounded(
                            new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), SiteCard.HEADER - 1), 8),
                    Theme.faded(theme.of(Tier.CAP), 0.16));
        }
        painter.stroke(outline, slowest ? theme.text() : theme.neutral(), slowest ? 2 : 1);
        paintTitle(card, box, slowest);
        paintHeadings(card, box);
        for (SiteCard.CardRow row : placed.rows()) {
            if (moment.moveOf(row.user()).isEmpty()) {
                paintRow(card, row.user(), row.box());
            } else if (card.isLeaving(row.user()) && card.part() > 0) {
                paintGap(row);
            }
        }
        int hidden = card.users().size() - placed.rows().size();
        if (hidden > 0) {
            painter.text(
                    "and " + hidden + " more",
                    Fonts.regular(12),
                    theme.muted(),
                    box.getX() + 4 + PAD,
                    box.getMaxY() - SiteCard.FOOTER - 7,
                    Painter.LEFT);
        } else if (card.users().isEmpty()) {
            painter.text(
                    emptyNote(card),
                    Fonts.regular(13),
                    theme.muted(),
                    box.getCenterX(),
                    box.getY() + SiteCard.HEADER + 16,
                    Painter.CENTRE);
        }
    }

    private String emptyNote(SiteCard card) {
        if (moment.hasProfile()) {
            return "Nobody";
        }
        double expected = moment.game().allOptions().stream()
                .filter(option -> option.cap() == card.site())
                .mapToDouble(moment.run().rounded().orElseThrow().relaxation()::probability)
                .sum();
        return String.format(Locale.ROOT, "%.1f expected", expected);
    }

    private void paintTitle(SiteCard card, Rectangle2D box, boolean slowest) {
        double left = box.getX() + 4 + PAD;
        double room = box.getWidth() - 8 - 2 * PAD;
        double y = box.getY() + 15;
        Font bold = Fonts.bold(room < 120 ? 13 : 15);
        Font font = slowest ? Fonts.bold(bold.getSize() - 1) : Fonts.regular(bold.getSize() - 1);
        String title = card.isDevices()
                ? "Devices"
                : "CAP " + moment.scenario().caps().get(card.site()).id();
        String time = card.nearer().users().isEmpty() ? "" : Numbers.seconds(card.time());
        String was = Numbers.readable(card.before().time());
        String change = card.part() > 0
                        && !time.isEmpty()
                        && !was.equals(Numbers.readable(card.after().time()))
                        && card.before().time() > 0
                ? was + " → " + time
                : time;
        String mark = slowest ? " · slowest" : "";
        double spare = room - Painter.width(title, bold) - 8;
        String aside = Stream.of(change + mark, time + mark, change)
                .filter(text -> Painter.width(text, font) <= spare)
                .findFirst()
                .orElse(time);
        double used = painter.text(aside, font, theme.text(), left + room, y, Painter.RIGHT);
        painter.text(Painter.fit(title, bold, room - used - 2), bold, theme.text(), left, y, Painter.LEFT);
        painter.box(left, y + 12, room, 5, theme.grid());
        painter.box(
                left,
                y + 12,
                room * card.time() / longest,
                5,
                card.isDevices() ? theme.of(Tier.LOCAL) : CapColours.of(moment.scenario(), card.site(), theme));
    }

    private void paintHeadings(SiteCard card, Rectangle2D box) {
        Rectangle2D row = new Rectangle2D.Double(box.getX() + 4, box.getY() + 43, box.getWidth() - 8, 0);
        List<ShareColumn> columns = ShareColumn.of(card.site());
        int count = card.nearer().users().size();
        Font font = Fonts.regular(11);
        if (count > 0) {
            painter.text(
                    String.valueOf(count), Fonts.bold(11), theme.muted(), row.getX() + PAD, row.getY(), Painter.LEFT);
            painter.text(
                    count == 1 ? "user" : "users",
                    font,
                    theme.muted(),
                    row.getX() + PAD,
                    row.getY() + 13,
                    Painter.LEFT);
        }
        for (int n = 0; n < columns.size(); n++) {
            Rectangle2D cell = cell(row, n, columns.size());
            ShareColumn column = columns.get(n);
            String whole =
                    card.isDevices() ? "in s" : column.whole(moment.game().capacity(card.site()), card.nearer());
            boolean narrow = cell.getWidth() < 56;
            painter.text(
                    narrow ? column.heading().replace("link", "") : column.heading(),
                    font,
                    theme.muted(),
                    cell.getX(),
                    row.getY(),
                    Painter.LEFT);
            painter.text(
                    Painter.fit(narrow ? whole.replace("of ", "") : whole, font, cell.getWidth() + 3),
                    font,
                    theme.muted(),
                    cell.getX(),
                    row.getY() + 13,
                    Painter.LEFT);
        }
    }

    /** Where a mover was. */
    private void paintGap(SiteCard.CardRow row) {
        Rectangle2D box = row.box();
        painter.stroke(Painter.rounded(box, 5), theme.highlight(), 1.3, 4, 4);
        String user = moment.game().userId(row.user());
        String text = user + " left for "
                + moment.moveOf(row.user()).orElseThrow().to().label(moment.scenario());
        Font font = Fonts.regular(type);
        double room = box.getWidth() - 2 * PAD;
        painter.text(
                Painter.fit(room < 150 ? user + " left" : text, font, room),
                font,
                theme.text(),
                box.getX() + PAD,
                box.getCenterY(),
                Painter.LEFT);
    }

    /** A mover's row crosses over the cards. If one end has no card, it is seen only at the other. */
    private void paintMover(Move move) {
        double part = layout.cards().get(0).card().part();
        Optional<Rectangle2D> from = layout.row(move.from().cap(), move.user());
        Optional<Rectangle2D> to = layout.row(move.to().cap(), move.user());
        int site = (part < 0.5 ? move.from() : move.to()).cap();
        (part < 0.5 ? from : to).ifPresent(near -> {
            Rectangle2D start = from.orElse(near);
            Rectangle2D end = to.orElse(near);
            Rectangle2D box = new Rectangle2D.Double(
                    start.getX() + part * (end.getX() - start.getX()),
                    start.getY() + part * (end.getY() - start.getY()),
                    near.getWidth(),
                    layout.pitch());
            Shape pill = Painter.rounded(box, 5);
            painter.fill(pill, theme.background());
            painter.fill(pill, Theme.faded(theme.highlight(), 0.32));
            painter.stroke(pill, theme.highlight(), 2);
            paintRow(layout.card(site).orElseThrow().card(), move.user(), box);
        });
    }

    private void paintRow(SiteCard card, int user, Rectangle2D box) {
        boolean moving = moment.moveOf(user).isPresent();
        if (layout.isSelected(user)) {
            painter.stroke(Painter.rounded(box, 5), theme.text(), 1.5);
        } else if (!moving && moment.focusUser() == user) {
            painter.fill(Painter.rounded(box, 5), Theme.faded(theme.highlight(), 0.25));
        }
        Font font = moving ? Fonts.bold(type) : Fonts.regular(type);
        double names = names(box);
        painter.text(
                Painter.fit(moment.game().userId(user), font, names),
                font,
                theme.text(),
                box.getX() + PAD,
                box.getCenterY(),
                Painter.LEFT);
        if (moment.marksWhoCouldGain()
                && (!moving || moment.isLastBeat())
                && moment.outcome().users().get(user).canGain()) {
            MapMarks.paintRestless(
                    painter, theme, new Point2D.Double(box.getX() + PAD + names + 7, box.getCenterY()), 5.5);
        }
        List<ShareColumn> columns = ShareColumn.of(card.site());
        for (int n = 0; n < columns.size(); n++) {
            paintShare(card, user, columns.get(n), cell(box, n, columns.size()), font);
        }
    }

    private void paintShare(SiteCard card, int user, ShareColumn column, Rectangle2D cell, Font font) {
        Tier tier = card.portion(user).option().tier();
        Color colour = theme.of(tier);
        double y = cell.getCenterY();
        if (column == ShareColumn.CPU && tier == Tier.CLOUD) {
            boolean fits = Painter.width("in the cloud", Fonts.bold(type)) < cell.getWidth();
            painter.text(fits ? "in the cloud" : "cloud", font, colour, cell.getX(), y, Painter.LEFT);
            return;
        }
        double full = Math.max(Double.MIN_NORMAL, fullBar.getOrDefault(column, 0.0));
        double value = card.value(user, column);
        double room = underlined
                ? cell.getWidth() - 2
                : Math.max(8, cell.getWidth() - Painter.width(column.format(full), Fonts.bold(type)) - 6);
        double thick =
                underlined ? Math.max(2, Math.min(5, cell.getHeight() - type - 4)) : Math.min(14, cell.getHeight() - 5);
        double top = underlined ? y + 0.36 * type + 2 - thick / 2 : y - thick / 2;
        SiteShares.Portion was = card.before().users().get(user);
        double former = was == null ? 0 : room * column.value(was) / full;
        double length = room * value / full;
        // What the step took away stays behind, pale.
        painter.box(cell.getX(), top, former, thick, Theme.faded(colour, 0.25));
        painter.box(cell.getX(), top, length, thick, colour);
        painter.text(
                column.format(value),
                font,
                theme.text(),
                cell.getX() + (underlined ? 0 : Math.max(former, length) + 4),
                y - (underlined ? thick / 2 : 0),
                Painter.LEFT);
    }

    private double names(Rectangle2D row) {
        return Math.min(nameWidth, Math.max(42, 0.24 * row.getWidth()));
    }

    private Rectangle2D cell(Rectangle2D row, int index, int columns) {
        double left = PAD + names(row) + 16;
        double width = (row.getWidth() - left) / columns;
        return new Rectangle2D.Double(row.getX() + left + index * width, row.getY(), width - 4, row.getHeight());
    }
}
