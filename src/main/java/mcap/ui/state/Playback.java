package mcap.ui.state;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.replay.Run;

/** A position in a run, moved by one clock. */
public final class Playback {
    private final ReadOnlyObjectWrapper<Optional<Moment>> moment = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper(1);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper animating = new ReadOnlyBooleanWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final BooleanProperty reducedMotion = new SimpleBooleanProperty();
    private final BooleanProperty predicting = new SimpleBooleanProperty();

    /** The part of the frame's time that has passed. With reduced motion the frame waits as long, but stands still. */
    private double elapsed = 1;

    /** Whether a cycle is still to be played a second time. One lap alone does not show that it repeats. */
    private boolean lapAhead;

    public Playback() {
        predicting.subscribe(on -> {
            if (!on && isAsking()) {
                reveal(false);
            } else {
                moment().ifPresent(now -> moment.set(Optional.of(now.withPredicting(on))));
            }
        });
    }

    public Optional<Moment> moment() {
        return moment.get();
    }

    public ReadOnlyObjectProperty<Optional<Moment>> momentProperty() {
        return moment.getReadOnlyProperty();
    }

    /** How far the frame's motion has come, from 0 to 1. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether the clock must tick. */
    public ReadOnlyBooleanProperty animatingProperty() {
        return animating.getReadOnlyProperty();
    }

    public DoubleProperty speedProperty() {
        return speed;
    }

    public BooleanProperty reducedMotionProperty() {
        return reducedMotion;
    }

    /** Whether to stop before each step and ask for it. */
    public BooleanProperty predictingProperty() {
        return predicting;
    }

    public boolean isAsking() {
        return moment().filter(Moment::asking).isPresent();
    }

    public void clear() {
        pause();
        moment.set(Optional.empty());
    }

    /** Plays on from the beginning of a frame. */
    public void play(Run run, int frame) {
        lapAhead = true;
        playing.set(true);
        enter(run, frame);
    }

    /** Shows a move that is already decided, and whatever follows it. */
    void playMove(Run run, int frame) {
        playing.set(true);
        go(run, frame, Moment.DECIDING, false);
    }

    /** Stands at the end of a frame. */
    public void show(Run run, int frame) {
        lapAhead = true;
        playing.set(false);
        go(run, Math.max(0, Math.min(run.frames() - 1, frame)), 1, false);
    }

    public void seek(int frame) {
        moment().ifPresent(now -> show(now.run(), frame));
    }

    public void pause() {
        playing.set(false);
        animating.set(false);
    }

    public void togglePlay() {
        moment().ifPresent(now -> {
            if (playing.get()) {
                pause();
            } else if (now.asking()) {
                reveal(true);
            } else if (elapsed < 1) {
                playing.set(true);
                animating.set(true);
            } else if (now.frame() + 1 < now.run().frames()) {
                playing.set(true);
                enter(now.run(), now.frame() + 1);
            } else {
                playAgain(now.run());
            }
        });
    }

    /** Plays the next frame and stops. */
    public void forward() {
        moment().ifPresent(now -> {
            playing.set(false);
            if (now.asking()) {
                reveal(false);
            } else if (now.frame() + 1 < now.run().frames()) {
                enter(now.run(), now.frame() + 1);
            } else {
                seek(now.frame());
            }
        });
    }

    public void back() {
        moment().ifPresent(now -> seek(now.frame() - 1));
    }

    /** Opens the next question early, for somebody who guesses about this user before being asked. */
    void askAbout(int user) {
        moment().filter(now -> now.isBeforeQuestion() && now.hidesCostsOf(user))
                .ifPresent(now -> enter(now.run(), now.frame() + 1));
    }

    /** Ends a question by playing the move, and then stops there or plays on. */
    void reveal(boolean playOn) {
        moment().ifPresent(now -> {
            playing.set(playOn);
            go(now.run(), now.frame(), 0, false);
        });
    }

    public void tick(double seconds) {
        moment().filter(now -> animating.get()).ifPresent(now -> {
            double next = elapsed + seconds * speed.get() / now.phase().seconds();
            if (next >= 1 && playing.get() && now.frame() + 1 < now.run().frames()) {
                enter(now.run(), now.frame() + 1);
            } else if (next >= 1
                    && playing.get()
                    && lapAhead
                    && now.run().loopFrame().isPresent()) {
                playAgain(now.run());
            } else {
                playing.set(playing.get() && next < 1);
                go(now.run(), now.frame(), Math.min(1, next), false);
            }
        });
    }

    /** From its end, a run plays from its beginning, or goes round its cycle once more. */
    private void playAgain(Run run) {
        play(run, run.loopFrame().orElse(-1) + 1);
        lapAhead = false;
    }

    private void enter(Run run, int frame) {
        boolean ask =
                predicting.get() && run.phase(frame) == Phase.IMPROVE && run.isTakenByRule(run.iterationsAt(frame) - 1);
        if (ask) {

            playing.set(false);
        }
        go(run, frame, 0, ask);
    }

    @SuppressWarnings("ReferenceEquality") // Runs are large, and this runs on every tick.
    private void go(Run run, int frame, double time, boolean asking) {
        elapsed = time;
        double shown = reducedMotion.get() && !asking ? 1 : time;
        int beat = Moment.beatAt(run, frame, shown);
        progress.set(Moment.motionAt(run.phase(frame), shown));
        if (moment().filter(
                        now -> now.run() == run && now.frame() == frame && now.beat() == beat && now.asking() == asking)
                .isEmpty()) {
            moment.set(Optional.of(Moment.of(run, frame, shown, asking).withPredicting(predicting.get())));
        }
        animating.set(time < 1 && !asking);
    }
}
