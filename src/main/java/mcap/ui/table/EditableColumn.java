package mcap.ui.table;

import java.util.Locale;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Locks;

/** A column that is as wide as its heading and the cells on show need, unless its edge has been dragged. */
final class EditableColumn<R> extends TableColumn<R, R> {
    private static final int MOST_CHARACTERS = 18;
    private static final double SORT_ARROW = 14;

    private final ColumnSpec<R> spec;
    private final Label heading;
    private final double headingWidth;

    EditableColumn(EditableTable<R> owner, ColumnSpec<R> spec) {
        this.spec = spec;
        heading = Controls.explained(
                new Label(spec.label() + (spec.unit().isEmpty() ? "" : "\n" + spec.unit())), spec.help());
        heading.setAccessibleText(spec.heading());
        Text measured = new Text(heading.getText());
        measured.setFont(Font.font("Inter", 13));
        headingWidth = 18 + Math.ceil(measured.getLayoutBounds().getWidth());
        setGraphic(owner.withLock(heading, spec));
        heading.graphicProperty()
                .subscribe(() -> narrow(
                        getTableView() != null && getTableView().getSortOrder().contains(this)));
        getStyleClass()
                .add(spec.kind().isNumber() ? "number" : spec.kind().name().toLowerCase(Locale.ROOT));
        setReorderable(false);
        setEditable(spec.takesTyping());
        setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        setCellFactory(parent -> new EditableCell<>(owner, this));
        narrow(false);
    }

    ColumnSpec<R> spec() {
        return spec;
    }

    void hideArrow(boolean hidden) {
        if (hidden == (getSortNode() == null)) {
            setSortNode(hidden ? new Region() : null);
        }
    }

    /** Forgets the cells that widened it. Those that are still on show will widen it again. */
    void narrow(boolean sorted) {
        double least = switch (spec.kind()) {
            case NAME -> 56;
            case TEXT -> 76;
            case PROSE -> 560;
            case NUMBER, POSITION, DERIVED, SWITCH -> 52;
        };
        fit(Math.max(
                least, headingWidth + (sorted ? SORT_ARROW : 0) + (heading.getGraphic() == null ? 0 : Locks.WIDTH)));
    }

    /** Grows to hold the text, up to a point, and tells whether that was enough. */
    boolean widenFor(String text) {
        boolean prose = spec.kind() == ColumnSpec.ColumnKind.PROSE;
        int room = spec.kind().isNumber() || prose ? text.length() : Math.min(text.length(), MOST_CHARACTERS);
        fit(Math.max(getPrefWidth(), Math.ceil(18 + (prose ? 7.2 : 8.4) * room)));
        return room == text.length();
    }

    /** A drag changes the width and leaves the preferred one. */
    private void fit(double width) {
        if (getWidth() == getPrefWidth()) {
            setPrefWidth(width);
        }
    }
}
