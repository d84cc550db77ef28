package mcap.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;

/** A table's selected cells, and the active one among them, which takes what is typed. */
final class TableCursor<R> {
    private final EditableTable<R> owner;
    private final TableView<R> table;

    TableCursor(EditableTable<R> owner, TableView<R> table) {
        this.owner = owner;
        this.table = table;
    }

    /** In reading order. */
    List<CellSpot> selected() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(TableCursor::spotOf)
                .filter(this::exists)
                .sorted(Comparator.comparingInt(CellSpot::row).thenComparingInt(CellSpot::column))
                .toList();
    }

    Optional<CellSpot> active() {
        List<CellSpot> selected = selected();
        CellSpot focused = spotOf(table.getFocusModel().getFocusedCell());
        return selected.contains(focused)
                ? Optional.of(focused)
                : selected.stream().findFirst();
    }

    /** The next cell of the row that can be changed. */
    Optional<CellSpot> beside(CellSpot spot, boolean backwards) {
        List<ColumnSpec<R>> columns = owner.columns();
        int step = backwards ? -1 : 1;
        return IntStream.iterate(spot.column() + step, at -> at >= 0 && at < columns.size(), at -> at + step)
                .filter(at -> columns.get(at).writer().isPresent())
                .mapToObj(at -> new CellSpot(spot.row(), at))
                .findFirst();
    }

    /** Selects the cell and lays it out now: a cell that is out of sight does not exist, so it could take no key. */
    void goTo(CellSpot spot) {
        TableColumn<R, ?> column = table.getColumns().get(spot.column());
        table.getSelectionModel().clearAndSelect(spot.row(), column);
        owner.layout();
        scrollTo(spot.row());
        double left = table.getColumns().subList(0, spot.column()).stream()
                .mapToDouble(TableColumn::getWidth)
                .sum();
        // The table's own scrollToColumn also moves a column that is in full view.
        for (Node node : table.lookupAll(".scroll-bar")) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL && bar.isVisible()) {
                bar.setValue(Math.min(left, Math.max(bar.getValue(), left + column.getWidth() - bar.getWidth())));
            }
        }
        owner.layout();
    }

    /** The table learns of new rows at the next layout. An edit that has begun by then must not be scrolled away. */
    void scrollSoon(int row) {
        Platform.runLater(() -> {
            if (table.getEditingCell() == null) {
                scrollTo(row);
            }
        });
    }

    /** Keeps the active cell on its row while the rows are replaced. */
    void keepDuring(Runnable replacement) {
        Optional<CellSpot> spot = active();
        Optional<R> row = spot.flatMap(present -> owner.rowAt(present.row()));
        replacement.run();
        row.map(table.getItems()::indexOf)
                .filter(index -> index >= 0)
                .ifPresent(index -> table.getSelectionModel()
                        .clearAndSelect(
                                index, table.getColumns().get(spot.orElseThrow().column())));
    }

    /** Unlike the table, its flow scrolls only as far as needed. */
    private void scrollTo(int row) {
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            int index = Math.min(row, flow.getCellCount() - 1);
            flow.scrollTo(index);
            // The first call moves by one row's height if the row before was partly on show, which can leave this one
            // cut off.
            if (flow.getVisibleCell(index) != null) {
                flow.scrollTo(index);
            }
        }
    }

    private boolean exists(CellSpot spot) {
        return spot.column() >= 0 && owner.rowAt(spot.row()).isPresent();
    }

    private static CellSpot spotOf(TablePosition<?, ?> position) {
        return new CellSpot(position.getRow(), position.getColumn());
    }
}
