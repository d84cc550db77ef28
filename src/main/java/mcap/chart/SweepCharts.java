package mcap.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import mcap.model.MoveRule;
import mcap.model.Numbers;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.MeanEstimate;
import mcap.study.Metric;
import mcap.study.Sweep;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/** The charts of many rounds. */
public final class SweepCharts {
    private SweepCharts() {}

    /** Means with their 95% intervals. For {@link ChartClicks}, each point stands for a {@link Figure.Mean}. */
    public static Chart of(Figure figure) {
        List<Figure.Series> shown = shown(figure);
        String description = ComparisonCharts.sentence(
                figure.title(),
                shown.stream()
                        .filter(series -> !series.means().isEmpty())
                        .map(series -> series.label() + " goes from "
                                + describe(figure, series.means().get(0)) + " to "
                                + describe(
                                        figure,
                                        series.means().get(series.means().size() - 1))));
        int rounds = figure.sweep().options().rounds();
        String note = rounds > 1 ? "Means of " + Numbers.count(rounds, "round") + ", with 95% intervals" : "";
        return new PlotChart(figure.title(), note, description, false, theme -> plot(figure, shown, theme));
    }

    /**
     * The compact chart of the methods' costs in the rounds played so far. For {@link ChartClicks}, each point stands for
     * its round, an {@link Integer} counted from 0.
     */
    public static Chart rounds(List<Map<Method, Double>> costs, MoveRule rule) {
        List<Map<Method, Double>> rounds = List.copyOf(costs);

        Map<Method, Double> last = rounds.isEmpty() ? Map.of() : new TreeMap<>(rounds.get(rounds.size() - 1));
        String description = ComparisonCharts.sentence(
                "System cost after " + Numbers.count(rounds.size(), "round"),
                last.entrySet().stream()
                        .map(cost -> cost.getKey().label(rule) + " " + Numbers.seconds(cost.getValue())));
        return new PlotChart("System cost, round by round", description, true, theme -> {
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

    /** Two lines for each of five methods could not be told apart, so a paired figure draws the ones that matter. */
    private static List<Figure.Series> shown(Figure figure) {
        List<Figure.Series> all = figure.series();
        Set<Method> main = Set.of(Method.MCAP_NE, Method.TIGHT_NE, Method.OPTIMAL);
        List<Figure.Series> few = all.stream()
                .filter(series -> series.variant().isEmpty() || main.contains(series.method()))
                .toList();
        return few.isEmpty() ? all : few;
    }

    private static XYPlot plot(Figure figure, List<Figure.Series> shown, Theme theme) {
        LineDataset lines = new LineDataset();
        List<DataPoint> unproven = new ArrayList<>();
        for (Figure.Series series : shown) {
            List<DataPoint> dots = new ArrayList<>();
            for (Figure.Mean mean : series.means()) {
                MeanEstimate estimate = mean.estimate();
                Supplier<String> tooltip = () -> tooltip(figure, series, mean);
                dots.add(new DataPoint(mean.point().x(), estimate.mean(), estimate.ci95(), tooltip, mean));
                if (mean.unproven() > 0) {
                    unproven.add(new DataPoint(mean.point().x(), estimate.mean(), tooltip, mean));
                }
            }
            lines.add(series.label(), look(series, theme), dots);
        }
        lines.add("Optimum not proven", SeriesStyle.points(theme.text(), SeriesStyle.diamond(8), true), unproven);
        NumberAxis y = Axes.linear(figure.metric().heading(), theme);
        lines.frame(y, 0.05, 0.05);
        if (figure.metric() == Metric.ITERATIONS) {
            y.setLowerBound(-0.04 * y.getUpperBound());
        }
        XYPlot plot = lines.plot(xAxis(figure.sweep(), theme), y, theme);
        plot.setNoDataMessage("No point is finished yet");
        return plot;
    }

    private static SeriesStyle look(Figure.Series series, Theme theme) {
        SeriesStyle look = SeriesStyle.of(series.method(), theme);
        if (series.variant().isEmpty()) {
            // The equilibria's costs nearly coincide, and the gaps let the line beneath show.
            return series.method() == Method.RANDOM_NE ? look.withLine(SeriesStyle.DASH_DOT) : look;
        }
        boolean free = series.variant().equals("free");
        SeriesStyle marked = series.method() == Method.OPTIMAL ? look.withMarker(SeriesStyle.square(2.4)) : look;
        return new SeriesStyle(look.colour(), free ? SeriesStyle.DASHED : SeriesStyle.SOLID, marked.marker(), free)
                .enlarged(free ? 1.3 : 1);
    }

    /** The axis spans all the planned values, so that it stands still while the chart fills in. */
    private static ValueAxis xAxis(Sweep sweep, Theme theme) {
        double first = sweep.values().get(0);
        double last = sweep.values().get(sweep.values().size() - 1);
        String heading = sweep.variable().heading();
        if (sweep.logarithmic()) {
            return Axes.logarithmic(heading, first, last, theme);
        }
        NumberAxis axis = sweep.variable().isCount() ? Axes.whole(heading, theme) : Axes.scaled(heading, last, theme);
        double margin = last > first ? 0.04 * (last - first) : first == 0 ? 1 : Math.abs(first) / 2;
        axis.setRange(first - margin, last + margin);
        return axis;
    }

    private static String describe(Figure figure, Figure.Mean mean) {
        return figure.metric().format(mean.estimate().mean()) + " at "
                + figure.sweep().variable().describe(mean.point().x());
    }

    private static String tooltip(Figure figure, Figure.Series series, Figure.Mean mean) {
        MeanEstimate estimate = mean.estimate();
        return series.label() + ": " + describe(figure, mean) + " (± " + Numbers.readable(estimate.ci95()) + ", "
                + Numbers.count(estimate.rounds(), "round") + ")"
                + (mean.unproven() == 0 ? "" : "; optimum not proven in " + Numbers.count(mean.unproven(), "round"));
    }
}
