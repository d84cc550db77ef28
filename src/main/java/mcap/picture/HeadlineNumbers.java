package mcap.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.game.Outcome;
import mcap.model.Numbers;
import mcap.replay.Baseline;
import mcap.replay.Moment;
import mcap.solve.Solution;

/** The headline numbers, with their change since the baseline if one is pinned. */
public record HeadlineNumbers(Moment moment, Optional<Solution.Searched> search, Optional<Baseline> baseline)
        implements Picture {
    private record Headline(String name, String value, String change) {}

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
        List<Headline> figures = figures();
        double column = width / figures.size();
        int nameSize =
                fitting(13, Fonts::regular, figures.stream().map(Headline::name).toList(), column - 4);
        int valueSize =
                fitting(26, Fonts::bold, figures.stream().map(Headline::value).toList(), column - 9);
        for (int n = 0; n < figures.size(); n++) {
            Headline figure = figures.get(n);
            painter.text(figure.name(), Fonts.regular(nameSize), theme.muted(), n * column, 8, Painter.LEFT);
            painter.text(figure.value(), Fonts.bold(valueSize), theme.text(), n * column, 33, Painter.LEFT);
            painter.text(figure.change(), Fonts.regular(13), theme.muted(), n * column, 58, Painter.LEFT);
        }
    }

    private static int fitting(int largest, IntFunction<Font> font, List<String> texts, double room) {
        return IntStream.iterate(largest, size -> size > 10, size -> size - 1)
                .filter(size -> texts.stream().allMatch(text -> Painter.width(text, font.apply(size)) <= room))
                .findFirst()
                .orElse(10);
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
