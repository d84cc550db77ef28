package mcap.chart;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One point of a series.
 *
 * @param margin half the length of its error bar
 * @param tooltip made only when it is asked for
 * @param subject what a click on it means
 */
record DataPoint(
        double x,
        double y,
        double margin,
        Supplier<String> tooltip,
        @Nullable Object subject) {
    DataPoint(double x, double y, Supplier<String> tooltip, @Nullable Object subject) {
        this(x, y, 0, tooltip, subject);
    }
}
