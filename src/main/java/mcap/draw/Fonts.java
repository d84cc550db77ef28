package mcap.draw;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import mcap.io.Resources;

/** The bundled typeface, for everything drawn with Java 2D. */
public final class Fonts {
    private static final Font REGULAR = load(Resources.REGULAR_FONT);
    private static final Font BOLD = load(Resources.BOLD_FONT).deriveFont(Font.BOLD);

    private Fonts() {}

    public static Font regular(int size) {
        return REGULAR.deriveFont((float) size);
    }

    public static Font bold(int size) {
        return BOLD.deriveFont((float) size);
    }

    private static Font load(String name) {
        try (InputStream in = Resources.open(name)) {
            // The font is not registered by name, since Java would then first read every installed font.
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException unreadable) {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }
}
