package mcap.ui;

import javafx.animation.AnimationTimer;
import mcap.ui.state.Playback;

/** The one clock of the playback. It runs only while something moves. */
final class PlaybackClock extends AnimationTimer {
    /** After a stall the run goes on from where it was, rather than jumping ahead. */
    private static final double LONGEST_TICK_SECONDS = 0.3;

    private final Playback playback;
    private long last;

    private PlaybackClock(Playback playback) {
        this.playback = playback;
    }

    static void drive(Playback playback) {
        PlaybackClock clock = new PlaybackClock(playback);
        playback.animatingProperty().subscribe(animating -> {
            clock.last = 0;
            if (animating) {
                clock.start();
            } else {
                clock.stop();
            }
        });
    }

    @Override
    public void handle(long now) {
        double seconds = last == 0 ? 0 : (now - last) / 1e9;
        last = now;
        playback.tick(Math.min(LONGEST_TICK_SECONDS, seconds));
    }
}
