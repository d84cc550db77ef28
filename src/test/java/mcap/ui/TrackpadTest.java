package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.EventType;
import javafx.scene.input.ScrollEvent;
import mcap.picture.map.Camera;
import org.junit.jupiter.api.Test;

class TrackpadTest extends WindowCase {
    /**
     * The events are those of a Mac, where a wheel's scrolling has no start and no finish. The robot's own wheel would not
     * do: it turns by a fraction of a notch, which on Windows means a touchpad.
     */
    @Test
    void aWheelZoomsTheMapAndATrackpadPansIt() {
        Camera before = camera();
        send(ScrollEvent.SCROLL);
        Camera zoomed = camera();
        assertThat(zoomed.pointsPerMetre()).isGreaterThan(before.pointsPerMetre());
        send(ScrollEvent.SCROLL_STARTED);
        send(ScrollEvent.SCROLL);
        send(ScrollEvent.SCROLL_FINISHED);
        assertThat(camera()).isEqualTo(zoomed.panned(0, 10));
    }

    private Camera camera() {
        return ask(() -> window.map().mapLayout().camera());
    }

    private void send(EventType<ScrollEvent> type) {
        interact(() -> lookup("#map")
                .query()
                .fireEvent(new ScrollEvent(
                        type,
                        300,
                        300,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        10,
                        0,
                        10,
                        10,
                        10,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
    }
}
