package mcap.importing.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.importing.columns.ColumnNames;
import mcap.importing.columns.PositionCell;
import mcap.io.table.Csv;
import mcap.text.CellNumber;
import mcap.text.CellText;
import mcap.text.InputException;

/**
 * Where a table begins in its text, and what separates its cells.
 *
 * @param offset the number of characters above the table
 */
record CsvDialect(char separator, int offset, TableStart start) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    /** The first lines that hold something, as one separator parts them. */
    private record SplitLines(char separator, List<InputRow> lines) {
        List<InputRow> regular() {
            int width = TableStart.usualWidth(lines);
            return lines.stream()
                    .filter(line -> width > 1 && line.cells().size() == width)
                    .toList();
        }

        /** A comma comes last among equals, because it may be a decimal mark. */
        long regularity() {
            int regular = regular().size();
            return regular == 0 ? 0 : 2L * regular + (separator == ',' ? 0 : 1);
        }
    }

    /** Looks for the line that names the columns that are needed, and failing that for the most regular shape. */
    static CsvDialect detect(String head, ColumnNames names) {
        List<Integer> offsets = new ArrayList<>(List.of(0));
        for (Matcher end = LINE_END.matcher(head);
                offsets.size() <= TableStart.MOST_TITLE_LINES && offsets.get(offsets.size() - 1) < head.length(); ) {
            offsets.add(end.find() ? end.end() : head.length());
        }
        List<SplitLines> readings = SEPARATORS
                .chars()
                .mapToObj(separator -> split(head, offsets, (char) separator))
                .toList();
        Optional<CsvDialect> named = readings.stream()
                .flatMap(reading -> TableStart.named(reading.lines(), names)
                        .map(start -> at(reading, start.withRowCounter(reading.lines(), names), offsets))
                        .stream())
                .max(Comparator.comparingInt(CsvDialect::offset));
        if (named.isPresent()) {
            return named.get();
        }
        SplitLines best = readings.stream()
                .filter(reading -> !reading.lines().isEmpty())
                .max(Comparator.comparingLong(SplitLines::regularity))
                .orElse(readings.get(0));
        SplitLines spaced = split(head, offsets, ' ');
        if (isSpaced(spaced, best)) {
            TableStart start =
                    TableStart.named(spaced.lines(), names).orElseGet(() -> TableStart.byShape(spaced.lines(), names));
            return at(spaced, start.withRowCounter(spaced.lines(), names), offsets);
        }
        if (best.lines().isEmpty()) {
            throw new InputException(
                    CellText.isBlank(head)
                            ? "the file is empty"
                            : "no table was found in the first " + TableStart.MOST_TITLE_LINES + " lines");
        }
        return at(best, TableStart.byShape(best.lines(), names).withRowCounter(best.lines(), names), offsets);
    }

    private static CsvDialect at(SplitLines reading, TableStart start, List<Integer> offsets) {
        return new CsvDialect(
                reading.separator(), offsets.get((int) start.first().number() - 1), start);
    }

    /** Spaces are in most text, so they separate only where they give numbers, and leave no other separator in a cell. */
    private static boolean isSpaced(SplitLines spaced, SplitLines other) {
        List<InputRow> data = spaced.lines().stream()
                .filter(line -> line.cells().stream().allMatch(CsvDialect::isWholeCell))
                .filter(line ->
                        line.cells().stream().filter(TableStart::isNumeric).count() > 1
                                || (line.cells().size() > 1
                                        && line.cells().stream().anyMatch(PositionCell::isSurely)))
                .toList();
        boolean aligned = other.separator() == '\t' && other.regular().size() >= data.size();
        return !data.isEmpty() && !aligned && 2 * data.size() > other.regular().size();
    }

    private static boolean isWholeCell(String cell) {
        return cell.chars().noneMatch(letter -> SEPARATORS.indexOf(letter) >= 0)
                || (!cell.startsWith(",")
                        && !cell.endsWith(",")
                        && CellNumber.of(cell, "").isNumber());
    }

    /** Each line is read as if the table began there, so a stray quote in a title spoils only that. */
    private static SplitLines split(String head, List<Integer> offsets, char separator) {
        List<InputRow> lines = new ArrayList<>();
        for (int line = 1; line < offsets.size(); line++) {
            List<String> cells = separator == ' '
                    ? SpacedLine.cells(head.substring(offsets.get(line - 1), offsets.get(line)))
                    : cells(head.substring(offsets.get(line - 1)), separator);
            if (!cells.stream().allMatch(String::isEmpty)) {
                lines.add(new InputRow(line, cells));
            }
        }
        return new SplitLines(separator, lines);
    }

    private static List<String> cells(String text, char separator) {
        try {
            Iterator<CsvRecord> records =
                    Csv.reader(new StringReader(text), separator).iterator();
            return records.hasNext()
                    ? records.next().getFields().stream().map(CellText::trim).toList()
                    : List.of();
        } catch (CsvParseException notARow) {
            return List.of();
        }
    }
}
