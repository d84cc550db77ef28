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

    /** A line may break before an operator, so that a number keeps its unit. */
    private static final Pattern BREAK = Pattern.compile(" (?=[+×÷] )");

    private static final int TYPE = 14;
    private static final int INDEX_TYPE = 11;
    private static final double LINE = 18;
    private static final double LEAST_GAP = 5;
    private static final double MOST_GAP = 12;
    private static final double NAMES = 96;
    private static final double INDENT = 10;

    /** The type is enlarged only as far as it leaves lines this long. */
    private static final double EASY_WIDTH = 400;

    /** Text on one of an equation's lines. */
    private record Part(String text, double x, int line) {}

    private record EquationLines(Working.Equation equation, Part formula, List<Part> numbers, Part result) {
        double height() {
            return LINE
                    * (1
                            + Math.max(
                                    result.line(),
                                    numbers.get(numbers.size() - 1).line()));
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
                .map(equation -> block(equation, width - 2))
                .toList();
    }

    /** The result ends the numbers' line if it fits there, or else the first line, or else it gets its own. */
    private static EquationLines block(Working.Equation equation, double width) {
        double formulaWidth = formulaWidth(equation.formula());
        boolean beside = NAMES + formulaWidth <= width;
        Part formula = new Part(equation.formula(), beside ? NAMES : INDENT, beside ? 0 : 1);
        String numbers = "= " + equation.numbers();
        String result = "= " + equation.result();
        double resultX = width - Painter.width(result, Fonts.bold(TYPE));
        double room = resultX - INDENT;
        double afterFormula = formula.x() + formulaWidth + 5;
        if (afterFormula + plainWidth(numbers) <= room) {
            return new EquationLines(
                    equation,
                    formula,
                    List.of(new Part(numbers, afterFormula, formula.line())),
                    new Part(result, resultX, formula.line()));
        }
        double left = Math.max(INDENT, Math.min(NAMES, room - plainWidth(numbers)));
        List<Part> lines = wrapped(numbers, left, formula.line() + 1, width);
        Part last = lines.get(lines.size() - 1);
        int line;
        if (last.x() + plainWidth(last.text()) <= room + 0.5) {
            line = last.line();
        } else {
            line = !beside || afterFormula <= room ? 0 : last.line() + 1;
        }
        return new EquationLines(equation, formula, lines, new Part(result, resultX, line));
    }

    private static List<Part> wrapped(String numbers, double left, int firstLine, double width) {
        List<Part> lines = new ArrayList<>();
        String line = "";
        for (String term : BREAK.split(numbers, -1)) {
            if (!line.isEmpty() && left + plainWidth(line + " " + term) > width) {
                lines.add(new Part(line, left, firstLine + lines.size()));
                line = "";
            }
            line = (line + " " + term).strip();
        }
        lines.add(new Part(line, left, firstLine + lines.size()));
        return lines;
    }

    private static void paintBlock(Painter painter, Theme theme, EquationLines block, double y) {
        painter.text(block.equation().name(), Fonts.regular(TYPE - 1), theme.muted(), 2, y, Painter.LEFT);
        double x = block.formula().x();
        for (MatchResult piece : PIECE.matcher(block.formula().text()).results().toList()) {
            double shift = piece.group(1) == null ? 0 : piece.group(1).equals("^") ? -4 : 4;
            x += painter.text(
                    text(piece),
                    font(piece),
                    theme.text(),
                    x,
                    y + LINE * block.formula().line() + shift,
                    Painter.LEFT);
        }
        for (Part part : block.numbers()) {
            painter.text(
                    part.text(), Fonts.regular(TYPE), theme.text(), part.x(), y + LINE * part.line(), Painter.LEFT);
        }
        Part result = block.result();
        painter.text(result.text(), Fonts.bold(TYPE), theme.text(), result.x(), y + LINE * result.line(), Painter.LEFT);
    }

    private static double plainWidth(String text) {
        return Painter.width(text, Fonts.regular(TYPE));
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
