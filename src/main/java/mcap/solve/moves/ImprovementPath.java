package mcap.solve.moves;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mcap.game.CrowdWatch;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Tier;
import mcap.solve.Ending;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;

/**
 * The paper's Algorithm 2: the first user that can gain takes its best response, and the scan starts again. The scan
 * skips a user that could not gain before if nothing has changed for it since. This saves time and does not change the
 * path.
 */
public final class ImprovementPath {
    private final Game game;
    private final GameState state;
    private final List<List<Option>> linksByCap = new ArrayList<>();
    private final BitSet unsettled = new BitSet();

    private ImprovementPath(Game game, GameState state) {
        this.game = game;
        this.state = state;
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

    /** The path to the equilibrium, whatever rule the scenario names. */
    public static Solution.Improved follow(Game game, Solution start, Progress progress) {
        GameState state = new GameState(game, start.profile()).forManyMoves();
        List<Step> steps = state.isCrowded()
                ? stepsOfCrowd(game, state, progress)
                : new ImprovementPath(game, state).steps(progress);
        return new Solution.Improved(start, List.copyOf(steps), state.profile(), Ending.SETTLED);
    }

    private List<Step> steps(Progress progress) {
        List<Step> steps = new ArrayList<>();
        for (Optional<Option> next = next(progress); next.isPresent(); next = next(progress)) {
            steps.add(take(next.get()));
        }
        return steps;
    }

    /**
     * With many users on one CAP, every move changes their costs, so none of them can be skipped as unchanged. {@link
     * CrowdWatch} skips users by bounds instead.
     */
    private static List<Step> stepsOfCrowd(Game game, GameState state, Progress progress) {
        CrowdWatch watch = new CrowdWatch(game, state, progress::checkCancelled);
        List<Step> steps = new ArrayList<>();
        for (Optional<Option> next = watch.firstResponse(); next.isPresent(); next = watch.firstResponse()) {
            watch.moved(state.chosen(next.get().user()), next.get());
            steps.add(Step.take(state, List.of(next.get())));
        }
        if (!steps.isEmpty()) {
            // Computes the final cost again in the usual way, so that it matches other results to the last digit.
            steps.add(new Step(steps.remove(steps.size() - 1).moves(), game.cost(state.profile())));
        }
        return steps;
    }

    /** The best response of the first user that can gain. */
    static Optional<Option> firstResponse(Game game, GameState state, Progress progress) {
        return new ImprovementPath(game, state).next(progress);
    }

    private Optional<Option> next(Progress progress) {
        for (int user = unsettled.nextSetBit(0); user >= 0; user = unsettled.nextSetBit(user + 1)) {
            progress.checkCancelled();
            Option best = state.bestResponse(user);
            if (best.index() != state.chosen(user).index()) {
                return Optional.of(best);
            }
            // A user at a slowest site is always checked again. Its gain depends on the next slowest site, which any
            // move may change.
            unsettled.set(user, state.finishTime(user) == state.roundTime());
        }
        return Optional.empty();
    }

    private Step take(Option best) {
        Option left = state.chosen(best.user());
        double roundTimeBefore = state.roundTime();
        Step step = Step.take(state, List.of(best));
        if (state.roundTime() != roundTimeBefore) {
            unsettled.set(0, game.userCount());
        }
        unsettleNeighbours(left);
        unsettleNeighbours(best);
        return step;
    }

    private void unsettleNeighbours(Option option) {
        if (!option.isLocal()) {
            for (Option link : linksByCap.get(option.cap())) {
                unsettled.set(link.user());
            }
        }
    }
}
