package mcap.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Tier;

/**
 * The paper's Algorithm 2: the first user that can gain takes its best response, and the scan starts again. The scan
 * skips users that could not gain before and for whom nothing has changed since, which leaves the path as it is.
 */
public final class ImprovementPath {
    private final Game game;
    private final Board board;
    private final List<List<Option>> linksByCap = new ArrayList<>();
    private final BitSet unsettled = new BitSet();
    private final List<Step> steps = new ArrayList<>();

    private ImprovementPath(Game game, Solution start) {
        this.game = game;
        board = new Board(game, start.profile());
        for (int cap = 0; cap < game.capCount(); cap++) {
            linksByCap.add(new ArrayList<>());
        }
        for (Option option : game.allOptions()) {
            if (option.tier() == Tier.CAP) {
                linksByCap.get(option.cap()).add(option);
            }
        }
        unsettled.set(0, game.userCount());
    }

    public static Solution.Improved follow(Game game, Solution start, Progress progress) {
        ImprovementPath path = new ImprovementPath(game, start);
        int user = path.unsettled.nextSetBit(0);
        while (user >= 0) {
            progress.checkCancelled();
            user = path.unsettled.nextSetBit(path.respond(user) ? 0 : user + 1);
        }
        return new Solution.Improved(start, List.copyOf(path.steps), path.board.profile());
    }

    /** Returns whether the user moved. */
    private boolean respond(int user) {
        Option present = board.chosen(user);
        Option best = board.bestResponse(user);
        if (best.index() == present.index()) {
            // What a user at a slowest site can gain depends on the next slowest, wherever that is.
            unsettled.set(user, board.finishTime(user) == board.roundTime());
            return false;
        }
        double costBefore = board.ownCost(user);
        double roundTimeBefore = board.roundTime();
        board.move(best);
        steps.add(new Step(user, present.strategy(), best.strategy(), costBefore - board.ownCost(user), board.cost()));
        if (board.roundTime() != roundTimeBefore) {
            unsettled.set(0, game.userCount());
        }
        unsettleNeighbours(present);
        unsettleNeighbours(best);
        return true;
    }

    private void unsettleNeighbours(Option option) {
        if (!option.isLocal()) {
            for (Option link : linksByCap.get(option.cap())) {
                unsettled.set(link.user());
            }
        }
    }
}
