package mcap.importing.rows;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.importing.columns.ColumnNames;
import mcap.importing.columns.PositionCell;
import mcap.importing.columns.UnitsRow;
import mcap.io.table.ColumnRole;
import mcap.text.CellText;

/**
 * Where a table begins among the first lines of a file or a sheet, which may be titles.
 *
 * @param first the header, or the first row of data where there is none
 */
record TableStart(InputRow first, boolean hasHeader) {
    static final int MOST_TITLE_LINES = 100;

    private static final Pattern DECIMALS = Pattern.compile("\\d[.,]\\d");
    private static final Pattern NUMERIC = Pattern.compile("[+\u2212-]?[.,]?\\d[\\d.,eE+-]*+");

    /** The last sure header above the first row of numbers, since a title may list the columns too. */
    static Optional<TableStart> named(List<InputRow> lines, ColumnNames names) {
        InputRow header = null;
        for (InputRow line : lines) {
            List<ColumnRole> roles = names.sure(line.cells());
            if (roles.contains(ColumnRole.USER) && roles.contains(ColumnRole.CAP)) {
                return Optional.of(new TableStart(line, true));
            }
            if (ColumnRole.suffice(roles)) {
                header = line;
            } else if (header != null
                    && line.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
                break;
            }
        }
        return Optional.ofNullable(header).map(line -> new TableStart(line, true));
    }

    /** Among the lines of the usual width, the likely header, or else the first that is more than a title. */
    static TableStart byShape(List<InputRow> lines, ColumnNames names) {
        int width = usualWidth(lines);
        List<InputRow> regular = lines.stream()
                .filter(line -> line.cells().size() == width)
                .filter(line ->
                        line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .toList();
        InputRow top = regular.stream()
                .filter(line -> !hasNumbers(line) && names.isHeader(line.cells()))
                .findFirst()
                .or(() -> abovePositions(lines))
                .or(() -> regular.stream().findFirst())
                .orElse(lines.get(0));
        return new TableStart(top, !hasNumbers(top));
    }

    /** The line of words above the first whole position in a cell, and above any rows whose position is missing or misspelt. */
    private static Optional<InputRow> abovePositions(List<InputRow> lines) {
        for (int i = 1; i < lines.size(); i++) {
            int column = lines.get(i).cells().stream()
                    .map(PositionCell::isSurely)
                    .toList()
                    .indexOf(true);
            if (column >= 0) {
                int above = i - 1;
                while (above > 0
                        && (new UnitsRow(lines.get(above).cells()).isPlausible()
                                || CellText.saysNoValue(lines.get(above).cell(column))
                                || DECIMALS.matcher(lines.get(above).cell(column))
                                                .results()
                                                .count()
                                        > 1)) {
                    above--;
                }
                return Optional.of(lines.get(above))
                        .filter(line -> !hasNumbers(line) && line.cells().size() == usualWidth(lines));
            }
        }
        return Optional.empty();
    }

    /** R and pandas count the rows in a first column that has no heading, and so shift each row by one cell. */
    TableStart withRowCounter(List<InputRow> lines, ColumnNames names) {
        List<InputRow> data = lines.stream().filter(this::holds).toList();
        // Where every row ends in an empty cell, the first heading may well belong to the count, unless it is an
        // angle's.
        boolean counted = hasHeader
                && (data.stream().anyMatch(row -> !row.isBlankFrom(first.cells().size()))
                        || names.guess(first.cells(), List.of()).get(0).isAngle())
                && data.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(from -> IntStream.range(0, data.size())
                                .allMatch(i -> data.get(i).cells().size()
                                                == first.cells().size() + 1
                                        && data.get(i).cell(0).equals(Integer.toString(from + i))));
        return counted
                ? new TableStart(
                        first.withCells(Stream.concat(Stream.of(""), first.cells().stream())
                                .toList()),
                        true)
                : this;
    }

    static boolean isNumeric(String cell) {
        return NUMERIC.matcher(cell).matches();
    }

    private static boolean hasNumbers(InputRow line) {
        return line.cells().stream().anyMatch(cell -> isNumeric(cell) || PositionCell.isSurely(cell));
    }

    /** The commonest number of cells. Lines of one cell count only if all are so, since titles may outnumber the rows. */
    static int usualWidth(List<InputRow> lines) {
        return lines.stream()
                .map(line -> line.cells().size())
                .filter(size -> size > 1)
                .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    List<String> header() {
        return hasHeader ? first.cells() : Collections.nCopies(first.cells().size(), "");
    }

    String headerPlace() {
        return hasHeader ? "row " + first.number() : "";
    }

    String description() {
        return hasHeader ? "header in " + headerPlace() : "no header";
    }

    /** Whether the row is data: not above the table, not empty, and neither the header nor a repeat of it. */
    boolean holds(InputRow row) {
        if (row.number() < first.number() + (hasHeader ? 1 : 0) || row.isBlankFrom(0)) {
            return false;
        }
        for (int column = 0; column < first.cells().size(); column++) {
            if (!first.cell(column).equals(CellText.trim(row.cell(column)))) {
                return true;
            }
        }
        return !hasHeader;
    }
}
