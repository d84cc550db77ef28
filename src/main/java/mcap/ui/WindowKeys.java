package mcap.ui;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import mcap.io.lesson.View;
import mcap.ui.kit.PendingEdit;
import mcap.ui.map.MapView;
import mcap.ui.state.WindowState;

/** Handles the keys for which a menu's shortcut alone is not enough. */
final class WindowKeys {
    private WindowKeys() {}

    static void install(MainWindow window, Node workspace) {
        Scene scene = window.scene();
        WindowState state = window.context().state();
        // Fields, tables and scrolling panels would consume these keys before the menu saw them.
        workspace.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (isClicker(event)
                    && state.viewProperty().get() == View.EXPLORE
                    && state.shownMoment().isPresent()) {
                event.consume();
                PendingEdit.commit(scene);
                step(state, event.getCode() == KeyCode.PAGE_DOWN);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.ENTER) {
                event.consume();
                window.solve();
            }
        });
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), state.document()::redo);
        // The menu's "=" has no key of its own on many keyboards, such as the German one.
        for (String plus : List.of("Shortcut+Plus", "Shortcut+Add")) {
            scene.getAccelerators()
                    .put(KeyCombination.valueOf(plus), () -> window.map().zoom(MapView.ZOOM_STEP));
        }
        scene.getAccelerators()
                .put(
                        KeyCombination.valueOf("Shortcut+Subtract"),
                        () -> window.map().zoom(1 / MapView.ZOOM_STEP));
    }

    /** A remote control for slides sends Page Down and Page Up. In a table or a text area they work as usual. */
    private static boolean isClicker(KeyEvent event) {
        return (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP)
                && !(event.getTarget() instanceof TableView || event.getTarget() instanceof TextArea);
    }

    private static void step(WindowState state, boolean forward) {
        if (forward) {
            state.playback().forward();
        } else {
            state.playback().back();
        }
    }
}
