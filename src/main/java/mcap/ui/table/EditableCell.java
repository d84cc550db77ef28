package mcap.ui.table;

import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Locks;
import mcap.ui.kit.PendingEdit;
import org.jspecify.annotations.Nullable;

/** A cell that keeps what was typed when the focus leaves, where JavaFX's own would drop it. Only Escape discards. */
final class EditableCell<R> extends TableCell<R, R> {
    private static final PseudoClass REJECTED = PseudoClass.getPseudoClass("rejected");

    private final EditableTable<R> owner;
    private final EditableColumn<R> parent;
    private final ColumnSpec<R> column;
    private final ChangeListener<Number> onChange = (property, was, now) -> render();
    private @Nullable TextField editor;
    private @Nullable CheckBox tick;

    /** The row being edited, until its text is committed or discarded. */
    private @Nullable R editedRow;

    /** Whether anything was typed. A grey value that was only looked at is not pinned. */
    private boolean typed;

    private String style = "";

    EditableCell(EditableTable<R> owner, EditableColumn<R> parent) {
        this.owner = owner;
        this.parent = parent;
        column = parent.spec();
        owner.version().addListener(new WeakChangeListener<>(onChange));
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
            owner.rowAt(getIndex()).ifPresent(row -> {
                TextField field = editor();
                editedRow = row;
                field.setText(owner.entry(row, column).text());
                typed = false;
                setText(null);
                setGraphic(field);
                // A field gets its skin, which handles the keys, with its styles. Left to the next frame, it would drop
                // the keys that come sooner, and from JavaFX 25 on it would select what has been typed by then.
                applyCss();
                layout();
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
        if (row != null && editor != null && typed) {
            owner.write(row, column, editor.getText());
        }
        render();
    }

    private TextField editor() {
        if (editor == null) {
            editor = ClipboardText.field("");
            editor.textProperty().subscribe((was, now) -> typed = true);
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
        TableCursor<R> cursor = owner.cursor();
        CellSpot here = new CellSpot(getIndex(), getTableView().getColumns().indexOf(parent));
        CellSpot next = here;
        switch (event.getCode()) {
            case ESCAPE -> editedRow = null;
            case ENTER -> next = here.down(event.isShiftDown() ? -1 : 1);
            case DOWN -> next = here.down(1);
            case UP -> next = here.down(-1);
            case TAB -> next = cursor.beside(here, event.isShiftDown()).orElse(here);
            default -> {
                return;
            }
        }
        event.consume();
        cancelEdit();
        cursor.goTo(owner.rowAt(next.row()).isPresent() ? next : here);
    }

    private void render() {
        if (editedRow != null) {
            return;
        }
        Optional<R> row = owner.rowAt(getIndex());
        CellValue entry = row.map(present -> owner.entry(present, column)).orElse(CellValue.BLANK);
        if (!style.equals(entry.style())) {
            getStyleClass().remove(style);
            style = entry.style();
            getStyleClass().add(style);
        }
        boolean ticked = row.isPresent() && column.kind() == ColumnSpec.ColumnKind.SWITCH;
        setText(ticked ? null : entry.text());
        boolean locked = column.takesTyping() && row.filter(owner::isLocked).isPresent();
        setGraphic(ticked ? tick(entry.text().equals("yes")) : locked ? Locks.icon() : null);
        // A lock is as wide as two digits.
        boolean fits = parent.widenFor(entry.text() + (locked ? "00" : ""));
        Optional<String> reason = row.flatMap(present -> owner.rejectionOf(present, column));
        pseudoClassStateChanged(REJECTED, reason.isPresent());
        setTooltip(reason.or(() -> fits ? Optional.empty() : Optional.of(entry.text()))
                .map(Controls::tooltip)
                .orElse(null));
    }

    private CheckBox tick(boolean on) {
        if (tick == null) {
            CheckBox box = new CheckBox();
            box.setFocusTraversable(false);
            box.setAccessibleText(column.label());
            box.setOnAction(event -> owner.rowAt(getIndex())
                    .ifPresent(row -> owner.write(row, column, box.isSelected() ? "yes" : "no")));
            tick = box;
        }
        tick.setSelected(on);
        return tick;
    }
}
