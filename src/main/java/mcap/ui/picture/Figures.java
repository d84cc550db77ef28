package mcap.ui.picture;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.game.Outcome;
import mcap.model.Numbers;
import mcap.solve.Solution;
import mcap.ui.state.Baseline;
import mcap.ui.state.Moment;

/** The three headline numbers, with their change since the baseline if one is pinned. */
public record Figures(Moment moment, Optional<Solution.Searched> search, Optional<Baseline> baseline)
        implements Picture {
    private record Figure(String name, String value, String change) {}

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
        Ink ink = new Ink(graphics);
        double x = 0;
        for (Figure figure : figures()) {
            int size = 26;
            while (size > 12 && Ink.width(figure.value(), Fonts.bold(size)) > width / 3 - 8) {
                size--;
            }
            ink.text(figure.name(), Fonts.regular(13), theme.muted(), x, 8, Ink.LEFT);
            ink.text(figure.value(), Fonts.bold(size), theme.text(), x, 33, Ink.LEFT);
            ink.text(figure.change(), Fonts.regular(13), theme.muted(), x, 58, Ink.LEFT);
            x += width / 3;
        }
    }

    private List<Figure> figures() {
        if (!moment.hasProfile()) {
            double bound = moment.story().rounded().orElseThrow().relaxation().lowerBound();
            return List.of(
                    new Figure("Lower bound", Numbers.seconds(bound), ""),
                    new Figure("Round time", "–", ""),
                    new Figure("Above optimum", "–", ""));
        }
        Outcome outcome = moment.outcome();

        return List.of(
                new Figure(
                        "System cost",
                        Numbers.seconds(outcome.cost()),
                        baseline.map(pinned -> Baseline.change(pinned.cost(), outcome.cost()))
                                .orElse("")),
                new Figure(
                        "Round time",
                        Numbers.seconds(outcome.roundTime()),
                        baseline.map(pinned -> Baseline.change(pinned.roundTime(), outcome.roundTime()))
                                .orElse("")),
                new Figure("Above optimum", gap(outcome.cost(), search), ""));
    }
}
