package mcap.text;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of a cell on its way to a spreadsheet and back. */
public final class CellText {
    private static final char GUARD = '\'';
    private static final String FORMULA_STARTS = "=+-@#";
    private static final String INVISIBLE = "\u00a0\u2007\u202f\u200b\u200e\u200f\u2060\ufeff\u001a";
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final Pattern SMALL_WHOLE = Pattern.compile("0|[1-9]\\d{0,10}");
    /** What a spreadsheet would turn into a number, a date or a truth value. */
    private static final Pattern CONVERTED = Pattern.compile("(?i)[\\d.,][\\d.,:/e+-]*+|true|false");
    /** How some programs protect leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("^=\"([^\"]*+)\"\\z");

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|summe|gesamt|average|mean):?");

    private static final Set<String> NO_VALUE = Set.of("na", "n/a", "#n/a", "nan", "null", "none", "-", "\\n");

    private CellText() {}

    /** Leaves a number or a plain word as it is, and guards any other text that needs it. */
    public static String guard(String cell) {
        return NUMBER.matcher(cell).matches() || cell.chars().allMatch(Character::isLetter) ? cell : guardText(cell);
    }

    /** Puts an apostrophe before text that a spreadsheet would run or alter, or that a reader would trim. */
    public static String guardText(String text) {
        return needsGuard(text) ? GUARD + text : text;
    }

    /** The text that was guarded, exactly; any other cell is trimmed. An apostrophe that guards nothing stays. */
    public static String text(String cell) {
        String rest = cell.substring(firstVisible(cell));
        if (!rest.isEmpty() && rest.charAt(0) == GUARD && needsGuard(rest.substring(1))) {
            return rest.substring(1);
        }
        String trimmed = trim(rest);
        return trimmed.startsWith("=") ? TEXT_FORMULA.matcher(trimmed).replaceFirst("$1") : trimmed;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == GUARD) {
            start++;
        }
        String bare = text.substring(start);
        return !bare.isEmpty()
                && (FORMULA_STARTS.indexOf(bare.charAt(0)) >= 0
                        || trim(bare).length() < bare.length()
                        || SUMMARY.matcher(bare).matches()
                        || (CONVERTED.matcher(bare).matches()
                                && !SMALL_WHOLE.matcher(bare).matches()));
    }

    /** Without the spaces and invisible marks at either end. */
    public static String trim(String cell) {
        int start = firstVisible(cell);
        int end = cell.length();
        while (end > start && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    public static boolean isBlank(String cell) {
        return firstVisible(cell) == cell.length();
    }

    /** Whether the cell is one of the usual ways to write that there is no value. */
    public static boolean saysNoValue(String cell) {
        String text = trim(cell);
        return text.length() <= 4 && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The warning for a cell that says so where a parameter belongs. */
    public static String leavesDefault(String cell, String parameter) {
        return Numbers.quote(trim(cell)) + " leaves " + parameter + " at its default";
    }

    /** Whether the cell labels a row of totals. */
    public static boolean saysSummary(String cell) {
        String text = trim(cell);
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && SUMMARY.matcher(text).matches();
    }

    private static int firstVisible(String cell) {
        int start = 0;
        while (start < cell.length() && isInvisible(cell.charAt(start))) {
            start++;
        }
        return start;
    }

    private static boolean isInvisible(char letter) {
        return Character.isWhitespace(letter) || INVISIBLE.indexOf(letter) >= 0;
    }
}
