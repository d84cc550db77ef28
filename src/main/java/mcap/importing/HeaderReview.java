package mcap.importing;

import java.util.List;
import java.util.stream.Collectors;
import mcap.importing.columns.ColumnNames;
import mcap.importing.columns.ColumnUnit;
import mcap.importing.columns.PositionCell;
import mcap.importing.rows.WorkbookRows;
import mcap.io.table.ColumnRole;
import mcap.text.Numbers;

/** Warns of what had to be guessed about a table's sheet and columns. */
final class HeaderReview {
    private HeaderReview() {}

    static void review(InputTable table, ImportWarnings warnings) {
        if (table.rows() instanceof WorkbookRows book && !book.rivals().isEmpty()) {
            warnings.add(table.name() + ": the sheet " + Numbers.quote(book.sheet()) + " is read, and not "
                    + book.rivals().stream().limit(5).map(Numbers::quote).collect(Collectors.joining(", "))
                    + "; to read " + Numbers.quote(book.rivals().get(0)) + ", "
                    + ImportControl.SHEET.set(
                            table.frontend(),
                            table.scope().key() + "s="
                                    + book.argument(book.rivals().get(0)),
                            book.rivals().get(0)));
        }
        ColumnNames names = ColumnNames.of(table.scope());
        List<ColumnRole> roles = table.roles();
        for (int column = 0; column < roles.size(); column++) {
            String heading = table.header().get(column);
            String place = table.name() + ": " + table.columnName(column);
            ColumnRole role = roles.get(column);
            table.doubtOfUnit(column).ifPresent(doubt -> warnings.add(table.name() + ": " + doubt));
            if (role.isPair()
                    && !role.equals(ColumnRole.X_Y)
                    && table.isGuessed(column)
                    && !isConfirmed(table, column)) {
                ColumnRole other = role.equals(ColumnRole.LON_LAT) ? ColumnRole.LAT_LON : ColumnRole.LON_LAT;
                warnings.add(place + " is read as " + Numbers.quote(role.label())
                        + "; if it holds "
                        + Numbers.quote(other.label()) + ", "
                        + new ColumnChoice(table, column, other).advice());
            } else if (role.equals(ColumnRole.IGNORED)
                    && names.sure(List.of(heading)).contains(role)) {
                int index = column;
                names.resemblance(heading)
                        .filter(like -> like.parameter() != null && !roles.contains(like))
                        .ifPresent(like -> warnings.add(place + " is ignored" + whatWouldHelp(table, index, like)));
            }
            if (role.equals(ColumnRole.IGNORED)
                    && column > 0
                    && roles.get(column - 1).isAngle()
                    && isHemisphere(table, column)) {
                warnings.add(place + " is ignored, but seems to be part of the "
                        + roles.get(column - 1).key()
                        + "; if it is, write the whole angle in one cell, as in -37.81 or 37.81 S");
            }
            if (role.equals(ColumnRole.IGNORED)
                    && !roles.contains(ColumnRole.ID)
                    && table.mayBeGarbled(heading)
                    && !heading.matches("[^\ufffd]*[A-Za-z][^\ufffd]*")) {
                warnings.add(
                        table.name() + ": some headings may be in another encoding, and their columns are ignored; set "
                                + table.control(ImportControl.ENCODING) + " to read them");
            }
        }
    }

    private static String whatWouldHelp(InputTable table, int column, ColumnRole role) {
        ColumnUnit unit = table.withRole(column, role).unit(column);
        return unit.usable()
                ? "; if it holds a value in " + unit.name() + ", " + new ColumnChoice(table, column, role).advice()
                : ": it " + unit.doubt().orElseThrow();
    }

    /** A hemisphere that changes the sign, in a column of its own. */
    private static boolean isHemisphere(InputTable table, int column) {
        List<String> cells =
                table.firstRows().stream().map(row -> row.get(column)).toList();
        String sides = table.roles().get(column - 1).equals(ColumnRole.LATITUDE) ? "NS" : "EW";
        return cells.contains(sides.substring(1))
                && 2
                                * cells.stream()
                                        .filter(cell -> cell.length() <= 1 && sides.contains(cell))
                                        .count()
                        > cells.size();
    }

    private static boolean isConfirmed(InputTable table, int column) {
        return table.firstRows().stream()
                .flatMap(row -> PositionCell.of(row.get(column)).stream())
                .anyMatch(cell ->
                        cell.confirms(table.roles().get(column), table.header().get(column)));
    }
}
