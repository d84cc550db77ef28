package mcap.replay;

import java.util.Optional;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.model.Scenario;
import mcap.solve.Move;
import mcap.solve.Solution;
import mcap.solve.Step;

/**
 * What a run shows at one instant. A frame has a few beats: the trials, before and after a move, the users checked.
 *
 * @param asking whether the next mover is being kept secret for a prediction
 * @param predicting whether the class predicts the steps, so that nothing may hint at the next one
 * @param outcome the profile on show; during the relaxation, which has none yet, the start
 */
public record Moment(Run run, int frame, int beat, boolean asking, boolean predicting, Outcome outcome) {
    /** The part of a step's time in which the mover weighs its options, before it moves. */
    public static final double DECIDING = 0.45;

    /** The part of a frame's time that a link takes to grow or to swing over. */
    private static final double MOVING = 0.28;

    private static final int MOST_BEATS = 20;

    public static Moment of(Run run, int frame, double progress, boolean asking) {
        int beat = beatAt(run, frame, progress);
        Profile profile = switch (run.phase(frame)) {
            case TRIALS ->
                run.rounded().orElseThrow().trials().get(trialAt(run, beat)).profile();
            case IMPROVE -> run.path().profileAfter(run.iterationsAt(frame) - 1 + beat);
            case RELAX, START, SETTLE, UNSETTLED -> run.path().profileAfter(run.iterationsAt(frame));
        };
        return new Moment(run, frame, beat, asking, asking, Outcome.of(run.game(), profile));
    }

    /** The same instant, with Predict on or off. */
    public Moment withPredicting(boolean on) {
        return new Moment(run, frame, beat, asking, on || asking, outcome);
    }

    /** A frame as it stands once it has played. */
    public static Moment endOf(Run run, int frame) {
        return of(run, frame, 1, false);
    }

    /** A profile with no run around it. */
    public static Moment still(Game game, Profile profile, String name) {
        return endOf(Run.still(game, profile, name), 0);
    }

    public static int beatAt(Run run, int frame, double progress) {
        int last = lastBeat(run, run.phase(frame));
        return run.phase(frame) == Phase.IMPROVE
                ? (progress < DECIDING ? 0 : 1)
                : (int) Math.min(last, progress / 0.7 * last);
    }

    /** How far the links have come, from 0 to 1. It stands still for most of a frame, and then nothing is redrawn. */
    public static double motionAt(Phase phase, double progress) {
        double part = switch (phase) {
            case RELAX -> progress / MOVING;
            case IMPROVE -> (progress - DECIDING) / MOVING;
            case TRIALS, START, SETTLE, UNSETTLED -> 1;
        };
        double clamped = Math.max(0, Math.min(1, part));
        return clamped * clamped * (3 - 2 * clamped);
    }

    private static int lastBeat(Run run, Phase phase) {
        return switch (phase) {
            case RELAX, START, UNSETTLED -> 0;
            case IMPROVE -> 1;
            case TRIALS ->
                Math.min(MOST_BEATS, run.rounded().orElseThrow().trials().size());
            case SETTLE -> Math.min(MOST_BEATS, run.game().userCount());
        };
    }

    private static int trialAt(Run run, int beat) {
        Solution.Rounded rounded = run.rounded().orElseThrow();
        int last = lastBeat(run, Phase.TRIALS);
        return beat == last ? rounded.kept() : beat * rounded.trials().size() / last;
    }

    public Game game() {
        return run.game();
    }

    public Scenario scenario() {
        return game().scenario();
    }

    /** Whether the run's rule could take a step from the profile on show. */
    public boolean canGoOn() {
        return isOnPath() && !(run.settled() && iterations() == run.iterations());
    }

    public Phase phase() {
        return run.phase(frame);
    }

    public boolean isLastBeat() {
        return beat == lastBeat(run, phase());
    }

    /** Whether each user has one strategy on show. */
    public boolean hasProfile() {
        return phase() != Phase.RELAX;
    }

    /** Whether the profile on show is one on the run's path, from which play can go on. */
    public boolean isOnPath() {
        return hasProfile() && (phase() != Phase.TRIALS || isLastBeat());
    }

    /** The number of steps that the profile on show includes. */
    public int iterations() {
        return run.iterationsAt(frame) - (phase() == Phase.IMPROVE ? 1 - beat : 0);
    }

    /** The step of this frame, unless it is secret. */
    public Optional<Step> step() {
        return phase() == Phase.IMPROVE && !asking
                ? Optional.of(run.path().steps().get(run.iterationsAt(frame) - 1))
                : Optional.empty();
    }

    /** What this user does in the step of this frame, if it moves and that is no secret. */
    public Optional<Move> moveOf(int user) {
        return step().flatMap(step -> step.moveOf(user));
    }

    /** Whether the users that could gain may be pointed out. The next mover is one of them, so not while it is predicted. */
    public boolean marksWhoCouldGain() {
        return isOnPath() && !(predicting && run.isTakenByRule(iterations()));
    }

    /** Whether the next frame will begin with a question about the profile on show. */
    public boolean isBeforeQuestion() {
        return predicting && isOnPath() && isLastBeat() && run.isTakenByRule(iterations());
    }

    /** Whether a user's costs would give a guess away. A user that has just taken its best response will not move next. */
    public boolean hidesCostsOf(int user) {
        return asking || (isBeforeQuestion() && !(user == focusUser() && run.isTakenByRule(iterations() - 1)));
    }

    /** The index of the trial on show. */
    public int trial() {
        return trialAt(run, beat);
    }

    /** How many users the closing check has passed. */
    public int checked() {
        return phase() == Phase.SETTLE ? beat * game().userCount() / Math.max(1, lastBeat(run, Phase.SETTLE)) : 0;
    }

    /** The user that the run is about just now; -1 where there is none, or where several move. */
    public int focusUser() {
        return phase() == Phase.SETTLE && !isLastBeat()
                ? checked()
                : step().filter(step -> step.moves().size() == 1)
                        .map(step -> step.first().user())
                        .orElse(-1);
    }
}
