package mcap.picture.panel;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Tier;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.solve.Step;
import mcap.text.Numbers;

/** A step with several movers: what each would have saved had it moved alone, and what it did save. */
public record MoverBars(Moment moment, Step step) implements Picture {
    private static final double TOP = 44;
    private static final double LEAST_ROW = 17;
    private static final double NUMBER = 62;

    /** The picture for this moment, if several users move in it and that is no secret. */
    public static Optional<MoverBars> of(Moment moment) {
        return moment.step().filter(step -> step.moves().size() > 1).map(step -> new MoverBars(moment, step));
    }

    public String describe() {
        return step.moves().stream()
                .map(move -> name(move) + ": alone " + change(move.gainAlone())
                        + (moment.isLastBeat() ? ", together " + change(move.gain()) : ""))
                .collect(Collectors.joining("; "));
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        boolean deal = moment.run().rule().makesDeals();
        int room = (int) Math.max(2, (height - TOP) / LEAST_ROW);
        List<Move> moves = step.moves().subList(0, Math.min(room, step.moves().size()));
        PanelParts.title(
                painter,
                theme,
                deal ? "The deal" : "What the movers get",
                moves.size() < step.moves().size()
                        ? moves.size() + " of " + step.moves().size()
                        : "",
                width);
        double names = Math.min(
                Math.min(0.5 * width, width - 2 * NUMBER),
                10
                        + moves.stream()
                                .mapToDouble(move -> Painter.width(name(move), Fonts.regular(14)))
                                .max()
                                .orElse(0));
        double column = (width - names) / 2;
        double largest = moves.stream()
                .flatMapToDouble(move -> DoubleStream.of(move.gainAlone(), move.gain()))
                .map(Math::abs)
                .max()
                .orElse(0);
        double scale = largest == 0 ? 0 : Math.max(0, column - NUMBER - 12) / largest;
        painter.text("own cost", Fonts.regular(12), theme.muted(), 0, 33, Painter.LEFT);
        painter.text(deal ? "alone" : "expected", Fonts.regular(12), theme.muted(), names + NUMBER, 33, Painter.RIGHT);
        painter.text(
                deal ? "together" : "got",
                Fonts.regular(12),
                theme.muted(),
                names + column + NUMBER,
                33,
                Painter.RIGHT);
        double pitch = Math.min(28, (height - TOP) / moves.size());
        for (int row = 0; row < moves.size(); row++) {
            Move move = moves.get(row);
            double y = TOP + (row + 0.5) * pitch;
            painter.text(
                    Painter.fit(name(move), Fonts.regular(14), names - 6),
                    Fonts.regular(14),
                    theme.text(),
                    0,
                    y,
                    Painter.LEFT);
            bar(painter, theme, move.gainAlone(), false, new Rectangle2D.Double(names, y - pitch / 2, scale, pitch));
            if (moment.isLastBeat()) {
                bar(
                        painter,
                        theme,
                        move.gain(),
                        true,
                        new Rectangle2D.Double(names + column, y - pitch / 2, scale, pitch));
            }
        }
    }

    /** The cell's width is that of one second. */
    private static void bar(Painter painter, Theme theme, double gain, boolean real, Rectangle2D cell) {
        Color colour = theme.of(gain >= 0 ? Tier.LOCAL : Tier.CLOUD);
        painter.text(
                change(gain),
                real ? Fonts.bold(14) : Fonts.regular(14),
                theme.text(),
                cell.getX() + NUMBER,
                cell.getCenterY(),
                Painter.RIGHT);
        painter.box(
                cell.getX() + NUMBER + 6,
                cell.getY() + 3,
                Math.abs(gain) * cell.getWidth(),
                cell.getHeight() - 6,
                Theme.faded(colour, real ? 1 : 0.45));
    }

    private String name(Move move) {
        return moment.game().userId(move.user()) + " → " + move.to().label(moment.scenario());
    }

    private static String change(double gain) {
        return Math.abs(gain) < 1e-9 ? "0 s" : (gain > 0 ? "−" : "+") + Numbers.seconds(Math.abs(gain));
    }
}
