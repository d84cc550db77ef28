package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;

/** Draws an error bar only on a point that has one. */
final class LineRenderer extends XYErrorRenderer {
    private final LineDataset lines;

    LineRenderer(LineDataset lines) {
        this.lines = lines;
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
        super.drawItem(graphics, state, area, info, plot, x, y, data, index, item, crosshair, pass);
    }

    /** Sends no event. Nothing changes after the plot is built, and an event during drawing would cause a redraw. */
    @Override
    protected void fireChangeEvent() {}
}
