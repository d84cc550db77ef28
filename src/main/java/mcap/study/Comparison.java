package mcap.study;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mcap.game.Game;
import mcap.solve.Solution;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;

/** The methods' answers for one game, and the reason for each method that has none. Immutable. */
public record Comparison(Game game, Map<Method, Solution> solutions, Map<Method, String> failures) {
    public Comparison {
        solutions = Collections.unmodifiableMap(new TreeMap<>(solutions));
        failures = Collections.unmodifiableMap(new TreeMap<>(failures));
    }

    public static Comparison empty(Game game) {
        return new Comparison(game, Map.of(), Map.of());
    }

    /** This comparison with these methods solved too. The solver must be one for the same game. */
    public Comparison plus(Solver solver, Collection<Method> methods) {
        Map<Method, Solution> solved = new HashMap<>(solutions);
        Map<Method, String> failed = new HashMap<>(failures);
        for (Method method : methods) {
            try {
                solved.put(method, solver.solve(method));
            } catch (SolverException failure) {
                failed.put(method, String.valueOf(failure.getMessage()));
            }
        }
        return new Comparison(game, solved, failed);
    }

    public Optional<Solution> get(Method method) {
        return Optional.ofNullable(solutions.get(method));
    }

    public Optional<Solution.Improved> path(Method method) {
        return get(method).filter(Solution.Improved.class::isInstance).map(Solution.Improved.class::cast);
    }

    /** The result of the exact search, proven or not. */
    public Optional<Solution.Searched> search() {
        return get(Method.OPTIMAL).map(Solution.Searched.class::cast);
    }

    /** The method's name; an unproven search is never called optimal. */
    public String label(Method method) {
        boolean unproven = method == Method.OPTIMAL
                && search().filter(found -> !found.isProven()).isPresent();
        return unproven ? "Best found" : method.label();
    }
}
