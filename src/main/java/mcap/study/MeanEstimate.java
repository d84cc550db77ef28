package mcap.study;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A mean over rounds.
 *
 * @param ci95 half the width of its 95% interval by Student's t; 0 after one round, which shows no spread
 */
public record MeanEstimate(double mean, double ci95, int rounds) {
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    /** The estimate from at least one value. */
    static MeanEstimate of(double[] values) {
        int count = values.length;
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return new MeanEstimate(values[0], 0, count);
        }
        double mean = Arrays.stream(values).sum() / count;
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double quantile = QUANTILES.computeIfAbsent(count - 1, MeanEstimate::quantile);
        return new MeanEstimate(mean, quantile * Math.sqrt(squares / (count - 1) / count), count);
    }

    /** The t with P(|T| < t) = 0.95, by bisection on the angle θ = atan(t / √ν). */
    private static double quantile(int freedom) {
        double low = 0;
        double high = Math.PI / 2;
        while (high - low > 1e-14) {
            double middle = (low + high) / 2;
            if (centralProbability(middle, freedom) < 0.95) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(freedom) * StrictMath.tan(high);
    }

    /** For whole ν this is a finite series in cos θ. */
    private static double centralProbability(double angle, int freedom) {
        boolean odd = freedom % 2 == 1;
        double cos = StrictMath.cos(angle);
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        double series = StrictMath.sin(angle) * sum;
        return odd ? 2 / Math.PI * (angle + series) : series;
    }
}
