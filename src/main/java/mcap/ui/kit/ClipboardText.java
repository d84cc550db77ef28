package mcap.ui.kit;

import java.util.Objects;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;

/** The clipboard's text up to its first NUL. On Windows, JavaFX 22 also returns stray data after it (JDK-8281384). */
public final class ClipboardText {
    private ClipboardText() {}

    public static String get() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        int end = text.indexOf('\0');
        return end < 0 ? text : text.substring(0, end);
    }

    /** A text field that pastes the text from {@link #get}. */
    public static TextField field(String text) {
        return new TextField(text) {
            @Override
            public void paste() {
                pasteInto(this);
            }
        };
    }

    /** A text area that pastes the text from {@link #get}. */
    public static TextArea area(String text) {
        return new TextArea(text) {
            @Override
            public void paste() {
                pasteInto(this);
            }
        };
    }

    private static void pasteInto(TextInputControl control) {
        String text = get();
        if (!text.isEmpty()) {
            control.replaceSelection(text);
        }
    }
}
