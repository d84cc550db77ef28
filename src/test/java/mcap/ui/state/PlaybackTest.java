package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import mcap.io.scenario.Samples;
import mcap.picture.Drawn;
import org.junit.jupiter.api.Test;

class PlaybackTest {
    @Test
    void aCyclePlaysTwiceAndThenOnceForEachPressOfPlay() {
        Playback playback = new Playback();
        playback.play(Drawn.run(Samples.load("all-at-once")), 0);

        assertThat(framesUntilItStops(playback)).containsExactly(0, 1, 2, 3, 4, 2, 3, 4);
        playback.togglePlay();
        assertThat(framesUntilItStops(playback)).containsExactly(2, 3, 4);
    }

    private static List<Integer> framesUntilItStops(Playback playback) {
        List<Integer> frames = new ArrayList<>();
        while (playback.playingProperty().get() && frames.size() < 50) {
            frames.add(playback.moment().orElseThrow().frame());
            playback.tick(10);
        }
        return frames;
    }
}
