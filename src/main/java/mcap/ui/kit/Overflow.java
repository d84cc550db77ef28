package mcap.ui.kit;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.EventDispatcher;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;

/**
 * Stretches its content to fill it, and scrolls only when it is smaller than the content's minimum size. It never takes
 * the focus or a key press. When the keyboard moves the focus to a control inside it, it scrolls there.
 */
public final class Overflow extends ScrollPane {
    /** As in the style sheet. */
    private static final double BAR_SIZE = 10;

    private Subscription following = Subscription.EMPTY;

    public Overflow(Node content) {
        super(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setMinSize(0, 0);
        getStyleClass().add("overflow");
        // A scroll pane would take Page Down and the arrows from the controls inside it and from the menu.
        EventDispatcher own = getEventDispatcher();
        setEventDispatcher((event, tail) ->
                event instanceof KeyEvent ? tail.dispatchEvent(event) : own.dispatchEvent(event, tail));
        sceneProperty().subscribe(scene -> {
            following.unsubscribe();
            following = scene == null
                    ? Subscription.EMPTY
                    : scene.focusOwnerProperty()
                            .subscribe(() -> Optional.ofNullable(scene.getFocusOwner())
                                    .filter(Node::isFocusVisible)
                                    .ifPresent(this::reveal));
        });
    }

    /** For a row of controls, which keeps its height. */
    public static Overflow sideways(Node row) {
        Overflow pane = new Overflow(row);
        pane.setMinHeight(USE_PREF_SIZE);
        pane.setVbarPolicy(ScrollBarPolicy.NEVER);
        return pane;
    }

    @Override
    public void requestFocus() {}

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.max(getContent().minWidth(-1), getContent().prefWidth(-1));
    }

    @Override
    protected double computePrefHeight(double width) {
        double least = getContent().minWidth(-1);
        double given = width < 0 ? computePrefWidth(-1) : width;
        double inner = Math.max(least, given);
        return Math.ceil(Math.max(getContent().minHeight(inner), getContent().prefHeight(inner)))
                + (least > given ? BAR_SIZE : 0);
    }

    /** If the node is inside this pane, scrolls just far enough to make it visible. */
    public void reveal(Node node) {
        Node content = getContent();
        if (Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(content::equals)) {
            Bounds box = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
            Bounds all = content.getLayoutBounds();
            Bounds port = getViewportBounds();
            setHvalue(position(getHvalue(), box.getMinX(), box.getMaxX(), port.getWidth(), all.getWidth()));
            setVvalue(position(getVvalue(), box.getMinY(), box.getMaxY(), port.getHeight(), all.getHeight()));
        }
    }

    private static double position(double now, double from, double to, double seen, double whole) {
        double hidden = whole - seen;
        return hidden <= 0 ? 0 : Math.max(0, Math.min(1, Math.min(from, Math.max(now * hidden, to - seen)) / hidden));
    }
}
