package mcap.io.table;

import java.util.regex.Pattern;

/** How a written table marks decimals and separates cells. A spreadsheet that writes 1,5 splits only at semicolons. */
public enum CsvStyle {
    DECIMAL_POINT(',', "Decimal points (1.5), with commas between cells"),
    DECIMAL_COMMA(';', "Decimal commas (1,5) and semicolons");

    /** A number, a percentage, or a bound on one. */
    private static final Pattern FRACTION = Pattern.compile("(?:[≤≥] ?)?-?\\d++\\.\\d++(?:[eE][+-]?\\d++)?%?");

    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final char separator;
    private final String label;

    CsvStyle(char separator, String label) {
        this.separator = separator;
        this.label = label;
    }

    public char separator() {
        return separator;
    }

    public String label() {
        return label;
    }

    /**
     * The cell with this decimal mark, if it is a number. 1.234 becomes 1,2340, since a reader might take the comma in
     * 1,234 for a thousands separator.
     */
    String mark(String cell) {
        if (this == DECIMAL_POINT || !FRACTION.matcher(cell).matches()) {
            return cell;
        }
        return cell.replace('.', ',') + (LIKE_THOUSANDS.matcher(cell).matches() ? "0" : "");
    }
}
