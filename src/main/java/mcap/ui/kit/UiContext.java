package mcap.ui.kit;

import javafx.beans.value.ObservableValue;
import mcap.draw.Theme;
import mcap.text.InputException;
import mcap.ui.state.WindowState;

/** What every view is given: the state, and the ways of talking to the user and the disk. */
public record UiContext(WindowState state, Dialogs dialogs, FileChoosers choosers, Exporter exporter) {
    public ObservableValue<Theme> theme() {
        return state.themeProperty();
    }

    /** Runs an action, and explains if its input is refused. */
    public void attempt(String failure, Runnable action) {
        try {
            action.run();
        } catch (InputException refusal) {
            dialogs.error(failure, String.valueOf(refusal.getMessage()));
        }
    }
}
