package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mcap.exercise.Exercise;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.text.Numbers;

/** What one of the tables holds. */
interface TableModel<R> {
    List<ColumnSpec<R>> columns();

    List<R> rows(Scenario scenario);

    /** A row's name in a message. */
    String name(Scenario scenario, R row);

    /** What an empty table says. */
    String emptyText();

    /** A line that stands beneath the table, or empty. */
    default String footnote() {
        return "";
    }

    /** Whether some cells change with the moment on show. */
    default boolean hasResults() {
        return false;
    }

    /** Whether an exercise lets a student change anything in this column. */
    default boolean allowsColumn(Exercise exercise, ColumnSpec<R> column) {
        return true;
    }

    /** The same for a row, in a table whose rows are parameters. */
    default boolean allowsRow(Exercise exercise, R row) {
        return true;
    }

    /** The node on the map that a row is. */
    default Optional<PlaceKey> place(Scenario scenario, R row) {
        return Optional.empty();
    }

    /** Whether the row concerns one of these nodes. */
    default boolean concerns(Scenario scenario, R row, Set<PlaceKey> keys) {
        return place(scenario, row).filter(keys::contains).isPresent();
    }

    /** The scenario with a new last row for each of these names, where a paste has rows that the table lacks. An empty name is made up. */
    default Scenario grow(Scenario scenario, List<String> names) {
        throw new InputException(
                names.get(0).isEmpty()
                        ? "the pasted cells reach past the end of the table"
                        : "the table has no row for " + Numbers.quote(names.get(0)) + " there");
    }

    /** The scope whose CSV file this table exports as, if any. */
    default Optional<Scope> csv() {
        return Optional.empty();
    }
}
