package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scenario;

/** Cells from a spreadsheet, written into a table as one edit. If one is refused, none is written. */
record Paste<R>(SheetModel<R> model, List<Column<R>> columns) {
    /** With a row of headings, the cells go to the columns so named; otherwise they start at the given column. */
    Scenario apply(Scenario scenario, List<List<String>> cells, int firstRow, int firstColumn) {
        List<Optional<Column<R>>> named = cells.get(0).stream().map(this::named).toList();
        boolean headed =
                cells.size() > 1 && 2 * named.stream().flatMap(Optional::stream).count() > named.size();
        List<List<String>> body = headed ? cells.subList(1, cells.size()) : cells;
        int widest = body.stream().mapToInt(List::size).max().orElse(0);
        if (headed && named.contains(Optional.<Column<R>>empty())) {
            throw new InputException("there is no column "
                    + Numbers.quote(cells.get(0).get(named.indexOf(Optional.<Column<R>>empty()))) + " in this table");
        }
        List<Column<R>> targets = headed
                ? named.stream().flatMap(Optional::stream).toList()
                : columns.subList(firstColumn, columns.size());
        if (widest > targets.size()) {
            throw new InputException("the pasted cells reach " + Numbers.count(widest - targets.size(), "column")
                    + " past the last one");
        }
        int missing = firstRow + body.size() - model.rows(scenario).size();
        Scenario changed = missing > 0 ? model.grow(scenario, missing) : scenario;
        List<R> rows = model.rows(changed);
        for (int line = 0; line < body.size(); line++) {
            for (int place = 0; place < body.get(line).size(); place++) {
                try {
                    changed = targets.get(place)
                            .write(
                                    changed,
                                    rows.get(firstRow + line),
                                    body.get(line).get(place));
                } catch (InputException refusal) {
                    throw refusal.at("pasted row " + (line + (headed ? 2 : 1)) + ", "
                            + targets.get(place).heading());
                }
            }
        }
        return changed;
    }

    private Optional<Column<R>> named(String heading) {
        return columns.stream()
                .filter(column -> column.heading().equalsIgnoreCase(heading.strip())
                        || column.label().equalsIgnoreCase(heading.strip()))
                .findFirst();
    }
}
