package mcap.ui.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.state.ScenarioDraft;
import mcap.ui.table.ColumnSpec.ColumnKind;

/**
 * Pasted cells, written into a table as one edit. If one is refused, none is written. With a row of headings that has the
 * names among them, cells go to the rows so named. Otherwise they go by position.
 */
final class Paste<R> {
    private final TableModel<R> model;
    private final PastedCells<R> cells;
    private final List<ColumnSpec<R>> naming;

    Paste(TableModel<R> model, List<ColumnSpec<R>> columns, PastedCells<R> cells) {
        this.model = model;
        this.cells = cells;
        naming = columns.stream()
                .takeWhile(column -> column.kind() == ColumnKind.NAME)
                .toList();
    }

    /** Pastes with these rows, in the order on show, from the selected one down. */
    Scenario apply(Scenario scenario, List<R> below) {
        boolean hasNames = cells.targets().containsAll(naming);
        List<List<String>> names = cells.body().stream()
                .map(line -> hasNames ? nameIn(line) : List.of(""))
                .toList();
        boolean byName = cells.isHeaded() && hasNames;
        Map<List<String>, R> known = byName ? rowsByName(scenario) : Map.of();
        List<String> added = (byName
                        ? names.stream()
                                .filter(name -> !known.containsKey(name))
                                .distinct()
                        : names.stream().skip(below.size()))
                .map(name -> String.join(", ", name))
                .toList();
        Scenario grown = added.isEmpty() ? scenario : model.grow(scenario, added);
        List<R> rows = byName ? rowsNamed(grown, names) : withLastRows(grown, below, added.size());
        // Derived cells come last, to be compared with what they show once the others are written.
        Scenario typed = write(grown, grown, rows, kind -> kind != ColumnKind.DERIVED);
        return write(grown, typed, rows, kind -> kind == ColumnKind.DERIVED);
    }

    private Scenario write(Scenario before, Scenario now, List<R> rows, Predicate<ColumnKind> due) {
        return ScenarioDraft.edit(now, draft -> {
            for (int line = 0; line < cells.body().size(); line++) {
                List<String> texts = cells.body().get(line);
                for (int place = 0; place < texts.size(); place++) {
                    ColumnSpec<R> column = cells.targets().get(place);
                    try {
                        if (due.test(column.kind()) && isChange(before, now, rows.get(line), place, texts.get(place))) {
                            column.write(draft, rows.get(line), texts.get(place));
                        }
                    } catch (InputException refusal) {
                        throw new InputException(
                                cells.rowName(line) + ", "
                                        + refusal.at(column.heading()).getMessage(),
                                refusal);
                    }
                }
            }
        });
    }

    private boolean isChange(Scenario before, Scenario now, R row, int place, String text) {
        ColumnSpec<R> column = cells.targets().get(place);
        return switch (column.kind()) {
            case NAME -> {
                boolean differs = !column.read(before, row).text().strip().equals(text.strip());
                if (differs && column.writer().isEmpty()) {
                    throw new InputException(Numbers.quote(text) + " would land on the row of "
                            + model.name(before, row) + "; copy the headings too, and rows are found by name");
                }
                yield differs;
            }
            case POSITION -> !text.isEmpty();
            // A grey value that was copied with its row is not meant to be pinned.
            case DERIVED ->
                cells.isFromFile(place)
                        || text.isEmpty()
                        || !(repeats(column.read(now, row), text) || repeats(column.read(before, row), text));
            case TEXT, PROSE, NUMBER, SWITCH -> true;
        };
    }

    /** Compares numbers, since a spreadsheet gives 1.6e8 back as 1.60E+08. */
    private static boolean repeats(CellValue cell, String text) {
        return cell.isDerived() && (text.equals(cell.text()) || Numbers.parse(text) == Double.parseDouble(cell.text()));
    }

    private List<R> withLastRows(Scenario scenario, List<R> first, int count) {
        List<R> all = model.rows(scenario);
        List<R> rows = new ArrayList<>(first);
        rows.addAll(all.subList(all.size() - count, all.size()));
        return rows;
    }

    private List<R> rowsNamed(Scenario scenario, List<List<String>> names) {
        Map<List<String>, R> known = rowsByName(scenario);
        List<R> rows = new ArrayList<>();
        for (List<String> name : names) {
            R row = known.get(name);
            if (row == null) {
                throw new InputException(cells.rowName(rows.size()) + ", a name is needed");
            }
            rows.add(row);
        }
        return rows;
    }

    private List<String> nameIn(List<String> line) {
        return naming.stream()
                .map(cells.targets()::indexOf)
                .map(place -> place < line.size() ? line.get(place) : "")
                .toList();
    }

    private Map<List<String>, R> rowsByName(Scenario scenario) {
        Map<List<String>, R> rows = new HashMap<>();
        for (R row : model.rows(scenario)) {
            rows.put(
                    naming.stream().map(name -> name.read(scenario, row).text()).toList(), row);
        }
        return rows;
    }
}
