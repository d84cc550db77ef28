package mcap.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.model.InputException;
import mcap.model.Scope;

/**
 * Where a table begins in its file, and what separates its cells.
 *
 * @param offset the number of characters above the table
 * @param firstLine the line on which it begins, from 1
 * @param first the cells of that line: the header, or data where there is none
 */
record CsvDialect(char separator, int offset, int firstLine, List<String> first, boolean hasHeader) {
    static final int MOST_TITLE_LINES = 100;

    private static final String SEPARATORS = ",;\t|";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern NUMERIC = Pattern.compile("[+\u2212-]?[.,]?\\d[\\d.,eE+-]*+");

    /** Looks for the line that names the columns that are needed, and failing that for the most regular shape. */
    static CsvDialect detect(String head, Scope scope) {
        ColumnNames names = new ColumnNames(scope);
        List<List<CsvDialect>> readings = SEPARATORS
                .chars()
                .mapToObj(separator -> lines(head, (char) separator))
                .toList();
        return readings.stream()
                .flatMap(lines -> named(lines, names).stream())
                .max(Comparator.comparingInt(CsvDialect::firstLine))
                .or(() -> readings.stream()
                        .filter(lines -> !lines.isEmpty())
                        .max(Comparator.comparingLong(CsvDialect::regularity))
                        .map(CsvDialect::unnamed))
                .orElseThrow(() -> new InputException(
                        CellText.isBlank(head)
                                ? "the file is empty"
                                : "no table was found in the first " + MOST_TITLE_LINES + " lines"));
    }

    /** Each line that holds something, read as if the table began there. A stray quote in a title spoils only that. */
    private static List<CsvDialect> lines(String head, char separator) {
        List<CsvDialect> lines = new ArrayList<>();
        Matcher end = LINE_END.matcher(head);
        int offset = 0;
        for (int line = 1; line <= MOST_TITLE_LINES && offset < head.length(); line++) {
            List<String> cells = cells(head, offset, separator);
            if (!cells.stream().allMatch(String::isEmpty)) {
                lines.add(new CsvDialect(separator, offset, line, cells, true));
            }
            offset = end.find() ? end.end() : head.length();
        }
        return lines;
    }

    private static List<String> cells(String head, int offset, char separator) {
        try {
            Iterator<CsvRecord> records = Csv.reader(new StringReader(head.substring(offset)), separator)
                    .iterator();
            return records.hasNext()
                    ? records.next().getFields().stream().map(CellText::trim).toList()
                    : List.of();
        } catch (CsvParseException notARow) {
            return List.of();
        }
    }

    /** The last header above the first row of numbers, since a title may list the columns too. */
    private static Optional<CsvDialect> named(List<CsvDialect> lines, ColumnNames names) {
        CsvDialect header = null;
        for (CsvDialect line : lines) {
            List<ColumnRole> roles = names.guess(line.first);
            if (roles.contains(ColumnRole.USER) && roles.contains(ColumnRole.CAP)) {
                return Optional.of(line);
            }
            if (InputTable.hasMetres(roles) || InputTable.hasDegrees(roles)) {
                header = line;
            } else if (header != null
                    && line.first.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
                break;
            }
        }
        return Optional.ofNullable(header);
    }

    /** A comma comes last among equals, because it may be a decimal mark. */
    private static long regularity(List<CsvDialect> lines) {
        int width = usualWidth(lines);
        long regular = lines.stream().filter(line -> line.first.size() == width).count();
        return width < 2 ? 0 : 2 * regular + (lines.get(0).separator == ',' ? 0 : 1);
    }

    private static int usualWidth(List<CsvDialect> lines) {
        return usualSize(lines.stream().map(CsvDialect::first).toList());
    }

    /** The commonest number of cells in these rows. */
    static int usualSize(List<List<String>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static CsvDialect unnamed(List<CsvDialect> lines) {
        int width = usualWidth(lines);
        CsvDialect top = lines.stream()
                .filter(line -> line.first.size() == width)
                .filter(line ->
                        line.first.stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .findFirst()
                .orElse(lines.get(0));
        boolean numbers =
                top.first.stream().anyMatch(cell -> NUMERIC.matcher(cell).matches());
        return new CsvDialect(top.separator, top.offset, top.firstLine, top.first, !numbers);
    }

    String separatorName() {
        return switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "bars";
        };
    }
}
