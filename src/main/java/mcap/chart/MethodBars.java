package mcap.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mcap.draw.Fonts;
import mcap.draw.Theme;
import mcap.solve.methods.Method;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.CategoryTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;

/** A horizontal bar for each method, with its total at the end. A bar has one part, or a strong and a pale part. */
final class MethodBars {
    private static final float PALE = 0.3f;
    private static final float NAMES_SHARE = 0.45f;
    private static final double LEAST_BAR_SHARE = 0.1;

    private final Theme theme;
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();
    private final List<String> tooltips = new ArrayList<>();
    private final LegendItemCollection legend = new LegendItemCollection();
    private final FittedPlot plot = new FittedPlot();
    private final List<CategoryTextAnnotation> totals = new ArrayList<>();
    private double longest;
    private float nameWidth;

    /** The key of a column. */
    record BarKey(Method method, String label) implements Comparable<BarKey> {
        @Override
        public int compareTo(BarKey other) {
            return method.compareTo(other.method);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    MethodBars(Theme theme) {
        this.theme = theme;
    }

    void add(BarKey key, String total, String tooltip, double... parts) {
        for (int part = 0; part < parts.length; part++) {
            data.addValue(parts[part], Integer.valueOf(part), key);
        }
        tooltips.add(tooltip);
        double length = Arrays.stream(parts).sum();
        longest = Math.max(longest, length);

        CategoryTextAnnotation label = new Total(total, key, length);
        label.setFont(Fonts.bold(PlotChart.TYPE_SIZE));
        label.setPaint(theme.text());

        plot.addAnnotation(label);
        totals.add(label);
    }

    void nameParts(String strong, String pale) {
        legend.add(new LegendItem(strong, theme.muted()));
        legend.add(new LegendItem(pale, pale(theme.muted())));
    }

    /** Adds a line behind the bars. In front of them, it would seem to divide them into parts. */
    void mark(String name, double value, Stroke stroke) {
        plot.addRangeMarker(new ValueMarker(value, theme.text(), stroke, null, null, 1), Layer.BACKGROUND);
        legend.add(new LegendItem(name, null, null, null, new Line2D.Double(-10, 0, 10, 0), stroke, theme.text()));
    }

    CategoryPlot plot(NumberAxis values, String whenEmpty) {
        CategoryAxis names = Axes.styled(new Names(), theme);
        names.setTickMarksVisible(false);
        names.setMaximumCategoryLabelLines(2);
        names.setLowerMargin(0.04);
        names.setUpperMargin(0.04);
        names.setCategoryMargin(0.3);
        values.setRange(0, longest > 0 ? longest : 1);
        values.setVisible(!tooltips.isEmpty());
        plot.setDataset(data);
        plot.setDomainAxis(names);
        plot.setRangeAxis(values);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRenderer(renderer());
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(false);
        plot.setFixedLegendItems(tooltips.isEmpty() ? new LegendItemCollection() : legend);
        plot.setNoDataMessage(whenEmpty);
        return plot;
    }

    /** Wraps a name at a fraction of the whole plot's width. JFreeChart would use the width left beside the names. */
    private final class Names extends CategoryAxis {
        @Override
        @SuppressWarnings("rawtypes") // As JFreeChart declares it.
        protected TextBlock createLabel(Comparable category, float width, RectangleEdge edge, Graphics2D graphics) {
            return super.createLabel(category, nameWidth, edge, graphics);
        }

        /** A JavaFX canvas reports a line as less high than its font does, which would put the names below their bars. */
        @Override
        protected AxisState drawCategoryLabels(
                Graphics2D graphics,
                Rectangle2D plotArea,
                Rectangle2D dataArea,
                RectangleEdge edge,
                AxisState state,
                @Nullable PlotRenderingInfo info) {
            Font font = getTickLabelFont();
            double reported = TextUtils.getTextBounds("M", graphics, graphics.getFontMetrics(font))
                    .getHeight();
            double rise =
                    (font.getLineMetrics("M", graphics.getFontRenderContext()).getHeight() - reported) / 2;
            graphics.translate(0, -rise);
            AxisState after = super.drawCategoryLabels(graphics, plotArea, dataArea, edge, state, info);
            graphics.translate(0, rise);
            return after;
        }
    }

    /** The number after a bar. It is placed by its baseline, which is the same on a canvas and in a file. */
    private static final class Total extends CategoryTextAnnotation {
        private static final double HALF_DIGIT = 0.36 * PlotChart.TYPE_SIZE;

        Total(String text, BarKey key, double length) {
            super("\u00a0\u00a0" + text, key, length);
            setTextAnchor(TextAnchor.BASELINE_LEFT);
        }

        @Override
        public void draw(
                Graphics2D graphics, CategoryPlot plot, Rectangle2D area, CategoryAxis names, ValueAxis values) {
            graphics.translate(0, HALF_DIGIT);
            super.draw(graphics, plot, area, names, values);
            graphics.translate(0, -HALF_DIGIT);
        }
    }

    /** Once its width is known, it lengthens the axis so that every total fits after its bar. */
    private final class FittedPlot extends CategoryPlot {
        @Override
        protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D area) {
            nameWidth = NAMES_SHARE * (float) area.getWidth();
            AxisSpace space = super.calculateAxisSpace(graphics, area);
            double room = Math.max(1, area.getWidth() - space.getLeft() - space.getRight());
            double upper = longest > 0 ? longest : 1;
            for (CategoryTextAnnotation total : totals) {
                double text = graphics.getFontMetrics(total.getFont()).stringWidth(total.getText()) + 2;
                upper = Math.max(upper, total.getValue() / Math.max(LEAST_BAR_SHARE, 1 - text / room));
            }
            // No event is sent, since an event during drawing would cause a redraw.
            getRangeAxis().setRange(new Range(0, upper), true, false);
            return space;
        }
    }

    /** Opaque, so that no line shows through. */
    private Color pale(Color colour) {
        float[] mixed = theme.background().getRGBColorComponents(null);
        float[] full = colour.getRGBColorComponents(null);
        for (int channel = 0; channel < mixed.length; channel++) {
            mixed[channel] += PALE * (full[channel] - mixed[channel]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }

    private StackedBarRenderer renderer() {
        StackedBarRenderer renderer = new StackedBarRenderer() {
            @Override
            public Paint getItemPaint(int part, int column) {
                Color colour = theme.of(((BarKey) data.getColumnKey(column)).method());
                return part == 0 ? colour : pale(colour);
            }
        };
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.18);
        renderer.setDefaultToolTipGenerator((dataset, part, column) -> tooltips.get(column));
        return renderer;
    }
}
