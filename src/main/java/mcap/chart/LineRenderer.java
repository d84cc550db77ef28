package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/** Draws an error bar only on a point that has one, and shifts it with its marker. */
final class LineRenderer extends XYErrorRenderer {
    private static final double MARKER_SIZE = 7;

    private final LineDataset lines;
    private final int columns;
    private Rectangle2D unshifted = new Rectangle2D.Double();

    /** With 0 columns, no marker is shifted. */
    LineRenderer(LineDataset lines, int columns) {
        this.lines = lines;
        this.columns = columns;
    }

    @Override
    protected void drawPrimaryLineAsPath(
            XYItemRendererState state,
            Graphics2D graphics,
            XYPlot plot,
            XYDataset data,
            int pass,
            int index,
            int item,
            ValueAxis x,
            ValueAxis y,
            Rectangle2D area) {
        super.drawPrimaryLineAsPath(state, graphics, plot, data, pass, index, item, x, y, unshifted);
    }

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis x,
            ValueAxis y,
            XYDataset data,
            int index,
            int item,
            CrosshairState crosshair,
            int pass) {
        setDrawYError(lines.dot(index, item).margin() > 0);
        unshifted = area;
        double shift = columns == 0
                ? 0
                : shift(
                        lines.dot(index, item),
                        value -> y.valueToJava2D(value, area, RectangleEdge.LEFT),
                        area.getWidth());
        Rectangle2D shifted =
                new Rectangle2D.Double(area.getX() + shift, area.getY(), area.getWidth(), area.getHeight());
        super.drawItem(graphics, state, shifted, info, plot, x, y, data, index, item, crosshair, pass);
    }

    /** Nothing changes after the plot is built, and an event in mid-draw would make a canvas draw again. */
    @Override
    protected void fireChangeEvent() {}

    /** How far a marker steps aside. Points with the same subject are one marker and its decoration. */
    @SuppressWarnings("ReferenceEquality")
    private double shift(DataPoint dot, DoubleUnaryOperator height, double width) {
        List<DataPoint> column = lines.markersAt(dot.x());
        List<DataPoint> crowd = List.of(dot);
        for (int reach = 0; reach < column.size(); reach++) {
            List<DataPoint> near = crowd;
            crowd = column.stream()
                    .filter(other -> near.stream()
                            .anyMatch(one -> Math.abs(height.applyAsDouble(one.y()) - height.applyAsDouble(other.y()))
                                    < MARKER_SIZE))
                    .toList();
            if (crowd.size() == near.size()) {
                break;
            }
        }
        for (int place = 0; place < crowd.size(); place++) {
            if (crowd.get(place).subject() == dot.subject()) {
                return Math.min(MARKER_SIZE, 0.8 * width / columns / crowd.size()) * (place - (crowd.size() - 1) / 2.0);
            }
        }
        return 0;
    }
}
