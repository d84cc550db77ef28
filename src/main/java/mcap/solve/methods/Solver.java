package mcap.solve.methods;

import java.util.Map;
import java.util.TreeMap;
import mcap.game.Game;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.moves.PathUnderRule;

/** Runs methods on one game and remembers their answers, so that a start is solved once. For one thread. */
public final class Solver {
    private final Game game;
    private final SolveOptions options;
    private final Progress progress;
    private final Map<Method, Solution> solutions = new TreeMap<>();
    private final Map<Method, Double> millis = new TreeMap<>();

    public Solver(Game game, SolveOptions options, Progress progress) {
        this.game = game;
        this.options = options;
        this.progress = progress;
    }

    /**
     * The method's answer. When cancelled, the search for the optimum returns the best that it has, and the other
     * methods throw {@link java.util.concurrent.CancellationException}.
     *
     * @throws SolverException where this method has no answer for this game
     */
    public Solution solve(Method method) {
        Solution known = solutions.get(method);
        if (known != null) {
            return known;
        }
        method.start().ifPresent(this::solve);
        if (method.isBuiltIn()) {
            return solveTimed(method);
        }
        // A method that is not built in solves one game at a time. The clock starts inside the lock, so that waiting
        // does not count as computing time.
        synchronized (method) {
            return solveTimed(method);
        }
    }

    private Solution solveTimed(Method method) {
        long began = System.nanoTime();
        Solution solution;
        try {
            solution = method.solve(this);
        } catch (OutOfMemoryError tooLarge) {
            // The memory that the method used can be freed now, so the other methods can still run.
            throw new SolverException("this scenario is too large for " + method.label()
                    + " in the memory that Java has; give it more with -Xmx");
        }
        millis.put(
                method,
                (System.nanoTime() - began) / 1e6
                        + method.start().map(this::millis).orElse(0.0));
        solutions.put(method, solution);
        return solution;
    }

    Solution run(Method.Algorithm algorithm) {
        return algorithm.solve(game, options, progress);
    }

    Solution improve(Method start) {
        return PathUnderRule.follow(game, solve(start), options.seed(), progress);
    }

    /** The time that a solved method took, including the time of the method that gave it its start. */
    public double millis(Method method) {
        return millis.getOrDefault(method, 0.0);
    }
}
