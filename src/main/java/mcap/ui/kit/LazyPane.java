package mcap.ui.kit;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import mcap.ui.state.BackgroundResult;

/** A pane that catches up with its sources at most once a frame, and only while it is on show. */
public abstract class LazyPane extends StackPane {
    private final List<BackgroundResult<?>> results = new ArrayList<>();
    private boolean outdated = true;

    protected LazyPane() {
        setMinSize(0, 0);
    }

    public final void dependOn(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.subscribe((was, now) -> outdate());
        }
    }

    /** Has the result worked out whenever its question has changed and the pane is on show. */
    protected final <T> BackgroundResult<T> keep(BackgroundResult<T> result) {
        results.add(result);
        dependOn(result.question());
        return result;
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
            results.forEach(BackgroundResult::ask);
        }
    }

    protected void refresh() {}

    @Override
    protected void layoutChildren() {
        catchUp();
        super.layoutChildren();
    }
}
