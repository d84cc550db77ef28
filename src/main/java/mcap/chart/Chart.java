package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.JFreeChart;

/** A JFreeChart figure that can be built in either theme. */
public interface Chart extends Picture {
    String title();

    /** What the chart shows, in a sentence for those who cannot see it. */
    String description();

    /** A new JFreeChart each time, so that the screen and an export never share one. */
    JFreeChart build(Theme theme);

    @Override
    default void paint(Graphics2D graphics, double width, double height, Theme theme) {
        build(theme).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }
}
