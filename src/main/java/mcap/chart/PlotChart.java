package mcap.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/**
 * A plot with the title, legend and margins that all charts share. The legend is outside the plot, clear of the data.
 *
 * @param note a line beneath the title, or empty
 * @param compact for a corner of the window, which has its own heading: no title is drawn
 */
record PlotChart(String title, String note, String description, boolean compact, Function<Theme, Plot> plot)
        implements Chart {
    static final int TYPE_SIZE = 13;

    PlotChart(String title, String description, boolean compact, Function<Theme, Plot> plot) {
        this(title, "", description, compact, plot);
    }

    @Override
    public JFreeChart build(Theme theme) {
        Plot drawn = plot.apply(theme);
        drawn.setBackgroundPaint(null);
        drawn.setOutlineVisible(false);
        drawn.setInsets(new RectangleInsets(compact ? 4 : 8, 2, 0, 14));
        drawn.setNoDataMessageFont(Fonts.regular(TYPE_SIZE));
        drawn.setNoDataMessagePaint(theme.muted());
        JFreeChart chart = new JFreeChart(null, Fonts.bold(TYPE_SIZE), drawn, false);
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(compact ? RectangleInsets.ZERO_INSETS : new RectangleInsets(6, 4, 4, 2));
        if (!compact) {
            chart.setTitle(heading(title, Fonts.bold(15), theme.text()));
        }
        if (!note.isEmpty()) {
            chart.addSubtitle(heading(note, Fonts.regular(TYPE_SIZE), theme.muted()));
        }
        if (drawn.getLegendItems().getItemCount() > 0) {
            chart.addLegend(legend(drawn, theme));
        }
        return chart;
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle heading = new TextTitle(text, font);
        heading.setPaint(colour);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setPadding(0, 4, 2, 0);
        return heading;
    }

    private LegendTitle legend(Plot drawn, Theme theme) {
        LegendTitle legend = new LegendTitle(drawn, new LegendColumns(), new LegendColumns());
        legend.setItemFont(Fonts.regular(TYPE_SIZE));
        legend.setItemPaint(theme.text());
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, compact ? 6 : 10));
        legend.setPosition(compact ? RectangleEdge.TOP : RectangleEdge.BOTTOM);
        legend.setHorizontalAlignment(compact ? HorizontalAlignment.RIGHT : HorizontalAlignment.CENTER);
        return legend;
    }
}
