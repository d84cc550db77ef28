package mcap.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Sorts rows by their cells in one column: numbers by value, names so that u2 precedes u10, and dashes last either way. */
final class RowOrder {
    private static final Pattern DIGITS = Pattern.compile("\\d++");

    private record SortKey<R>(R row, boolean missing, double number, String text) {}

    private RowOrder() {}

    /** Rows that tie keep their order. */
    static <R> List<R> sorted(List<R> rows, Function<R, CellValue> cells, boolean ascending) {
        Comparator<SortKey<R>> byValue =
                Comparator.<SortKey<R>>comparingDouble(SortKey::number).thenComparing(SortKey::text);
        return rows.stream()
                .map(row -> keyOf(row, cells.apply(row)))
                .sorted(Comparator.<SortKey<R>, Boolean>comparing(SortKey::missing)
                        .thenComparing(ascending ? byValue : byValue.reversed()))
                .map(SortKey::row)
                .toList();
    }

    private static <R> SortKey<R> keyOf(R row, CellValue cell) {
        // With its length before it, a run of digits sorts by its value.
        String text = cell.isNumber()
                ? ""
                : DIGITS.matcher(cell.text().toLowerCase(Locale.ROOT))
                        .replaceAll(
                                digits -> "0" + (char) (0x100 + digits.group().length()) + "$0");
        return new SortKey<>(row, cell.equals(CellValue.NO_RESULT), cell.number(), text);
    }
}
