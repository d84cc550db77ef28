package mcap.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.importing.columns.ColumnNames;
import mcap.importing.columns.ColumnUnit;
import mcap.importing.columns.UnitsRow;
import mcap.importing.rows.GeoJsonRows;
import mcap.importing.rows.InputRow;
import mcap.importing.rows.RowSource;
import mcap.io.TextFiles;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import mcap.text.CellText;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A file of users, CAPs or links, opened for a look: its header, its first rows, and the role and the unit of each
 * column. Immutable; {@link TableImport} reads the rest.
 */
public final class InputTable {
    private static final int FIRST_ROWS = 20;

    private final OpenedFile opened;
    private final List<ColumnRole> roles;
    private final List<ColumnUnit> units;
    private final Set<Integer> chosen;

    private record OpenedFile(
            Path file,
            Scope scope,
            Frontend frontend,
            RowSource rows,
            List<String> header,
            UnitsRow unitsRow,
            List<List<String>> firstRows) {
        ColumnUnit unit(int column, ColumnRole role) {
            return ColumnUnit.ofHeading(unitsRow.applyTo(header.get(column), column), role);
        }
    }

    private InputTable(OpenedFile opened, List<ColumnRole> roles, List<ColumnUnit> units, Set<Integer> chosen) {
        this.opened = opened;
        this.roles = List.copyOf(roles);
        this.units = List.copyOf(units);
        this.chosen = Set.copyOf(chosen);
    }

    /**
     * Opens a table of the scope USER, CAP or LINK, or throws an {@link InputException} that names the file.
     *
     * @param encoding of text; detected if null
     * @param sheet of a workbook, by name or by number from 1; the first with positions if null
     */
    public static InputTable open(
            Path file, Scope scope, Frontend frontend, @Nullable Charset encoding, @Nullable String sheet) {
        return reading(frontend.nameOf(file), () -> {
            RowSource source = RowSource.open(file, scope, encoding, sheet);
            List<String> header = source.header();
            List<List<String>> rows = new ArrayList<>();
            source.scan(row -> rows.add(row.cells().stream().map(CellText::text).toList()) && rows.size() < FIRST_ROWS);
            UnitsRow units = rows.isEmpty() ? UnitsRow.NONE : unitsIn(rows.get(0), source, scope);
            if (!units.cells().isEmpty()) {
                rows.remove(0);
            }
            List<ColumnRole> roles = new ArrayList<>(ColumnNames.of(scope).guess(header, rows));
            if (source instanceof GeoJsonRows json && json.hasGeometry() && scope != Scope.LINK) {
                // The geometry is the position, whatever the properties repeat.
                roles.replaceAll(role -> role.isPosition() ? ColumnRole.IGNORED : role);
                roles.set(0, ColumnRole.LONGITUDE);
                roles.set(1, ColumnRole.LATITUDE);
            }
            OpenedFile opened = new OpenedFile(file, scope, frontend, source, header, units, rows);
            return new InputTable(
                    opened,
                    roles,
                    IntStream.range(0, roles.size())
                            .mapToObj(column -> opened.unit(column, roles.get(column)))
                            .toList(),
                    Set.of());
        });
    }

    /** A link needs no number, so only a row that names no user can hold the units of links. */
    private static UnitsRow unitsIn(List<String> row, RowSource source, Scope scope) {
        UnitsRow units = new UnitsRow(row);
        int user = ColumnNames.of(scope).sure(source.header()).indexOf(ColumnRole.USER);
        boolean mayBeLink = scope == Scope.LINK
                && (user < 0 || !new InputRow(0, row).cell(user).matches("-?"));
        return source instanceof GeoJsonRows || source.headerPlace().isEmpty() || mayBeLink || !units.isPlausible()
                ? UnitsRow.NONE
                : units;
    }

    static <T> T reading(String name, TextFiles.Reading<T> reading) {
        try {
            return TextFiles.reading(reading);
        } catch (InputException problem) {
            throw problem.at(name);
        }
    }

    public Path file() {
        return opened.file();
    }

    /** The file as messages name it. */
    public String name() {
        return frontend().nameOf(file());
    }

    public Scope scope() {
        return opened.scope();
    }

    public RowSource rows() {
        return opened.rows();
    }

    /** What was detected, as "UTF-8, commas, header in row 3". */
    public String description() {
        return rows().description() + (hasUnitsRow() ? ", units below it" : "");
    }

    /** Whether the first row below the header gives units, and is no data. */
    boolean hasUnitsRow() {
        return !opened.unitsRow().cells().isEmpty();
    }

    /** A heading for each column, empty where the file gives none. */
    public List<String> header() {
        return opened.header();
    }

    /** The first rows of data, each with a cell for every column. */
    public List<List<String>> firstRows() {
        return opened.firstRows().stream()
                .map(cells -> IntStream.range(0, roles.size())
                        .mapToObj(new InputRow(0, cells)::cell)
                        .toList())
                .toList();
    }

    /** A role for each column, from {@link ColumnRole#choices}. */
    public List<ColumnRole> roles() {
        return roles;
    }

    public ColumnUnit unit(int column) {
        return units.get(column);
    }

    /** Gives a column a role, and takes that role from any other column. A position that is chosen replaces one that was only guessed. */
    public InputTable withRole(int column, ColumnRole role) {
        List<ColumnRole> sure = ColumnNames.of(scope()).sure(header());
        List<ColumnRole> changed = new ArrayList<>(roles);
        List<ColumnUnit> changedUnits = new ArrayList<>(units);
        for (int other = 0; other < roles.size(); other++) {
            ColumnRole old = roles.get(other);
            boolean rival = role.isPosition()
                    && old.isPosition()
                    && (role.isPair()
                            || old.isPair()
                            || (role.isAngle() != old.isAngle() && isGuessed(other) && !old.equals(sure.get(other))));
            if (old.equals(role) || rival) {
                changed.set(other, ColumnRole.IGNORED);
                changedUnits.set(other, ColumnUnit.NONE);
            }
        }
        changed.set(column, role);
        changedUnits.set(column, opened.unit(column, role));
        Set<Integer> nowChosen = new HashSet<>(chosen);
        nowChosen.add(column);
        return new InputTable(opened, changed, changedUnits, nowChosen);
    }

    /** Reads a column in this unit, whatever its heading says. */
    public InputTable withUnit(int column, String unit) {
        List<ColumnUnit> changed = new ArrayList<>(units);
        changed.set(column, ColumnUnit.chosen(unit, roles.get(column)));
        return new InputTable(opened, roles, changed, chosen);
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
                .orElseThrow(() -> new InputException(
                        "there is no column " + Numbers.quote(name) + "; " + new ColumnProblems(this).found()));
    }

    /** What was detected, and what is read from each column in which unit. */
    public String report() {
        int ignored = Collections.frequency(roles, ColumnRole.IGNORED);
        return name() + " (" + description() + "): read "
                + IntStream.range(0, roles.size())
                        .filter(column -> !roles.get(column).equals(ColumnRole.IGNORED))
                        .mapToObj(this::report)
                        .collect(Collectors.joining(", "))
                + (ignored == 0 ? "" : "; ignored " + Numbers.count(ignored, "column"));
    }

    private String report(int column) {
        String key = roles.get(column).key();
        String heading = header().get(column);
        return key
                + (heading.equalsIgnoreCase(key)
                        ? ""
                        : " from " + (heading.isEmpty() ? columnName(column) : Numbers.quote(heading)))
                + (unit(column).name().isEmpty() ? "" : " in " + unit(column).name());
    }

    /** Why the table cannot be imported with these roles and units, and what would help. */
    public Optional<String> problem() {
        return new ColumnProblems(this).first();
    }

    /** What is unsure or wrong about a column's unit, and how to choose the likeliest other one. */
    Optional<String> doubtOfUnit(int column) {
        return unit(column).doubt().map(doubt -> {
            String other = unit(column).alternative(roles.get(column));
            return columnName(column) + " " + doubt + "; if it "
                    + (other.isEmpty() ? "has no unit, " : "is in " + other + ", ")
                    + new ColumnChoice(this, column, roles.get(column), other).advice();
        });
    }

    /** A column as the window heads it. */
    public String label(int column) {
        String heading = header().get(column);
        return heading.isBlank() ? "Column " + (column + 1) : heading.replaceAll("\\s+", " ");
    }

    /** A column as an option names it: by its heading if any shell takes that as it is, and otherwise by its number. */
    String argument(int column) {
        String heading = header().get(column);
        boolean plain = heading.matches("\\w[\\w.-]{0,39}")
                && header().stream().filter(heading::equalsIgnoreCase).count() == 1;
        return plain ? heading : Integer.toString(column + 1);
    }

    /** The column that gives one axis of the position, by itself or as half of a pair. */
    int columnOf(ColumnRole axis) {
        return IntStream.range(0, roles.size())
                .filter(column ->
                        roles.get(column).equals(axis) || roles.get(column).isPair())
                .findFirst()
                .orElseThrow();
    }

    boolean isGuessed(int column) {
        return !chosen.contains(column);
    }

    boolean mayBeGarbled(String cell) {
        return Optional.ofNullable(rows().text())
                .filter(text -> text.mayBeGarbled(cell) || text.isDamaged(cell))
                .isPresent();
    }

    String columnName(int column) {
        String heading = header().get(column);
        return "column " + (column + 1) + (heading.isEmpty() ? "" : " (" + Numbers.quote(heading) + ")");
    }

    Frontend frontend() {
        return opened.frontend();
    }

    String control(ImportControl control) {
        return control.in(frontend());
    }

    /** Whether most rows end in more separators than the header does, and have this many cells. */
    boolean isUsualRowSize(int size) {
        return 2 * opened.firstRows().stream().filter(row -> row.size() == size).count()
                >= opened.firstRows().size();
    }
}
