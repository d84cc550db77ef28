package mcap.exercise;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.study.Metric;
import org.jspecify.annotations.Nullable;

/** Solves one scenario as far as its goals need, each thing once, and tells how well each value is known. For one thread. */
public final class Measurements {
    private final Scenario scenario;
    private final SolveOptions options;
    private final Progress progress;
    private @Nullable Comparison comparison;
    private @Nullable Solver solver;
    private @Nullable Equilibria equilibria;

    Measurements(Scenario scenario, Duration searchLimit, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        options = SolveOptions.of(scenario).withTimeLimit(searchLimit);
    }

    Scenario scenario() {
        return scenario;
    }

    /** A sample may have missed equilibria, worse ones too, so its count and its price of anarchy are lower bounds. */
    Interval ofEquilibria(ToDoubleFunction<Equilibria> figure) {
        if (equilibria == null) {
            equilibria = Equilibria.find(solved(List.of()).game(), options, 1, progress);
        }
        double value = figure.applyAsDouble(equilibria);
        return equilibria.isComplete() ? Interval.exactly(value) : Interval.atLeast(value);
    }

    Interval of(Method method, Metric metric) {
        if (metric != Metric.GAP) {
            return known(solved(List.of(method)), method, metric);
        }
        Comparison both = solved(List.of(method, Method.OPTIMAL));
        Interval cost = known(both, method, Metric.COST);
        Interval optimum = known(both, Method.OPTIMAL, Metric.COST);
        return new Interval(gap(cost.low(), optimum.high()), gap(cost.high(), optimum.low()));
    }

    /** The optimum is only proven to within a millionth, so a smaller gap is none. A bound of 0 bounds no gap. */
    private static double gap(double cost, double optimum) {
        double gap = optimum == 0 && cost > 0 ? Double.POSITIVE_INFINITY : Solution.gap(cost, optimum);
        return gap <= Solution.Searched.PROVEN_GAP ? 0 : 100 * gap;
    }

    /** A search that was cut short bounds what it minimises. The true optimum may be quite another profile. */
    static Interval known(Comparison comparison, Method method, Metric metric) {
        if (!comparison.isUnproven(method)) {
            return Interval.exactly(metric.of(method, comparison));
        }
        Solution found = comparison.get(method).orElseThrow();
        if (found instanceof Solution.Searched search && metric == Metric.COST) {
            return new Interval(search.lowerBound(), search.cost());
        }
        if (found instanceof Solution.BestForUsers best && metric == Metric.TOTAL_OWN_COST) {
            return new Interval(best.totalOwnCostBound(), best.totalOwnCost());
        }
        return metric.unit().equals("%") ? new Interval(0, 100) : Interval.atLeast(0);
    }

    private Comparison solved(List<Method> methods) {
        if (scenario.users().isEmpty()) {
            throw new SolverException("there are no users");
        }
        if (comparison == null || solver == null) {
            Game game = new Game(scenario);
            comparison = Comparison.empty(game);
            solver = new Solver(game, options, progress);
        }
        comparison = comparison.plus(solver, methods);
        for (Method method : methods) {
            String failure = comparison.failures().get(method);
            if (failure != null) {
                throw new SolverException(failure);
            }
        }
        return comparison;
    }
}
