package mcap.io.table;

import java.util.List;

/** One row of a table, numbered by the line of the file on which it begins. */
record InputRow(long number, List<String> cells) {
    /** The cell as it is in the file; empty for a column that the row or the table lacks. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean isBlankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!CellText.isBlank(cells.get(i))) {
                return false;
            }
        }
        return true;
    }
}
