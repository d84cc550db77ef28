package mcap.io.settings;

/**
 * How the window was left.
 *
 * @param width in pixels, when it was last neither maximised nor presenting
 * @param sideShare the side panel's fraction of Explore's width, or 0 for the usual one
 * @param tablesShare the tables' fraction of Explore's height, or 0 for the usual one
 */
public record WindowLayout(
        int width, int height, boolean maximised, double sideShare, double tablesShare, boolean tablesFolded) {
    public static final WindowLayout DEFAULT = new WindowLayout(1440, 900, false, 0, 0, false);
}
