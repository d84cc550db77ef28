package mcap.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Columns for a terminal: the first few to the left, and the rest, which hold numbers, to the right. */
final class TextTable {
    private static final int FIRST_ACCENT = 0x300;
    private static final Pattern LETTER = Pattern.compile("\\X");
    private static final Pattern UNSEEN = Pattern.compile("\\p{Cf}+");

    /** The blocks whose East Asian Width is wide or full: Hangul, CJK, full-width forms and emoji. */
    private static final Pattern WIDE = Pattern.compile("[\\u1100-\\u115f\\u2e80-\\u303e\\u3041-\\ua4cf\\uac00-\\ud7a3"
            + "\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff01-\\uff60\\uffe0-\\uffe6\\x{1f1e6}-\\x{1f64f}\\x{1f680}-\\x{1f6ff}"
            + "\\x{1f7e0}-\\x{1f7eb}\\x{1f90c}-\\x{1f9ff}\\x{1fa70}-\\x{1faff}\\x{20000}-\\x{3fffd}"
            + "\\u231a\\u231b\\u2614\\u2615\\u26a1\\u26bd\\u26d4\\u2705\\u2728\\u274c\\u2753\\u2757\\u2b50]");

    private final int leftColumns;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(int leftColumns, List<String> headings) {
        this.leftColumns = leftColumns;
        rows.add(headings);
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - width(cell));
                line.add(column < leftColumns ? cell + padding : padding + cell);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** The columns that a terminal gives the text: one for a letter with its accents, and two for a wide one. */
    private static int width(String text) {
        if (text.chars().allMatch(letter -> letter < FIRST_ACCENT)) {
            return text.length();
        }
        return LETTER.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(letter -> !UNSEEN.matcher(letter).matches())
                .mapToInt(letter -> WIDE.matcher(letter).find() ? 2 : 1)
                .sum();
    }
}
