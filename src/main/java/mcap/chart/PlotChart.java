package mcap.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mcap.draw.Fonts;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.model.Scenario;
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
 * @param source the {@link ChartSource}, which only an export shows
 * @param note a few words on how to read it, or empty; in an export they stand beside the title if they fit
 * @param compact for a corner of the window, which has its own heading: no title is drawn there
 */
record PlotChart(
        String title, String source, String note, String description, boolean compact, Function<Theme, Plot> plot)
        implements Chart {
    static final int TYPE_SIZE = 13;

    static final int CAPTION_SIZE = 11;

    /** For exports: the paper's five methods fit in one row of a column's width. */
    private static final int LEGEND_SIZE = 12;

    private static final double PADDING = 3;
    private static final double MARGIN = 6;

    PlotChart(String title, Scenario scenario, String description, boolean compact, Function<Theme, Plot> plot) {
        this(title, ChartSource.of(scenario), "", description, compact, plot);
    }

    @Override
    public JFreeChart build(Theme theme, double zoom) {
        JFreeChart chart = untitled(theme, zoom, compact, TYPE_SIZE);
        if (!compact && !title.isEmpty()) {
            titled(chart, 15, note, TYPE_SIZE, theme).getTitle().setPadding(0, 4, 4, 0);
        }
        return chart;
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        int noteWidth = graphics.getFontMetrics(Fonts.regular(CAPTION_SIZE)).stringWidth(note);
        boolean beside =
                graphics.getFontMetrics(Fonts.bold(TYPE_SIZE)).stringWidth(title) + noteWidth + 3 * MARGIN < width;
        String caption = beside || note.isEmpty() ? source : source + " " + note + ".";
        titled(untitled(theme, 1, false, LEGEND_SIZE), TYPE_SIZE, caption, CAPTION_SIZE, theme)
                .draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        if (beside && !note.isEmpty()) {
            graphics.setFont(Fonts.regular(CAPTION_SIZE));
            graphics.setPaint(theme.muted());
            graphics.drawString(note, (float) (width - noteWidth - MARGIN), (float)
                    (PADDING + graphics.getFontMetrics(Fonts.bold(TYPE_SIZE)).getAscent()));
        }
    }

    @Override
    public Optional<Picture> bare() {
        return Optional.of((graphics, width, height, theme) ->
                untitled(theme, 1, false, LEGEND_SIZE).draw(graphics, new Rectangle2D.Double(0, 0, width, height)));
    }

    @Override
    public Chart withoutTitle() {
        return new PlotChart("", source, "", description, compact, plot);
    }

    @Override
    public Picture slide() {
        return new ChartSlide(this, "", List.of());
    }

    private JFreeChart untitled(Theme theme, double zoom, boolean tight, int legendSize) {
        Plot drawn = plot.apply(theme);
        drawn.setBackgroundPaint(null);
        drawn.setOutlineVisible(false);
        drawn.setInsets(new RectangleInsets(tight ? 4 : 7, 2, 0, 14));
        drawn.setNoDataMessageFont(Fonts.regular(TYPE_SIZE));
        drawn.setNoDataMessagePaint(theme.muted());
        JFreeChart chart = new ZoomedChart(drawn, zoom);
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(tight ? RectangleInsets.ZERO_INSETS : new RectangleInsets(PADDING, 2, 1, 2));
        if (drawn.getLegendItems().getItemCount() > 0) {
            chart.addLegend(legend(drawn, tight, legendSize, theme));
        }
        return chart;
    }

    private JFreeChart titled(JFreeChart chart, int titleSize, String caption, int captionSize, Theme theme) {
        chart.setTitle(heading(title, Fonts.bold(titleSize), theme.text()));
        if (!caption.isEmpty()) {
            chart.addSubtitle(heading(caption, Fonts.regular(captionSize), theme.muted()));
        }
        return chart;
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle heading = new TextTitle(text, font);
        heading.setPaint(colour);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setPadding(0, 4, 1, 0);
        return heading;
    }

    private static LegendTitle legend(Plot drawn, boolean compact, int size, Theme theme) {
        LegendTitle legend = new LegendTitle(drawn, new LegendColumns(), new LegendColumns());
        legend.setItemFont(Fonts.regular(size));
        legend.setLegendItemGraphicPadding(new RectangleInsets(1, 1, 1, 1));
        legend.setItemPaint(theme.text());
        legend.setItemLabelPadding(new RectangleInsets(0, 1, 0, 6));
        legend.setPosition(compact ? RectangleEdge.TOP : RectangleEdge.BOTTOM);
        legend.setHorizontalAlignment(compact ? HorizontalAlignment.RIGHT : HorizontalAlignment.CENTER);
        return legend;
    }
}
