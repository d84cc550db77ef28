package mcap.importing.rows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import mcap.importing.columns.ColumnNames;
import mcap.io.TextSource;
import mcap.model.Scope;
import org.jspecify.annotations.Nullable;

/** The rows of a table's file, streamed so that a file of any allowed size needs little memory. */
public sealed interface RowSource permits CsvRows, WorkbookRows, GeoJsonRows {
    long MAX_BYTES = 1_000_000_000;

    /**
     * Tells the format by the content, whatever the file is called.
     *
     * @param encoding of text that declares none; detected if null
     * @param sheet of a workbook; the first with positions if null
     */
    static RowSource open(Path file, Scope scope, @Nullable Charset encoding, @Nullable String sheet)
            throws IOException {
        if (FileFormats.isZip(file)) {
            return WorkbookRows.open(file, scope, sheet);
        }
        FileFormats.refuseBinary(file);
        EncodedText text = EncodedText.of(TextSource.lenient(file, MAX_BYTES), encoding);
        String head = text.head();
        FileFormats.refuseMarkup(head);
        return FileFormats.isJson(head) || GeoJsonRows.isCollection(head)
                ? GeoJsonRows.open(text)
                : CsvRows.open(text, ColumnNames.of(scope));
    }

    /** A heading for each column, empty where the file gives none. */
    List<String> header();

    /** Where the headings are, as "row 3"; empty if there are none. */
    String headerPlace();

    /** Hands over the rows below the header until told to stop, without empty rows and repeats of the header. */
    void scan(Predicate<InputRow> wantsMore) throws IOException;

    /** What was detected, as "UTF-8, commas, header in row 3". */
    String description();

    default String rowName(long number) {
        return "row " + number;
    }

    /** The text that the rows are read from; null for a workbook. */
    @Nullable
    EncodedText text();
}
