package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A vertical axis that is linear up to 1 and logarithmic above, as a second line of its label says. So it can show 0,
 * and gaps of 1% and 2% can be told apart on the same axis as one of 50%.
 */
final class StretchedAxis extends NumberAxis {
    private static final String SCALE = "log scale above 1";
    private static final double SPARE = 0.065;
    private static final double LEAST_SPACING = 15;
    private static final List<double[]> DIGITS = List.of(new double[] {1, 2, 5}, new double[] {1, 3}, new double[] {1});

    StretchedAxis(String label, double most) {
        super(label);
        double margin = SPARE * stretch(most);
        setRange(-margin, most * Math.exp(margin));
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        double bottom = stretch(getLowerBound());
        return area.getMaxY() - area.getHeight() * (stretch(value) - bottom) / (stretch(getUpperBound()) - bottom);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double[] values = {};
        for (double[] digits : DIGITS) {
            values = DoubleStream.concat(
                            DoubleStream.of(0),
                            DoubleStream.iterate(1, power -> power <= getRange().getLength(), power -> 10 * power)
                                    .flatMap(power -> DoubleStream.of(digits).map(digit -> digit * power)))
                    .filter(getRange()::contains)
                    .sorted()
                    .toArray();
            if (areApart(values, area, edge)) {
                break;
            }
        }
        return DoubleStream.of(values)
                .mapToObj(value -> Axes.tick(value, value, edge))
                .toList();
    }

    @Override
    protected Rectangle2D getLabelEnclosure(Graphics2D graphics, RectangleEdge edge) {
        Rectangle2D line = super.getLabelEnclosure(graphics, edge);
        return new Rectangle2D.Double(
                line.getX(), line.getY(), line.getWidth() + getLabelFont().getSize2D(), line.getHeight());
    }

    @Override
    protected AxisState drawLabel(
            String label,
            Graphics2D graphics,
            Rectangle2D plot,
            Rectangle2D area,
            RectangleEdge edge,
            AxisState state) {
        AxisState second = new AxisState(state.getCursor());
        state.cursorLeft(getLabelFont().getSize2D() + 1);
        super.drawLabel(SCALE, graphics, plot, area, edge, second);
        return super.drawLabel(label, graphics, plot, area, edge, state);
    }

    private boolean areApart(double[] values, Rectangle2D area, RectangleEdge edge) {
        return IntStream.range(1, values.length)
                .allMatch(n -> valueToJava2D(values[n - 1], area, edge) - valueToJava2D(values[n], area, edge)
                        >= LEAST_SPACING);
    }

    private static double stretch(double value) {
        return value <= 1 ? value : 1 + Math.log(value);
    }
}
