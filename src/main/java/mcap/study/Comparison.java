package mcap.study;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.solve.Ending;
import mcap.solve.Solution;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;

/**
 * The methods' answers for one game, and the reason for each method that has none. Immutable. The answers agree with each
 * other: a search that was cut short takes over any better profile or bound that another method found.
 *
 * @param millis the time that each method took, with that of its start
 */
public record Comparison(
        Game game, Map<Method, Solution> solutions, Map<Method, String> failures, Map<Method, Double> millis) {
    public Comparison {
        Map<Method, Solution> all = new TreeMap<>(solutions);
        Collection<Solution> found = solutions.values();
        all.replaceAll((method, solution) -> improved(solution, game, found));
        solutions = Collections.unmodifiableMap(all);
        failures = Collections.unmodifiableMap(new TreeMap<>(failures));
        millis = Map.copyOf(millis);
    }

    public static Comparison empty(Game game) {
        return new Comparison(game, Map.of(), Map.of(), Map.of());
    }

    /** This comparison with these methods solved too. The solver must be one for the same game. */
    public Comparison plus(Solver solver, Collection<Method> methods) {
        Map<Method, Solution> solved = new HashMap<>();
        Map<Method, String> failed = new HashMap<>();
        Map<Method, Double> times = new HashMap<>();
        for (Method method : methods) {
            try {
                solved.put(method, solver.solve(method));
                times.put(method, solver.millis(method));
            } catch (SolverException failure) {
                failed.put(method, String.valueOf(failure.getMessage()));
            }
        }
        return with(solved, failed, times);
    }

    /** This comparison with another's answers to the same game. */
    public Comparison plus(Comparison other) {
        return with(other.solutions, other.failures, other.millis);
    }

    /** This comparison, where the searches that were cut short also know of these profiles. */
    Comparison including(Collection<? extends Solution> others) {
        Collection<Solution> found =
                Stream.concat(solutions.values().stream(), others.stream()).toList();
        Map<Method, Solution> all = new TreeMap<>(solutions);
        all.replaceAll((method, solution) -> improved(solution, game, found));
        return new Comparison(game, all, failures, millis);
    }

    private Comparison with(Map<Method, Solution> solved, Map<Method, String> failed, Map<Method, Double> times) {
        return new Comparison(game, union(solutions, solved), union(failures, failed), union(millis, times));
    }

    private static <V> Map<Method, V> union(Map<Method, V> old, Map<Method, V> added) {
        Map<Method, V> both = new TreeMap<>(old);
        both.putAll(added);
        return both;
    }

    private static Solution improved(Solution solution, Game game, Collection<Solution> found) {
        if (solution instanceof Solution.Searched search && !search.isProven()) {
            Solution best = Stream.concat(Stream.of(search), found.stream().map(Comparison::cheapestOnTheWay))
                    .min(Comparator.comparingDouble(Solution::cost))
                    .orElseThrow();
            double bound = found.stream().mapToDouble(Comparison::lowerBound).reduce(0, Math::max);
            return new Solution.Searched(best.profile(), best.cost(), Math.min(best.cost(), bound));
        }
        if (solution instanceof Solution.BestForUsers search && !search.isProven()) {
            Solution best = Stream.concat(Stream.of(search), found.stream())
                    .min(Comparator.comparingDouble(other -> game.totalOwnCost(other.profile())))
                    .orElseThrow();
            double total = game.totalOwnCost(best.profile());
            return new Solution.BestForUsers(
                    best.profile(), best.cost(), total, Math.min(total, search.totalOwnCostBound()));
        }
        return solution;
    }

    /** Where several users move at once, a path may pass through a cheaper profile than its last. */
    private static Solution cheapestOnTheWay(Solution solution) {
        if (solution instanceof Solution.Improved path) {
            int best = IntStream.rangeClosed(0, path.steps().size())
                    .boxed()
                    .min(Comparator.comparingDouble(path::costAfter))
                    .orElseThrow();
            return new Solution.Plain(path.profileAfter(best), path.costAfter(best));
        }
        return solution;
    }

    private static double lowerBound(Solution solution) {
        if (solution instanceof Solution.Improved path) {
            return lowerBound(path.start());
        }
        if (solution instanceof Solution.Rounded rounded) {
            return rounded.relaxation().lowerBound();
        }
        return solution instanceof Solution.Searched search ? search.lowerBound() : 0;
    }

    public Optional<Solution> get(Method method) {
        return Optional.ofNullable(solutions.get(method));
    }

    public Optional<Solution.Improved> path(Method method) {
        return get(method).filter(Solution.Improved.class::isInstance).map(Solution.Improved.class::cast);
    }

    /** The result of the exact search for the least system cost, proven or not. */
    public Optional<Solution.Searched> search() {
        return get(Method.OPTIMAL).map(Solution.Searched.class::cast);
    }

    /** The result of the exact search for the least total own cost, proven or not. */
    public Optional<Solution.BestForUsers> bestForUsers() {
        return get(Method.WELFARE).map(Solution.BestForUsers.class::cast);
    }

    /** Whether this method is an exact search that was cut short. */
    public boolean isUnproven(Method method) {
        Solution solution = solutions.get(method);
        return (solution instanceof Solution.Searched search && !search.isProven())
                || (solution instanceof Solution.BestForUsers best && !best.isProven());
    }

    /** The method's name. An unproven search is never called optimal, nor a run under another rule MCAP-NE. */
    public String label(Method method) {
        return isUnproven(method)
                ? method.unprovenLabel()
                : method.label(game.scenario().moves());
    }

    /** What a table says under "Equilibrium". A path that did not settle says how it ended, even where its last profile is one. */
    public static String equilibriumWord(Solution solution, Outcome outcome) {
        if (solution instanceof Solution.Improved path && !path.isSettled()) {
            return path.ending() instanceof Ending.Cycle ? "cycle" : "cut off";
        }
        return outcome.isEquilibrium() ? "yes" : "no";
    }
}
