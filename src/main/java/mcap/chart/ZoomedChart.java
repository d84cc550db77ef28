package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import mcap.draw.Fonts;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.Plot;
import org.jspecify.annotations.Nullable;

/** A chart that is laid out smaller and drawn enlarged. The areas for its tooltips and clicks are enlarged to match. */
final class ZoomedChart extends JFreeChart {
    private final double zoom;

    ZoomedChart(Plot plot, double zoom) {
        super(null, Fonts.bold(PlotChart.TYPE_SIZE), plot, false);
        this.zoom = zoom;
    }

    @Override
    public void draw(
            Graphics2D graphics, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        graphics.scale(zoom, zoom);
        super.draw(
                graphics,
                new Rectangle2D.Double(
                        area.getX() / zoom, area.getY() / zoom, area.getWidth() / zoom, area.getHeight() / zoom),
                null,
                info);
        graphics.scale(1 / zoom, 1 / zoom);
        if (info != null) {
            AffineTransform enlarge = AffineTransform.getScaleInstance(zoom, zoom);
            for (Object found : info.getEntityCollection().getEntities()) {
                ChartEntity entity = (ChartEntity) found;
                entity.setArea(enlarge.createTransformedShape(entity.getArea()));
            }
        }
    }
}
