package mcap.ui.map;

import javafx.scene.input.ScrollEvent;
import mcap.io.OperatingSystem;

/**
 * Tells a wheel, which zooms, from two fingers, which pan. JavaFX reports both as scrolling and names no device, so this
 * goes by what its native code passes on for each system:
 *
 * <ul>
 *   <li>A touch screen's scrolling is direct, and counts the fingers.
 *   <li>macOS counts no fingers. It says when scrolling on a trackpad starts and finishes, which it never does for a
 *       wheel, and it marks the glide that follows as inertia.
 *   <li>Windows reports a touchpad in any fraction of a notch, and a wheel in whole notches or, for a fine one,
 *       in eighths. A pinch on a touchpad comes as scrolling with Ctrl.
 *   <li>Linux gives whole notches for both, so only sideways scrolling is known to come from fingers.
 * </ul>
 */
final class ScrollReader {
    /** One stroke of the fingers is read one way throughout, even if an event in it looks like a notch. */
    private static final long STROKE_MILLIS = 250;

    private final OperatingSystem system;
    private long strokeEnds = Long.MIN_VALUE;
    private boolean twoFingers;
    private boolean inGesture;

    enum ScrollMeaning {
        PAN,
        ZOOM,
        NOTHING
    }

    ScrollReader(OperatingSystem system) {
        this.system = system;
    }

    /** It must be given every kind of scroll event, also the start and the finish of a gesture. */
    ScrollMeaning meaningOf(ScrollEvent event, long nowMillis) {
        if (event.getEventType() != ScrollEvent.SCROLL) {
            inGesture = event.getEventType() == ScrollEvent.SCROLL_STARTED && !event.isDirect();
            return ScrollMeaning.NOTHING;
        }
        if (event.isDirect()) {
            // One finger acts as the mouse, and drags.
            twoFingers = event.isInertia() ? twoFingers : event.getTouchCount() > 1;
            return twoFingers ? ScrollMeaning.PAN : ScrollMeaning.NOTHING;
        }
        if (event.isShortcutDown()) {
            return ScrollMeaning.ZOOM;
        }
        if (nowMillis < strokeEnds || isOfFingers(event)) {
            strokeEnds = nowMillis + STROKE_MILLIS;
            return ScrollMeaning.PAN;
        }
        return ScrollMeaning.ZOOM;
    }

    static double zoomFactor(ScrollEvent event) {
        return Math.exp(0.16 * Math.max(-4, Math.min(4, notches(event))));
    }

    private boolean isOfFingers(ScrollEvent event) {
        double eighths = 8 * notches(event);
        return inGesture
                || event.isInertia()
                || event.getDeltaX() != 0
                || (system == OperatingSystem.WINDOWS && Math.abs(eighths - Math.rint(eighths)) > 1e-3);
    }

    private static double notches(ScrollEvent event) {
        return event.getDeltaY() / (event.getMultiplierY() > 1 ? event.getMultiplierY() : 40);
    }
}
