package mcap.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mcap.importing.columns.HeadingWords;
import mcap.importing.columns.PositionCell;
import mcap.importing.rows.CsvRows;
import mcap.importing.rows.InputRow;
import mcap.model.Scope;
import mcap.text.CellText;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Hands over a table's rows of data, without remarks and totals, and decides what a bad row leads to. */
final class DataRows {
    private static final int MOST_SUMMARY_ROWS = 5;
    /** So far a good row is sought after a bad one, to know whether skipping is worth advising. */
    private static final int MOST_BAD_ROWS_IN_A_ROW = 1000;

    private final InputTable table;
    private final CellReader cells;
    private final ImportRun run;
    private final Predicate<InputRow> reader;
    /** A row headed "Total" waits, because it is a row of totals only if no data follows. */
    private final List<InputRow> waiting = new ArrayList<>();

    private @Nullable String firstFault;
    private long badRows;
    private boolean hasGoodRow;
    private boolean awaitsUnits;

    private DataRows(InputTable table, CellReader cells, ImportRun run, Predicate<InputRow> reader) {
        this.table = table;
        this.cells = cells;
        this.run = run;
        this.reader = reader;
        awaitsUnits = table.hasUnitsRow();
    }

    /** The reader tells whether the row held anything, or throws {@link BadRowException}. A complaint gets the file's name. */
    static void read(InputTable table, CellReader cells, ImportRun run, Predicate<InputRow> reader) {
        DataRows rows = new DataRows(table, cells, run, reader);
        InputTable.reading(table.name(), () -> {
            try {
                table.rows().scan(rows::offer);
            } catch (InputException later) {
                throw rows.firstFault == null || run.options().skipBadRows()
                        ? later
                        : new InputException(rows.firstFault, later);
            }
            rows.finish();
            return rows;
        });
    }

    private boolean offer(InputRow row) {
        run.progress().checkCancelled();
        if (awaitsUnits) {
            awaitsUnits = false;
        } else if (!isComment(row)) {
            waiting.add(row);
            if (!isSummary(row) || waiting.size() > MOST_SUMMARY_ROWS) {
                waiting.forEach(this::take);
                waiting.clear();
            }
        }
        return badRows == 0 || run.options().skipBadRows() || (!hasGoodRow && badRows < MOST_BAD_ROWS_IN_A_ROW);
    }

    private void take(InputRow row) {
        try {
            if (!row.fault().isEmpty()) {
                throw new BadRowException(table.rows().rowName(row.number()), row.fault());
            }
            if (table.rows() instanceof CsvRows text) {
                checkShape(row, text);
            }
            if (row.hidden()) {
                cells.warn(
                        row, "hidden", () -> "it is hidden or filtered out in the sheet, and is imported all the same");
            }
            hasGoodRow |= reader.test(row);
        } catch (BadRowException bad) {
            firstFault = badRows++ == 0 ? bad.getMessage() : firstFault;
        }
    }

    private void finish() {
        if (firstFault != null) {
            Optional<String> advice = cells.adviceOnAngles();
            if (!(hasGoodRow && run.options().skipBadRows())) {
                String skip = "use " + table.control(ImportControl.SKIP_BAD_ROWS) + " to leave out such rows";
                throw new InputException(
                        followed(firstFault, hasGoodRow ? advice.or(() -> Optional.of(skip)) : advice));
            }
            run.warnings()
                    .add(table.name() + ": " + Numbers.count(badRows, "bad row")
                            + (badRows == 1 ? " is left out: " : " are left out, the first being ")
                            + followed(firstFault, advice));
        }
        waiting.forEach(row -> cells.warn(row, "summary", () -> "it is taken for a row of totals, and left out"));
    }

    private static String followed(String fault, Optional<String> advice) {
        return fault
                + advice.map(text -> fault.endsWith("?")
                                ? " " + Character.toUpperCase(text.charAt(0)) + text.substring(1)
                                : "; " + text)
                        .orElse("");
    }

    /** The label is in the first column of the table, which in a sheet need not be column A. */
    private boolean isSummary(InputRow row) {
        int first = 0;
        while (first < row.cells().size()
                && CellText.isBlank(row.cell(first))
                && first < table.header().size()
                && table.header().get(first).isEmpty()) {
            first++;
        }
        return CellText.saysSummary(row.cell(first)) || HeadingWords.namesTotals(row.cell(first));
    }

    /** A row that begins with # and has no number where one belongs. */
    private boolean isComment(InputRow row) {
        return CellText.trim(row.cell(0)).startsWith("#")
                && (row.isBlankFrom(1) || (table.scope() != Scope.LINK && !cells.hasNumber(row)));
    }

    /** A separator too many or too few shifts the cells after it into the wrong columns. */
    private void checkShape(InputRow row, CsvRows text) {
        int size = row.cells().size();
        int width = table.roles().size();
        String place = text.rowName(row.number());
        if (!row.isBlankFrom(width)) {
            throw new BadRowException(
                    place, mismatch(size) + "; put quotes around a cell that holds " + text.separatorName());
        }
        // A separator at the end of each row is harmless, unless the row may be shifted by a number that has no
        // heading.
        boolean mayBeNumbered = size == width + 1
                && IntStream.range(0, width)
                        .allMatch(column -> !table.roles().get(column).isPosition()
                                || PositionCell.isCoordinate(row.cell(column + 1)))
                && CellText.trim(row.cell(0)).matches("\\d++(?:\\.0)?");
        if (size != width && !row.isBlankFrom(1) && (size < width || mayBeNumbered || !table.isUsualRowSize(size))) {
            if (text.separator() == ' ') {
                throw new BadRowException(place, mismatch(size) + "; between spaces, write an empty cell as \"\"");
            }
            cells.warn(
                    row,
                    "shape",
                    () -> mismatch(size)
                            + (mayBeNumbered
                                    ? "; if the first is a row number, give it a heading"
                                    : "; check that each is in its column"));
        }
        for (String cell : row.cells()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(letter -> letter == text.separator()).count() >= width - 1) {
                cells.warn(
                        row,
                        "quote",
                        () -> "a quoted cell runs over several lines; check that it has not swallowed rows");
            }
        }
    }

    private String mismatch(int size) {
        return "there are " + size + " cells for " + Numbers.count(table.roles().size(), "column");
    }
}
