package mcap.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import mcap.draw.Theme;
import mcap.io.Resources;

/** The typeface, the language and the two themes. */
final class Styling {
    private Styling() {}

    static void install(Scene scene, ObservableValue<Theme> theme) {
        useEnglish();
        for (String font : List.of(Resources.REGULAR_FONT, Resources.BOLD_FONT)) {
            javafx.scene.text.Font.loadFont(Resources.url(font).toExternalForm(), 14);
        }
        String dark = Resources.url("assets/styles/dark.css").toExternalForm();
        scene.getStylesheets().add(Resources.url("assets/styles/app.css").toExternalForm());
        theme.subscribe(now -> {
            // The binary form loads several times as fast as the text.
            Application.setUserAgentStylesheet(
                    (now == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
            scene.getStylesheets().remove(dark);
            if (now == Theme.DARK) {
                scene.getStylesheets().add(dark);
            }
        });
    }

    /** JavaFX would translate its own few words, such as Cancel, among our English ones. The user's formats stay. */
    private static void useEnglish() {
        Locale formats = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.ENGLISH);
        Locale.setDefault(Locale.Category.FORMAT, formats);
    }
}
