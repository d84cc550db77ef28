package mcap.ui.table;

import java.text.CollationKey;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import mcap.text.NameOrder;

/** Sorts rows by their cells in one column: numbers by value, names as a person would, and dashes last either way. */
final class RowOrder {

    private record SortKey<R>(R row, boolean missing, double number, CollationKey text) {}

    private RowOrder() {}

    /** Rows that tie keep their order. */
    static <R> List<R> sorted(List<R> rows, Function<R, CellValue> cells, boolean ascending) {
        NameOrder names = new NameOrder();
        Comparator<SortKey<R>> byValue =
                Comparator.<SortKey<R>>comparingDouble(SortKey::number).thenComparing(SortKey::text);
        return rows.stream()
                .map(row -> keyOf(row, cells.apply(row), names))
                .sorted(Comparator.<SortKey<R>, Boolean>comparing(SortKey::missing)
                        .thenComparing(ascending ? byValue : byValue.reversed()))
                .map(SortKey::row)
                .toList();
    }

    private static <R> SortKey<R> keyOf(R row, CellValue cell, NameOrder names) {
        return new SortKey<>(
                row, cell.equals(CellValue.NO_RESULT), cell.number(), names.key(cell.isNumber() ? "" : cell.text()));
    }
}
