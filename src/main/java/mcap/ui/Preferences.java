package mcap.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.draw.Theme;
import mcap.io.settings.Settings;
import mcap.io.settings.SettingsFile;
import mcap.ui.state.WindowState;

/** The settings as the window uses them. One that cannot be stored still holds until the window closes. */
final class Preferences {
    private final SettingsFile file;
    private final ReadOnlyObjectWrapper<Settings> settings;

    Preferences(Path appFolder) {
        file = new SettingsFile(appFolder);
        settings = new ReadOnlyObjectWrapper<>(file.load());
    }

    ReadOnlyObjectProperty<Settings> settingsProperty() {
        return settings.getReadOnlyProperty();
    }

    void tieTo(WindowState state) {
        state.themeProperty().set(settings.get().darkTheme() ? Theme.DARK : Theme.LIGHT);
        state.playback().reducedMotionProperty().set(settings.get().reducedMotion());
        state.textPercentProperty().set(settings.get().textPercent());
        state.textPercentProperty().subscribe((was, now) -> change(old -> old.withTextPercent(now.intValue())));
        state.themeProperty().subscribe((was, now) -> change(old -> old.withDarkTheme(now == Theme.DARK)));
        state.playback().reducedMotionProperty().subscribe((was, now) -> change(old -> old.withReducedMotion(now)));
    }

    void change(UnaryOperator<Settings> change) {
        try {
            settings.set(file.update(change));
        } catch (IOException unwritable) {
            settings.set(change.apply(settings.get()));
        }
    }
}
