package mcap.ui.table;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.InputMethodRequests;

/**
 * Lets a table take a letter that is composed of several keys, such as an accent and then A. On Linux and macOS, JavaFX
 * composes letters only for a control that asks for the input method.
 */
final class TableInputMethod implements InputMethodRequests {
    private final TableView<?> table;

    private TableInputMethod(TableView<?> table) {
        this.table = table;
    }

    static void install(TableView<?> table, Consumer<String> composed) {
        table.setInputMethodRequests(new TableInputMethod(table));
        table.setOnInputMethodTextChanged(event -> {
            if (!(event.getTarget() instanceof TextField)
                    && !event.getCommitted().isBlank()) {
                composed.accept(event.getCommitted());
            }
        });
    }

    /** Where the system shows its list of candidates. */
    @Override
    public Point2D getTextLocation(int offset) {
        Node place = Objects.requireNonNullElse(table.lookup(".table-cell:selected"), table);
        return Objects.requireNonNullElse(place.localToScreen(0, table.getFixedCellSize()), Point2D.ZERO);
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {}

    @Override
    public String getSelectedText() {
        return "";
    }
}
