package mcap.solve.search;

import mcap.game.Game;
import mcap.game.GameState;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;

/** The least total own cost. Σc + N t is N times the system cost of the game with every α divided by N. */
public final class WelfareSearch {
    private WelfareSearch() {}

    public static Solution.BestForUsers run(Game game, SolveOptions options, Progress progress) {
        int users = game.userCount();
        // The search's running bounds are those of the other game, so they are not passed on.
        Solution.Searched found = OptimumSearch.run(game.tolled(Math.max(0, users - 1)), options, progress.quiet());
        GameState state = new GameState(game, found.profile());
        double total = state.totalOwnCost();
        return new Solution.BestForUsers(
                found.profile(), state.cost(), total, Math.min(total, users * found.lowerBound()));
    }
}
