package mcap.replay;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.solve.Ending;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;
import mcap.solve.methods.Method;
import mcap.solve.moves.ImprovementPath;
import mcap.study.Comparison;

/**
 * An immutable run to play: how the start came about, the steps, and the closing check if it ends in an equilibrium.
 * Each of these is one frame. A move by hand branches a new run off the present one.
 *
 * @param method the method that this is the run of; empty once a hand has been in it
 * @param origin what the start is called
 * @param byHand the indices of the steps that were chosen by hand
 */
public record Run(Game game, Optional<Method> method, String origin, Solution.Improved path, Set<Integer> byHand) {

    public static Run of(Comparison comparison, Method method) {
        return new Run(
                comparison.game(),
                Optional.of(method),
                method.start().orElseThrow().label(),
                comparison.path(method).orElseThrow(),
                Set.of());
    }

    /** A run that has only its start so far. */
    public static Run from(Game game, Profile profile, String origin) {
        Solution.Improved path =
                new Solution.Improved(Solution.Plain.of(game, profile), List.of(), profile, endingAt(game, profile));
        return new Run(game, Optional.empty(), origin, path, Set.of());
    }

    public boolean settled() {
        return path.isSettled();
    }

    public int frames() {
        return introFrames() + iterations() + (settled() ? 1 : 0);
    }

    public int iterations() {
        return path.steps().size();
    }

    public Phase phase(int frame) {
        if (frame >= introFrames()) {
            return frame < introFrames() + iterations() ? Phase.IMPROVE : Phase.SETTLE;
        }
        if (rounded().isEmpty()) {
            return Phase.START;
        }
        return frame == 0 ? Phase.RELAX : Phase.TRIALS;
    }

    /** The number of steps taken by the end of a frame. */
    public int iterationsAt(int frame) {
        return Math.max(0, Math.min(iterations(), frame - introFrames() + 1));
    }

    /** The frame in which the step with this index is taken. */
    public int frameOfStep(int index) {
        return introFrames() + index;
    }

    public Optional<Solution.Rounded> rounded() {
        return path.start() instanceof Solution.Rounded rounded ? Optional.of(rounded) : Optional.empty();
    }

    /** This run up to so many steps, and then a move by hand. */
    public Run withMove(int kept, Option option) {
        GameState state = new GameState(game, path.profileAfter(kept));
        return splice(kept, List.of(Step.take(state, List.of(option))), true);
    }

    /** This run up to so many steps, and then the next best response, if anybody has one. */
    public Optional<Run> withNextStep(int kept) {
        return ImprovementPath.next(game, path.profileAfter(kept)).map(step -> splice(kept, List.of(step), false));
    }

    /** This run up to so many steps, and then best responses to the end. */
    public Run finish(int kept, Progress progress) {
        return splice(
                kept,
                ImprovementPath.follow(game, Solution.Plain.of(game, path.profileAfter(kept)), progress)
                        .steps(),
                false);
    }

    private Run splice(int kept, List<Step> more, boolean chosenByHand) {
        List<Step> steps =
                Stream.concat(path.steps().stream().limit(kept), more.stream()).toList();
        Set<Integer> hands = Stream.concat(
                        byHand.stream().filter(index -> index < kept), chosenByHand ? Stream.of(kept) : Stream.empty())
                .collect(Collectors.toUnmodifiableSet());
        Profile end = Step.after(path.start().profile(), steps);
        return new Run(
                game,
                Optional.empty(),
                origin,
                new Solution.Improved(path.start(), steps, end, endingAt(game, end)),
                hands);
    }

    private static Ending endingAt(Game game, Profile profile) {
        return Outcome.of(game, profile).isEquilibrium() ? Ending.SETTLED : Ending.CUT_OFF;
    }

    private int introFrames() {
        return rounded().isPresent() ? 2 : 1;
    }
}
