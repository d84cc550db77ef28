package mcap.ui.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.io.table.Csv;
import mcap.model.Scenario;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;

/** A sheet's keys and menu: type to edit, copy, paste, delete and export. */
final class TableCommands<R> {
    private final UiContext context;
    private final EditableTable<R> sheet;
    private final TableView<R> table;
    private final TableModel<R> model;
    private final List<ColumnSpec<R>> columns;

    private record Spot(int row, int column) {}

    TableCommands(
            UiContext context,
            EditableTable<R> sheet,
            TableView<R> table,
            TableModel<R> model,
            List<ColumnSpec<R>> columns) {
        this.context = context;
        this.sheet = sheet;
        this.table = table;
        this.model = model;
        this.columns = columns;
    }

    void install() {
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::type);
        ContextMenu menu = new ContextMenu(
                Controls.item("Copy", this::copy),
                Controls.item("Copy the whole table", this::copyAll),
                Controls.item("Paste", this::paste));
        model.csv()
                .ifPresent(scope -> menu.getItems()
                        .add(Controls.item(
                                "Export as CSV…",
                                () -> context.exporter().table(context.state().scenario(), scope))));
        table.setContextMenu(menu);
    }

    private void press(KeyEvent event) {
        if (table.getEditingCell() != null) {
            return;
        }
        List<Spot> spots = spots();
        if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
            copy();
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
            paste();
        } else if (event.getCode() == KeyCode.DELETE && model instanceof PlaceTable) {
            context.state()
                    .selection()
                    .set(spots.stream()
                            .flatMap(spot -> model.place(context.state().scenario(), rowOf(spot)).stream())
                            .toList());
            context.state().selection().delete();
        } else if (event.getCode() == KeyCode.DELETE) {
            context.attempt("Nothing was cleared", () -> fill(""));
        } else if (event.getCode() == KeyCode.SPACE
                && spots.size() == 1
                && columns.get(spots.get(0).column()).kind() == ColumnSpec.ColumnKind.SWITCH) {
            fill(text(spots.get(0)).equals("yes") ? "no" : "yes");
        } else {
            return;
        }
        event.consume();
    }

    private void type(KeyEvent event) {
        String typed = event.getCharacter();
        List<Spot> spots = spots();
        if (table.getEditingCell() == null
                && spots.size() == 1
                && !typed.isBlank()
                && !Character.isISOControl(typed.charAt(0))
                && !event.isShortcutDown()
                && !event.isAltDown()) {
            table.edit(spots.get(0).row(), table.getColumns().get(spots.get(0).column()));
            if (table.getScene().getFocusOwner() instanceof TextField field) {
                field.setText(typed);
                field.end();
            } else {
                table.edit(-1, null);
            }
        }
    }

    private void copy() {
        List<Spot> spots = spots();
        copy(
                spots.stream().map(Spot::row).distinct().toList(),
                spots.stream().map(Spot::column).distinct().sorted().toList());
    }

    private void copyAll() {
        copy(
                IntStream.range(0, table.getItems().size()).boxed().toList(),
                IntStream.range(0, columns.size()).boxed().toList());
    }

    /** Whole rows come with their headings. */
    private void copy(List<Integer> rows, List<Integer> places) {
        List<List<String>> cells = new ArrayList<>();
        if (places.size() == columns.size()) {
            cells.add(columns.stream().map(ColumnSpec::heading).toList());
        }
        rows.forEach(row -> cells.add(
                places.stream().map(place -> text(new Spot(row, place))).toList()));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Csv.toClipboard(cells)));
    }

    private void paste() {
        context.attempt("Nothing was pasted", () -> {
            List<List<String>> cells = Csv.fromClipboard(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
            List<Spot> spots = spots();
            if (cells.size() == 1 && cells.get(0).size() == 1 && spots.size() > 1) {
                fill(cells.get(0).get(0));
            } else if (!cells.isEmpty()) {
                Spot first = spots.isEmpty() ? new Spot(table.getItems().size(), 0) : spots.get(0);
                context.state()
                        .document()
                        .edit(scenario ->
                                new Paste<>(model, columns).apply(scenario, cells, first.row(), first.column()));
            }
        });
    }

    private void fill(String text) {
        context.state().document().edit(scenario -> {
            Scenario changed = scenario;
            for (Spot spot : spots()) {
                changed = columns.get(spot.column()).write(changed, rowOf(spot), text);
            }
            return changed;
        });
    }

    private String text(Spot spot) {
        return sheet.entry(rowOf(spot), columns.get(spot.column())).text();
    }

    private R rowOf(Spot spot) {
        return table.getItems().get(spot.row());
    }

    /** The selected cells in reading order. */
    private List<Spot> spots() {
        sheet.catchUp();
        return table.getSelectionModel().getSelectedCells().stream()
                .map(position -> new Spot(position.getRow(), position.getColumn()))
                .filter(spot -> spot.column() >= 0 && sheet.rowAt(spot.row()).isPresent())
                .sorted(Comparator.comparingInt(Spot::row).thenComparingInt(Spot::column))
                .toList();
    }
}
