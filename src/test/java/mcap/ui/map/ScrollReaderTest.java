package mcap.ui.map;

import static mcap.ui.map.ScrollReader.ScrollMeaning.NOTHING;
import static mcap.ui.map.ScrollReader.ScrollMeaning.PAN;
import static mcap.ui.map.ScrollReader.ScrollMeaning.ZOOM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.ScrollEvent;
import mcap.io.OperatingSystem;
import org.junit.jupiter.api.Test;

/** The events are made up as JavaFX's native code makes them on each system. */
class ScrollReaderTest {
    @Test
    void aWheelZoomsEverywhere() {
        assertThat(new ScrollReader(OperatingSystem.LINUX).meaningOf(scroll(0, 40, 40, 0, ""), 0))
                .isEqualTo(ZOOM);
        assertThat(new ScrollReader(OperatingSystem.MAC).meaningOf(scroll(0, 1.00006, 10, 0, ""), 0))
                .isEqualTo(ZOOM);
        assertThat(new ScrollReader(OperatingSystem.WINDOWS).meaningOf(scroll(0, -80, 40, 0, ""), 0))
                .isEqualTo(ZOOM);
        assertThat(new ScrollReader(OperatingSystem.WINDOWS).meaningOf(scroll(0, 5, 40, 0, ""), 0))
                .isEqualTo(ZOOM);
        assertThat(ScrollReader.zoomFactor(scroll(0, 40, 40, 0, ""))
                        * ScrollReader.zoomFactor(scroll(0, -40, 40, 0, "")))
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void aMacsTrackpadPansFromItsStartToItsFinishAndThenGlides() {
        ScrollReader reader = new ScrollReader(OperatingSystem.MAC);
        ScrollEvent down = scroll(0, 10, 10, 0, "");
        assertThat(reader.meaningOf(down.copyFor(null, null, ScrollEvent.SCROLL_STARTED), 0))
                .isEqualTo(NOTHING);
        assertThat(reader.meaningOf(down, 10)).isEqualTo(PAN);
        assertThat(reader.meaningOf(down, 2000))
                .as("after the fingers have rested")
                .isEqualTo(PAN);
        assertThat(reader.meaningOf(scroll(0, 10, 10, 0, "shortcut"), 2010)).isEqualTo(ZOOM);
        assertThat(reader.meaningOf(down.copyFor(null, null, ScrollEvent.SCROLL_FINISHED), 2020))
                .isEqualTo(NOTHING);
        assertThat(reader.meaningOf(scroll(0, 10, 10, 0, "inertia"), 2900)).isEqualTo(PAN);
        assertThat(reader.meaningOf(down, 5000)).as("a wheel").isEqualTo(ZOOM);
    }

    @Test
    void aWindowsTouchpadPansForTheWholeStrokeAndItsPinchZooms() {
        ScrollReader reader = new ScrollReader(OperatingSystem.WINDOWS);
        assertThat(reader.meaningOf(scroll(0, 7 / 3.0, 40, 0, ""), 0)).isEqualTo(PAN);
        assertThat(reader.meaningOf(scroll(0, 40, 40, 0, ""), 16)).isEqualTo(PAN);
        assertThat(reader.meaningOf(scroll(0, 7 / 3.0, 40, 0, "shortcut"), 32)).isEqualTo(ZOOM);
        assertThat(reader.meaningOf(scroll(0, 40, 40, 0, ""), 2000)).isEqualTo(ZOOM);
    }

    @Test
    void onATouchScreenTwoFingersPanAndOneIsLeftToDrag() {
        ScrollReader reader = new ScrollReader(OperatingSystem.WINDOWS);
        assertThat(reader.meaningOf(scroll(3, 4, 1, 1, "direct"), 0)).isEqualTo(NOTHING);
        assertThat(reader.meaningOf(scroll(3, 4, 1, 0, "direct inertia"), 10)).isEqualTo(NOTHING);
        assertThat(reader.meaningOf(scroll(3, 4, 1, 2, "direct"), 20)).isEqualTo(PAN);
        assertThat(reader.meaningOf(scroll(3, 4, 1, 0, "direct inertia"), 30)).isEqualTo(PAN);
    }

    private static ScrollEvent scroll(double right, double down, double multiplier, int fingers, String flags) {
        boolean shortcut = flags.contains("shortcut");
        return new ScrollEvent(
                ScrollEvent.SCROLL,
                0,
                0,
                0,
                0,
                false,
                shortcut,
                false,
                shortcut,
                flags.contains("direct"),
                flags.contains("inertia"),
                right,
                down,
                right,
                down,
                multiplier,
                multiplier,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                fingers,
                null);
    }
}
