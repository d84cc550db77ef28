package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.io.table.TableExport;
import mcap.text.CellNumber;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The clipboard's text as rows of cells, with the column of the table that each belongs to.
 *
 * @param headings the first row if it names columns, and otherwise empty
 * @param body the other rows
 */
record PastedCells<R>(List<String> headings, List<ColumnSpec<R>> targets, List<List<String>> body) {
    /** Cells from a spreadsheet have tabs between them. The text of an exported file is known by its headings. */
    static <R> PastedCells<R> read(String text, List<ColumnSpec<R>> columns, int firstColumn) {
        String top = text.lines().findFirst().orElse("");
        char separator = Stream.of(CsvStyle.values())
                .map(CsvStyle::separator)
                .filter(mark -> top.indexOf('\t') < 0 && top.indexOf(mark) >= 0)
                .filter(mark -> areHeadings(Csv.parse(top, mark).get(0), columns))
                .findFirst()
                .orElse('\t');
        List<List<String>> cells = Csv.parse(text, separator);
        if (cells.size() < 2 || !areHeadings(cells.get(0), columns)) {
            return new PastedCells<>(List.of(), columns.subList(firstColumn, columns.size()), cells).checked();
        }
        List<ColumnSpec<R>> targets = cells.get(0).stream()
                .map(cell -> named(cell, columns)
                        .orElseThrow(() ->
                                new InputException("there is no column " + Numbers.quote(cell) + " in this table")))
                .toList();
        return new PastedCells<>(cells.get(0), targets, cells.subList(1, cells.size())).checked();
    }

    boolean isHeaded() {
        return !headings.isEmpty();
    }

    /** The text, if one cell was copied. */
    Optional<String> single() {
        return !isHeaded() && body.size() == 1 && body.get(0).size() == 1
                ? Optional.of(body.get(0).get(0))
                : Optional.empty();
    }

    /** Whether the column comes from an exported scenario, which leaves empty what follows from other values. */
    boolean isFromFile(int place) {
        return isHeaded()
                && headings.get(place).equalsIgnoreCase(targets.get(place).key());
    }

    private PastedCells<R> checked() {
        int widest = body.stream().mapToInt(List::size).max().orElse(0);
        if (widest > targets.size()) {
            throw new InputException("the pasted cells reach " + Numbers.count(widest - targets.size(), "column")
                    + " past the last one");
        }
        Set<DecimalMark> proven = body.stream()
                .flatMap(line ->
                        IntStream.range(0, line.size()).filter(this::isNumber).mapToObj(line::get))
                .flatMap(cell -> CellNumber.of(cell, "").mark().stream())
                .collect(Collectors.toSet());
        return proven.size() == 1 ? withMark(proven.iterator().next()) : this;
    }

    /** Alone, 1,234 is refused as unclear. The numbers beside it may make it clear. */
    private PastedCells<R> withMark(DecimalMark mark) {
        return new PastedCells<>(
                headings,
                targets,
                body.stream()
                        .map(line -> IntStream.range(0, line.size())
                                .mapToObj(place -> isNumber(place) ? settled(line.get(place), mark) : line.get(place))
                                .toList())
                        .toList());
    }

    private static String settled(String cell, DecimalMark mark) {
        CellNumber number = CellNumber.of(cell, "");
        return number.isAmbiguous() ? Numbers.exact(number.value(mark)) : cell;
    }

    private boolean isNumber(int place) {
        return targets.get(place).kind().isNumber();
    }

    private static <R> boolean areHeadings(List<String> cells, List<ColumnSpec<R>> columns) {
        return 2 * cells.stream().flatMap(cell -> named(cell, columns).stream()).count() > cells.size();
    }

    private static <R> Optional<ColumnSpec<R>> named(String heading, List<ColumnSpec<R>> columns) {
        if (TableExport.LINK_NOTES.contains(heading)) {
            return Optional.of(ColumnSpec.shown(
                    heading, "", "", ColumnSpec.ColumnKind.NUMBER, (scenario, row) -> CellValue.BLANK));
        }
        return columns.stream()
                .filter(column -> !heading.isEmpty()
                        && Stream.of(column.heading(), column.label(), column.key())
                                .anyMatch(heading::equalsIgnoreCase))
                .findFirst();
    }
}
