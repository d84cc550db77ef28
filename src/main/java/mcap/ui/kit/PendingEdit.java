package mcap.ui.kit;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;

/**
 * Commits text that was typed into a field but not entered yet. A menu or a shortcut does not take the focus from the
 * field, so it must ask for this before it runs.
 */
public final class PendingEdit {
    private static final EventType<Event> COMMIT = new EventType<>(Event.ANY, "COMMIT_PENDING_EDIT");

    private PendingEdit() {}

    /** Commits the field when it loses the focus, or when an action is about to run. */
    public static void watch(Node field, Runnable commit) {
        field.addEventHandler(COMMIT, event -> commit.run());
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    /** Commits the field on any click outside it, since many parts of the window do not take the focus when clicked. */
    public static void commitOnClicksElsewhere(Scene scene) {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            Node clicked = event.getPickResult().getIntersectedNode();
            if (Stream.iterate(clicked, Objects::nonNull, Node::getParent)
                    .noneMatch(node -> node.equals(scene.getFocusOwner()))) {
                commit(scene);
            }
        });
    }

    public static void commit(Scene scene) {
        Node owner = scene.getFocusOwner();
        if (owner != null) {
            owner.fireEvent(new Event(COMMIT));
        }
    }
}
