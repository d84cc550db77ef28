package mcap.io.importing;

import java.util.List;
import java.util.stream.Collectors;
import mcap.io.columns.ColumnNames;
import mcap.io.columns.PositionCell;
import mcap.io.rows.WorkbookRows;
import mcap.io.table.ColumnRole;
import mcap.model.Numbers;

/** Warns of what had to be guessed about a table's sheet and columns. */
final class HeaderReview {
    private HeaderReview() {}

    static void review(InputTable table, ImportWarnings warnings) {
        if (table.rows() instanceof WorkbookRows book && !book.rivals().isEmpty()) {
            warnings.add(table.name() + ": the sheet " + Numbers.quote(book.sheet()) + " is read, and not "
                    + book.rivals().stream().limit(5).map(Numbers::quote).collect(Collectors.joining(", "))
                    + "; choose with " + table.control(ImportControl.SHEET));
        }
        ColumnNames names = ColumnNames.of(table.scope());
        List<ColumnRole> roles = table.roles();
        for (int column = 0; column < roles.size(); column++) {
            String heading = table.header().get(column);
            String place = table.name() + ": " + table.columnName(column);
            ColumnRole role = roles.get(column);
            String chooseUnit = table.frontend().chooseUnit(table.scope(), role, column);
            table.unit(column)
                    .doubt()
                    .ifPresent(doubt -> warnings.add(place + " " + doubt + "; if that is wrong, " + chooseUnit));
            if (role.isPair() && table.isGuessed(column) && !isConfirmed(table, column)) {
                ColumnRole other = role.equals(ColumnRole.LON_LAT) ? ColumnRole.LAT_LON : ColumnRole.LON_LAT;
                warnings.add(place + " is read as " + Numbers.quote(role.label())
                        + (role.equals(ColumnRole.X_Y) ? " in metres" : "") + "; if it holds "
                        + Numbers.quote(other.label()) + ", "
                        + table.frontend().chooseRole(table.scope(), other, column));
            } else if (role.equals(ColumnRole.IGNORED)
                    && names.sure(List.of(heading)).contains(role)) {
                int index = column;
                names.resemblance(heading)
                        .filter(like -> like.parameter() != null && !roles.contains(like))
                        .ifPresent(like -> warnings.add(place + " is ignored; if it holds a value in " + like.unit()
                                + ", " + table.frontend().chooseRole(table.scope(), like, index)));
            }
        }
    }

    private static boolean isConfirmed(InputTable table, int column) {
        return table.firstRows().stream()
                .flatMap(row -> PositionCell.of(row.get(column)).stream())
                .anyMatch(cell ->
                        cell.confirms(table.roles().get(column), table.header().get(column)));
    }
}
