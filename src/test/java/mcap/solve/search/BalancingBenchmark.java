package mcap.solve.search;

import java.time.Duration;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;

/** What {@link BalancingScan} gains: the same proofs with it and without it. */
public final class BalancingBenchmark {
    private static final int DRAWS = 10;

    private BalancingBenchmark() {}

    /** How many of the draws of Table II with 5 CAPs are proven within 2 s. */
    public static long proven(int users, boolean balancing) {
        int credit = balancing ? OptimumSearch.BALANCING_CREDIT : 0;
        return IntStream.range(0, DRAWS)
                .mapToObj(round -> TableTwo.draw(users, 5, false, 1, round))
                .map(scenario -> OptimumSearch.run(
                        new Game(scenario),
                        SolveOptions.of(scenario).withTimeLimit(Duration.ofSeconds(2)),
                        Progress.NONE,
                        OptimumSearch.NODES_PER_REGION,
                        credit))
                .filter(Solution.Searched::isProven)
                .count();
    }
}
