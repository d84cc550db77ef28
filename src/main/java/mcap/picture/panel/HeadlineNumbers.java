package mcap.picture.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Outcome;
import mcap.replay.Baseline;
import mcap.replay.Moment;
import mcap.solve.Solution;
import mcap.text.Numbers;

/** The headline numbers, with their change since the baseline if one is pinned. */
public record HeadlineNumbers(Moment moment, Optional<Solution.Searched> search, Optional<Baseline> baseline)
        implements Picture {
    private static final int LARGEST = 26;
    private static final int LEAST_UNWRAPPED = 18;
    private static final int SMALLEST = 10;
    private static final double LEAST_GAP = 10;

    /** @param name one line, or two with a line break between them */
    private record Headline(String name, String value, String change) {
        Headline wrapped() {
            return new Headline(name.replaceFirst(" ", "\n"), value, change);
        }

        /** All digits count as equally wide, so that the columns stand still while a run plays. */
        double width(int size) {
            return Math.max(
                    Painter.width(value.replaceAll("\\d", "0"), Fonts.bold(size)),
                    Math.max(
                            name.lines()
                                    .mapToDouble(line -> Painter.width(line, nameFont(size)))
                                    .max()
                                    .orElse(0),
                            Painter.width(change.replaceAll("\\d", "0"), nameFont(size))));
        }
    }

    /** How far a cost is above the optimum; while that is not proven, how far at most. */
    public static String gap(double cost, Optional<Solution.Searched> search) {
        return search.map(found -> found.isProven()
                        ? Numbers.percent(Math.max(0, Solution.gap(cost, found.cost())))
                        : "≤ " + Numbers.percentAtMost(Solution.gap(cost, found.lowerBound())))
                .orElse("–");
    }

    public String describe() {
        return figures().stream()
                .map(figure -> (figure.name() + " " + figure.value() + " " + figure.change()).strip())
                .collect(Collectors.joining(", "));
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        boolean wrap = gap(figures(), LEAST_UNWRAPPED, width) < LEAST_GAP;
        List<Headline> figures = figures().stream()
                .map(figure -> wrap ? figure.wrapped() : figure)
                .toList();
        int size = IntStream.iterate(
                        wrap ? LEAST_UNWRAPPED + 2 : LARGEST, tried -> tried > SMALLEST, tried -> tried - 1)
                .filter(tried -> gap(figures, tried, width) >= LEAST_GAP)
                .findFirst()
                .orElse(SMALLEST);
        double x = 0;
        for (Headline figure : figures) {
            List<String> lines = figure.name().lines().toList();
            for (int line = 0; line < lines.size(); line++) {
                painter.text(
                        lines.get(line), nameFont(size), theme.muted(), x, (wrap ? 6 : 8) + 13 * line, Painter.LEFT);
            }
            painter.text(figure.value(), Fonts.bold(size), theme.text(), x, wrap ? 38 : 33, Painter.LEFT);
            painter.text(figure.change(), nameFont(size), theme.muted(), x, 58, Painter.LEFT);
            x += figure.width(size) + Math.min(gap(figures, size, width), width / figures.size() / 2);
        }
    }

    /** What is left between two neighbours at this size of type. */
    private static double gap(List<Headline> figures, int size, double width) {
        return (width
                        - figures.stream()
                                .mapToDouble(figure -> figure.width(size))
                                .sum())
                / (figures.size() - 1);
    }

    private static Font nameFont(int valueSize) {
        return Fonts.regular(valueSize > 21 ? 13 : 12);
    }

    private List<Headline> figures() {
        if (!moment.hasProfile()) {
            double bound = moment.run().rounded().orElseThrow().relaxation().lowerBound();
            return List.of(
                    new Headline("Lower bound", Numbers.seconds(bound), ""),
                    new Headline("Above optimum", "–", ""),
                    new Headline("Round time", "–", ""),
                    new Headline("Total own cost", "–", ""));
        }
        Outcome outcome = moment.outcome();
        return List.of(
                seconds("System cost", outcome.cost(), Baseline::cost),
                new Headline("Above optimum", gap(outcome.cost(), search), ""),
                seconds("Round time", outcome.roundTime(), Baseline::roundTime),
                seconds("Total own cost", outcome.totalOwnCost(), Baseline::totalOwnCost));
    }

    private Headline seconds(String name, double value, ToDoubleFunction<Baseline> pinned) {
        return new Headline(
                name,
                Numbers.seconds(value),
                baseline.map(was -> Baseline.change(pinned.applyAsDouble(was), value))
                        .orElse(""));
    }
}
