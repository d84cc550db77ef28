package mcap.ui.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scenario;

/**
 * Cells from a spreadsheet, written into a table as one edit. If one is refused, none is written. With a row of headings,
 * cells go to the columns so named and, if the names are among them, to the rows so named. Otherwise they go by position.
 */
record Paste<R>(TableModel<R> model, List<ColumnSpec<R>> columns) {
    Scenario apply(Scenario scenario, List<List<String>> cells, int firstRow, int firstColumn) {
        List<String> first = cells.get(0);
        boolean headed = cells.size() > 1
                && 2 * first.stream().flatMap(cell -> named(cell).stream()).count() > first.size();
        List<ColumnSpec<R>> targets = headed
                ? first.stream()
                        .map(cell -> named(cell)
                                .orElseThrow(() -> new InputException(
                                        "there is no column " + Numbers.quote(cell) + " in this table")))
                        .toList()
                : columns.subList(firstColumn, columns.size());
        List<List<String>> body = cells.subList(headed ? 1 : 0, cells.size());
        int widest = body.stream().mapToInt(List::size).max().orElse(0);
        if (widest > targets.size()) {
            throw new InputException("the pasted cells reach " + Numbers.count(widest - targets.size(), "column")
                    + " past the last one");
        }
        boolean hasNames = targets.containsAll(nameColumns());
        List<List<String>> names = body.stream()
                .map(line -> hasNames ? nameIn(line, targets) : List.of(""))
                .toList();
        boolean byName = headed && hasNames;
        Map<List<String>, R> known = rowsByName(scenario);
        List<List<String>> added = byName
                ? names.stream()
                        .filter(name -> !known.containsKey(name))
                        .distinct()
                        .toList()
                : names.stream().skip(known.size() - firstRow).toList();
        Scenario grown = added.isEmpty()
                ? scenario
                : model.grow(
                        scenario,
                        added.stream().map(name -> String.join(", ", name)).toList());
        Map<List<String>, R> rows = rowsByName(grown);
        List<R> inOrder = List.copyOf(rows.values());
        Scenario changed = grown;
        for (int line = 0; line < body.size(); line++) {
            try {
                R row = byName ? rows.get(names.get(line)) : inOrder.get(firstRow + line);
                if (row == null) {
                    throw new InputException("a name is needed");
                }
                changed = writeRow(grown, changed, row, body.get(line), targets);
            } catch (InputException refusal) {
                throw new InputException(
                        "pasted row " + (line + (headed ? 2 : 1)) + ", " + refusal.getMessage(), refusal);
            }
        }
        return changed;
    }

    /** A cell that still says what it showed before the paste is left alone, or a derived value would be pinned as it was. */
    private Scenario writeRow(
            Scenario before, Scenario scenario, R row, List<String> line, List<ColumnSpec<R>> targets) {
        Scenario changed = scenario;
        for (int place = 0; place < line.size(); place++) {
            ColumnSpec<R> column = targets.get(place);
            String text = line.get(place);
            String shown = column.reader().apply(before, row).text();
            try {
                if (column.writer().isEmpty()
                        && nameColumns().contains(column)
                        && !shown.strip().equals(text.strip())) {
                    throw new InputException(Numbers.quote(text) + " would land on the row of "
                            + model.name(before, row) + "; copy the headings too, and rows are found by name");
                }
                changed = text.equals(shown) ? changed : column.write(changed, row, text);
            } catch (InputException refusal) {
                throw refusal.at(column.heading());
            }
        }
        return changed;
    }

    private List<ColumnSpec<R>> nameColumns() {
        return columns.stream()
                .takeWhile(column -> column.kind() == ColumnSpec.ColumnKind.NAME)
                .toList();
    }

    private List<String> nameIn(List<String> line, List<ColumnSpec<R>> targets) {
        return nameColumns().stream()
                .map(targets::indexOf)
                .map(place -> place < line.size() ? line.get(place) : "")
                .toList();
    }

    private Map<List<String>, R> rowsByName(Scenario scenario) {
        Map<List<String>, R> rows = new LinkedHashMap<>();
        List<ColumnSpec<R>> naming = nameColumns();
        model.rows(scenario)
                .forEach(row -> rows.put(
                        naming.stream()
                                .map(column ->
                                        column.reader().apply(scenario, row).text())
                                .toList(),
                        row));
        return rows;
    }

    private Optional<ColumnSpec<R>> named(String heading) {
        return columns.stream()
                .filter(column -> column.heading().equalsIgnoreCase(heading.strip())
                        || column.label().equalsIgnoreCase(heading.strip()))
                .findFirst();
    }
}
