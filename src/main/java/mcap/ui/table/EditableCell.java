package mcap.ui.table;

import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PendingEdit;
import org.jspecify.annotations.Nullable;

/** A cell that keeps what was typed when the focus leaves, where JavaFX's own would drop it. Only Escape discards. */
final class EditableCell<R> extends TableCell<R, R> {
    private static final PseudoClass REJECTED = PseudoClass.getPseudoClass("rejected");

    private final EditableTable<R> sheet;
    private final ColumnSpec<R> column;
    private final ChangeListener<Number> onChange = (property, was, now) -> render();
    private @Nullable TextField editor;
    private @Nullable CheckBox tick;

    /** The row being edited, until its text is committed or discarded. */
    private @Nullable R editedRow;

    private String style = "";

    EditableCell(EditableTable<R> sheet, ColumnSpec<R> column) {
        this.sheet = sheet;
        this.column = column;
        sheet.version().addListener(new WeakChangeListener<>(onChange));
    }

    @Override
    protected void updateItem(@Nullable R row, boolean empty) {
        super.updateItem(row, empty);
        render();
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing()) {
            sheet.rowAt(getIndex()).ifPresent(row -> {
                TextField field = editor();
                editedRow = row;
                field.setText(sheet.entry(row, column).text());
                setText(null);
                setGraphic(field);
                field.requestFocus();
                field.selectAll();
            });
        }
    }

    @Override
    public void cancelEdit() {
        R row = editedRow;
        editedRow = null;
        boolean hadFocus = editor != null && editor.isFocused();
        super.cancelEdit();
        if (hadFocus) {
            getTableView().requestFocus();
        }
        if (row != null && editor != null) {
            sheet.write(row, column, editor.getText());
        }
        render();
    }

    private TextField editor() {
        if (editor == null) {
            editor = new TextField();
            editor.setAccessibleText(column.heading());
            editor.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
            PendingEdit.watch(editor, () -> {
                if (editedRow != null) {
                    cancelEdit();
                }
            });
        }
        return editor;
    }

    private void press(KeyEvent event) {
        TableView.TableViewSelectionModel<R> cells = getTableView().getSelectionModel();
        int row = getIndex();
        int place = getTableView().getColumns().indexOf(getTableColumn());
        switch (event.getCode()) {
            case ESCAPE -> editedRow = null;
            case ENTER, DOWN -> row++;
            case UP -> row--;
            case TAB -> place += event.isShiftDown() ? -1 : 1;
            default -> {
                return;
            }
        }
        event.consume();
        cancelEdit();
        if (sheet.rowAt(row).isPresent()
                && place >= 0
                && place < getTableView().getColumns().size()) {
            cells.clearAndSelect(row, getTableView().getColumns().get(place));
        }
    }

    private void render() {
        if (editedRow != null) {
            return;
        }
        Optional<R> row = sheet.rowAt(getIndex());
        CellValue entry = row.map(present -> sheet.entry(present, column)).orElse(CellValue.BLANK);
        if (!style.equals(entry.style())) {
            getStyleClass().remove(style);
            style = entry.style();
            getStyleClass().add(style);
        }
        boolean ticked = row.isPresent() && column.kind() == ColumnSpec.ColumnKind.SWITCH;
        setText(ticked ? null : entry.text());
        setGraphic(ticked ? tick(entry.text().equals("yes")) : null);
        widenFor(entry.text());
        Optional<String> reason = row.flatMap(present -> sheet.rejectionOf(present, column));
        pseudoClassStateChanged(REJECTED, reason.isPresent());
        setTooltip(reason.map(Controls::tooltip).orElse(null));
    }

    /** A column grows to hold what it shows, up to a point, and is never narrowed. */
    private void widenFor(String text) {
        double wanted = 18
                + (column.kind() == ColumnSpec.ColumnKind.PROSE
                        ? 7.2 * text.length()
                        : 8.4 * Math.min(text.length(), 28));
        if (getTableColumn() != null && wanted > getTableColumn().getPrefWidth()) {
            getTableColumn().setPrefWidth(wanted);
        }
    }

    private CheckBox tick(boolean on) {
        if (tick == null) {
            CheckBox box = new CheckBox();
            box.setFocusTraversable(false);
            box.setAccessibleText(column.label());
            box.setOnAction(event -> sheet.rowAt(getIndex())
                    .ifPresent(row -> sheet.write(row, column, box.isSelected() ? "yes" : "no")));
            tick = box;
        }
        tick.setSelected(on);
        return tick;
    }
}
