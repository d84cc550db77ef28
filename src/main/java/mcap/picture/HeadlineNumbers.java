package mcap.picture;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.game.Outcome;
import mcap.model.Numbers;
import mcap.replay.Baseline;
import mcap.replay.Moment;
import mcap.solve.Solution;

/** The three headline numbers, with their change since the baseline if one is pinned. */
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
        double x = 0;
        for (Headline figure : figures()) {
            int size = 26;
            while (size > 12 && Painter.width(figure.value(), Fonts.bold(size)) > width / 3 - 8) {
                size--;
            }
            painter.text(figure.name(), Fonts.regular(13), theme.muted(), x, 8, Painter.LEFT);
            painter.text(figure.value(), Fonts.bold(size), theme.text(), x, 33, Painter.LEFT);
            painter.text(figure.change(), Fonts.regular(13), theme.muted(), x, 58, Painter.LEFT);
            x += width / 3;
        }
    }

    private List<Headline> figures() {
        if (!moment.hasProfile()) {
            double bound = moment.run().rounded().orElseThrow().relaxation().lowerBound();
            return List.of(
                    new Headline("Lower bound", Numbers.seconds(bound), ""),
                    new Headline("Round time", "–", ""),
                    new Headline("Above optimum", "–", ""));
        }
        Outcome outcome = moment.outcome();

        return List.of(
                new Headline(
                        "System cost",
                        Numbers.seconds(outcome.cost()),
                        baseline.map(pinned -> Baseline.change(pinned.cost(), outcome.cost()))
                                .orElse("")),
                new Headline(
                        "Round time",
                        Numbers.seconds(outcome.roundTime()),
                        baseline.map(pinned -> Baseline.change(pinned.roundTime(), outcome.roundTime()))
                                .orElse("")),
                new Headline("Above optimum", gap(outcome.cost(), search), ""));
    }
}
