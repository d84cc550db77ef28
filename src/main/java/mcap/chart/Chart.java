package mcap.chart;

import mcap.draw.Picture;
import mcap.draw.Theme;
import org.jfree.chart.JFreeChart;

/** A JFreeChart figure that can be built in either theme. Painted as a picture, it also says what it was made from. */
public interface Chart extends Picture {

    /**
     * For the window, which shows the scenario and the seed by itself. A new JFreeChart each time, so that no two views
     * share one.
     *
     * @param zoom how much to enlarge type, lines and markers
     */
    JFreeChart build(Theme theme, double zoom);
}
