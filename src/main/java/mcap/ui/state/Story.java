package mcap.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.solve.ImprovementPath;
import mcap.solve.Method;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;
import mcap.study.Comparison;

/**
 * An immutable run to play: how the start came about, the moves, and the closing check if it ends in an equilibrium.
 * Each of these is one frame. A move by hand branches a new story off the present one.
 *
 * @param method the method that this is the run of; empty once a hand has been in it
 * @param origin what the start is called
 * @param byHand the indices of the steps that were chosen by hand
 */
public record Story(
        Game game,
        Optional<Method> method,
        String origin,
        Solution.Improved path,
        Set<Integer> byHand,
        boolean settled) {
    public static Story of(Comparison comparison, Method method) {
        return new Story(
                comparison.game(),
                Optional.of(method),
                method.start().orElseThrow().label(),
                comparison.path(method).orElseThrow(),
                Set.of(),
                true);
    }

    /** A story that has only its start so far. */
    public static Story from(Game game, Profile profile, String origin) {
        Solution.Improved path = new Solution.Improved(Solution.Plain.of(game, profile), List.of(), profile);
        return new Story(
                game,
                Optional.empty(),
                origin,
                path,
                Set.of(),
                Outcome.of(game, profile).isEquilibrium());
    }

    public int frames() {
        return introFrames() + stepCount() + (settled ? 1 : 0);
    }

    public int stepCount() {
        return path.steps().size();
    }

    public Phase phase(int frame) {
        if (frame >= introFrames()) {
            return frame < introFrames() + stepCount() ? Phase.IMPROVE : Phase.SETTLE;
        }
        if (rounded().isEmpty()) {
            return Phase.START;
        }
        return frame == 0 ? Phase.RELAX : Phase.ROUND;
    }

    /** The moves made by the end of a frame. */
    public int movesAt(int frame) {
        return Math.max(0, Math.min(stepCount(), frame - introFrames() + 1));
    }

    /** The frame in which the move with this index is made. */
    int frameOfStep(int index) {
        return introFrames() + index;
    }

    public Optional<Solution.Rounded> rounded() {
        return path.start() instanceof Solution.Rounded rounded ? Optional.of(rounded) : Optional.empty();
    }

    /** This story up to so many moves, and then one more. */
    Story branch(int moves, Option option, boolean chosenByHand) {
        Board board = new Board(game, path.profileAfter(moves));
        int user = option.user();
        Strategy from = board.chosen(user).strategy();
        double before = board.ownCost(user);
        board.move(option);
        Step step = new Step(user, from, option.strategy(), before - board.ownCost(user), board.cost());
        return splice(moves, List.of(step), board.profile(), chosenByHand);
    }

    /** This story up to so many moves, and then best responses to the end. */
    Story finish(int moves, Progress progress) {
        Solution.Improved rest =
                ImprovementPath.follow(game, Solution.Plain.of(game, path.profileAfter(moves)), progress);
        return splice(moves, rest.steps(), rest.profile(), false);
    }

    private Story splice(int moves, List<Step> more, Profile end, boolean chosenByHand) {
        List<Step> steps =
                Stream.concat(path.steps().stream().limit(moves), more.stream()).toList();
        Set<Integer> hands = Stream.concat(
                        byHand.stream().filter(index -> index < moves),
                        chosenByHand ? Stream.of(moves) : Stream.empty())
                .collect(Collectors.toUnmodifiableSet());
        return new Story(
                game,
                Optional.empty(),
                origin,
                new Solution.Improved(path.start(), steps, end),
                hands,
                Outcome.of(game, end).isEquilibrium());
    }

    private int introFrames() {
        return rounded().isPresent() ? 2 : 1;
    }
}
