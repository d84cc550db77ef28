package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import mcap.draw.Fonts;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/**
 * Two plots over the same values, with the legend of the first. They are side by side if the space is wide, and
 * otherwise one above the other. JFreeChart's own combined plot can only do the second.
 */
final class PanelPair extends Plot {
    private static final double WIDE = 1.9;
    private static final double GAP = 10;
    private static final double LEAST_TYPE = 9;

    /** What the lower panel needs for the ticks and the label of the axis that both share. */
    private static final double SHARED_AXIS = 40;

    private final XYPlot first;
    private final XYPlot second;

    PanelPair(XYPlot first, XYPlot second) {
        this.first = first;
        this.second = second;
        for (XYPlot panel : new XYPlot[] {first, second}) {
            panel.setBackgroundPaint(null);
            panel.setOutlineVisible(false);
            panel.setInsets(RectangleInsets.ZERO_INSETS);
        }
    }

    List<XYPlot> panels() {
        return List.of(first, second);
    }

    @Override
    public String getPlotType() {
        return "Two panels";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return first.getLegendItems();
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState state,
            @Nullable PlotRenderingInfo info) {
        Rectangle2D room = getInsets().createInsetRectangle(area);
        Rectangle2D one = (Rectangle2D) room.clone();
        Rectangle2D other = (Rectangle2D) room.clone();
        if (room.getWidth() > WIDE * room.getHeight()) {
            double width = room.getWidth() / 2 - GAP;
            one.setRect(room.getX(), room.getY(), width, room.getHeight());
            other.setRect(room.getMaxX() - width, room.getY(), width, room.getHeight());
        } else {
            double upper = 0.5 * (room.getHeight() - SHARED_AXIS - GAP);
            one.setRect(room.getX(), room.getY(), room.getWidth(), upper);
            other.setRect(room.getX(), one.getMaxY() + GAP, room.getWidth(), room.getHeight() - upper - GAP);
            ValueAxis shared = first.getDomainAxis();
            shared.setLabel(null);
            shared.setTickLabelsVisible(false);
            float size = (float) Math.max(
                    LEAST_TYPE,
                    Math.min(
                            fittingType(graphics, first, one.getHeight()),
                            fittingType(graphics, second, other.getHeight() - SHARED_AXIS)));
            first.getRangeAxis().setLabelFont(Fonts.regular(PlotChart.TYPE_SIZE).deriveFont(size));
            second.getRangeAxis().setLabelFont(first.getRangeAxis().getLabelFont());
            AxisSpace left = new AxisSpace();
            left.ensureAtLeast(leftSpace(graphics, first, one));
            left.ensureAtLeast(leftSpace(graphics, second, other));
            first.setFixedRangeAxisSpace(left);
            second.setFixedRangeAxisSpace(left);
        }
        first.draw(graphics, one, null, null, info);
        // A JavaFX canvas loses its font when the first panel's clip is removed. The font is set again only if it has
        // changed, so change it.
        graphics.setFont(Fonts.bold(1));
        second.draw(graphics, other, null, null, info);
    }

    /** The font size at which the label of the vertical axis is no longer than the axis. */
    private static double fittingType(Graphics2D graphics, XYPlot panel, double height) {
        ValueAxis axis = panel.getRangeAxis();
        double length = graphics.getFontMetrics(axis.getLabelFont()).stringWidth(axis.getLabel());
        return Math.floor(PlotChart.TYPE_SIZE * Math.min(1, height / length));
    }

    private static AxisSpace leftSpace(Graphics2D graphics, XYPlot panel, Rectangle2D area) {
        return panel.getRangeAxis().reserveSpace(graphics, panel, area, RectangleEdge.LEFT, new AxisSpace());
    }
}
