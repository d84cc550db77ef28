package mcap.ui.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenario being edited, its history of whole states, and whether it differs from what was saved. */
public final class Document {
    static final int MOST_UNDOS = 200;

    private final ReadOnlyObjectWrapper<Scenario> scenario = new ReadOnlyObjectWrapper<>(Scenario.EMPTY);
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final Deque<Scenario> past = new ArrayDeque<>();
    private final Deque<Scenario> future = new ArrayDeque<>();
    private final List<Runnable> loadListeners = new ArrayList<>();

    /** The state before the gesture in progress; the present state when there is none. */
    private Scenario committed = Scenario.EMPTY;

    private @Nullable Scenario saved = Scenario.EMPTY;

    public Scenario scenario() {
        return scenario.get();
    }

    public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
        return scenario.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    /** Calls back whenever another document has replaced this one. */
    public void onLoad(Runnable listener) {
        loadListeners.add(listener);
    }

    /** Starts afresh. A scenario that exists nowhere else, such as an import, is {@code unsaved} from the start. */
    public void load(Scenario loaded, boolean unsaved) {
        past.clear();
        future.clear();
        saved = unsaved ? null : loaded;
        committed = loaded;
        show(loaded);
        loadListeners.forEach(Runnable::run);
    }

    public void markSaved() {
        saved = scenario();
        show(saved);
    }

    /** One undoable step. A change that throws, or changes nothing, leaves no trace. */
    public void edit(UnaryOperator<Scenario> change) {
        commit();
        preview(change);
        commit();
    }

    /** Shows a change to the state before the gesture. However many previews there are, they undo as one. */
    public void preview(UnaryOperator<Scenario> change) {
        Scenario changed = change.apply(committed);
        if (!changed.equals(scenario())) {
            show(changed);
        }
    }

    /** Ends the gesture. */
    public void commit() {
        if (!scenario().equals(committed)) {
            past.push(committed);
            if (past.size() > MOST_UNDOS) {
                past.removeLast();
            }
            future.clear();
            committed = scenario();
            show(committed);
        }
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Scenario> from, Deque<Scenario> to) {
        commit();
        if (!from.isEmpty()) {
            to.push(committed);
            committed = from.pop();
            show(committed);
        }
    }

    private void show(Scenario shown) {
        modified.set(!shown.equals(saved));
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
        scenario.set(shown);
    }
}
