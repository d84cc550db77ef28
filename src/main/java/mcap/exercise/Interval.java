package mcap.exercise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import mcap.text.Numbers;

/** What is known of a value: it lies from {@code low} to {@code high}, which may be infinite. */
public record Interval(double low, double high) {
    static Interval exactly(double value) {
        return new Interval(value, value);
    }

    static Interval atLeast(double value) {
        return new Interval(value, Double.POSITIVE_INFINITY);
    }

    public boolean isExact() {
        return low == high;
    }

    /** With at most so many significant digits. Bounds are rounded outwards, so that they stay true. */
    public String text(int digits) {
        if (isExact()) {
            return rounded(low, digits, RoundingMode.HALF_UP);
        }
        String from = rounded(low, digits, RoundingMode.FLOOR);
        return Double.isInfinite(high)
                ? "at least " + from
                : from + " to " + rounded(high, digits, RoundingMode.CEILING);
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Numbers.exact(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int wholeDigits = exact.precision() - exact.scale();
        return Numbers.exact(exact.round(new MathContext(Math.max(digits, wholeDigits), mode))
                .doubleValue());
    }
}
