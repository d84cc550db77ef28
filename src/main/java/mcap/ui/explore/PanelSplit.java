package mcap.ui.explore;

import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/**
 * A main part and a panel, with a divider between them. A plain split pane forgets its divider whenever a small window
 * squeezes it; this one goes back to where the user put it.
 */
final class PanelSplit extends SplitPane {
    private final DoubleProperty share = new SimpleDoubleProperty();
    private final DoubleUnaryOperator usualSize;
    private DoubleUnaryOperator limit = DoubleUnaryOperator.identity();
    private boolean dragging;

    /** @param usualSize the panel's size for a given size of the whole, until the user drags the divider */
    PanelSplit(Orientation orientation, Node main, Node panel, DoubleUnaryOperator usualSize) {
        super(main, panel);
        this.usualSize = usualSize;
        setOrientation(orientation);
        setMinSize(0, 0);
        share.subscribe(now -> requestLayout());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragging = isOnDivider(event));
        // The skin measures a drag in the screen's pixels, so with larger text the divider would outrun the pointer.
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (dragging) {
                setDividerPositions(
                        orientation == Orientation.HORIZONTAL ? event.getX() / getWidth() : event.getY() / getHeight());
                event.consume();
            }
        });
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (dragging && !event.isStillSincePress()) {
                share.set(1 - getDividerPositions()[0]);
            }
            dragging = false;
        });
    }

    /** The panel's part of the whole as the user left it, or 0 for the usual size. */
    DoubleProperty shareProperty() {
        return share;
    }

    /** Overrides the panel's size for a while, and keeps the user's. */
    void limitSize(DoubleUnaryOperator newLimit) {
        limit = newLimit;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double whole = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        super.layoutChildren();
        if (!dragging && whole > 0) {
            double size = share.get() > 0 && share.get() < 1 ? share.get() * whole : usualSize.applyAsDouble(whole);
            setDividerPositions(1 - limit.applyAsDouble(size) / whole);
            super.layoutChildren();
        }
    }

    private boolean isOnDivider(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (equals(node.getParent())) {
                return node.getStyleClass().contains("split-pane-divider");
            }
        }
        return false;
    }
}
