package mcap.importing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mcap.importing.columns.HeadingWords;
import mcap.importing.rows.InputRow;
import mcap.io.table.ColumnRole;
import mcap.model.Limits;
import mcap.text.CellText;
import mcap.text.Numbers;

/** Notices that a table of users is a trace, with many rows for one person. */
final class TraceCheck {
    private static final Pattern TIME = Pattern.compile(".{0,30}\\d:\\d\\d.{0,30}|\\d{4}[-/]\\d\\d?[-/]\\d\\d?");
    private static final int MOST_COLUMNS = 8;

    private final InputTable table;
    private final List<Integer> times;
    /** For each column that may tell whose row it is, the number of rows for each value. */
    private final Map<Integer, Map<String, Integer>> rowsByValue = new LinkedHashMap<>();

    private int rows;

    TraceCheck(InputTable table) {
        this.table = table;
        List<ColumnRole> roles = table.roles();
        List<List<String>> first = table.firstRows();
        times = IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).equals(ColumnRole.IGNORED))
                .filter(column -> HeadingWords.namesTime(table.header().get(column))
                        || (!first.isEmpty()
                                && TIME.matcher(first.get(0).get(column)).matches()))
                .boxed()
                .toList();
        int[] free = IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).equals(ColumnRole.IGNORED) && !times.contains(column))
                .toArray();
        // Without times, a repeated site_id or first column is no sign of a trace, and an id that differs in each row
        // rules it out.
        boolean unnamedTrace = !times.isEmpty() && !roles.contains(ColumnRole.ID);
        IntStream.concat(
                        IntStream.of(roles.indexOf(ColumnRole.ID)).filter(column -> column >= 0),
                        IntStream.concat(
                                IntStream.of(free)
                                        .filter(column -> HeadingWords.namesPerson(
                                                table.header().get(column))),
                                IntStream.of(free)
                                        .filter(column -> unnamedTrace
                                                && (column == 0
                                                        || HeadingWords.namesId(
                                                                table.header().get(column))))))
                .limit(MOST_COLUMNS)
                .forEach(column -> rowsByValue.putIfAbsent(column, new HashMap<>()));
    }

    /** A cell as a key, which is cut short so that many of them take little memory. */
    static String key(InputRow row, int column) {
        String text = CellText.text(row.cell(column));
        return text.substring(0, Math.min(text.length(), Limits.NAME_LENGTH + 1));
    }

    void count(InputRow row) {
        rows++;
        rowsByValue.forEach((column, counts) ->
                counts.merge(CellText.saysNoValue(row.cell(column)) ? "" : key(row, column), 1, Integer::sum));
    }

    private Optional<Integer> column() {
        return rowsByValue.entrySet().stream()
                .filter(column -> column.getValue().entrySet().stream()
                        .anyMatch(
                                value -> value.getValue() > 1 && !value.getKey().isEmpty()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    Optional<String> warning() {
        return column().map(this::repeats)
                .or(() -> Optional.of(
                                "the rows have times and no names, as a trace of one person has, but each row becomes a user")
                        .filter(text -> rows > 1
                                && !times.isEmpty()
                                && rowsByValue.values().stream()
                                        .allMatch(counts -> 2 * counts.getOrDefault("", 0) > rows)));
    }

    private String repeats(int column) {

        return table.columnName(column) + " repeats, with "
                + Numbers.count(rowsByValue.getOrDefault(column, Map.of()).size(), "value")
                + " in " + Numbers.count(rows, "row") + ", and each row becomes a user; "
                + ImportControl.ONE_PER.set(table.frontend(), table.argument(column), table.label(column))
                + " to keep the first row of each";
    }
}
