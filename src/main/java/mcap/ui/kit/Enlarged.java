package mcap.ui.kit;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.skin.NestedTableColumnHeader;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Shows its content at the window's text size. The content is laid out in a smaller area and then enlarged as a whole,
 * so no control needs to know the text size.
 */
public final class Enlarged extends Region {
    // The space that a dialog needs around its content. It is subtracted so that the dialog fits on the screen.
    private static final double FRAME_WIDTH = 16;
    private static final double TITLE_HEIGHT = 40;
    private static final double BUTTONS_HEIGHT = 60;

    private final Window window;
    private final Region content;
    private final Scale scale = new Scale();
    private boolean repeating;

    public Enlarged(Region content, Window window) {
        this.content = content;
        this.window = window;
        DoubleProperty factor = factorOf(window);
        scale.xProperty().bind(factor);
        scale.yProperty().bind(factor);
        scale.xProperty().subscribe(this::requestLayout);
        content.getTransforms().add(scale);
        getChildren().add(content);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::keepEdgeUnderPointer);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::keepEdgeUnderPointer);
    }

    /** The text size of a window and of its dialogs, where 1 is the usual one. */
    public static DoubleProperty factorOf(Window window) {
        return (DoubleProperty)
                window.getProperties().computeIfAbsent(Enlarged.class, unset -> new SimpleDoubleProperty(1));
    }

    /** The factor by which this node is enlarged. A canvas needs that many times the pixels to stay sharp. */
    public static double factorAt(Node node) {
        return node.getLocalToSceneTransform().getMxx();
    }

    /**
     * Makes a canvas cover its parent, with one pixel for each pixel on the screen. Returns the factor by which the
     * caller must enlarge what it draws.
     */
    static double cover(Region parent, Canvas canvas) {
        double factor = factorAt(parent);
        canvas.setManaged(false);
        canvas.setLayoutX(parent.snappedLeftInset());
        canvas.setLayoutY(parent.snappedTopInset());
        canvas.setWidth(
                factor * Math.max(0, parent.getWidth() - parent.snappedLeftInset() - parent.snappedRightInset()));
        canvas.setHeight(
                factor * Math.max(0, parent.getHeight() - parent.snappedTopInset() - parent.snappedBottomInset()));
        canvas.getTransforms().setAll(new Scale(1 / factor, 1 / factor));
        return factor;
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return content.getContentBias();
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.min(screen().getWidth() - FRAME_WIDTH, Math.ceil(scale.getX() * content.prefWidth(-1)));
    }

    @Override
    protected double computePrefHeight(double width) {
        double given = width < 0 ? computePrefWidth(-1) : width;
        return Math.min(
                screen().getHeight() - TITLE_HEIGHT - scale.getY() * BUTTONS_HEIGHT,
                Math.ceil(scale.getY() * content.prefHeight(Math.ceil(given / scale.getX()))));
    }

    @Override
    protected void layoutChildren() {
        content.resize(Math.ceil(getWidth() / scale.getX()), Math.ceil(getHeight() / scale.getY()));
    }

    /** A table measures the drag of a column's edge in the screen's pixels, so the edge would outrun the pointer. */
    private void keepEdgeUnderPointer(MouseEvent event) {
        if (!repeating
                && scale.getX() != 1
                && event.getTarget() instanceof Rectangle edge
                && edge.getParent() instanceof NestedTableColumnHeader) {
            event.consume();
            repeating = true;
            try {
                edge.fireEvent(new MouseEvent(
                        event.getEventType(),
                        event.getSceneX() / scale.getX(),
                        event.getSceneY(),
                        event.getScreenX(),
                        event.getScreenY(),
                        event.getButton(),
                        event.getClickCount(),
                        false,
                        false,
                        false,
                        false,
                        event.isPrimaryButtonDown(),
                        false,
                        false,
                        true,
                        false,
                        event.isStillSincePress(),
                        null));
            } finally {
                repeating = false;
            }
        }
    }

    private Rectangle2D screen() {
        return Dialogs.screenOf(window);
    }
}
