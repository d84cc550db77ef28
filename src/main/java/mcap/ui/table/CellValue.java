package mcap.ui.table;

import mcap.model.Numbers;

/** What a cell shows: its text, and a style class that tells what kind of value it is. */
record CellValue(String text, String style) {
    static final CellValue BLANK = plain("");

    static CellValue plain(String text) {
        return new CellValue(text, "plain");
    }

    /** A value that follows from others is shown short and grey. */
    static CellValue of(double value, boolean derived) {
        return derived ? new CellValue(Numbers.significant(value, 4), "derived") : plain(Numbers.exact(value));
    }

    static CellValue result(double value) {
        return new CellValue(Numbers.readable(value), "result");
    }
}
