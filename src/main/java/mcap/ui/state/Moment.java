package mcap.ui.state;

import java.util.Optional;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.model.Scenario;
import mcap.solve.Solution;
import mcap.solve.Step;

/**
 * What a story shows at one instant. A frame has a few beats: the draws, before and after a move, the users checked.
 *
 * @param asking whether the next mover is being kept secret for a prediction
 * @param outcome the profile on show; during the relaxation, which has none yet, the start
 */
public record Moment(Story story, int frame, int beat, boolean asking, Outcome outcome) {
    /** The part of a step's time in which the mover weighs its options, before it moves. */
    static final double DECIDING = 0.45;

    /** The part of a frame's time that a link takes to grow or to swing over. */
    private static final double MOVING = 0.28;

    private static final int MOST_BEATS = 20;

    public static Moment of(Story story, int frame, double progress, boolean asking) {
        int beat = beatAt(story, frame, progress);
        Profile profile = switch (story.phase(frame)) {
            case ROUND ->
                story.rounded().orElseThrow().draws().get(drawAt(story, beat)).profile();
            case IMPROVE -> story.path().profileAfter(story.movesAt(frame) - 1 + beat);
            case RELAX, START, SETTLE -> story.path().profileAfter(story.movesAt(frame));
        };
        return new Moment(story, frame, beat, asking, Outcome.of(story.game(), profile));
    }

    /** A frame as it stands once it has played. */
    public static Moment endOf(Story story, int frame) {
        return of(story, frame, 1, false);
    }

    /** A profile with no story around it. */
    public static Moment still(Game game, Profile profile, String name) {
        return endOf(Story.from(game, profile, name), 0);
    }

    static int beatAt(Story story, int frame, double progress) {
        int last = lastBeat(story, story.phase(frame));
        return story.phase(frame) == Phase.IMPROVE
                ? (progress < DECIDING ? 0 : 1)
                : (int) Math.min(last, progress / 0.7 * last);
    }

    /** How far the links have come, from 0 to 1. It stands still for most of a frame, and then nothing is redrawn. */
    static double motionAt(Phase phase, double progress) {
        double part = switch (phase) {
            case RELAX -> progress / MOVING;
            case IMPROVE -> (progress - DECIDING) / MOVING;
            case ROUND, START, SETTLE -> 1;
        };
        double clamped = Math.max(0, Math.min(1, part));
        return clamped * clamped * (3 - 2 * clamped);
    }

    private static int lastBeat(Story story, Phase phase) {
        return switch (phase) {
            case RELAX, START -> 0;
            case IMPROVE -> 1;
            case ROUND ->
                Math.min(MOST_BEATS, story.rounded().orElseThrow().draws().size());
            case SETTLE -> Math.min(MOST_BEATS, story.game().userCount());
        };
    }

    private static int drawAt(Story story, int beat) {
        Solution.Rounded rounded = story.rounded().orElseThrow();
        int last = lastBeat(story, Phase.ROUND);
        return beat == last ? rounded.kept() : beat * rounded.draws().size() / last;
    }

    public Game game() {
        return story.game();
    }

    public Scenario scenario() {
        return game().scenario();
    }

    public Phase phase() {
        return story.phase(frame);
    }

    public boolean isLastBeat() {
        return beat == lastBeat(story, phase());
    }

    /** Whether each user has one strategy on show. */
    public boolean hasProfile() {
        return phase() != Phase.RELAX;
    }

    /** Whether the profile on show is one on the story's path, from which play can go on. */
    public boolean isOnPath() {
        return hasProfile() && (phase() != Phase.ROUND || isLastBeat());
    }

    /** The moves that the profile on show includes. */
    public int moves() {
        return story.movesAt(frame) - (phase() == Phase.IMPROVE ? 1 - beat : 0);
    }

    /** The move of this frame, unless it is secret. */
    public Optional<Step> step() {
        return phase() == Phase.IMPROVE && !asking
                ? Optional.of(story.path().steps().get(story.movesAt(frame) - 1))
                : Optional.empty();
    }

    /** The index of the draw on show while rounding. */
    public int draw() {
        return drawAt(story, beat);
    }

    /** How many users the closing check has passed. */
    public int checked() {
        return phase() == Phase.SETTLE ? beat * game().userCount() / Math.max(1, lastBeat(story, Phase.SETTLE)) : 0;
    }

    /** The user that the story is about just now, or -1. */
    public int protagonist() {
        return phase() == Phase.SETTLE && !isLastBeat()
                ? checked()
                : step().map(Step::user).orElse(-1);
    }
}
