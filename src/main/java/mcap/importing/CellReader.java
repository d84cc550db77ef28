package mcap.importing;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.importing.columns.PositionCell;
import mcap.importing.rows.CsvRows;
import mcap.importing.rows.InputRow;
import mcap.io.TextFiles;
import mcap.io.table.ColumnRole;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Range;
import mcap.text.CellNumber;
import mcap.text.CellText;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table as values. Whatever can be read two ways is refused, or read with a warning. */
final class CellReader {
    /** The length of the equator in metres. */
    private static final double LARGEST_PROJECTED = 40_075_017;

    private final InputTable table;
    private final ImportRun run;
    private final List<ColumnRole> roles;
    private @Nullable Set<DecimalMark> marksInUse;

    CellReader(InputTable table, ImportRun run) {
        this.table = table;
        this.run = run;
        roles = table.roles();
    }

    boolean isEmpty(InputRow row, int column) {
        return CellText.isBlank(row.cell(column)) || CellText.saysNoValue(row.cell(column));
    }

    boolean hasNumber(InputRow row) {
        return numbers(row).anyMatch(CellNumber::isNumber);
    }

    /** The parameters that the row sets. An empty cell leaves its parameter at the default. */
    ParameterValues values(InputRow row) {
        ParameterValues values = ParameterValues.NONE;
        for (int column = 0; column < roles.size(); column++) {
            Parameter parameter = roles.get(column).parameter();
            String cell = row.cell(column);
            if (parameter != null && !isEmpty(row, column)) {
                values = values.with(parameter, number(row, column, parameter.range()::check));
            } else if (parameter != null && !CellText.isBlank(cell)) {
                warn(row, "no value", () -> CellText.leavesDefault(cell, parameter.key()));
            }
        }
        return values;
    }

    double coordinate(InputRow row, int column, ColumnRole axis) {
        DoubleUnaryOperator check = !axis.isAngle()
                ? Range.METRES::check
                : axis.equals(ColumnRole.LATITUDE) ? Projection::checkLatitude : Projection::checkLongitude;
        return coordinate(row, column, axis, check);
    }

    /** What would help where most of the first rows hold numbers that cannot be the angles that they are taken for. */
    Optional<String> adviceOnAngles() {
        if (!ColumnRole.hasDegrees(roles)) {
            return Optional.empty();
        }
        int east = table.columnOf(ColumnRole.LONGITUDE);
        int north = table.columnOf(ColumnRole.LATITUDE);
        if (inMostRows(north, ColumnRole.LATITUDE, 90, 180) && inMostRows(east, ColumnRole.LONGITUDE, -1, 90)) {
            return Optional.of("to swap the two, " + PositionReview.swapAdvice(table));
        }
        return Optional.of(
                        "the positions look projected: export them again in degrees (WGS 84), or if they are metres on the ground, "
                                + ColumnChoice.advice(ColumnChoice.position(table, east, north, ColumnRole.X_Y, "m")))
                .filter(advice -> inMostRows(north, ColumnRole.LATITUDE, 360, LARGEST_PROJECTED)
                        || inMostRows(east, ColumnRole.LONGITUDE, 360, LARGEST_PROJECTED));
    }

    private boolean inMostRows(int column, ColumnRole axis, double above, double most) {
        List<List<String>> rows = table.firstRows();
        return rows.size()
                < 2
                        * rows.stream()
                                .filter(cells -> {
                                    try {
                                        double size = coordinate(new InputRow(0, cells), column, axis, Math::abs);
                                        return size > above && size <= most;
                                    } catch (BadRowException noNumber) {
                                        return false;
                                    }
                                })
                                .count();
    }

    private double coordinate(InputRow row, int column, ColumnRole axis, DoubleUnaryOperator check) {
        ColumnRole role = roles.get(column);
        if (!role.isPair()) {
            return number(row, column, check);
        }
        PositionCell pair = PositionCell.of(row.cell(column))
                .orElseThrow(() -> new BadRowException(
                        place(row, column),
                        Numbers.quote(CellText.trim(row.cell(column))) + " is neither a point nor a pair of numbers"));
        boolean first = axis.equals(
                role.equals(ColumnRole.LAT_LON)
                        ? ColumnRole.LATITUDE
                        : axis.isAngle() ? ColumnRole.LONGITUDE : ColumnRole.X);
        String part = first ? pair.first() : pair.second();
        CellNumber number = axis.isAngle() ? angle(part, axis) : CellNumber.of(part, "");
        return checked(
                row, column, part, number.value(part.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT), check);
    }

    /** The cell's number in its role's unit, once it has passed the check. */
    private double number(InputRow row, int column, DoubleUnaryOperator check) {
        CellNumber number = spelled(row, column);
        double value = number.value(number.isAmbiguous() ? settle(row, column, number) : DecimalMark.POINT);
        return checked(row, column, row.cell(column), value, check);
    }

    private double checked(InputRow row, int column, String text, double value, DoubleUnaryOperator check) {
        if (Double.isNaN(value)) {
            throw new BadRowException(
                    place(row, column),
                    CellText.isBlank(text)
                            ? "a number is needed"
                            : Numbers.quote(CellText.trim(text)) + " is not a number"
                                    + (text.startsWith("=")
                                            ? "; open the file in a spreadsheet and save it, to store the results of its formulas"
                                            : ""));
        }
        double scale = table.unit(column).scale();
        try {
            return check.applyAsDouble(
                    scale == 1 || Double.isInfinite(value)
                            ? value
                            : BigDecimal.valueOf(value)
                                    .multiply(BigDecimal.valueOf(scale))
                                    .doubleValue());
        } catch (InputException problem) {
            throw new BadRowException(place(row, column), String.valueOf(problem.getMessage()));
        }
    }

    private CellNumber spelled(InputRow row, int column) {
        ColumnRole role = roles.get(column);
        if (row.numbers().contains(column)) {
            double stored = Double.parseDouble(row.cell(column));
            return new CellNumber(stored, stored);
        }
        return role.isAngle()
                ? angle(row.cell(column), role)
                : CellNumber.of(
                        row.cell(column),
                        table.unit(column).scale() == 1 && row.cell(column).contains(role.unit())
                                ? role.unit()
                                : table.unit(column).name());
    }

    private static CellNumber angle(String text, ColumnRole axis) {
        return CellNumber.ofAngle(text, axis.equals(ColumnRole.LATITUDE) ? "NS" : "EW");
    }

    /** Whether the mark in 1,234 or 1.234 is a decimal one, by the table's other numbers. */
    private DecimalMark settle(InputRow row, int column, CellNumber number) {
        if (run.options().decimalMark() != DecimalMark.DETECT) {
            return run.options().decimalMark();
        }
        String cell = CellText.text(row.cell(column));
        Set<DecimalMark> marks = marksInUse();
        char separator = table.rows() instanceof CsvRows text ? text.separator() : '\t';

        DecimalMark mark;
        try {
            mark = number.markAmong(
                    cell,
                    marks,
                    separator,
                    () -> advice(number, DecimalMark.POINT) + "; " + advice(number, DecimalMark.COMMA));
        } catch (InputException unclear) {
            throw unclear.at(place(row, column));
        }
        number.doubt(cell, marks, separator)
                .ifPresent(doubt -> warn(
                        row,
                        "mark",
                        () -> doubt + "; "
                                + advice(number, mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT)));
        return mark;
    }

    private String advice(CellNumber number, DecimalMark mark) {
        String name = mark.name().toLowerCase(Locale.ROOT);
        return "for " + Numbers.exact(number.value(mark)) + ", "
                + ImportControl.DECIMAL_MARK.set(table.frontend(), name, name);
    }

    private Set<DecimalMark> marksInUse() {
        if (marksInUse == null) {
            Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
            marksInUse = TextFiles.reading(() -> {
                table.rows().scan(row -> {
                    run.progress().checkCancelled();
                    numbers(row).forEach(number -> number.mark().ifPresent(marks::add));
                    return marks.size() < 2;
                });
                return marks;
            });
        }
        return marksInUse;
    }

    private Stream<CellNumber> numbers(InputRow row) {
        return IntStream.range(0, roles.size())
                .boxed()
                .flatMap(column -> roles.get(column).isPair()
                        ? PositionCell.of(row.cell(column)).stream().map(pair -> CellNumber.ofAngle(pair.first(), "NS"))
                        : Stream.of(column)
                                .filter(index -> roles.get(index).isNumber())
                                .map(index -> spelled(row, index)));
    }

    String place(InputRow row, int column) {
        return table.rows().rowName(row.number()) + ", " + table.columnName(column);
    }

    void warn(InputRow row, String kind, Supplier<String> message) {
        run.warnings()
                .add(
                        table.scope() + kind,
                        () -> table.name() + ": " + table.rows().rowName(row.number()) + ": " + message.get());
    }
}
