package mcap.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.importing.columns.HeadingWords;
import mcap.importing.columns.PositionCell;
import mcap.importing.rows.FileFormats;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import mcap.text.CellNumber;
import mcap.text.DecimalMark;
import mcap.text.Numbers;

/** Finds why a table cannot be imported with its present roles and units, and what would help. */
final class ColumnProblems {
    private static final int CELLS_SHOWN = 20;

    private final InputTable table;
    private final List<ColumnRole> roles;
    private final List<List<String>> rows;

    ColumnProblems(InputTable table) {
        this.table = table;
        roles = table.roles();
        rows = table.firstRows();
    }

    Optional<String> first() {
        return splitAngle()
                .or(this::repeatedRole)
                .or(this::foreignUnit)
                .or(() -> ColumnRole.suffice(roles) ? Optional.empty() : Optional.of(missingRoles()));
    }

    private IntStream columns() {
        return IntStream.range(0, roles.size());
    }

    private boolean mostNumbers(int column, DoublePredicate test) {
        return column < roles.size()
                && 2
                                * rows.stream()
                                        .mapToDouble(row -> CellNumber.ofAngle(row.get(column), "NS")
                                                .value(DecimalMark.POINT))
                                        .filter(test)
                                        .count()
                        > rows.size();
    }

    /** Whole degrees with their minutes in the next column would be up to 111 km off. */
    private Optional<String> splitAngle() {
        int firstAngle = columns()
                .filter(column -> roles.get(column).isAngle())
                .findFirst()
                .orElse(-1);
        return columns()
                .filter(column -> roles.get(column).isAngle()
                        && mostNumbers(column, degrees -> degrees % 1 == 0 && Math.abs(degrees) <= 180)
                        && mostNumbers(column + 1, minutes -> minutes >= 0 && minutes < 60)
                        && table.isGuessed(column + 1)
                        && (roles.get(column + 1).equals(ColumnRole.IGNORED)
                                || roles.get(column + 1).equals(roles.get(column)))
                        && (column == firstAngle
                                || HeadingWords.namesMinutes(table.header().get(column + 1))))
                .mapToObj(column -> table.columnName(column) + " has whole degrees, and " + table.columnName(column + 1)
                        + " seems to hold minutes; join the parts of each angle in one new column, as degrees + minutes/60 + "
                        + "seconds/3600 with a minus for S and W, and delete the parts")
                .findFirst();
    }

    private Optional<String> repeatedRole() {
        List<ColumnChoice> repeats = columns()
                .filter(column ->
                        !roles.get(column).equals(ColumnRole.IGNORED) && roles.indexOf(roles.get(column)) < column)
                .mapToObj(column -> new ColumnChoice(table, column, ColumnRole.IGNORED))
                .toList();
        return repeats.stream()
                .findFirst()
                .map(ColumnChoice::column)
                .map(column -> table.columnName(roles.indexOf(roles.get(column))) + " and " + table.columnName(column)
                        + " both give " + roles.get(column).key() + "; to read the first, "
                        + ColumnChoice.advice(repeats));
    }

    private Optional<String> foreignUnit() {
        return columns()
                .filter(column -> !table.unit(column).usable())
                .mapToObj(table::doubtOfUnit)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private String missingRoles() {
        String needed = table.scope() == Scope.LINK
                ? "a column for the user and one for the CAP are needed; "
                : "a position is needed, as columns x and y or latitude and longitude; ";
        List<List<ColumnChoice>> readings = table.scope() == Scope.LINK ? linkEnds() : positions();
        if (readings.isEmpty()) {
            return needed + found() + "; no choice of columns would give that, and " + FileFormats.WHAT_IS_READ;
        }
        // The window shows the rows, and its lists offer the other readings.
        if (table.frontend() == Frontend.WINDOW) {
            return needed + "say what the columns hold: for example, " + ColumnChoice.advice(readings.get(0))
                    + encodingAdvice();
        }
        return readings.stream()
                .map(choices -> "; if "
                        + choices.stream()
                                .map(choice -> "column " + (choice.column() + 1) + " is "
                                        + choice.role().key())
                                .collect(Collectors.joining(" and "))
                        + ", " + ColumnChoice.advice(choices))
                .collect(Collectors.joining("", needed + found(), ""));
    }

    private List<List<ColumnChoice>> linkEnds() {
        return roles.size() < 2
                ? List.of()
                : List.of(List.of(
                        new ColumnChoice(table, 0, ColumnRole.USER), new ColumnChoice(table, 1, ColumnRole.CAP)));
    }

    /** Each way to read the two columns that look most like a position. Nothing is read so unless the user says so. */
    private List<List<ColumnChoice>> positions() {
        List<Integer> likely = columns()
                .filter(column -> rows.stream().anyMatch(row -> PositionCell.isCoordinate(row.get(column))))
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> !mostNumbers(column, PositionReview::hasThreeDecimals))
                        .thenComparing(column -> !roles.get(column).isPosition())
                        .thenComparing(column -> !mostNumbers(column, number -> Math.abs(number % 1) > 0))
                        .thenComparing(column -> column == 0))
                .limit(2)
                .sorted()
                .toList();
        if (likely.size() < 2) {
            return columns()
                    .filter(column -> rows.stream()
                            .anyMatch(row -> PositionCell.of(row.get(column)).isPresent()))
                    .limit(1)
                    .boxed()
                    .flatMap(column -> Stream.of(ColumnRole.LAT_LON, ColumnRole.X_Y)
                            .map(pair -> List.of(new ColumnChoice(table, column, pair))))
                    .toList();
        }
        int first = likely.get(0);
        int second = likely.get(1);
        return Stream.of(ColumnRole.LON_LAT, ColumnRole.LAT_LON, ColumnRole.X_Y)
                .filter(pair -> pair.equals(ColumnRole.X_Y)
                        || (pair.equals(ColumnRole.LAT_LON) ? mayBeAngles(first, second) : mayBeAngles(second, first)))
                .map(pair -> ColumnChoice.position(table, first, second, pair, ""))
                .toList();
    }

    private boolean mayBeAngles(int latitude, int longitude) {
        return mostNumbers(latitude, degrees -> Math.abs(degrees) <= 90 && degrees % 1 != 0)
                && mostNumbers(longitude, degrees -> Math.abs(degrees) <= 180);
    }

    /** The headings, or else the first row with its columns numbered. */
    String found() {
        boolean headed = !table.rows().headerPlace().isEmpty();
        List<String> cells = headed || rows.isEmpty() ? table.header() : rows.get(0);
        return (headed
                        ? table.rows().headerPlace()
                        : "the table has " + Numbers.count(roles.size(), "column")
                                + " and no header, and its first row")
                + " has "
                + columns()
                        .limit(CELLS_SHOWN)
                        .mapToObj(column -> (headed ? "" : (column + 1) + ": ") + Numbers.quote(cells.get(column)))
                        .collect(Collectors.joining(", "))
                + (roles.size() > CELLS_SHOWN ? " and more" : "")
                + encodingAdvice();
    }

    private String encodingAdvice() {
        return table.header().stream().anyMatch(table::mayBeGarbled)
                ? " (if the headings look wrong, set " + table.control(ImportControl.ENCODING) + ")"
                : "";
    }
}
