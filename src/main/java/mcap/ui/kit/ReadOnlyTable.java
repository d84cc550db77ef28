package mcap.ui.kit;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.text.Numbers;

/** A read-only table of text, whose columns share its width. */
public class ReadOnlyTable<R> extends TableView<R> {
    private static final double SCROLL_BAR = 10;

    /** JavaFX's own constrained widths go wrong when columns are replaced on screen. */
    private final DoubleProperty wantedWidth = new SimpleDoubleProperty();

    private final Map<TableColumn<R, ?>, ToDoubleFunction<R>> quantities = new WeakHashMap<>();
    private Consumer<R> opener = row -> {};

    public ReadOnlyTable(String id, String emptyText) {
        setOnMouseClicked(
                event -> selected().filter(row -> event.getClickCount() == 2).ifPresent(opener));
        addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> selected()
                        .filter(row -> event.getCode() == KeyCode.ENTER)
                        .ifPresent(opener));
        setId(id);
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(29);
        setMinSize(0, 0);

        setPlaceholder(Controls.paragraph(emptyText, Styles.TEXT_MUTED, "padded"));
    }

    public final TableColumn<R, String> text(String heading, String help, double width, Function<R, String> read) {
        TableColumn<R, String> column = new TableColumn<>();
        column.setGraphic(Controls.explained(new Label(heading), help));
        column.setResizable(false);
        wantedWidth.set((getColumns().isEmpty() ? 0 : wantedWidth.get()) + width);
        column.prefWidthProperty()
                .bind(Bindings.max(
                        width,
                        widthProperty()
                                .subtract(SCROLL_BAR)
                                .multiply(width)
                                .divide(wantedWidth)
                                .subtract(1)));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(read.apply(cell.getValue())));
        if (heading.contains("\n") && !getStyleClass().contains("two-line")) {
            getStyleClass().add("two-line");
        }
        getColumns().add(column);
        return column;
    }

    public final void number(String heading, String help, double width, Function<R, String> read) {
        text(heading, help, width, read).getStyleClass().add("number");
    }

    /** A column of results, which are rounded on screen and have every digit in a file. NaN stands for no result. */
    public final void quantity(String heading, String help, double width, ToDoubleFunction<R> read) {
        TableColumn<R, String> column =
                text(heading, help, width, row -> written(read.applyAsDouble(row), Numbers::readable));
        column.getStyleClass().add("number");
        quantities.put(column, read);
    }

    /** The headings and the rows, for a file. */
    public final List<List<String>> cells() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(getColumns().stream()
                .map(column -> ((Label) column.getGraphic()).getText().replace('\n', ' '))
                .toList());
        getItems()
                .forEach(row -> rows.add(
                        getColumns().stream().map(column -> inFile(column, row)).toList()));
        return rows;
    }

    private static String written(double value, DoubleFunction<String> format) {
        return Double.isNaN(value) ? "–" : format.apply(value);
    }

    private String inFile(TableColumn<R, ?> column, R row) {
        ToDoubleFunction<R> read = quantities.get(column);
        String text = read == null
                ? String.valueOf(column.getCellData(row))
                : written(read.applyAsDouble(row), Numbers::exact);
        return text.equals("–") ? "" : text;
    }

    public final Optional<R> selected() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    /** Runs on a double click on a row, and on Enter. */
    public final void onOpen(Consumer<R> open) {
        opener = open;
    }
}
