package mcap.picture.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.replay.Working;

/**
 * A user's working, as on a blackboard: each formula, then its numbers and its result. Long lines wrap. The type grows
 * with the room, and shrinks only if the picture is given less than {@link #heightAt} its width.
 */
public record WorkingPicture(Working working) implements Picture {
    private static final Pattern PIECE = Pattern.compile("([\\^_])\\{([^}]*)}|[^\\^_]+");

    /** A line may break before an operator or after a comma, so that a number keeps its unit. */
    private static final Pattern BREAK = Pattern.compile(" (?=[+×÷] )|(?<=,) ");

    private static final int TYPE = 14;
    private static final int INDEX_TYPE = 11;
    private static final double LINE = 18;
    private static final double LEAST_GAP = 5;
    private static final double MOST_GAP = 12;
    private static final double NAMES = 96;

    /** The room for the symbol before the first equals sign. */
    private static final double SYMBOLS = 33;

    private static final double SPACE = 5;

    /** In less width, each name has a line of its own. The type is enlarged only as far as it leaves this width. */
    private static final double EASY_WIDTH = 440;

    /** Text on one of an equation's lines. */
    private record Part(String text, double x, int line) {}

    private record EquationLines(String name, List<Part> parts, Part result) {
        double height() {
            return LINE * (1 + result.line());
        }
    }

    /** The height that it needs in its usual type. */
    public double heightAt(double width) {
        return LINE * premise(width).size()
                + blocks(width).stream()
                        .mapToDouble(block -> block.height() + LEAST_GAP)
                        .sum()
                + LEAST_GAP;
    }

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        double scale = IntStream.iterate(32, twentieths -> twentieths > 1, twentieths -> twentieths - 1)
                .mapToDouble(twentieths -> twentieths / 20.0)
                .filter(tried -> tried <= 1 || fullWidth / tried >= EASY_WIDTH)
                .filter(tried -> heightAt(fullWidth / tried) * tried <= fullHeight + 1)
                .findFirst()
                .orElse(0.05);
        double width = fullWidth / scale;
        List<EquationLines> blocks = blocks(width);
        double gap = Math.min(MOST_GAP, LEAST_GAP + (fullHeight / scale - heightAt(width)) / blocks.size());
        graphics.scale(scale, scale);
        Painter painter = new Painter(graphics);
        double y = 0;
        for (String line : premise(width)) {
            painter.text(line, Fonts.regular(TYPE - 1), theme.muted(), 0, y + LINE / 2, Painter.LEFT);
            y += LINE;
        }
        y += LEAST_GAP;
        for (EquationLines block : blocks) {
            if (block.equals(blocks.get(blocks.size() - 1))) {
                painter.box(0, y, width, block.height() + gap, Theme.faded(theme.highlight(), 0.2));
            }
            painter.box(0, y, width, 1, theme.grid());
            paintBlock(painter, theme, block, y + gap / 2 + LINE / 2);
            y += block.height() + gap;
        }
        graphics.scale(1 / scale, 1 / scale);
    }

    private List<String> premise(double width) {
        return Painter.wrap(working.premise(), Fonts.regular(TYPE - 1), width, width).stream()
                .map(line -> Painter.fit(line, Fonts.regular(TYPE - 1), width))
                .toList();
    }

    private List<EquationLines> blocks(double width) {
        return working.equations().stream()
                .map(equation -> block(equation, width))
                .toList();
    }

    /** The formula, then the numbers, with their equals signs in one column. The result follows the numbers. */
    private static EquationLines block(Working.Equation equation, double width) {
        boolean beside = width >= EASY_WIDTH;
        double column = (beside ? NAMES : 0) + SYMBOLS;
        int line = beside ? 0 : 1;
        String[] sides = equation.formula().split(" (?==)", 2);
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(sides[0], column - SPACE - formulaWidth(sides[0]), line));
        if (sides.length > 1) {
            parts.addAll(wrapped(sides[1], column, line, width - 2));
            line = parts.get(parts.size() - 1).line() + 1;
        }
        parts.addAll(wrapped("= " + equation.numbers(), column, line, width - 2));
        Part last = parts.get(parts.size() - 1);
        String result = "= " + equation.result();
        double after = last.x() + formulaWidth(last.text()) + SPACE;
        return new EquationLines(
                equation.name(),
                parts,
                after + Painter.width(result, Fonts.bold(TYPE)) <= width - 2
                        ? new Part(result, after, last.line())
                        : new Part(result, column, last.line() + 1));
    }

    /** Lines after the first begin to the right of its equals sign. */
    private static List<Part> wrapped(String side, double column, int firstLine, double width) {
        List<Part> lines = new ArrayList<>();
        String line = "";
        double left = column;
        for (String term : BREAK.split(side, -1)) {
            if (!line.isEmpty() && left + formulaWidth(line + " " + term) > width) {
                lines.add(new Part(line, left, firstLine + lines.size()));
                line = "";
                left = column + formulaWidth("= ");
            }
            line = (line + " " + term).strip();
        }
        lines.add(new Part(line, left, firstLine + lines.size()));
        return lines;
    }

    private static void paintBlock(Painter painter, Theme theme, EquationLines block, double y) {
        painter.text(block.name(), Fonts.regular(TYPE - 1), theme.muted(), 2, y, Painter.LEFT);
        for (Part part : block.parts()) {
            double x = part.x();
            for (MatchResult piece : PIECE.matcher(part.text()).results().toList()) {
                double shift = piece.group(1) == null ? 0 : piece.group(1).equals("^") ? -4 : 4;
                x += painter.text(
                        text(piece), font(piece), theme.text(), x, y + LINE * part.line() + shift, Painter.LEFT);
            }
        }
        Part result = block.result();
        painter.text(result.text(), Fonts.bold(TYPE), theme.text(), result.x(), y + LINE * result.line(), Painter.LEFT);
    }

    private static double formulaWidth(String formula) {
        return PIECE.matcher(formula)
                .results()
                .mapToDouble(piece -> Painter.width(text(piece), font(piece)))
                .sum();
    }

    private static String text(MatchResult piece) {
        return piece.group(1) == null ? piece.group() : piece.group(2);
    }

    private static Font font(MatchResult piece) {
        return Fonts.regular(piece.group(1) == null ? TYPE : INDEX_TYPE);
    }
}
