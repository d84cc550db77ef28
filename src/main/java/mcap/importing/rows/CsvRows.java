package mcap.importing.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import mcap.importing.columns.ColumnNames;
import mcap.io.table.ColumnRole;
import mcap.io.table.Csv;
import mcap.text.InputException;
import mcap.text.Numbers;

/** The rows of text whose cells are parted by commas, semicolons, tabs, bars or spaces. */
public final class CsvRows implements RowSource {
    static final String ROW_LIMITS = "a row may have at most " + Numbers.count(Csv.MOST_COLUMNS, "cell") + " and "
            + Numbers.count(Csv.LONGEST_ROW, "character");

    private final EncodedText text;
    private final CsvDialect dialect;

    private CsvRows(EncodedText text, ColumnNames names) throws IOException {
        this.text = text;
        dialect = CsvDialect.detect(text.head(), names);
    }

    /** The code page in which the most headings make sense is taken. */
    static CsvRows open(EncodedText text, ColumnNames names) throws IOException {
        CsvRows rows = new CsvRows(text, names);
        if (rows.header().stream().anyMatch(text::mayBeGarbled)) {
            for (EncodedText other : text.alternatives()) {
                CsvRows tried = new CsvRows(other, names);
                if (tried.knownHeadings(names) > rows.knownHeadings(names)) {
                    rows = tried;
                }
            }
        }
        return rows;
    }

    private long knownHeadings(ColumnNames names) {
        List<ColumnRole> roles = names.guess(header(), List.of());
        return ColumnRole.suffice(roles)
                ? roles.stream()
                        .filter(role -> !role.equals(ColumnRole.IGNORED))
                        .distinct()
                        .count()
                : 0;
    }

    @Override
    public List<String> header() {
        return dialect.start().header();
    }

    @Override
    public String headerPlace() {
        return dialect.start().headerPlace();
    }

    @Override
    public EncodedText text() {
        return text;
    }

    public char separator() {
        return dialect.separator();
    }

    public String separatorName() {
        return switch (separator()) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "bars";
        };
    }

    @Override
    public String description() {
        return text.encodingName() + (text.source().isDamaged() ? " with bytes that do not fit it" : "") + ", "
                + separatorName() + ", " + dialect.start().description();
    }

    @Override
    public void scan(Predicate<InputRow> wantsMore) throws IOException {
        TableStart start = dialect.start();
        Predicate<InputRow> goesOn = row -> !start.holds(row) || wantsMore.test(row);
        long line = start.first().number();
        try (Reader reader = text.source().open()) {
            if (reader.skip(dialect.offset()) < dialect.offset()) {
                throw new InputException("the file has changed since it was opened");
            }
            if (separator() == ' ') {
                InputRow row = SpacedLine.read(reader, line);
                while (row != null && goesOn.test(row)) {
                    row = SpacedLine.read(reader, ++line);
                }
                return;
            }
            for (CsvRecord record : Csv.reader(reader, separator())) {
                InputRow row =
                        new InputRow(start.first().number() - 1 + record.getStartingLineNumber(), record.getFields());
                if (!goesOn.test(row)) {
                    return;
                }
                line = row.number() + 1;
            }
        } catch (CsvParseException broken) {
            throw new InputException("row " + line + ": " + cause(broken), broken);
        }
    }

    private static String cause(CsvParseException broken) {
        Throwable root = Objects.requireNonNullElse(broken.getCause(), broken);
        String message = String.valueOf(root.getMessage());
        if (message.contains("after closing quote")) {
            return "text follows a closing quote; write a quote inside a quoted cell twice";
        }
        return message.toLowerCase(Locale.ROOT).contains("unclosed")
                ? "a quote is opened and never closed"
                : ROW_LIMITS + "; is a closing quote missing?";
    }
}
