package mcap.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.model.MoveRule;
import mcap.solve.Ending;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;
import mcap.solve.methods.Method;
import mcap.solve.moves.Deals;
import mcap.solve.moves.PathUnderRule;
import mcap.study.Comparison;

/**
 * An immutable run to play: how the start came about, the steps, and how it ends.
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
        return still(game, profile, origin).kept(List.of(), Set.of());
    }

    /** A start that is only looked at, so that nobody asks what would follow. */
    static Run still(Game game, Profile profile, String origin) {
        return new Run(
                game,
                Optional.empty(),
                origin,
                new Solution.Improved(Solution.Plain.of(game, profile), List.of(), profile, Ending.UNFINISHED),
                Set.of());
    }

    public MoveRule rule() {
        return game.scenario().moves();
    }

    public boolean settled() {
        return path.isSettled();
    }

    /** Whether it has a closing frame; a run that is being played by hand has none yet. */
    public boolean isOver() {
        return !(path.ending() instanceof Ending.Unfinished);
    }

    /** The frame whose profile the last step brings back, where the run ends in a cycle. */
    public OptionalInt loopFrame() {
        return path.ending() instanceof Ending.Cycle cycle
                ? OptionalInt.of(frameOfStep(cycle.start()) - 1)
                : OptionalInt.empty();
    }

    public int frames() {
        return introFrames() + iterations() + (isOver() ? 1 : 0);
    }

    public int iterations() {
        return path.steps().size();
    }

    public Phase phase(int frame) {
        if (frame >= introFrames()) {
            return frame < introFrames() + iterations() ? Phase.IMPROVE : settled() ? Phase.SETTLE : Phase.UNSETTLED;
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

    /** Whether the run has a step with this index, and no hand chose it. */
    public boolean isTakenByRule(int index) {
        return index >= 0 && index < iterations() && !byHand.contains(index);
    }

    public Optional<Solution.Rounded> rounded() {
        return path.start() instanceof Solution.Rounded rounded ? Optional.of(rounded) : Optional.empty();
    }

    /** This run up to so many steps, and then a move by hand. */
    public Run withMove(int kept, Option option) {
        List<Step> steps = new ArrayList<>(path.steps().subList(0, kept));
        steps.add(Step.take(new GameState(game, path.profileAfter(kept)), List.of(option)));
        Set<Integer> hands = new HashSet<>(handsAmong(kept));
        hands.add(kept);
        return kept(steps, Set.copyOf(hands));
    }

    /** This run up to so many steps, and then at most so many more by its rule. */
    public Run continued(int kept, int more, Progress progress) {
        Set<Integer> hands = handsAmong(kept);
        PathUnderRule rest = underRule(path.steps().subList(0, kept), hands, progress);
        return new Run(game, Optional.empty(), origin, more == Integer.MAX_VALUE ? rest.toEnd() : rest.by(more), hands);
    }

    private Run kept(List<Step> steps, Set<Integer> hands) {
        // Too large a game for deals can still be played by hand; its refusal comes when the rule is asked for a step.
        Solution.Improved played = rule().makesDeals() && !Deals.canSearch(game)
                ? new Solution.Improved(
                        path.start(),
                        List.copyOf(steps),
                        Step.after(path.start().profile(), steps),
                        Ending.UNFINISHED)
                : underRule(steps, hands, Progress.NONE).by(0);
        return new Run(game, Optional.empty(), origin, played, hands);
    }

    private PathUnderRule underRule(List<Step> steps, Set<Integer> hands, Progress progress) {
        int since = hands.stream().mapToInt(index -> index + 1).max().orElse(0);
        return new PathUnderRule(
                game, path.start(), steps, since, game.scenario().seed(), progress);
    }

    private Set<Integer> handsAmong(int kept) {
        return byHand.stream().filter(index -> index < kept).collect(Collectors.toUnmodifiableSet());
    }

    private int introFrames() {
        return rounded().isPresent() ? 2 : 1;
    }
}
