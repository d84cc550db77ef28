package mcap.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mcap.io.SafeFiles;
import mcap.text.CellText;

/** Rows of cells as a file or on the clipboard. They are written so that no spreadsheet runs text as a formula. */
public final class Csv {
    public static final int LONGEST_ROW = 1_000_000;
    public static final int MOST_COLUMNS = 16_384;

    private Csv() {}

    /**
     * Writes UTF-8, with a byte-order mark only where a spreadsheet needs one to show the letters. Text that a spreadsheet
     * would alter gets an apostrophe.
     *
     * @param nameColumns how many columns, from the first, hold names, which stay text even if they look like numbers
     */
    public static void write(Path file, List<List<String>> rows, int nameColumns, CsvStyle style) throws IOException {
        String text = format(
                rows,
                style.separator(),
                (column, cell) -> column < nameColumns ? CellText.guardText(cell) : style.mark(CellText.guard(cell)));
        SafeFiles.write(file, text.chars().allMatch(letter -> letter < 0x80) ? text : '\ufeff' + text);
    }

    /** Tab-separated text, which a spreadsheet pastes as cells. */
    public static String toClipboard(List<List<String>> rows) {
        return format(rows, '\t', (column, cell) -> CellText.guard(cell));
    }

    /** The cells of text that a spreadsheet copied or this class wrote. An empty line is one empty cell. */
    public static List<List<String>> parse(String text, char separator) {
        List<List<String>> rows;
        try {
            rows = reader(new StringReader(text), separator).stream()
                    .map(CsvRecord::getFields)
                    .toList();
        } catch (CsvParseException strayQuote) {
            // This is not valid CSV, since a spreadsheet quotes only cells that hold a tab or a line break. Split it
            // simply.
            rows = text.lines()
                    .map(line -> List.of(line.split(String.valueOf(separator), -1)))
                    .toList();
        }
        return rows.stream()
                .map(row -> row.stream().map(CellText::text).toList())
                .toList();
    }

    public static CsvReader<CsvRecord> reader(Reader text, char separator) {
        CsvRecordHandler handler = CsvRecordHandler.of(limits ->
                limits.maxFields(MOST_COLUMNS).maxFieldSize(LONGEST_ROW).maxRecordSize(LONGEST_ROW));
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(2 * LONGEST_ROW)
                .build(handler, text);
    }

    private static String format(List<List<String>> rows, char separator, BiFunction<Integer, String, String> guard) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteOtherSeparators())
                .build(text)) {
            rows.forEach(row -> writer.writeRecord(IntStream.range(0, row.size())
                    .mapToObj(column -> guard.apply(column, row.get(column)))
                    .toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Quotes a cell that holds another separator. A spreadsheet could split there, and run the rest as a formula. */
    private static final class QuoteOtherSeparators implements QuoteStrategy {
        private static final Pattern AFTER_COMMA = Pattern.compile(",\\D");

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0
                    || value.indexOf('\t') >= 0
                    || AFTER_COMMA.matcher(value).find();
        }
    }
}
