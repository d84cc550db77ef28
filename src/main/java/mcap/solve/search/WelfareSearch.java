package mcap.solve.search;

import mcap.game.Game;
import mcap.game.GameState;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;

/**
 * Searches for the least total own cost, Σc + N t. That is N times the system cost of the same game with every α
 * divided by N, so the search for the optimum can find it.
 */
public final class WelfareSearch {
    private WelfareSearch() {}

    public static Solution.BestForUsers run(Game game, SolveOptions options, Progress progress) {
        int users = game.userCount();
        // The bounds that the search reports are for the changed game, so they are not passed on.
        Solution.Searched found = OptimumSearch.run(game.tolled(Math.max(0, users - 1)), options, progress.quiet());
        GameState state = new GameState(game, found.profile());
        double total = state.totalOwnCost();
        return new Solution.BestForUsers(
                found.profile(), state.cost(), total, Math.min(total, users * found.lowerBound()));
    }
}
