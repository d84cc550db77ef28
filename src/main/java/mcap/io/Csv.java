package mcap.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Writes rows of cells so that a spreadsheet takes no text for a formula. */
public final class Csv {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final String GUARD = "'";
    private static final String RISKY_STARTS = "=+-@'\t\r";

    private Csv() {}

    /** Comma-separated text. Numbers stay as they are; text that begins like a formula gets an apostrophe. */
    public static String format(List<List<String>> rows) {
        return format(rows, ',', Csv::guard);
    }

    /** Writes UTF-8, with a byte-order mark only where a spreadsheet needs one to show the letters. */
    public static void write(Path file, List<List<String>> rows) throws IOException {
        writeText(file, format(rows));
    }

    static void writeText(Path file, String text) throws IOException {
        SafeFiles.write(file, text.chars().allMatch(letter -> letter < 0x80) ? text : '\ufeff' + text);
    }

    static String format(List<List<String>> rows, char separator, UnaryOperator<String> guard) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteOtherSeparators())
                .build(text)) {
            rows.forEach(row -> writer.writeRecord(row.stream().map(guard).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    static String guard(String cell) {
        String start = cell.stripLeading();
        boolean risky = !start.isEmpty() && RISKY_STARTS.indexOf(start.charAt(0)) >= 0;
        return risky && !NUMBER.matcher(cell).matches() ? GUARD + cell : cell;
    }

    /** A spreadsheet that splits at semicolons must not find a formula after one. */
    private static final class QuoteOtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
