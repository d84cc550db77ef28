package mcap.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mcap.draw.Picture;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.PaperClaims;
import mcap.study.ScenarioSource;
import mcap.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** The charts of many rounds. */
public final class SweepCharts {
    private SweepCharts() {}

    /** Means with their 95% intervals. For {@link ChartClicks}, each point stands for a {@link Figure.Mean}. */
    public static Chart of(Figure figure) {
        return plotted(figure);
    }

    /** The figure as a slide, above the paper's claims about it and their verdicts. */
    public static Picture slide(Figure figure) {
        return new ChartSlide(plotted(figure), explanation(figure), PaperClaims.of(figure));
    }

    /** What a class must be told to read this figure, or nothing. */
    public static String explanation(Figure figure) {
        return figure.sweep().source() instanceof ScenarioSource.Drawn drawn && drawn.placement()
                ? "Placement constraints: each user may be forbidden to use one CAP, which is chosen at random."
                : "";
    }

    private static PlotChart plotted(Figure figure) {
        String description = ComparisonCharts.sentence(
                figure.title(),
                figure.series().stream()
                        .filter(series -> !series.means().isEmpty())
                        .map(series -> series.label() + " goes from "
                                + describe(figure, series.means().get(0)) + " to "
                                + describe(
                                        figure,
                                        series.means().get(series.means().size() - 1))));
        int rounds = figure.sweep().options().rounds();
        String note = rounds > 1 ? Numbers.count(rounds, "draw") + ", 95% intervals" : "";
        return new PlotChart(
                figure.title(),
                ChartSource.of(figure),
                note,
                description,
                false,
                theme -> new FigurePlot(figure, theme).build());
    }

    /**
     * The compact chart of the methods' costs in the rounds played so far. For {@link ChartClicks}, each point stands for
     * its round, an {@link Integer} counted from 0.
     */
    public static Chart rounds(List<Map<Method, Double>> costs, Scenario scenario) {
        MoveRule rule = scenario.moves();
        List<Map<Method, Double>> rounds = List.copyOf(costs);

        Map<Method, Double> last = rounds.isEmpty() ? Map.of() : new TreeMap<>(rounds.get(rounds.size() - 1));
        String description = ComparisonCharts.sentence(
                "System cost after " + Numbers.count(rounds.size(), "round"),
                last.entrySet().stream()
                        .map(cost -> cost.getKey().label(rule) + " " + Numbers.seconds(cost.getValue())));
        return new PlotChart("System cost, round by round", scenario, description, true, theme -> {
            LineDataset lines = new LineDataset();
            for (Method method : Method.byDefault()) {
                lines.add(
                        method.label(rule),
                        SeriesStyle.of(method, theme),
                        roundDots(rounds, method, method.label(rule)));
            }
            NumberAxis x = Axes.whole("Round", theme);
            int span = Math.max(4, rounds.size() - 1);
            x.setRange(1 - 0.03 * span, 1 + 1.03 * span);
            NumberAxis y = Axes.linear("System cost (s)", theme);
            lines.frame(y, 0.1, 0.1);
            XYPlot plot = lines.plot(x, y, theme);
            plot.setNoDataMessage("No round has been played");
            return plot;
        });
    }

    private static List<DataPoint> roundDots(List<Map<Method, Double>> rounds, Method method, String label) {
        List<DataPoint> dots = new ArrayList<>();
        for (int round = 0; round < rounds.size(); round++) {
            Double cost = rounds.get(round).get(method);
            int number = round + 1;
            if (cost != null) {
                dots.add(new DataPoint(
                        number, cost, () -> label + ", round " + number + ": " + Numbers.seconds(cost), round));
            }
        }
        return dots;
    }

    private static String describe(Figure figure, Figure.Mean mean) {
        return figure.metric().format(mean.estimate().mean()) + " at "
                + figure.sweep().variable().describe(mean.point().x());
    }
}
