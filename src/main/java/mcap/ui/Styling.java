package mcap.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.application.Application;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import mcap.draw.Theme;
import mcap.io.Resources;

/** The typeface and its size, the language and the two themes. */
final class Styling {
    private static final Pattern PIXELS = Pattern.compile("(\\d+)px");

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

    /** Menus, lists and tooltips are windows of their own, which {@link Enlarged} does not reach, so they get a larger font. */
    static void enlargePopups(Scene scene, DoubleProperty factor) {
        List<String> sheets = new ArrayList<>();
        factor.subscribe(now -> {
            scene.getStylesheets().removeAll(sheets);
            sheets.clear();
            if (now.doubleValue() != 1) {
                String css = PIXELS.matcher(Resources.text("assets/styles/enlarged.css"))
                        .replaceAll(size -> Math.round(Integer.parseInt(size.group(1)) * now.doubleValue()) + "px");
                sheets.add("data:text/css;base64,"
                        + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8)));
                scene.getStylesheets().addAll(sheets);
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
