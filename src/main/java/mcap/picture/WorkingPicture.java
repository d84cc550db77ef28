package mcap.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.replay.Working;

/** A user's working, as on a blackboard: each formula, and beneath it the numbers and the result. It scales to fit. */
public record WorkingPicture(Working working) implements Picture {
    private static final Pattern PIECE = Pattern.compile("([\\^_])\\{([^}]*)}|[^\\^_]+");
    private static final int TYPE = 13;
    private static final double LINE = 16;
    private static final double NAMES = 86;
    private static final double PREMISE = 22;

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        List<Working.Equation> equations = working.equations();
        double neededWidth = equations.stream()
                .mapToDouble(line -> (isShort(line) ? NAMES + 42 : 14)
                        + Painter.width("= " + line.numbers(), Fonts.regular(TYPE))
                        + 14
                        + Painter.width("= " + line.result(), Fonts.bold(TYPE)))
                .reduce(340, Math::max);
        double text = PREMISE
                + LINE
                        * equations.stream()
                                .mapToInt(line -> isShort(line) ? 1 : 2)
                                .sum();
        double scale = Math.max(
                0.05, Math.min(1.6, Math.min(fullWidth / neededWidth, fullHeight / (text + 3 * equations.size()))));
        double width = fullWidth / scale;
        double gap = Math.min(10, (fullHeight / scale - text) / equations.size());
        graphics.scale(scale, scale);
        Painter painter = new Painter(graphics);
        int size = Painter.width(working.premise(), Fonts.regular(12)) > width ? 11 : 12;
        painter.text(
                Painter.fit(working.premise(), Fonts.regular(size), width),
                Fonts.regular(size),
                theme.muted(),
                0,
                9,
                Painter.LEFT);
        double y = PREMISE;
        for (Working.Equation line : equations) {
            if (line.equals(equations.get(equations.size() - 1))) {
                painter.box(0, y, width, 2 * LINE + gap, Theme.faded(theme.highlight(), 0.2));
            }
            painter.box(0, y, width, 1, theme.grid());
            y += gap / 2 + LINE / 2;
            painter.text(line.name(), Fonts.regular(12), theme.muted(), 2, y, Painter.LEFT);
            formula(painter, line.formula(), theme.text(), NAMES, y);
            y += isShort(line) ? 0 : LINE;
            double result =
                    painter.text("= " + line.result(), Fonts.bold(TYPE), theme.text(), width - 2, y, Painter.RIGHT);
            String numbers = "= " + line.numbers();
            double left = Math.min(NAMES + 29, width - result - 10 - Painter.width(numbers, Fonts.regular(TYPE)));
            painter.text(numbers, Fonts.regular(TYPE), theme.text(), left, y, Painter.LEFT);
            y += gap / 2 + LINE / 2;
        }
        graphics.scale(1 / scale, 1 / scale);
    }

    /** A change of units has a symbol but no formula, and takes one line. */
    private static boolean isShort(Working.Equation line) {
        return !line.formula().contains("=");
    }

    private static void formula(Painter painter, String formula, Color colour, double left, double y) {
        double x = left;
        for (Matcher piece = PIECE.matcher(formula); piece.find(); ) {
            x += piece.group(1) == null
                    ? painter.text(piece.group(), Fonts.regular(TYPE), colour, x, y, Painter.LEFT)
                    : painter.text(
                            piece.group(2),
                            Fonts.regular(10),
                            colour,
                            x,
                            y + (piece.group(1).equals("^") ? -3.5 : 4),
                            Painter.LEFT);
        }
    }
}
