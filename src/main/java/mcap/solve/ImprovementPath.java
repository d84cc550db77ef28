package mcap.solve;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;

/** The paper's Algorithm 2: the first user that can gain takes its best response, and the scan starts again. */
public final class ImprovementPath {
    private ImprovementPath() {}

    public static Solution.Improved follow(Game game, Solution start, Progress progress) {
        Board board = new Board(game, start.profile());
        List<Step> steps = new ArrayList<>();
        int user = 0;
        while (user < game.userCount()) {
            progress.checkCancelled();
            Option present = board.chosen(user);
            Option best = board.bestResponse(user);
            if (best.index() == present.index()) {
                user++;
            } else {
                double before = board.ownCost(user);
                board.move(best);
                steps.add(new Step(
                        user, present.strategy(), best.strategy(), before - board.ownCost(user), board.cost()));
                user = 0;
            }
        }
        return new Solution.Improved(start, List.copyOf(steps), board.profile());
    }
}
