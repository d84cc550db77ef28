package mcap.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.io.OperatingSystem;
import mcap.io.table.Csv;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import mcap.ui.state.ScenarioDraft;
import mcap.ui.table.ColumnSpec.ColumnKind;

/** A table's keys and menu: type to edit, copy, paste, reset and export. */
final class TableCommands<R> {
    private final UiContext context;
    private final EditableTable<R> owner;
    private final TableView<R> table;
    private final TableModel<R> model;
    private final List<ColumnSpec<R>> columns;
    private final TableCursor<R> cursor;

    TableCommands(UiContext context, EditableTable<R> owner, TableView<R> table, TableModel<R> model) {
        this.context = context;
        this.owner = owner;
        this.table = table;
        this.model = model;
        columns = owner.columns();
        cursor = owner.cursor();
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::type);
        TableInputMethod.install(table, this::startTyping);
        ContextMenu menu = new ContextMenu(new SeparatorMenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(menuItems()));
        table.setContextMenu(menu);
    }

    List<MenuItem> exports() {
        List<MenuItem> items = new ArrayList<>();
        model.csv().ifPresent(scope -> {
            items.add(new SeparatorMenuItem());
            items.add(Controls.item(
                    "The table as CSV…",
                    () -> context.exporter().table(context.state().scenario(), scope)));
            if (model.hasResults()) {
                MenuItem results = Controls.item(
                        "The table with the results on show as CSV…",
                        () -> context.exporter().table(scope.key() + "-results", allCells(TableCommands::inFile), 1));
                results.setDisable(
                        context.state().freshMoment().filter(Moment::hasProfile).isEmpty());
                items.add(results);
            }
        });
        return items;
    }

    private List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>(List.of(
                Controls.item("Copy", this::copy),
                Controls.item("Copy the whole table", () -> toClipboard(allCells(CellValue::text))),
                Controls.item("Paste", this::paste),
                Controls.item("Reset the selected cells", this::reset)));
        if (model instanceof PlaceTable) {
            items.add(Controls.item("Remove the selected rows", this::removeRows));
        }
        items.addAll(exports());
        return items;
    }

    private void press(KeyEvent event) {
        if (event.getTarget() instanceof TextField) {
            return;
        }
        owner.catchUp();
        KeyCode key = event.getCode();
        Optional<CellSpot> active = cursor.active();
        Optional<CellSpot> beside = active.flatMap(spot -> cursor.beside(spot, event.isShiftDown()));
        if (event.isShortcutDown() && key == KeyCode.C) {
            copy();
        } else if (event.isShortcutDown() && key == KeyCode.V) {
            paste();
        } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            reset();
        } else if (key == KeyCode.TAB && !event.isControlDown() && beside.isPresent()) {
            cursor.goTo(beside.get());
        } else if (key == KeyCode.ENTER && !event.isShortcutDown() && active.isPresent()) {
            startEdit(active.get());
        } else if (key == KeyCode.SPACE
                && active.isPresent()
                && columnOf(active.get()).kind() == ColumnKind.SWITCH) {
            fill(
                    cursor.selected().stream()
                            .filter(spot -> spot.column() == active.get().column())
                            .toList(),
                    cell(active.get()).text().equals("yes") ? "no" : "yes");
        } else {
            return;
        }
        event.consume();
    }

    private void type(KeyEvent event) {
        String typed = event.getCharacter();
        // A Mac's Option key is Alt and types letters. So does AltGr, which Windows reports as Ctrl with Alt.
        boolean command = OperatingSystem.current() == OperatingSystem.MAC
                ? event.isShortcutDown()
                : event.isShortcutDown() != event.isAltDown();
        if (event.getTarget() instanceof TextField
                || command
                || typed.isBlank()
                || Character.isISOControl(typed.charAt(0))) {
            return;
        }
        startTyping(typed);
    }

    private void startTyping(String typed) {
        owner.catchUp();
        cursor.active().ifPresent(spot -> {
            if (!columnOf(spot).takesTyping()) {
                owner.refuse(
                        rowOf(spot),
                        columnOf(spot),
                        columnOf(spot).kind() == ColumnKind.SWITCH
                                ? "press Space to tick or untick it"
                                : "this column cannot be typed into");
            }
            startEdit(spot).ifPresent(field -> {
                // Cleared first, so that it counts as typed even where the cell shows this very letter.
                field.clear();
                field.appendText(typed);
            });
        });
    }

    private Optional<TextField> startEdit(CellSpot spot) {
        table.edit(-1, null);
        cursor.goTo(spot);
        table.edit(spot.row(), table.getColumns().get(spot.column()));
        if (table.getScene().getFocusOwner() instanceof TextField field) {
            return Optional.of(field);
        }
        table.edit(-1, null);
        return Optional.empty();
    }

    private void reset() {
        List<CellSpot> spots = cursor.selected().stream()
                .filter(spot -> columnOf(spot).canReset())
                .toList();
        if (spots.isEmpty()) {
            cursor.active()
                    .ifPresent(spot -> owner.refuse(
                            rowOf(spot),
                            columnOf(spot),
                            "it has no default to go back to"
                                    + (model instanceof PlaceTable ? ". To remove the row, right-click it" : "")));
        } else {
            fill(spots, "");
        }
    }

    private void removeRows() {
        context.state()
                .selection()
                .set(cursor.selected().stream()
                        .flatMap(spot -> model.place(context.state().scenario(), rowOf(spot)).stream())
                        .toList());
        context.state().selection().delete();
    }

    private void copy() {
        List<CellSpot> spots = cursor.selected();
        toClipboard(cells(
                spots.stream().map(CellSpot::row).distinct().toList(),
                spots.stream().map(CellSpot::column).distinct().sorted().toList(),
                CellValue::text));
    }

    private static void toClipboard(List<List<String>> cells) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Csv.toClipboard(cells)));
    }

    /** A file has every digit. It leaves out a grey value, which would come back pinned. */
    private static String inFile(CellValue cell) {
        if (cell.isDerived() || cell.equals(CellValue.NO_RESULT)) {
            return "";
        }
        return cell.isNumber() ? Numbers.exact(cell.number()) : cell.text();
    }

    private List<List<String>> allCells(Function<CellValue, String> text) {
        owner.catchUp();
        return cells(
                IntStream.range(0, table.getItems().size()).boxed().toList(),
                IntStream.range(0, columns.size()).boxed().toList(),
                text);
    }

    /** Whole rows come with their headings. */
    private List<List<String>> cells(List<Integer> rows, List<Integer> places, Function<CellValue, String> text) {
        List<List<String>> cells = new ArrayList<>();
        if (places.size() == columns.size()) {
            cells.add(columns.stream().map(ColumnSpec::heading).toList());
        }
        rows.forEach(row -> cells.add(places.stream()
                .map(place -> text.apply(cell(new CellSpot(row, place))))
                .toList()));
        return cells;
    }

    private void paste() {
        context.attempt("Nothing was pasted", () -> {
            List<R> rows = List.copyOf(table.getItems());
            List<CellSpot> spots = cursor.selected();
            CellSpot first = spots.isEmpty() ? new CellSpot(rows.size(), 0) : spots.get(0);
            PastedCells<R> cells = PastedCells.read(ClipboardText.get(), columns, first.column());
            if (cells.single().isPresent() && !spots.isEmpty()) {
                fill(spots, cells.single().get());
            } else {
                owner.edit(scenario ->
                        new Paste<>(model, columns, cells).apply(scenario, rows.subList(first.row(), rows.size())));
            }
            owner.warn(cells.warnings());
        });
    }

    private void fill(List<CellSpot> spots, String text) {
        owner.edit(scenario -> ScenarioDraft.edit(
                scenario, draft -> spots.forEach(spot -> columnOf(spot).write(draft, rowOf(spot), text))));
    }

    /** While Live is solving, the results on show belong to earlier inputs, and are not handed out with the new ones. */
    private CellValue cell(CellSpot spot) {
        boolean lags = model.hasResults()
                && columnOf(spot).writer().isEmpty()
                && context.state().isLagging();
        return lags ? CellValue.NO_RESULT : owner.entry(rowOf(spot), columnOf(spot));
    }

    private R rowOf(CellSpot spot) {
        return table.getItems().get(spot.row());
    }

    private ColumnSpec<R> columnOf(CellSpot spot) {
        return columns.get(spot.column());
    }
}
