package mcap.solve;

import java.time.Duration;
import mcap.game.Game;

final class OptimumSearch {
    private OptimumSearch() {}

    static Solution.Searched run(Game game, Duration timeLimit, Progress progress) {
        throw new SolverException("the search is not built yet");
    }
}
