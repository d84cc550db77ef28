package mcap.draw;

import java.awt.Graphics2D;
import java.util.Optional;

/** Anything that can draw itself at any size: a chart, or the map. Screen and export share it. */
@FunctionalInterface
public interface Picture {
    /** Draws in points, as on a screen at 100%. An export scales the graphics, so lines and type stay sharp. */
    void paint(Graphics2D graphics, double width, double height, Theme theme);

    /** What it shows, in a sentence for those who cannot see it; empty where it has no words. */
    default String description() {
        return "";
    }

    /** The same without its title and caption, if it has any. */
    default Optional<Picture> bare() {
        return Optional.empty();
    }
}
