package mcap.picture.panel;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.replay.Working;

/** A user's working, as on a blackboard: each formula, and beneath it the numbers and the result. It scales to fit. */
public record WorkingPicture(Working working) implements Picture {
    private static final Pattern PIECE = Pattern.compile("([\\^_])\\{([^}]*)}|[^\\^_]+");
    private static final int TYPE = 13;
    private static final double LINE = 16;
    private static final double NAMES = 86;
    private static final double PREMISE = 22;
    private static final double LEAST_WIDTH = 370;

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        List<Working.Equation> equations = working.equations();
        boolean narrow = scale(fullWidth, fullHeight, true) > 1.05 * scale(fullWidth, fullHeight, false);
        double scale = scale(fullWidth, fullHeight, narrow);
        double width = fullWidth / scale;
        double gap = Math.min(10, (fullHeight / scale - textHeight(narrow)) / equations.size());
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
            double below = takesOneLine(line, narrow) ? 0 : LINE;
            double result = narrow
                    ? painter.text(line.result(), Fonts.bold(TYPE), theme.text(), width - 2, y, Painter.RIGHT)
                    : painter.text(
                            "= " + line.result(), Fonts.bold(TYPE), theme.text(), width - 2, y + below, Painter.RIGHT);
            y += below;
            String numbers = "= " + line.numbers();
            double left = Math.min(
                    NAMES + 29, width - (narrow ? 2 : result + 10) - Painter.width(numbers, Fonts.regular(TYPE)));
            painter.text(numbers, Fonts.regular(TYPE), theme.text(), left, y, Painter.LEFT);
            y += gap / 2 + LINE / 2;
        }
        graphics.scale(1 / scale, 1 / scale);
    }

    /** @param narrow whether each result stands beside its formula, which leaves the numbers a whole line */
    private double scale(double width, double height, boolean narrow) {
        double neededWidth = working.equations().stream()
                .mapToDouble(line -> (takesOneLine(line, narrow) ? NAMES + 42 : 14)
                        + Painter.width("= " + line.numbers(), Fonts.regular(TYPE))
                        + (narrow ? 0 : 14 + Painter.width("= " + line.result(), Fonts.bold(TYPE))))
                .reduce(LEAST_WIDTH, Math::max);
        double neededHeight = textHeight(narrow) + 3 * working.equations().size();
        return Math.max(0.05, Math.min(1.6, Math.min(width / neededWidth, height / neededHeight)));
    }

    private double textHeight(boolean narrow) {
        return PREMISE
                + LINE
                        * working.equations().stream()
                                .mapToInt(line -> takesOneLine(line, narrow) ? 1 : 2)
                                .sum();
    }

    /** A change of units has a symbol but no formula. */
    private static boolean takesOneLine(Working.Equation line, boolean narrow) {
        return !narrow && !line.formula().contains("=");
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
