package mcap.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.controlsfx.control.Notifications;

/** Everything that interrupts: questions, errors, and notices that fade by themselves. */
public final class Dialogs {
    private static final double TEXT_WIDTH = 440;
    private static final double LETTERS_A_SECOND = 15;

    private final Stage owner;

    public Dialogs(Stage owner) {
        this.owner = owner;
    }

    public void notice(String text) {
        if (owner.isShowing()) {
            Notifications.create()
                    .owner(owner)
                    .graphic(wrapped(text))
                    .position(Pos.BOTTOM_RIGHT)
                    .hideAfter(javafx.util.Duration.seconds(Math.max(4, text.length() / LETTERS_A_SECOND)))
                    .hideCloseButton()
                    .show();
        }
    }

    /** Does not wait, so it may be called during layout or an animation. */
    public Dialog<ButtonType> error(String heading, String detail) {
        Dialog<ButtonType> dialog = create(heading, text(detail), ButtonType.OK);
        dialog.getDialogPane().setId("error-dialog");
        dialog.show();
        return dialog;
    }

    /** Waits for one of the buttons; closing the dialog counts as Cancel. */
    public ButtonType ask(String heading, String detail, ButtonType... buttons) {
        return create(heading, text(detail), buttons).showAndWait().orElse(ButtonType.CANCEL);
    }

    public boolean agree(String question, String detail, String verb) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.YES);
        return ask(question, detail, yes, ButtonType.CANCEL).equals(yes);
    }

    /** Shows a form, and tells whether it was confirmed. It cannot be confirmed while it is invalid. */
    public boolean confirm(String heading, String verb, Form form) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        form.setPrefWidth(TEXT_WIDTH);
        Dialog<ButtonType> dialog = create(heading, form, yes, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(yes).disableProperty().bind(form.invalidProperty());
        form.complaintProperty()
                .subscribe((was, now) -> Platform.runLater(() -> Optional.ofNullable(form.getScene())
                        .map(Scene::getWindow)
                        .ifPresent(Window::sizeToScene)));
        dialog.setOnShown(shown -> Platform.runLater(() -> Optional.ofNullable(form.lookup(".combo-box-base"))
                .or(() -> Optional.ofNullable(form.lookup(".text-field")))
                .ifPresent(Node::requestFocus)));
        return dialog.showAndWait().filter(yes::equals).isPresent() && form.isValid();
    }

    public Dialog<ButtonType> create(String heading, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        blockOwnerWhileShown(dialog);
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWN, shown -> Platform.runLater(() -> keepOnScreen(dialog)));
        dialog.setTitle(heading);
        DialogPane pane = dialog.getDialogPane();
        Node body = Controls.styled(
                Controls.column(Controls.paragraph(heading, Styles.TITLE_4), Controls.growing(content)), "dialog-body");
        pane.setContent(new Enlarged(new Overflow(body), owner));
        pane.getButtonTypes().setAll(buttons);
        // The action comes first and Cancel last. JavaFX's order for Linux puts Cancel before some actions and after
        // others.
        if (pane.lookup(".button-bar") instanceof ButtonBar bar) {
            bar.setButtonOrder(ButtonBar.BUTTON_ORDER_WINDOWS);
        }
        // Under some window managers a dialog opens at its least height.
        pane.setMinHeight(Region.USE_PREF_SIZE);

        return dialog;
    }

    /** JavaFX centres a dialog on its owner, even if that puts the buttons under the task bar or off the screen. */
    private void keepOnScreen(Dialog<?> dialog) {
        Rectangle2D screen = screenOf(owner);
        dialog.setX(Math.max(screen.getMinX(), Math.min(dialog.getX(), screen.getMaxX() - dialog.getWidth())));
        dialog.setY(Math.max(screen.getMinY(), Math.min(dialog.getY(), screen.getMaxY() - dialog.getHeight())));
    }

    /** The usable part of the screen that the middle of this window is on. */
    static Rectangle2D screenOf(Window window) {
        return Screen.getScreensForRectangle(
                        window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }

    /** Modal by our own means, because JavaFX's modality takes a maximised owner out of that state on Linux (JDK-8332222). */
    private void blockOwnerWhileShown(Dialog<?> dialog) {
        dialog.initModality(Modality.NONE);
        EventHandler<Event> block = event -> {
            if ((event instanceof InputEvent && event.getEventType() != MouseEvent.MOUSE_RELEASED)
                    || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
                event.consume();
            }
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                dialog.getDialogPane().getScene().getWindow().requestFocus();
            }
        };
        dialog.showingProperty().subscribe(showing -> {
            if (showing) {
                owner.addEventFilter(Event.ANY, block);
            } else {
                owner.removeEventFilter(Event.ANY, block);
            }
        });
    }

    private Node wrapped(String notice) {
        Label label = Controls.paragraph(notice, "notice-text");
        label.setMaxWidth(Math.min(
                owner.getWidth() - 60, TEXT_WIDTH * Enlarged.factorOf(owner).get()));
        return new Group(label);
    }

    private static Label text(String detail) {
        Label label = Controls.paragraph(detail);
        label.setPrefWidth(TEXT_WIDTH);
        return label;
    }
}
