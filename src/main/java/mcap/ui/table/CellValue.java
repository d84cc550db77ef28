package mcap.ui.table;

import mcap.text.Numbers;

/**
 * What a cell shows.
 *
 * @param style a style class that tells what kind of value it is
 * @param number the value before it was rounded for show, or NaN where the cell holds none
 */
record CellValue(String text, String style, double number) {
    static final CellValue BLANK = plain("");
    static final CellValue NO_RESULT = new CellValue("–", "result");

    private static final String DERIVED = "derived";

    CellValue(String text, String style) {
        this(text, style, Double.NaN);
    }

    static CellValue plain(String text) {
        return new CellValue(text, "plain");
    }

    /** A value that follows from others is shown short and grey. */
    static CellValue of(double value, boolean derived) {
        return derived
                ? new CellValue(Numbers.significant(value, 4), DERIVED, value)
                : new CellValue(Numbers.exact(value), "plain", value);
    }

    static CellValue result(double value) {
        return new CellValue(Numbers.readable(value), "result", value);
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    boolean isDerived() {
        return style.equals(DERIVED);
    }
}
