package mcap.study;

import java.util.List;
import java.util.stream.IntStream;
import mcap.game.GameState;
import mcap.game.Tier;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** What is measured of a method's answer. */
public enum Metric {
    COST("cost", "System cost", "s"),
    GAP("gap", "System cost above the optimum", "%"),
    ITERATIONS("iterations", "Iterations", ""),
    ROUND_TIME("round-time", "Round time", "s"),
    ENERGY("energy", "Energy", "J"),
    LOCAL_SHARE("local-share", "Users on their device", "%"),
    CAP_SHARE("cap-share", "Users at a CAP", "%"),
    CLOUD_SHARE("cloud-share", "Users in the cloud", "%"),
    TOTAL_OWN_COST("total-own-cost", "Total own cost", "s"),
    SETTLED_SHARE("settled-share", "Runs that settle", "%"),
    SOLVE_TIME("solve-time", "Computing time", "ms");

    /** What a sweep writes when no metric is named. Users' scripts depend on this list, so it must not change. */
    public static final List<Metric> BY_DEFAULT =
            List.of(COST, GAP, ITERATIONS, ROUND_TIME, ENERGY, LOCAL_SHARE, CAP_SHARE, CLOUD_SHARE);

    private final String key;
    private final String label;
    private final String unit;

    Metric(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    public static Metric parse(String key) {
        return Spelling.choose("metric", key, List.of(values()), Metric::key);
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The label with its unit, for a column or an axis. */
    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** A value with its unit. */
    public String format(double value) {
        return Numbers.readable(value) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit;
    }

    /** Those of the methods for which this is measured when they run together. */
    public List<Method> among(List<Method> methods) {
        return methods.stream()
                .filter(method -> switch (this) {
                    case GAP -> method != Method.OPTIMAL && methods.contains(Method.OPTIMAL);
                    case ITERATIONS, SETTLED_SHARE -> method.start().isPresent();
                    default -> true;
                })
                .toList();
    }

    /** The value for a method that has an answer in the comparison. */
    public double of(Method method, Comparison comparison) {
        Solution solution = comparison.get(method).orElseThrow();
        return of(method, solution, new GameState(comparison.game(), solution.profile()), comparison);
    }

    /** The value for a method's solution, or NaN if it has none. The state must hold the solution's profile. */
    double of(Method method, Solution solution, GameState state, Comparison comparison) {
        int users = comparison.game().userCount();
        return switch (this) {
            case COST -> solution.cost();
            case GAP ->
                comparison
                        .search()
                        .map(best -> 100 * Solution.gap(solution.cost(), best.cost()))
                        .orElse(Double.NaN);
            case ITERATIONS ->
                solution instanceof Solution.Improved path ? path.steps().size() : Double.NaN;
            case TOTAL_OWN_COST -> state.totalOwnCost();
            case SETTLED_SHARE ->
                solution instanceof Solution.Improved path ? (path.isSettled() ? 100 : 0) : Double.NaN;
            case SOLVE_TIME -> comparison.millis().getOrDefault(method, Double.NaN);
            case ROUND_TIME -> state.roundTime();
            case ENERGY ->
                IntStream.range(0, users)
                        .mapToDouble(user -> state.chosen(user).energy())
                        .sum();
            case LOCAL_SHARE -> 100.0 * solution.profile().countOn(Tier.LOCAL) / users;
            case CAP_SHARE -> 100.0 * solution.profile().countOn(Tier.CAP) / users;
            case CLOUD_SHARE -> 100.0 * solution.profile().countOn(Tier.CLOUD) / users;
        };
    }
}
