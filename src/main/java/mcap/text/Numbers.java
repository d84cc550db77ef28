package mcap.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final int QUOTED_LENGTH = 40;

    private Numbers() {}

    /** Reads a typed number, with a decimal point or a decimal comma. Alone, 1.234 has a point, and 1,234 is unclear. */
    public static double parse(String typed) {
        String text = CellText.trim(typed);
        CellNumber number = CellNumber.of(text, "");
        if (!number.isNumber()) {
            throw new InputException(
                    text.isEmpty()
                            ? "a number is needed"
                            : quote(text) + " is not a number; write it like 0.5 or 1.7e-7");
        }
        double value = number.value(number.markAmong(text, Set.of(), '\t', () -> "write one of those"));
        if (Double.isInfinite(value)) {
            throw new InputException(quote(text) + " is too large");
        }
        return value;
    }

    /** The numbers of a typed list, as text. A comma is a decimal comma where semicolons or bare spaces separate them. */
    public static List<String> split(String list) {
        boolean spaced = list.contains(" ") && !list.contains(", ") && !list.contains(" ,") && !list.contains(".");
        return Pattern.compile(list.contains(";") ? ";" : spaced ? " " : "[, ]")
                .splitAsStream(list)
                .filter(word -> !word.isBlank())
                .toList();
    }

    /** Reads a typed whole number. */
    public static long parseWhole(String typed) {
        try {
            return Long.parseLong(typed.strip());
        } catch (NumberFormatException refused) {
            throw new InputException(quote(typed) + " is not a whole number of at most 18 digits", refused);
        }
    }

    public static int parseWhole(String typed, int least, int most) {
        long value = parseWhole(typed);
        if (value < least || value > most) {
            throw new InputException("must be from " + least + " to " + most + ", but is " + value);
        }
        return (int) value;
    }

    /** Short text that reads back as exactly this value: 1900, 0.5, 1.7e-7. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** At most this many significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    /** A result for people to read: one decimal, and two significant digits where that would show too little. */
    public static String readable(double value) {
        double size = Math.abs(value);
        if (size >= 1e7 || (size < 0.995 && size > 0)) {
            return significant(value, size < 1 ? 2 : 4);
        }
        return String.format(Locale.ROOT, "%.1f", value + 0.0);
    }

    /** A time or a cost; costs are in seconds because α turns joules into seconds. */
    public static String seconds(double value) {
        return readable(value) + " s";
    }

    /** A fraction as a percentage. */
    public static String percent(double fraction) {
        double size = Math.abs(fraction);
        return size < 5e-5 ? "0%" : String.format(Locale.ROOT, size < 1e-3 ? "%.2f%%" : "%.1f%%", 100 * fraction);
    }

    /** A percentage rounded up, so that it stays true as an upper bound. */
    public static String percentAtMost(double fraction) {
        double steps = fraction < 9e-4 ? 1e4 : 1e3;
        return percent(Math.ceil(fraction * steps) / steps);
    }

    /** A count with its noun: "1 step", "1,200 steps". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Keeps a number of seconds and its unit on one line. */
    public static String unbroken(String text) {
        return text.replaceAll("(\\d) s\\b", "$1\u00a0s");
    }

    /** Users' text inside a message: quoted, on one line, and cut short. */
    public static String quote(String text) {
        String cut = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return '"' + cut.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    private static String text(BigDecimal value) {
        BigDecimal trimmed = value.stripTrailingZeros();
        int exponent = trimmed.precision() - trimmed.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? trimmed.toPlainString()
                : trimmed.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
