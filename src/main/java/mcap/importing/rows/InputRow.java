package mcap.importing.rows;

import java.util.List;
import java.util.Set;
import mcap.text.CellText;

/**
 * One row of a table.
 *
 * @param number the line of the file on which it begins, the row of its sheet, or the number of its feature
 * @param numbers the columns whose cells the file itself marks as numbers, so that 1.234 reads only one way
 * @param fault why the row cannot be used, or nothing
 * @param hidden whether a spreadsheet does not show it
 */
public record InputRow(long number, List<String> cells, Set<Integer> numbers, String fault, boolean hidden) {
    public InputRow(long number, List<String> cells) {
        this(number, cells, Set.of(), "", false);
    }

    /** The cell as it is in the file; empty for a column that the row or the table lacks. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!CellText.isBlank(cells.get(i))) {
                return false;
            }
        }
        return true;
    }

    InputRow withCells(List<String> newCells) {
        return new InputRow(number, newCells, numbers, fault, hidden);
    }
}
