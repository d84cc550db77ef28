package mcap.study;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.solve.methods.Method;
import mcap.text.Numbers;

/**
 * One number for each draw of a point. All methods and values use the same draws, so two of these can be compared draw
 * by draw. This removes most of the random variation, so the difference has a far narrower interval than the two means
 * have.
 */
final class PairedDraws {
    /** With fewer draws, the estimate of their variance is too unreliable. */
    static final int LEAST_DRAWS = 5;

    /** NaN where a method had no answer. */
    private final double[] values;

    private final String unit;
    private final boolean unproven;
    private final MeanEstimate estimate;

    private PairedDraws(double[] values, String unit, boolean unproven) {
        this.values = values;
        this.unit = unit;
        this.unproven = unproven;
        double[] known = known().toArray();
        estimate = known.length == 0 ? new MeanEstimate(Double.NaN, 0, 0) : MeanEstimate.of(known);
    }

    static PairedDraws of(SweepPoint point, Method method, Metric metric) {
        return new PairedDraws(
                point.rounds().stream()
                        .mapToDouble(round -> round.get(method, metric))
                        .toArray(),
                metric.unit().isEmpty() ? "" : "\u00a0" + metric.unit(),
                point.unproven(method, metric) > 0);
    }

    PairedDraws minus(PairedDraws other) {
        return with(other, unit, (own, its) -> own - its);
    }

    PairedDraws percentAbove(PairedDraws other) {
        return with(other, "%", (own, its) -> own == its ? 0 : 100 * (own / its - 1));
    }

    /** A number that is made from both draws of each pair. */
    PairedDraws with(PairedDraws other, String newUnit, DoubleBinaryOperator combine) {
        return new PairedDraws(
                IntStream.range(0, values.length)
                        .mapToDouble(draw -> combine.applyAsDouble(values[draw], other.values[draw]))
                        .toArray(),
                newUnit,
                unproven || other.unproven);
    }

    double mean() {
        return estimate.mean();
    }

    /** Half the width of the mean's 95% interval. */
    double margin() {
        return estimate.ci95();
    }

    DoubleSummaryStatistics range() {
        return known().summaryStatistics();
    }

    /** The reason that these draws cannot give a verdict, or empty if they can. */
    Optional<String> doubt() {
        if (estimate.rounds() < LEAST_DRAWS) {
            return Optional.of("A verdict needs at least " + LEAST_DRAWS + " draws with an answer.");
        }
        return unproven ? Optional.of("An optimum that is not proven gives no verdict.") : Optional.empty();
    }

    /** The mean and its interval, with as many decimals as the interval needs: "5.56 ± 0.53%". */
    String text() {
        if (estimate.rounds() == 0) {
            return "no answer";
        }
        boolean tiny = Math.abs(mean()) < 0.005;
        DoubleFunction<String> format = value -> tiny && margin() < 0.005
                ? Numbers.significant(Math.abs(value) < 1e-9 ? 0 : value, 1)
                : String.format(Locale.ROOT, margin() < 1 ? "%.2f" : "%.1f", value);
        return format.apply(mean()).replaceFirst("^-", "−")
                + (margin() < 1e-9 ? "" : "\u00a0±\u00a0" + format.apply(margin()))
                + unit;
    }

    private DoubleStream known() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
