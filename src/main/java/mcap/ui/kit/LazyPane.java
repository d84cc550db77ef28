package mcap.ui.kit;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;

/** A pane that catches up with its sources at most once a frame, and only while it is on show. */
public abstract class LazyPane extends StackPane {
    private boolean outdated = true;

    protected LazyPane() {
        setMinSize(0, 0);
    }

    public final void dependOn(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.subscribe((was, now) -> outdate());
        }
    }

    public final void outdate() {
        outdated = true;
        requestLayout();
    }

    /** Refreshes now if anything has changed, without waiting for the next frame. */
    public final void catchUp() {
        if (outdated) {
            outdated = false;
            refresh();
        }
    }

    protected abstract void refresh();

    @Override
    protected void layoutChildren() {
        catchUp();
        super.layoutChildren();
    }
}
