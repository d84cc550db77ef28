package mcap.ui.kit;

import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import mcap.exercise.Exercise;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Puts a lock on the controls for what the open exercise does not let a student change. They stay enabled, because a file
 * that was opened with a forbidden change can only be mended through them.
 */
public final class Locks {
    /** The width that a lock adds to a label. */
    public static final double WIDTH = 16;

    private Locks() {}

    /** Whether an exercise is open and fails the test. */
    public static ObservableValue<Boolean> locked(WindowState state, Predicate<Exercise> allows) {
        return state.exerciseProperty().map(open -> isLocked(open, allows));
    }

    public static boolean isLocked(Optional<Exercise> open, Predicate<Exercise> allows) {
        return open.filter(allows.negate()).isPresent();
    }

    public static <L extends Labeled> L on(L label, WindowState state, Predicate<Exercise> allows) {
        label.graphicProperty().bind(locked(state, allows).map(locked -> locked ? icon() : null));
        return label;
    }

    public static Node icon() {
        FontIcon lock = Controls.styled(new FontIcon(Feather.LOCK), "lock");
        lock.setAccessibleText("Fixed in this exercise");
        Tooltip.install(lock, Controls.tooltip("Fixed in this exercise"));
        return lock;
    }
}
