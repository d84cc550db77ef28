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
    void aMacsTrackpadPansAndGlides() {
        ScrollReader reader = new ScrollReader(OperatingSystem.MAC);
        assertThat(reader.meaningOf(scroll(0, 10, 10, 2, ""), 0)).isEqualTo(PAN);
        assertThat(reader.meaningOf(scroll(0, 10, 10, 0, "inertia"), 900)).isEqualTo(PAN);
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
