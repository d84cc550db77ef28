package mcap.draw;

import java.awt.Graphics2D;
import java.util.Optional;

/** Anything that can draw itself at any size, such as a chart or the map. The screen and the exports both use it. */
@FunctionalInterface
public interface Picture {
    /** Draws in points, as on a screen at 100%. An export scales the graphics, so lines and text stay sharp. */
    void paint(Graphics2D graphics, double width, double height, Theme theme);

    /** A sentence that says what it shows, for screen readers. Empty if it has none. */
    default String description() {
        return "";
    }

    /** The same without its title and caption, if it has any. */
    default Optional<Picture> bare() {
        return Optional.empty();
    }
}
