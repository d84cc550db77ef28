package mcap.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.draw.Theme;
import mcap.game.GameState;
import mcap.io.SafeFiles;
import mcap.model.MoveRule;
import mcap.replay.Run;
import mcap.solve.Ending;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.study.CostMeasure;
import mcap.text.Numbers;
import org.jfree.chart.annotations.XYPointerAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;

/** The charts of one scenario's answers. For {@link ChartClicks}, every bar and point stands for its {@link Method}. */
public final class ComparisonCharts {
    static final String COST_AXIS = "System cost (s)";

    private static final String NO_PATH = "No best responses have been played";

    private ComparisonCharts() {}

    /** Writes {@code cost.png}, {@code iterations.png} and {@code convergence.png}, without title and caption if bare. */
    public static void writeAll(Comparison comparison, Path folder, boolean bare) throws IOException {
        SafeFiles.createFolder(folder);
        Map<String, Chart> charts = Map.of(
                "cost", cost(comparison), "iterations", iterations(comparison), "convergence", convergence(comparison));
        for (Map.Entry<String, Chart> chart : charts.entrySet()) {
            SafeFiles.write(
                    folder.resolve(chart.getKey() + ".png"),
                    PictureExport.png(
                            bare ? chart.getValue().bare().orElseThrow() : chart.getValue(), ImageSize.SLIDE_WIDE));
        }
    }

    /** Weighted energy and round time stacked for each method, with the relaxations' bounds. */
    public static Chart cost(Comparison comparison) {
        return cost(comparison, CostMeasure.SYSTEM);
    }

    /** The same by either measure; the bounds are for the system cost only. */
    public static Chart cost(Comparison comparison, CostMeasure measure) {
        String title = measure.label() + " by method";
        String description = sentence(
                title,
                comparison.solutions().entrySet().stream()
                        .map(found -> comparison.label(found.getKey()) + " "
                                + Numbers.seconds(
                                        measure == CostMeasure.SYSTEM
                                                ? found.getValue().cost()
                                                : comparison
                                                        .game()
                                                        .totalOwnCost(
                                                                found.getValue().profile()))));
        return new PlotChart(
                title, comparison.game().scenario(), description, false, theme -> costPlot(comparison, measure, theme));
    }

    /** The number of best responses from each start. */
    public static Chart iterations(Comparison comparison) {
        String title = "Iterations, by start" + ruleNote(comparison);
        Map<Method, Solution.Improved> paths = paths(comparison);
        String description = sentence(
                title,
                paths.entrySet().stream().map(path -> iterations(path.getValue()) + " from " + start(path.getKey())));
        return new PlotChart(title, comparison.game().scenario(), description, false, theme -> {
            MethodBars bars = new MethodBars(theme);
            paths.forEach((method, path) -> bars.add(
                    new MethodBars.BarKey(method, "From " + start(method)),
                    path.steps().size() + ending(path),
                    summary(comparison, method, path),
                    path.steps().size()));
            return bars.plot(Axes.whole("Iterations", theme), NO_PATH);
        });
    }

    /** The system cost along every improvement path, against the optimum. */
    public static Chart convergence(Comparison comparison) {
        return new PlotChart(
                "System cost, step by step" + ruleNote(comparison),
                comparison.game().scenario(),
                describePaths(comparison),
                false,
                theme -> {
                    LineDataset lines = new LineDataset();
                    paths(comparison)
                            .forEach((method, path) -> lines.add(
                                    "From " + start(method) + ending(path),
                                    SeriesStyle.of(method, theme),
                                    dots(method, path)));
                    addOptimum(lines, comparison, optimumLabel(comparison), lastStep(comparison), theme);
                    NumberAxis cost = Axes.linear(COST_AXIS, theme);
                    lines.frame(cost, 0.08, 0.06);
                    return stepPlot(lines, "Step", lastStep(comparison), cost, theme);
                });
    }

    /**
     * The small chart beside the playback. It is scaled to one path and marks the present step. The other paths are
     * drawn faintly if they fit.
     */
    public static Chart progress(Comparison comparison, Method playing, int step) {
        return progress(
                comparison,
                Optional.of(playing),
                "From " + start(playing),
                Optional.ofNullable(paths(comparison).get(playing)),
                step);
    }

    /** The same for any run. One that is no method's has all the methods' paths as the others. */
    public static Chart progress(Comparison comparison, Run run, int step) {
        return run.method()
                .map(method -> progress(comparison, method, step))
                .orElseGet(() -> progress(
                        comparison,
                        Optional.empty(),
                        run.byHand().isEmpty() ? "This run" : "By hand",
                        Optional.of(run.path()),
                        step));
    }

    private static Chart progress(
            Comparison comparison,
            Optional<Method> playing,
            String name,
            Optional<Solution.Improved> played,
            int step) {
        return new PlotChart(
                "System cost, step by step", comparison.game().scenario(), describePaths(comparison), true, theme -> {
                    LineDataset lines = new LineDataset();
                    int last =
                            played.map(path -> Math.max(1, path.steps().size())).orElseGet(() -> lastStep(comparison));
                    addOptimum(lines, comparison, "", last, theme);
                    played.ifPresent(path -> {
                        List<DataPoint> dots =
                                playing.map(method -> dots(method, path)).orElseGet(() -> dots(name, name, path));
                        SeriesStyle look = playing.map(method -> SeriesStyle.of(method, theme))
                                .orElse(SeriesStyle.points(theme.text(), SeriesStyle.diamond(3.4), false))
                                .withLine(SeriesStyle.stroke(2.4f));
                        lines.add(name, look, dots);
                        lines.add(
                                "",
                                look.withLine(null).enlarged(2),
                                List.of(dots.get(Math.max(0, Math.min(step, dots.size() - 1)))));
                    });
                    addOtherStarts(lines, comparison, playing, last, theme);
                    NumberAxis cost = Axes.linear("", theme);
                    lines.frame(cost, comparison.search().isPresent() ? 0.4 : 0.12, 0.12);
                    XYPlot plot = stepPlot(lines, "", last, cost, theme);
                    comparison
                            .search()
                            .ifPresent(found ->
                                    plot.addAnnotation(beneath(optimumLabel(comparison), found.cost(), theme)));
                    return plot;
                });
    }

    /**
     * Adds the other paths faintly, if they fit completely when the chart's range is at most doubled. Several paths
     * share one entry of the legend, so that the legend needs only one row.
     */
    private static void addOtherStarts(
            LineDataset lines, Comparison comparison, Optional<Method> playing, int last, Theme theme) {
        DoubleSummaryStatistics ends = lines.ends();
        double spare = (ends.getMax() - ends.getMin()) / 2;
        Map<Method, Solution.Improved> others = paths(comparison);
        playing.ifPresent(others::remove);
        others.entrySet()
                .removeIf(other -> other.getValue().steps().size() > last
                        || dots(other.getKey(), other.getValue()).stream()
                                .anyMatch(dot -> dot.y() < ends.getMin() - spare || dot.y() > ends.getMax() + spare));
        boolean named = false;
        for (Map.Entry<Method, Solution.Improved> other : others.entrySet()) {
            SeriesStyle look = others.size() == 1
                    ? SeriesStyle.of(other.getKey(), theme)
                    : SeriesStyle.points(theme.muted(), SeriesStyle.circle(3), false);
            lines.addBeneath(
                    named ? "" : others.size() == 1 ? "From " + start(other.getKey()) : "Other starts",
                    look.withColour(Theme.faded(look.colour(), 0.6))
                            .withLine(SeriesStyle.stroke(1.2f))
                            .enlarged(0.75),
                    dots(other.getKey(), other.getValue()));
            named = true;
        }
    }

    /** A label just below a line. It is a pointer with an invisible arrow, since only a pointer can have an offset. */
    private static XYPointerAnnotation beneath(String text, double level, Theme theme) {
        XYPointerAnnotation label = new XYPointerAnnotation(text, 0, level, Math.PI / 2);
        label.setBaseRadius(0);
        label.setLabelOffset(6);
        label.setArrowPaint(Theme.faded(theme.text(), 0));
        label.setFont(Fonts.regular(PlotChart.TYPE_SIZE));
        label.setPaint(theme.text());
        label.setTextAnchor(TextAnchor.TOP_LEFT);
        return label;
    }

    private static Plot costPlot(Comparison comparison, CostMeasure measure, Theme theme) {
        MethodBars bars = new MethodBars(theme);
        int waits = measure.waits(comparison.game());
        String waiting = waits == 1 ? "Round time" : waits + " × round time";
        bars.nameParts("Weighted energy", waiting);
        if (comparison.game().userCount() > 0) {
            comparison.solutions().forEach((method, solution) -> {
                GameState state = new GameState(comparison.game(), solution.profile());
                double time = waits * state.roundTime();
                String tooltip = comparison.label(method) + ": weighted energy " + Numbers.seconds(state.energyCost())
                        + " + " + waiting.toLowerCase(Locale.ROOT) + " " + Numbers.seconds(time) + " = "
                        + Numbers.seconds(state.energyCost() + time);
                bars.add(
                        new MethodBars.BarKey(method, comparison.label(method)),
                        Numbers.readable(state.energyCost() + time),
                        tooltip,
                        state.energyCost(),
                        time);
            });
        }
        if (measure == CostMeasure.SYSTEM) {
            bound(comparison, Method.MCAP, Method.MCAP_NE)
                    .ifPresent(
                            value -> bars.mark("Paper's bound " + Numbers.readable(value), value, SeriesStyle.DOTTED));
            bound(comparison, Method.TIGHT, Method.TIGHT_NE)
                    .ifPresent(value -> bars.mark("MCAP+ bound " + Numbers.readable(value), value, SeriesStyle.DASHED));
        }
        return bars.plot(Axes.linear(measure.label() + " (s)", theme), "Nothing has been solved");
    }

    private static Optional<Double> bound(Comparison comparison, Method rounded, Method improved) {
        return comparison
                .get(rounded)
                .or(() -> comparison.path(improved).map(Solution.Improved::start))
                .filter(Solution.Rounded.class::isInstance)
                .map(solution -> ((Solution.Rounded) solution).relaxation().lowerBound());
    }

    private static XYPlot stepPlot(LineDataset lines, String label, int last, NumberAxis cost, Theme theme) {
        NumberAxis steps = Axes.whole(label, theme);
        steps.setRange(-0.03 * last, 1.03 * last);
        XYPlot plot = lines.plot(steps, cost, theme);
        plot.setNoDataMessage(NO_PATH);
        return plot;
    }

    private static void addOptimum(LineDataset lines, Comparison comparison, String name, int last, Theme theme) {
        comparison
                .search()
                .ifPresent(found -> lines.addLevel(
                        name,
                        SeriesStyle.line(theme.text(), SeriesStyle.DASHED),
                        found.cost(),
                        0,
                        last,
                        optimumLabel(comparison)));
    }

    private static String optimumLabel(Comparison comparison) {
        return comparison
                .search()
                .map(found -> found.isProven()
                        ? "Optimum " + Numbers.seconds(found.cost())
                        : "Best found " + Numbers.seconds(found.cost()) + " (not proven)")
                .orElse("");
    }

    private static int lastStep(Comparison comparison) {
        return paths(comparison).values().stream()
                .mapToInt(path -> path.steps().size())
                .reduce(1, Math::max);
    }

    private static List<DataPoint> dots(Method method, Solution.Improved path) {
        return dots("From " + start(method), method, path);
    }

    private static List<DataPoint> dots(String name, Object subject, Solution.Improved path) {
        return IntStream.rangeClosed(0, path.steps().size())
                .mapToObj(step -> new DataPoint(
                        step,
                        path.costAfter(step),
                        () -> name + ", step " + step + ": " + Numbers.seconds(path.costAfter(step)),
                        subject))
                .toList();
    }

    private static Map<Method, Solution.Improved> paths(Comparison comparison) {
        Map<Method, Solution.Improved> paths = new TreeMap<>();
        if (comparison.game().userCount() > 0) {
            for (Method method : Method.improving()) {
                comparison.path(method).ifPresent(path -> paths.put(method, path));
            }
        }
        return paths;
    }

    private static String describePaths(Comparison comparison) {
        return sentence(
                "System cost, step by step",
                Stream.concat(
                        paths(comparison).entrySet().stream()
                                .map(path -> summary(comparison, path.getKey(), path.getValue())),
                        comparison.search().map(found -> optimumLabel(comparison)).stream()));
    }

    private static String summary(Comparison comparison, Method method, Solution.Improved path) {
        return comparison.label(method) + " goes from " + Numbers.seconds(path.costAfter(0)) + " to "
                + Numbers.seconds(path.cost()) + " in " + iterations(path) + ending(path);
    }

    private static String ending(Solution.Improved path) {
        return path.isSettled() ? "" : path.ending() instanceof Ending.Cycle ? ", cycle" : ", cut off";
    }

    private static String ruleNote(Comparison comparison) {
        MoveRule rule = comparison.game().scenario().moves();
        return rule.isPapers() ? "" : " (" + rule.label() + ")";
    }

    private static String iterations(Solution.Improved path) {
        return Numbers.count(path.steps().size(), "iteration");
    }

    private static String start(Method method) {
        return method.start().orElse(method).label();
    }

    static String sentence(String subject, Stream<String> parts) {
        String list = parts.collect(Collectors.joining("; "));
        return subject + ": " + (list.isEmpty() ? "nothing to show yet" : list) + ".";
    }
}
