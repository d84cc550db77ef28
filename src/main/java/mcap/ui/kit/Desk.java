package mcap.ui.kit;

import javafx.beans.value.ObservableValue;
import mcap.chart.Theme;
import mcap.model.InputException;
import mcap.ui.state.Workbench;

/** What every view is given: the state, and the ways of talking to the user and the disk. */
public record Desk(Workbench bench, Dialogs dialogs, Choosers choosers, Exporter exporter) {
    public ObservableValue<Theme> theme() {
        return bench.themeProperty();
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
