package mcap.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mcap.io.TextFiles;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Scope;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table as values. Whatever can be read two ways is refused, or read with a warning. */
final class CellReader {
    private static final int MOST_SUMMARY_ROWS = 5;

    private final InputTable table;
    private final ImportWarnings warnings;
    private final List<ColumnRole> roles;
    private final double[] scales;
    private final int usualRowSize;
    private @Nullable Set<DecimalMark> marksInUse;

    CellReader(InputTable table, ImportWarnings warnings) {
        this.table = table;
        this.warnings = warnings;
        roles = table.roles();
        usualRowSize = table.usualRowSize();
        scales = IntStream.range(0, roles.size())
                .mapToDouble(column -> roles.get(column).isNumber()
                        ? ColumnNames.scale(table.header().get(column), roles.get(column))
                        : 1)
                .toArray();
    }

    /** Hands over every row of data. A complaint gets the file's name. */
    void forEachRow(Consumer<InputRow> action) {
        warnAboutHeadings();
        TextFiles.reading(table.file(), () -> {
            // A row headed "Total" waits, because it is a row of totals only if no data follows.
            List<InputRow> waiting = new ArrayList<>();
            table.sheet().scan(row -> {
                if (!isComment(row)) {
                    checkShape(row);
                    waiting.add(row);
                    if (!CellText.saysSummary(row.cell(0)) || waiting.size() > MOST_SUMMARY_ROWS) {
                        waiting.forEach(action);
                        waiting.clear();
                    }
                }
                return true;
            });
            waiting.forEach(row -> warn(row, "summary", () -> "it is taken for a row of totals, and left out"));
            return table;
        });
    }

    private void warnAboutHeadings() {
        ColumnNames names = new ColumnNames(table.scope());
        for (int column = 0; column < roles.size(); column++) {
            String heading = table.header().get(column);
            String place = table.file() + ": " + table.columnName(column);
            ColumnRole role = roles.get(column);
            if (ColumnNames.lacksUnit(heading, role)) {
                warnings.add(place + " names no unit, and is read as " + role.unit());
            } else if (role.equals(ColumnRole.IGNORED)
                    && names.guess(List.of(heading)).contains(role)) {
                names.resemblance(heading)
                        .filter(like -> like.parameter() != null && !roles.contains(like))
                        .ifPresent(like ->
                                warnings.add(place + " is ignored; head it " + like.key() + " if it holds that"));
            }
        }
    }

    /** A row that begins with # and has no number where one belongs. */
    private boolean isComment(InputRow row) {
        if (!CellText.trim(row.cell(0)).startsWith("#")) {
            return false;
        }
        return row.isBlankFrom(1)
                || (table.scope() != Scope.LINK
                        && numberColumns()
                                .noneMatch(column -> spelled(row, column).isNumber()));
    }

    /** A separator too many or too few shifts the cells after it into the wrong columns. */
    private void checkShape(InputRow row) {
        int size = row.cells().size();
        if (!row.isBlankFrom(roles.size())) {
            throw new InputException("row " + row.number() + ": there are " + size + " cells for "
                    + Numbers.count(roles.size(), "column") + "; put quotes around a cell that holds "
                    + table.sheet().layout().separatorName());
        }
        boolean trailingSeparators = size > roles.size() && size == usualRowSize;
        if (size != roles.size() && !trailingSeparators && !row.isBlankFrom(1)) {
            warn(
                    row,
                    "shape",
                    () -> "there are " + size + " cells for " + Numbers.count(roles.size(), "column")
                            + "; check that each is in its column");
        }
        char separator = table.sheet().layout().separator();
        for (String cell : row.cells()) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && cell.chars().filter(letter -> letter == separator).count() >= roles.size() - 1) {
                warn(row, "quote", () -> "a quoted cell runs over several lines; check that it has not swallowed rows");
            }
        }
    }

    int column(ColumnRole role) {
        return roles.indexOf(role);
    }

    boolean isEmpty(InputRow row, int column) {
        return CellText.isBlank(row.cell(column)) || CellText.saysNoValue(row.cell(column));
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
                warn(row, "no value", () -> Numbers.quote(cell) + " leaves " + parameter.key() + " at its default");
            }
        }
        return values;
    }

    /** The cell's number in its role's unit, once it has passed the check. */
    double number(InputRow row, int column, DoubleUnaryOperator check) {
        try {
            CellNumber number = spelled(row, column);
            if (!number.isNumber()) {
                throw new InputException(
                        CellText.isBlank(row.cell(column))
                                ? "a number is needed"
                                : Numbers.quote(CellText.trim(row.cell(column))) + " is not a number");
            }
            double value = number.value(number.isAmbiguous() ? settle(row, column, number) : DecimalMark.POINT);
            return check.applyAsDouble(
                    scales[column] == 1 || Double.isInfinite(value)
                            ? value
                            : BigDecimal.valueOf(value)
                                    .multiply(BigDecimal.valueOf(scales[column]))
                                    .doubleValue());
        } catch (InputException problem) {
            throw problem.at(place(row, column));
        }
    }

    private CellNumber spelled(InputRow row, int column) {
        ColumnRole role = roles.get(column);
        return role.isAngle()
                ? CellNumber.ofAngle(row.cell(column), role.equals(ColumnRole.LATITUDE) ? "NS" : "EW")
                : CellNumber.of(row.cell(column), scales[column] == 1 ? role.unit() : "");
    }

    /** Whether the mark in 1,234 or 1.234 is a decimal one, by the table's other numbers. */
    private DecimalMark settle(InputRow row, int column, CellNumber number) {
        if (table.decimalMark() != DecimalMark.DETECT) {
            return table.decimalMark();
        }
        String cell = CellText.trim(row.cell(column));
        DecimalMark written = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        Set<DecimalMark> marks = marksInUse();
        char separator = table.sheet().layout().separator();
        boolean usualPoint = marks.isEmpty() && written == DecimalMark.POINT && separator != ';';
        if (marks.size() != 1 && !usualPoint) {
            throw new InputException(Numbers.quote(cell) + " could mean " + Numbers.exact(number.withPoint()) + " or "
                    + Numbers.exact(number.withComma()) + "; choose the decimal mark (--decimal point or comma)");
        }
        DecimalMark mark = usualPoint ? written : marks.iterator().next();
        if (mark != written || (usualPoint && separator != ',')) {
            warn(
                    row,
                    "mark",
                    () -> Numbers.quote(cell) + " is read as " + Numbers.exact(number.value(mark))
                            + "; choose the decimal mark (--decimal) if that is wrong");
        }
        return mark;
    }

    private Set<DecimalMark> marksInUse() {
        if (marksInUse == null) {
            Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
            marksInUse = TextFiles.reading(() -> {
                table.sheet().scan(row -> {
                    numberColumns()
                            .forEach(column -> spelled(row, column).mark().ifPresent(marks::add));
                    return marks.size() < 2;
                });
                return marks;
            });
        }
        return marksInUse;
    }

    private IntStream numberColumns() {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).isNumber());
    }

    String place(InputRow row, int column) {
        return "row " + row.number() + ", " + table.columnName(column);
    }

    void warn(InputRow row, String kind, Supplier<String> message) {
        warnings.add(table.scope() + kind, () -> table.file() + ": row " + row.number() + ": " + message.get());
    }
}
