package mcap.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import mcap.draw.Theme;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.AbstractIntervalXYDataset;

/** The series of one plot, with their looks. Later series are drawn over earlier ones. */
final class LineDataset extends AbstractIntervalXYDataset {
    /** Past this many points, markers would merge into a band. */
    private static final int MOST_MARKERS = 40;

    private final List<StyledSeries> series = new ArrayList<>();

    private record StyledSeries(String name, SeriesStyle look, List<DataPoint> dots, boolean opaque) {}

    /** Adds a series. One with no name stays out of the legend. */
    void add(String name, SeriesStyle look, List<DataPoint> dots) {
        add(name, look, dots, false);
    }

    /**
     * If the series is opaque, its open markers hide what is beneath them. An open marker with lines through it would
     * look filled when printed in grey.
     */
    void add(String name, SeriesStyle look, List<DataPoint> dots, boolean opaque) {
        if (!dots.isEmpty()) {
            boolean crowded = look.line() != null && dots.size() > MOST_MARKERS;
            series.add(new StyledSeries(name, crowded ? look.withMarker(null) : look, dots, opaque));
        }
    }

    /** Adds a series beneath those so far. It must have a point. */
    void addBeneath(String name, SeriesStyle look, List<DataPoint> dots) {
        add(name, look, dots);
        Collections.rotate(series, 1);
    }

    /** Adds a horizontal line. */
    void addLevel(String name, SeriesStyle look, double y, double fromX, double toX, String tooltip) {
        add(
                name,
                look,
                List.of(new DataPoint(fromX, y, () -> tooltip, null), new DataPoint(toX, y, () -> tooltip, null)));
    }

    DataPoint dot(int index, int item) {
        return series.get(index).dots().get(item);
    }

    /** The heights of all points and of their error bars' ends. */
    DoubleSummaryStatistics ends() {
        return series.stream()
                .flatMap(one -> one.dots().stream())
                .flatMapToDouble(dot -> DoubleStream.of(dot.y() - dot.margin(), dot.y() + dot.margin()))
                .summaryStatistics();
    }

    /**
     * Sets the axis to show every point so far. The margins below and above are fractions of the points' range. A flat
     * line also gets some space around it.
     */
    void frame(ValueAxis y, double below, double above) {
        DoubleSummaryStatistics ends = ends();
        if (ends.getCount() == 0 || (ends.getMin() == 0 && ends.getMax() == 0)) {
            y.setRange(-below, 1);
            return;
        }
        double spread = ends.getMax() - ends.getMin();
        double padding = spread > 1e-6 * Math.abs(ends.getMax()) ? 0 : 0.005 * Math.abs(ends.getMax());
        double whole = spread + 2 * padding;
        y.setRange(ends.getMin() - padding - below * whole, ends.getMax() + padding + above * whole);
    }

    XYPlot plot(ValueAxis x, ValueAxis y, Theme theme) {
        XYPlot plot = new XYPlot(this, x, y, renderer(theme));
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(theme.grid());
        plot.setRangeGridlineStroke(SeriesStyle.stroke(1));
        y.setTickLabelsVisible(!series.isEmpty());
        plot.setRangeGridlinesVisible(!series.isEmpty());
        return plot;
    }

    private XYErrorRenderer renderer(Theme theme) {
        XYErrorRenderer renderer = new LineRenderer(this);
        renderer.setDrawXError(false);

        renderer.setUseFillPaint(true);
        renderer.setCapLength(3);
        renderer.setErrorStroke(SeriesStyle.stroke(0.8f));
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setAutoPopulateSeriesOutlineStroke(false);
        renderer.setDefaultOutlineStroke(SeriesStyle.stroke(1.2f));
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        renderer.setLegendItemLabelGenerator((data, index) -> series.get(index).name());
        renderer.setDefaultToolTipGenerator(
                (data, index, item) -> dot(index, item).tooltip().get());
        for (int index = 0; index < series.size(); index++) {
            SeriesStyle look = series.get(index).look();
            Shape marker = look.marker();
            renderer.setSeriesPaint(index, look.colour());
            renderer.setSeriesLinesVisible(index, look.line() != null);
            renderer.setSeriesStroke(index, look.line() == null ? SeriesStyle.SOLID : look.line());
            renderer.setSeriesShapesVisible(index, marker != null);
            renderer.setSeriesShape(index, marker == null ? SeriesStyle.circle(3) : marker);
            renderer.setSeriesShapesFilled(
                    index, !look.hollow() || series.get(index).opaque());
            renderer.setSeriesFillPaint(index, look.hollow() ? theme.background() : look.colour());
            renderer.setSeriesVisibleInLegend(index, !series.get(index).name().isEmpty());
        }
        return renderer;
    }

    @Override
    public int getSeriesCount() {
        return series.size();
    }

    @Override
    public Comparable<?> getSeriesKey(int index) {
        return index;
    }

    @Override
    public int getItemCount(int index) {
        return series.get(index).dots().size();
    }

    @Override
    public Number getX(int index, int item) {
        return dot(index, item).x();
    }

    @Override
    public Number getY(int index, int item) {
        return dot(index, item).y();
    }

    @Override
    public Number getStartX(int index, int item) {
        return getX(index, item);
    }

    @Override
    public Number getEndX(int index, int item) {
        return getX(index, item);
    }

    @Override
    public Number getStartY(int index, int item) {
        return dot(index, item).y() - dot(index, item).margin();
    }

    @Override
    public Number getEndY(int index, int item) {
        return dot(index, item).y() + dot(index, item).margin();
    }
}
