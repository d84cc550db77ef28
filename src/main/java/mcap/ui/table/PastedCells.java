package mcap.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.importing.ImportWarnings;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.io.table.TableExport;
import mcap.text.CellNumber;
import mcap.text.CellText;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The clipboard's text as rows of cells, with the column of the table that each belongs to.
 *
 * @param headings the first row if it names columns, and otherwise empty
 * @param body the other rows
 * @param warnings what had to be decided about their numbers
 */
record PastedCells<R>(
        List<String> headings, List<ColumnSpec<R>> targets, List<List<String>> body, List<String> warnings) {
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
            return new PastedCells<>(List.of(), columns.subList(firstColumn, columns.size()), cells, List.of())
                    .settled(separator);
        }
        List<ColumnSpec<R>> targets = cells.get(0).stream()
                .map(cell -> named(cell, columns)
                        .orElseThrow(() ->
                                new InputException("there is no column " + Numbers.quote(cell) + " in this table")))
                .toList();
        return new PastedCells<>(cells.get(0), targets, cells.subList(1, cells.size()), List.of()).settled(separator);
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

    /** A row of the body, as a message names it. */
    String rowName(int line) {
        return "pasted row " + (line + (isHeaded() ? 2 : 1));
    }

    /** Reads the numbers as an import does, and spells them so that they read only one way. */
    private PastedCells<R> settled(char separator) {
        int widest = body.stream().mapToInt(List::size).max().orElse(0);
        if (widest > targets.size()) {
            throw new InputException("the pasted cells reach " + Numbers.count(widest - targets.size(), "column")
                    + " past the last one");
        }
        Set<DecimalMark> proven = body.stream()
                .flatMap(line -> IntStream.range(0, line.size())
                        .filter(this::isNumber)
                        .mapToObj(place -> CellNumber.of(
                                line.get(place), targets.get(place).unit())))
                .flatMap(number -> number.mark().stream())
                .collect(Collectors.toSet());
        ImportWarnings doubts = new ImportWarnings();
        List<List<String>> plain = IntStream.range(0, body.size())
                .mapToObj(line -> IntStream.range(0, body.get(line).size())
                        .mapToObj(place -> isNumber(place)
                                ? settled(line, place, proven, separator, doubts)
                                : body.get(line).get(place))
                        .toList())
                .toList();
        return new PastedCells<>(headings, targets, plain, doubts.list());
    }

    private String settled(int line, int place, Set<DecimalMark> proven, char separator, ImportWarnings doubts) {
        String cell = body.get(line).get(place);
        ColumnSpec<R> column = targets.get(place);
        if (column.canReset() && CellText.saysNoValue(cell)) {
            doubts.add("no value", () -> rowName(line) + ": " + CellText.leavesDefault(cell, column.label()));
            return "";
        }
        CellNumber number = CellNumber.of(cell, column.unit());
        double value;
        try {
            value = number.value(number.markAmong(
                    cell,
                    proven,
                    separator,
                    () -> "give every number the same decimal mark, and no mark between thousands"));
        } catch (InputException unclear) {
            throw unclear.at(rowName(line) + ", " + column.heading());
        }
        number.doubt(cell, proven, separator)
                .ifPresent(doubt -> doubts.add(
                        "mark",
                        () -> rowName(line) + ": " + doubt + "; if that is wrong, type "
                                + Numbers.exact(value == number.withPoint() ? number.withComma() : number.withPoint())
                                + " in its cell"));
        return Double.isFinite(value) && (number.isAmbiguous() || cell.endsWith(column.unit()))
                ? Numbers.exact(value)
                : cell;
    }

    private boolean isNumber(int place) {
        return targets.get(place).kind().isNumber()
                && targets.get(place).writer().isPresent();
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
