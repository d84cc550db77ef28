package mcap.draw;

import java.awt.Graphics2D;

/** A side panel on its own page: with a margin, and enlarged to suit the page. */
public record PaddedPicture(Picture panel) implements Picture {
    private static final double PANEL_WIDTH = 520;
    private static final double MARGIN = 18;

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        double scale = Math.max(1, width / PANEL_WIDTH);
        graphics.scale(scale, scale);
        new Painter(graphics)
                .inset(panel, theme, MARGIN, MARGIN, width / scale - 2 * MARGIN, height / scale - 2 * MARGIN);
        graphics.scale(1 / scale, 1 / scale);
    }
}
