package mcap.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mcap.game.GameState;
import mcap.solve.methods.Method;

/** What one round gave: every metric of every method that had an answer. Immutable. */
public final class RoundMetrics {
    private final Map<Method, double[]> values = new TreeMap<>();
    private final Map<Method, String> failures;
    private final Set<Method> unproven;

    RoundMetrics(Comparison comparison) {
        comparison.solutions().forEach((method, solution) -> {
            GameState state = new GameState(comparison.game(), solution.profile());
            values.put(
                    method,
                    Arrays.stream(Metric.values())
                            .mapToDouble(metric -> metric.of(method, solution, state, comparison))
                            .toArray());
        });
        failures = comparison.failures();
        unproven = values.keySet().stream().filter(comparison::isUnproven).collect(Collectors.toUnmodifiableSet());
    }

    /** A round with these values of one metric, in which these methods' searches were cut short. */
    RoundMetrics(Metric metric, Map<Method, Double> measured, Set<Method> unproven) {
        measured.forEach((method, value) -> values.put(
                method,
                Arrays.stream(Metric.values())
                        .mapToDouble(other -> other == metric ? value : Double.NaN)
                        .toArray()));
        failures = Map.of();
        this.unproven = Set.copyOf(unproven);
    }

    /** A round whose game could not be made, so that none of its methods has an answer. */
    RoundMetrics(List<Method> methods, String refusal) {
        failures = methods.stream().collect(Collectors.toUnmodifiableMap(method -> method, method -> refusal));
        unproven = Set.of();
    }

    boolean hasAnswer() {
        return !values.isEmpty();
    }

    /** NaN where the method had no answer, or the metric does not apply to it. */
    public double get(Method method, Metric metric) {
        double[] known = values.get(method);
        return known == null ? Double.NaN : known[metric.ordinal()];
    }

    /** Whether this value depends on a search that was stopped by the time limit. */
    public boolean isUnproven(Method method, Metric metric) {
        return unproven.contains(method) || (metric == Metric.GAP && unproven.contains(Method.OPTIMAL));
    }

    public Map<Method, String> failures() {
        return failures;
    }
}
