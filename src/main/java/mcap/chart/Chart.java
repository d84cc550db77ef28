package mcap.chart;

import mcap.draw.Picture;
import mcap.draw.Theme;
import org.jfree.chart.JFreeChart;

/**
 * A JFreeChart figure that can be built in either theme. When it is painted as a picture, a caption names its source.
 */
public interface Chart extends Picture {

    /**
     * Builds the chart for the window, without the source, since the window already shows the scenario and the seed.
     * Each call makes a new JFreeChart, so that no two views share one.
     *
     * @param zoom how much to enlarge text, lines and markers
     */
    JFreeChart build(Theme theme, double zoom);

    /** The same with no title in the window, for a place that has a heading of its own. */
    Chart withoutTitle();

    /** The same as a slide, for the back row. */
    Picture slide();
}
