package mcap.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.draw.Fonts;
import mcap.draw.Theme;
import mcap.text.Numbers;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** Axes whose ticks are round, never crowded, and written the same in every locale. */
final class Axes {
    private static final int MOST_TICKS = 12;
    private static final int[] ROUND_DIGITS = {1, 2, 5};

    static {
        // Otherwise the label of a vertical axis is drawn as outlines, which nobody can edit or search for in an SVG.
        TextUtils.setDrawStringsWithFontAttributes(false);
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Axes() {}

    static NumberAxis linear(String label, Theme theme) {
        return styled(new Linear(label, false, 0), theme);
    }

    /** For counts: ticks at whole numbers only. */
    static NumberAxis whole(String label, Theme theme) {
        return styled(new Linear(label, true, 0), theme);
    }

    /** A linear axis that moves a power of ten into its unit where the values are very small or very large. */
    static NumberAxis scaled(String label, double largest, Theme theme) {
        int exponent = largest > 0 ? (int) Math.floor(Math.log10(largest)) : 0;
        if (Math.abs(exponent) < 4 || !label.contains("(")) {
            return linear(label, theme);
        }
        StringBuilder power = new StringBuilder("(10");
        Integer.toString(exponent).chars().forEach(c -> power.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
        return styled(new Linear(label.replace("(", power + " "), false, exponent), theme);
    }

    /** An axis that shows these values, with this fraction of their range as a margin at each end. */
    static ValueAxis logarithmic(String label, double first, double last, double spare, Theme theme) {
        return spanning(styled(new Logarithmic(label, false), theme), first, last, spare);
    }

    /** A logarithmic axis with a tick at each power of two. */
    static ValueAxis doublings(String label, double first, double last, Theme theme) {
        return spanning(styled(new Logarithmic(label, true), theme), first, last, 0.04);
    }

    private static ValueAxis spanning(ValueAxis axis, double first, double last, double spare) {
        double margin = last > first ? Math.pow(last / first, spare) : 2;
        axis.setRange(first / margin, last * margin);
        return axis;
    }

    static <A extends Axis> A styled(A axis, Theme theme) {
        Color line = theme.neutral();
        axis.setLabelFont(Fonts.regular(PlotChart.TYPE_SIZE));
        axis.setTickLabelFont(Fonts.regular(PlotChart.TYPE_SIZE));
        axis.setLabelPaint(theme.text());
        axis.setTickLabelPaint(theme.text());
        axis.setLabelInsets(new RectangleInsets(1, 3, 1, 3));
        axis.setAxisLinePaint(line);
        axis.setTickMarkPaint(line);
        return axis;
    }

    /** Whether neighbouring labels have enough space between them. */
    private static boolean fit(
            ValueAxis axis, List<NumberTick> ticks, Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
        FontMetrics metrics = graphics.getFontMetrics(axis.getTickLabelFont());
        for (int n = 1; n < ticks.size(); n++) {
            NumberTick before = ticks.get(n - 1);
            NumberTick tick = ticks.get(n);
            double gap = Math.abs(axis.valueToJava2D(tick.getValue(), area, edge)
                    - axis.valueToJava2D(before.getValue(), area, edge));
            double labels = (metrics.stringWidth(tick.getText()) + metrics.stringWidth(before.getText())) / 2.0;
            if (gap < (RectangleEdge.isTopOrBottom(edge) ? labels + 14 : 20)) {
                return false;
            }
        }
        return ticks.size() <= MOST_TICKS;
    }

    static NumberTick tick(double value, double shown, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        boolean grouped = Math.abs(shown) >= 999.9999 && Math.abs(shown) < 1e12;
        String text = grouped
                ? new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(shown)
                : Numbers.significant(shown, 12);
        return new NumberTick(value, text.replace('-', '−'), anchor, TextAnchor.CENTER, 0);
    }

    private static final class Linear extends NumberAxis {
        private final boolean whole;
        private final int exponent;

        Linear(String label, boolean whole, int exponent) {
            super(label.isEmpty() ? null : label);
            this.whole = whole;
            this.exponent = exponent;
            setAutoRangeIncludesZero(false);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double finest = Math.pow(10, Math.floor(Math.log10(getRange().getLength() / MOST_TICKS)));
            List<NumberTick> ticks = List.of();
            for (int n = 0; n < 3 * ROUND_DIGITS.length; n++) {
                double decade = (whole ? Math.max(1, finest) : finest) * Math.pow(10, Math.floorDiv(n, 3));
                List<NumberTick> coarser = every(decade * ROUND_DIGITS[n % 3], edge);
                if (coarser.size() < 2 && !ticks.isEmpty()) {
                    break;
                }
                ticks = coarser;
                if (fit(this, ticks, graphics, area, edge)) {
                    break;
                }
            }
            return ticks;
        }

        private List<NumberTick> every(double step, RectangleEdge edge) {
            double first = Math.ceil(getLowerBound() / step - 1e-9);
            return IntStream.range(0, 20 * MOST_TICKS)
                    .mapToDouble(n -> (first + n) * step)
                    .takeWhile(value -> value <= getUpperBound() + 1e-9 * step)
                    .mapToObj(value -> tick(value, value / Math.pow(10, exponent), edge))
                    .toList();
        }
    }

    private static final class Logarithmic extends LogAxis {
        private final boolean doublings;

        Logarithmic(String label, boolean doublings) {
            super(label + ", log scale");
            this.doublings = doublings;
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            if (doublings) {
                return DoubleStream.iterate(
                                Math.scalb(2.0, Math.getExponent(getLowerBound())),
                                getRange()::contains,
                                value -> 2 * value)
                        .mapToObj(value -> tick(value, value, edge))
                        .toList();
            }
            List<NumberTick> ticks = every(1, edge, 1, 2, 3, 4, 5, 6, 7, 8, 9);
            if (ticks.size() < 2) {
                double middle = Math.sqrt(getLowerBound() * getUpperBound());
                return DoubleStream.of(Math.sqrt(getLowerBound() * middle), Math.sqrt(getUpperBound() * middle))
                        .map(value -> Double.parseDouble(Numbers.significant(value, 3)))
                        .mapToObj(value -> tick(value, value, edge))
                        .toList();
            }
            for (int decades = 0; !fit(this, ticks, graphics, area, edge) && decades < 100; decades++) {
                ticks = decades == 0 ? every(1, edge, ROUND_DIGITS) : every(decades, edge, 1);
            }
            return ticks;
        }

        private List<NumberTick> every(int decades, RectangleEdge edge, int... digits) {
            return IntStream.rangeClosed(
                            (int) Math.floor(Math.log10(getLowerBound())), (int) Math.ceil(Math.log10(getUpperBound())))
                    .filter(power -> power % decades == 0)
                    .boxed()
                    .flatMap(power -> IntStream.of(digits).mapToObj(digit -> digit * Math.pow(10, power)))
                    .filter(getRange()::contains)
                    .map(value -> tick(value, value, edge))
                    .toList();
        }
    }
}
