package mcap.ui.kit;

import javafx.geometry.Bounds;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.util.Subscription;

/** Marks a field that is not in a form as invalid, and shows the reason below it until the next key or click. */
public final class InPlaceError {
    private static final String INVALID = "invalid";

    private InPlaceError() {}

    public static void show(TextField field, String reason) {
        Bounds box = field.localToScreen(field.getBoundsInLocal());
        if (box == null || !field.getScene().getWindow().isShowing()) {
            return;
        }
        Tooltip note = Controls.tooltip(reason);
        note.getStyleClass().add("in-place-error");
        note.setAutoHide(true);
        note.setConsumeAutoHidingEvents(false);
        Subscription typing = field.textProperty().subscribe((was, now) -> note.hide());
        note.setOnHidden(event -> {
            typing.unsubscribe();
            field.getStyleClass().remove(INVALID);
        });
        field.getStyleClass().add(INVALID);
        note.show(field, box.getMinX(), box.getMaxY() + 2);
    }
}
