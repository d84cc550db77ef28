package mcap.ui.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The scenario being edited, its history of whole states, and whether it differs from what was saved. Moves by hand change
 * no scenario, but share the history, so that Undo always takes back what was done last.
 */
public final class Document {
    static final int MOST_UNDOS = 200;

    private final ReadOnlyObjectWrapper<Scenario> scenario = new ReadOnlyObjectWrapper<>(Scenario.EMPTY);
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final Deque<Undoable> past = new ArrayDeque<>();
    private final Deque<Undoable> future = new ArrayDeque<>();
    private final List<Runnable> loadListeners = new ArrayList<>();

    /** The state before the gesture in progress; the present state when there is none. */
    private Scenario committed = Scenario.EMPTY;

    private @Nullable Scenario saved = Scenario.EMPTY;
    private BiPredicate<Scenario, Scenario> guard = (before, after) -> true;

    /** One entry of the history. Its name is worked out only when a menu shows it. */
    private record Undoable(Supplier<String> name, boolean isEdit, Runnable undo, Runnable redo) {}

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

    /** The guard is asked at the end of each edit or gesture. What it refuses is taken back, and leaves no trace. */
    public void setGuard(BiPredicate<Scenario, Scenario> allows) {
        guard = allows;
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
        Scenario before = committed;
        Scenario after = scenario();
        if (after.equals(before)) {
            return;
        }
        if (guard.test(before, after)) {
            committed = after;
            remember(new Undoable(
                    () -> ChangeNames.of(before, after), true, () -> restore(before), () -> restore(after)));
        } else {
            show(before);
        }
    }

    /** Adds to the history something that has just been done to the run on show. */
    void played(String name, Runnable undo, Runnable redo) {
        commit();
        remember(new Undoable(() -> name, false, undo, redo));
    }

    /** Leaves only the edits in the history, since the run that was played has gone. */
    void forgetPlay() {
        past.removeIf(entry -> !entry.isEdit());
        future.removeIf(entry -> !entry.isEdit());
        show(scenario());
    }

    /** What Undo would take back, as a phrase that can follow the word. */
    public Optional<String> undoName() {
        return Optional.ofNullable(past.peek()).map(entry -> entry.name().get());
    }

    public Optional<String> redoName() {
        return Optional.ofNullable(future.peek()).map(entry -> entry.name().get());
    }

    public void undo() {
        travel(past, future, Undoable::undo);
    }

    public void redo() {
        travel(future, past, Undoable::redo);
    }

    private void remember(Undoable entry) {
        past.push(entry);
        if (past.size() > MOST_UNDOS) {
            past.removeLast();
        }
        future.clear();
        show(committed);
    }

    private void travel(Deque<Undoable> from, Deque<Undoable> to, Function<Undoable, Runnable> action) {
        commit();
        if (!from.isEmpty()) {
            Undoable entry = from.pop();
            to.push(entry);
            action.apply(entry).run();
            show(committed);
        }
    }

    private void restore(Scenario state) {
        committed = state;
        show(state);
    }

    private void show(Scenario shown) {
        modified.set(!shown.equals(saved));
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
        scenario.set(shown);
    }
}
