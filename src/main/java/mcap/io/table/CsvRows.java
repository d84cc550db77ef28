package mcap.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import mcap.io.TextSource;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scope;

/** The rows of a table's file, streamed so that a file of any allowed size needs little memory. */
record CsvRows(Path file, TextSource source, CsvDialect layout) {
    private static final int HEAD_CHARACTERS = 1 << 17;

    static CsvRows open(Path file, Scope scope, long maxBytes) throws IOException {
        TextSource source = TextSource.of(file, maxBytes);
        char[] head = new char[HEAD_CHARACTERS];
        int length = 0;
        try (Reader text = source.open()) {
            for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
                count = text.read(head, length, head.length - length);
            }
        }
        return new CsvRows(file, source, CsvDialect.detect(new String(head, 0, length), scope));
    }

    /** Hands over the rows below the header until told to stop, without empty rows and repeats of the header. */
    void scan(Predicate<InputRow> wantsMore) throws IOException {
        long line = layout.firstLine();
        try (Reader text = source.open()) {
            if (text.skip(layout.offset()) < layout.offset()) {
                throw new InputException("the file has changed since it was opened");
            }
            for (CsvRecord record : Csv.reader(text, layout.separator())) {
                InputRow row =
                        new InputRow(layout.firstLine() - 1 + record.getStartingLineNumber(), record.getFields());
                if (!row.isBlankFrom(0) && !isHeader(row) && !wantsMore.test(row)) {
                    return;
                }
                line = row.number() + 1;
            }
        } catch (CsvParseException broken) {
            throw new InputException("row " + line + ": " + cause(broken), broken);
        }
    }

    private boolean isHeader(InputRow row) {
        for (int column = 0; column < layout.first().size(); column++) {
            if (!layout.first().get(column).equals(CellText.trim(row.cell(column)))) {
                return false;
            }
        }
        return layout.hasHeader();
    }

    private static String cause(CsvParseException broken) {
        Throwable root = Objects.requireNonNullElse(broken.getCause(), broken);
        String message = String.valueOf(root.getMessage());
        if (message.contains("after closing quote")) {
            return "text follows a closing quote; write a quote inside a quoted cell twice";
        }
        return message.toLowerCase(Locale.ROOT).contains("unclosed")
                ? "a quote is opened and never closed"
                : "a row may have at most " + Numbers.count(Csv.MOST_COLUMNS, "cell") + " and "
                        + Numbers.count(Csv.LONGEST_ROW, "character") + "; is a closing quote missing?";
    }
}
