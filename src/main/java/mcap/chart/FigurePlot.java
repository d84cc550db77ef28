package mcap.chart;

import java.awt.Shape;
import java.awt.Stroke;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import mcap.draw.Theme;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.MeanEstimate;
import mcap.study.Metric;
import mcap.study.Sweep;
import mcap.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.util.ShapeUtils;

/**
 * The plot of a figure. The good methods' costs differ by only 1 or 2%, which is too little to see on the cost axis. So
 * a cost figure has a second panel. It shows the gap above the optimum or, if the figure has two sweeps, the cost that
 * the constraints add.
 */
record FigurePlot(Figure figure, Theme theme) {
    private static final List<Stroke> DASHES =
            List.of(SeriesStyle.stroke(1.3f), SeriesStyle.stroke(1.2f, 8, 3, 2, 3), SeriesStyle.stroke(1.2f, 12, 3));

    /**
     * Some methods often have the same value. A later method is drawn over an earlier one, so its marker is smaller.
     */
    private static final Map<Method, Shape> MARKERS = Map.of(
            Method.MCAP, SeriesStyle.circle(6.2),
            Method.MCAP_NE, SeriesStyle.diamond(5.1),
            Method.RANDOM, SeriesStyle.triangle(3.6),
            Method.RANDOM_NE, SeriesStyle.square(2.5),
            Method.OPTIMAL, SeriesStyle.circle(0.9),
            Method.TIGHT, ShapeUtils.createDownTriangle(4),
            Method.TIGHT_NE, ShapeUtils.createDiagonalCross(3.6f, 0.05f));

    private static final int MOST_LARGE_MARKERS = 16;

    private static final double MOST_LINEAR_GAP = 10;

    Plot build() {
        XYPlot main = mainPanel();
        if (figure.isEmpty() || figure.metric() != Metric.COST) {
            return main;
        }
        if (figure.results().size() > 1) {
            return new PanelPair(
                    main,
                    closeUp(
                            figure.differences(),
                            "Constraints add (s)",
                            value -> Numbers.seconds(value) + " more with the constraints"));
        }
        if (Metric.GAP.among(methods()).isEmpty()) {
            return main;
        }
        List<Figure.Series> gaps =
                Figure.of(figure.results().get(0), Metric.GAP).series();
        boolean proven =
                gaps.stream().flatMap(series -> series.means().stream()).anyMatch(mean -> mean.unproven() == 0);
        String best = proven ? "optimum" : "best found";
        return new PanelPair(
                main,
                closeUp(gaps, "Above " + best + " (%)", value -> Metric.GAP.format(value) + " above the " + best));
    }

    private XYPlot mainPanel() {
        LineDataset lines = new LineDataset();
        addAll(lines, figure.series(), figure.metric()::format);
        NumberAxis y = Axes.linear(figure.metric().heading(), theme);
        lines.frame(y, 0.08, 0.07);
        if (figure.metric() == Metric.ITERATIONS) {
            y.setLowerBound(-0.04 * y.getUpperBound());
        }
        XYPlot plot = lines.plot(xAxis(), y, theme);
        plot.setNoDataMessage("No point is finished yet");
        return plot;
    }

    /** A panel that shows each method's difference from a reference. The reference is the line at 0. */
    private XYPlot closeUp(List<Figure.Series> all, String label, DoubleFunction<String> format) {
        LineDataset lines = new LineDataset();
        ValueAxis x = xAxis();
        lines.addLevel(
                "",
                figure.results().size() > 1
                        ? SeriesStyle.line(theme.muted(), SeriesStyle.stroke(0.8f))
                        : look(Method.OPTIMAL).withMarker(null),
                0,
                x.getLowerBound(),
                x.getUpperBound(),
                format.apply(0));
        addAll(lines, all, format);
        DoubleSummaryStatistics ends = lines.ends();
        if (figure.results().size() == 1 && ends.getMax() > MOST_LINEAR_GAP) {
            // No gap is negative, so the axis leaves out the part of an interval that is below 0.
            return lines.plot(x, Axes.styled(new StretchedAxis(label, ends.getMax()), theme), theme);
        }
        NumberAxis y = Axes.linear(label, theme);
        lines.frame(y, 0.07, 0.07);
        return lines.plot(x, y, theme);
    }

    private void addAll(LineDataset lines, List<Figure.Series> all, DoubleFunction<String> format) {

        for (Figure.Series series : all) {
            if (!series.isFree()) {
                // Further methods are drawn over the paper's, and must not hide them.
                lines.add(
                        series.methodLabel(),
                        look(series.method()),
                        dots(series, series.means(), true, format),
                        series.method().group() == Method.Group.PAPER);
            }
        }
        // The sweep without constraints gets thin grey lines, since two marked lines for each method would be confused.
        String free = "No constraints";
        for (Figure.Series series : all) {
            if (series.isFree() && !series.means().isEmpty()) {
                lines.add(
                        free,
                        SeriesStyle.line(theme.muted(), SeriesStyle.stroke(0.6f)),
                        dots(series, series.means(), false, format));
                free = "";
            }
        }
        String unproven = "Optimum not proven";
        for (Figure.Series series : all) {
            List<Figure.Mean> doubtful =
                    series.means().stream().filter(mean -> mean.unproven() > 0).toList();
            lines.add(
                    unproven,
                    SeriesStyle.points(theme.text(), SeriesStyle.square(8.5), true),
                    dots(series, doubtful, false, format));
            unproven = doubtful.isEmpty() ? unproven : "";
        }
    }

    private List<DataPoint> dots(
            Figure.Series series, List<Figure.Mean> means, boolean withIntervals, DoubleFunction<String> format) {
        return means.stream()
                .map(mean -> {
                    MeanEstimate estimate = mean.estimate();
                    Supplier<String> tooltip = () -> series.label() + ": " + format.apply(estimate.mean()) + " at "
                            + figure.sweep().variable().describe(mean.point().x()) + " (± "
                            + Numbers.readable(estimate.ci95()) + ", " + Numbers.count(estimate.rounds(), "draw") + ")"
                            + (mean.unproven() == 0
                                    ? ""
                                    : "; optimum not proven in " + Numbers.count(mean.unproven(), "draw"));
                    return new DataPoint(
                            mean.point().x(), estimate.mean(), withIntervals ? estimate.ci95() : 0, tooltip, mean);
                })
                .toList();
    }

    /**
     * Points are never shifted aside. Where methods have the same value, their open markers lie one inside the other.
     */
    private SeriesStyle look(Method method) {
        SeriesStyle usual = SeriesStyle.of(method, theme);
        Stroke line = method == Method.OPTIMAL
                ? SeriesStyle.stroke(1.2f, 1.5f, 2.5f)
                : method.isStart() ? SeriesStyle.stroke(1.1f, 4, 3) : DASHES.get(method.family() % DASHES.size());
        Shape marker = MARKERS.get(method);
        SeriesStyle look = marker == null
                ? new SeriesStyle(usual.colour(), line, usual.marker(), true).enlarged(1.3)
                : new SeriesStyle(usual.colour(), line, marker, method != Method.OPTIMAL);
        return figure.sweep().values().size() > MOST_LARGE_MARKERS ? look.enlarged(0.7) : look;
    }

    /** The axis covers all the planned values, so that it does not change while points are added. */
    private ValueAxis xAxis() {
        Sweep sweep = figure.sweep();
        double first = sweep.values().get(0);
        double last = sweep.values().get(sweep.values().size() - 1);
        String heading = sweep.variable().heading();
        double spare =
                Math.max(0.04, Math.min(0.12, 0.5 / Math.max(1, sweep.values().size() - 1)));
        if (sweep.logarithmic()) {
            return Axes.logarithmic(heading, first, last, spare, theme);
        }
        NumberAxis axis = sweep.variable().isCount() ? Axes.whole(heading, theme) : Axes.scaled(heading, last, theme);
        double margin = last > first ? spare * (last - first) : first == 0 ? 1 : Math.abs(first) / 2;
        axis.setRange(first - margin, last + margin);
        return axis;
    }

    private List<Method> methods() {
        return figure.sweep().options().methods();
    }
}
