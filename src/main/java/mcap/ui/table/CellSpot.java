package mcap.ui.table;

/** Where a cell is in a table as it is shown, counted from 0. */
record CellSpot(int row, int column) {
    CellSpot down(int rows) {
        return new CellSpot(row + rows, column);
    }
}
