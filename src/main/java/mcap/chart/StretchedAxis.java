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
 * An upright axis that is linear up to about 1 and logarithmic beyond, by the inverse hyperbolic sine. So 0 has a place,
 * and gaps of 1% and 2% stay apart beside one of 50%.
 */
final class StretchedAxis extends NumberAxis {
    private static final double SPARE = 0.05;
    private static final double LEAST_SPACING = 15;
    private static final List<double[]> DIGITS = List.of(new double[] {1, 2, 5}, new double[] {1, 3}, new double[] {1});

    StretchedAxis(String label, double most) {
        super(label);
        double margin = SPARE * stretch(most);
        setRange(Math.sinh(-margin), Math.sinh(stretch(most) + margin));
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

    private boolean areApart(double[] values, Rectangle2D area, RectangleEdge edge) {
        return IntStream.range(1, values.length)
                .allMatch(n -> valueToJava2D(values[n - 1], area, edge) - valueToJava2D(values[n], area, edge)
                        >= LEAST_SPACING);
    }

    private static double stretch(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value);
    }
}
