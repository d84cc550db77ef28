package mcap.draw;

import java.awt.Graphics2D;

/** A heading and a few lines of text, for a panel that has no chart to show at the moment. */
public record HintPicture(String heading, String text) implements Picture {
    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        painter.text(heading, Fonts.bold(15), theme.text(), 0, 11, Painter.LEFT);
        double y = 38;
        for (String line : Painter.wrap(text, Fonts.regular(14), width, width)) {
            painter.text(line, Fonts.regular(14), theme.muted(), 0, y, Painter.LEFT);
            y += 20;
        }
    }
}
