package mcap.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.io.TextFiles;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scope;

/**
 * A file of users, CAPs or links, opened for a look: its header, its first rows and the role of each column. Immutable;
 * {@link TableImport} reads the rest.
 */
public final class InputTable {
    public static final long MAX_BYTES = 1_000_000_000;

    private static final int FIRST_ROWS = 20;

    private final CsvRows sheet;
    private final Scope scope;
    private final List<List<String>> firstRows;
    private final List<ColumnRole> roles;
    private final DecimalMark decimalMark;

    private InputTable(
            CsvRows sheet, Scope scope, List<List<String>> firstRows, List<ColumnRole> roles, DecimalMark decimalMark) {
        this.sheet = sheet;
        this.scope = scope;
        this.firstRows = List.copyOf(firstRows);
        this.roles = List.copyOf(roles);
        this.decimalMark = decimalMark;
    }

    /** Opens a table of the scope USER, CAP or LINK, or throws an {@link InputException} that names the file. */
    public static InputTable open(Path file, Scope scope) {
        return TextFiles.reading(file, () -> {
            CsvRows sheet = CsvRows.open(file, scope, MAX_BYTES);
            List<List<String>> rows = new ArrayList<>();
            sheet.scan(row -> rows.add(row.cells().stream().map(CellText::text).toList()) && rows.size() < FIRST_ROWS);
            return new InputTable(
                    sheet, scope, rows, new ColumnNames(scope).guess(header(sheet.layout())), DecimalMark.DETECT);
        });
    }

    private static List<String> header(CsvDialect layout) {
        return layout.hasHeader()
                ? layout.first()
                : Collections.nCopies(layout.first().size(), "");
    }

    public Path file() {
        return sheet.file();
    }

    public Scope scope() {
        return scope;
    }

    /** A heading for each column, empty where the file gives none. */
    public List<String> header() {
        return header(sheet.layout());
    }

    /** The first rows of data, each with a cell for every column. */
    public List<List<String>> firstRows() {
        return firstRows.stream()
                .map(cells -> IntStream.range(0, roles.size())
                        .mapToObj(new InputRow(0, cells)::cell)
                        .toList())
                .toList();
    }

    /** A role for each column, from {@link ColumnRole#choices}. */
    public List<ColumnRole> roles() {
        return roles;
    }

    /** Gives a column a role, and takes that role from any other column. */
    public InputTable withRole(int column, ColumnRole role) {
        List<ColumnRole> changed = new ArrayList<>(roles);
        changed.replaceAll(old -> old.equals(role) ? ColumnRole.IGNORED : old);
        changed.set(column, role);
        return new InputTable(sheet, scope, firstRows, changed, decimalMark);
    }

    public InputTable withDecimalMark(DecimalMark mark) {
        return new InputTable(sheet, scope, firstRows, roles, mark);
    }

    /** The column with this heading in any case, or else with this number, counted from 1. */
    public int column(String name) {
        List<String> header = header();
        int[] named = IntStream.range(0, header.size())
                .filter(column -> header.get(column).equalsIgnoreCase(name.strip()))
                .toArray();
        if (named.length > 1) {
            throw new InputException("several columns are headed " + Numbers.quote(name) + "; give the number of one");
        }
        return IntStream.concat(
                        Arrays.stream(named),
                        IntStream.range(0, header.size()).filter(column -> name.equals(Integer.toString(column + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no column " + Numbers.quote(name) + "; " + found()));
    }

    /** What was detected, as "UTF-8, commas, header in row 3". */
    public String description() {
        CsvDialect layout = sheet.layout();
        return sheet.source().charset().name() + ", " + layout.separatorName() + ", "
                + (layout.hasHeader() ? "header in row " + layout.firstLine() : "no header");
    }

    /** Why the table cannot be imported with these roles. */
    public Optional<String> problem() {
        for (int column = 0; column < roles.size(); column++) {
            ColumnRole role = roles.get(column);
            if (!role.equals(ColumnRole.IGNORED) && roles.indexOf(role) < column) {
                return Optional.of("row " + sheet.layout().firstLine() + ": " + columnName(roles.indexOf(role))
                        + " and " + columnName(column) + " both give " + role.key());
            }
        }
        if (scope == Scope.LINK) {
            return roles.contains(ColumnRole.USER) && roles.contains(ColumnRole.CAP)
                    ? Optional.empty()
                    : Optional.of("a column for the user and one for the CAP are needed; " + found());
        }
        return hasMetres(roles) || hasDegrees(roles)
                ? Optional.empty()
                : Optional.of("a position is needed, as columns x and y or latitude and longitude; " + found());
    }

    private String found() {
        if (!sheet.layout().hasHeader()) {
            return "the table has " + Numbers.count(roles.size(), "column") + " and no header";
        }
        int shown = 12;
        return "row " + sheet.layout().firstLine() + " has "
                + header().stream().limit(shown).map(Numbers::quote).collect(Collectors.joining(", "))
                + (roles.size() > shown ? " and more" : "");
    }

    static boolean hasMetres(List<ColumnRole> roles) {
        return roles.contains(ColumnRole.X) && roles.contains(ColumnRole.Y);
    }

    static boolean hasDegrees(List<ColumnRole> roles) {
        return roles.contains(ColumnRole.LATITUDE) && roles.contains(ColumnRole.LONGITUDE);
    }

    String columnName(int column) {
        String heading = header().get(column);
        return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + Numbers.quote(heading) + ")");
    }

    CsvRows sheet() {
        return sheet;
    }

    DecimalMark decimalMark() {
        return decimalMark;
    }

    int usualRowSize() {
        return CsvDialect.usualSize(firstRows);
    }
}
