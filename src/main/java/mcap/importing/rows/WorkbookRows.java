package mcap.importing.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import mcap.importing.columns.ColumnNames;
import mcap.importing.columns.TableNames;
import mcap.importing.rows.WorkbookCheck.WorkbookTraits;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import mcap.text.CellText;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an Excel workbook. A number is read as it is stored, not as it is rounded for show. */
public final class WorkbookRows implements RowSource {
    private static final int MOST_SHEETS_TRIED = 100;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_LETTER = Pattern.compile("[dmyhsDMYHS]");

    private final Path file;
    private final WorkbookTraits traits;
    private final List<String> sheets;
    private final SheetTable table;
    private final List<String> rivals;

    /** @param usable whether its columns are recognised */
    private record SheetTable(int index, String name, boolean visible, TableStart start, boolean usable) {}

    @FunctionalInterface
    private interface LibraryCall<T> {
        T run() throws IOException, XMLStreamException;
    }

    private WorkbookRows(Path file, WorkbookTraits traits, List<String> sheets, SheetTable table, List<String> rivals) {
        this.file = file;
        this.traits = traits;
        this.sheets = sheets;
        this.table = table;
        this.rivals = rivals;
    }

    static WorkbookRows open(Path file, Scope scope, @Nullable String wanted) throws IOException {
        WorkbookTraits traits = guarded(() -> WorkbookCheck.check(file));
        try (ReadableWorkbook book = book(file, traits)) {
            List<String> names = book.getSheets()
                    .map(sheet -> String.valueOf(sheet.getName()))
                    .toList();
            List<SheetTable> tables = new ArrayList<>();
            Map<String, InputException> damaged = new LinkedHashMap<>();
            ColumnNames columns = ColumnNames.of(scope);
            for (int index : wanted == null
                    ? IntStream.range(0, Math.min(names.size(), MOST_SHEETS_TRIED))
                            .toArray()
                    : new int[] {find(names, wanted)}) {
                try {
                    Optional.ofNullable(look(book, traits, index, names.get(index), columns))
                            .ifPresent(tables::add);
                } catch (InputException damage) {
                    damaged.put(names.get(index), damage);
                }
            }
            if (!damaged.isEmpty() && tables.stream().noneMatch(SheetTable::usable)) {
                throw damaged.values().iterator().next();
            }
            Predicate<SheetTable> meant =
                    sheet -> TableNames.scopeOf(sheet.name()).orElse(scope) == scope;
            SheetTable best = tables.stream()
                    .min(Comparator.comparing((SheetTable sheet) -> !sheet.usable())
                            .thenComparing(sheet -> !sheet.visible())
                            .thenComparing(sheet -> !meant.test(sheet)))
                    .orElseThrow(() -> new InputException(
                            wanted == null
                                    ? "the workbook is empty"
                                    : "the sheet " + Numbers.quote(wanted) + " is empty"));
            List<String> rivals = tables.stream()
                    .filter(sheet ->
                            sheet.index() != best.index() && sheet.usable() && sheet.visible() && meant.test(sheet))
                    .map(SheetTable::name)
                    .collect(Collectors.toCollection(ArrayList::new));
            // A damaged sheet that comes first may be the one that was meant.
            damaged.keySet().stream()
                    .filter(name -> names.indexOf(name) < best.index())
                    .forEach(rivals::add);
            return new WorkbookRows(file, traits, names, best, rivals);
        }
    }

    private static int find(List<String> names, String wanted) {
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(index -> names.get(index).strip().equalsIgnoreCase(wanted.strip())),
                        IntStream.range(0, names.size()).filter(index -> wanted.equals(Integer.toString(index + 1))))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("there is no sheet " + Numbers.quote(wanted) + "; the workbook has "
                                + names.stream().limit(12).map(Numbers::quote).collect(Collectors.joining(", "))));
    }

    private static @Nullable SheetTable look(
            ReadableWorkbook book, WorkbookTraits traits, int index, String name, ColumnNames columns)
            throws IOException {
        List<InputRow> first = new ArrayList<>();
        read(book, traits, index, row -> {
            if (!row.isBlankFrom(0)) {
                first.add(row.withCells(
                        row.cells().stream().map(WorkbookRows::brief).toList()));
            }
            return first.size() < TableStart.MOST_TITLE_LINES;
        });
        if (first.isEmpty()) {
            return null;
        }
        int width = first.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        first.replaceAll(row -> fitted(row, width));
        TableStart start = TableStart.named(first, columns).orElseGet(() -> TableStart.byShape(first, columns));
        List<ColumnRole> roles = columns.guess(
                start.header(),
                first.stream().filter(start::holds).map(InputRow::cells).toList());
        boolean visible = book.getSheet(index).orElseThrow().getVisibility() == SheetVisibility.VISIBLE;
        return new SheetTable(index, name, visible, start, ColumnRole.suffice(roles));
    }

    /** Cells far longer than a heading are cut, so that a hundred rows of them take little memory. */
    private static String brief(String cell) {
        return CellText.trim(cell.substring(0, Math.min(cell.length(), 1000)));
    }

    /** A sheet leaves out empty cells at the end of a row, and a note beside the table shifts nothing. */
    private static InputRow fitted(InputRow row, int width) {
        return row.withCells(IntStream.range(0, width).mapToObj(row::cell).toList());
    }

    private static ReadableWorkbook book(Path file, WorkbookTraits traits) throws IOException {
        ReadingOptions options = new ReadingOptions(traits.styled(), true);
        return guarded(() -> traits.copy().isPresent()
                ? new ReadableWorkbook(traits.copy().get().open(), options)
                : new ReadableWorkbook(file.toFile(), options));
    }

    private static void read(ReadableWorkbook book, WorkbookTraits traits, int index, Predicate<InputRow> wantsMore)
            throws IOException {
        Sheet sheet =
                book.getSheet(index).orElseThrow(() -> new InputException("the file has changed since it was opened"));
        try (Stream<Row> rows = guarded(sheet::openStream)) {
            Iterator<Row> next = rows.iterator();
            long number = 0;
            for (boolean more = true; more && guarded(next::hasNext); ) {
                // Rows need not be numbered, and the library then counts from 0.
                long least = number + 1;
                InputRow row = guarded(() -> convert(next.next(), least, traits));
                number = row.number();
                more = wantsMore.test(row);
            }
        }
    }

    private static InputRow convert(Row row, long leastNumber, WorkbookTraits traits) {
        List<String> cells = new ArrayList<>();
        Set<Integer> numbers = new HashSet<>();
        for (Cell cell : row) {
            if (cell != null && lacksResult(cell, traits)) {
                cells.add("=" + cell.getFormula());
                continue;
            }
            if (cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell)) {
                numbers.add(cells.size());
            }
            cells.add(cell == null ? "" : text(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new InputRow(Math.max(leastNumber, row.getRowNum()), cells, numbers, "", row.isHidden());
    }

    private static boolean lacksResult(Cell cell, WorkbookTraits traits) {
        return cell.getType() == CellType.FORMULA
                && cell.getFormula() != null
                && !cell.getFormula().isEmpty()
                && (cell.getValue() == null || (traits.uncalculated() && "0".equals(cell.getRawValue())));
    }

    /** A date is spelled as one, so that a 1.5 that became the first of May is not read as 45413. */
    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            double value = number.doubleValue();
            if (isDate(cell)) {
                return Math.abs(value) < 1e7
                        ? cell.asDate().toString().replace("T00:00", "").replace('T', ' ')
                        : "a date";
            }
            return value == Math.rint(value) && Math.abs(value) < 1e15
                    ? Long.toString((long) value)
                    : cell.getRawValue().matches("\\d++") ? cell.getRawValue() : Numbers.exact(value);
        }

        return cell.getValue() == null && cell.getType() == CellType.ERROR
                ? String.valueOf(cell.getRawValue())
                : cell.getText();
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        Integer id = cell.getDataFormatId();
        if (format == null) {
            // The formats of East Asian dates are built in, and have no pattern in the file.
            return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
        }
        return DATE_LETTER.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }

    /** The library tells of a damaged file by whatever exception its code runs into. */
    private static <T> T guarded(LibraryCall<T> call) throws IOException {
        try {
            return call.run();
        } catch (InputException | FileSystemException named) {
            throw named;
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            throw new InputException(
                    "the workbook or archive is damaged or cut short, or of a form that is not read; if it "
                            + "opens in a spreadsheet, save it again as an Excel workbook (.xlsx) or as CSV",
                    damage);
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException(
                    "the workbook is too large for the memory that Java has; save the sheet as CSV", tooLarge);
        }
    }

    public List<String> sheets() {
        return sheets;
    }

    public String sheet() {
        return table.name();
    }

    /** A sheet as an option names it: by its name if any shell takes that as it is, and otherwise by its number. */
    public String argument(String sheet) {
        return sheet.matches("\\w++") ? sheet : Integer.toString(sheets.indexOf(sheet) + 1);
    }

    /** The other sheets that could as well have been meant. */
    public List<String> rivals() {
        return rivals;
    }

    @Override
    public List<String> header() {
        return table.start().header();
    }

    @Override
    public String headerPlace() {
        return table.start().headerPlace();
    }

    @Override
    public @Nullable EncodedText text() {
        return null;
    }

    @Override
    public String description() {
        return "Excel workbook, sheet " + Numbers.quote(sheet()) + ", "
                + table.start().description();
    }

    @Override
    public void scan(Predicate<InputRow> wantsMore) throws IOException {
        TableStart start = table.start();
        try (ReadableWorkbook book = book(file, traits)) {
            read(book, traits, table.index(), row -> {
                InputRow fitted = fitted(row, start.first().cells().size());
                return !start.holds(fitted) || wantsMore.test(fitted);
            });
        }
    }
}
