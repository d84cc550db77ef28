package mcap.importing.columns;

import java.util.List;
import java.util.regex.Pattern;
import mcap.text.CellText;

/** The row below a header in which many spreadsheets and instruments give each column's unit. */
public record UnitsRow(List<String> cells) {
    public static final UnitsRow NONE = new UnitsRow(List.of());

    private static final Pattern BRACKETS = Pattern.compile("[()\\[\\]]");
    private static final Pattern NO_UNIT = Pattern.compile("[-\u2013\u2014/]?");
    private static final Pattern AROUND_UNIT = Pattern.compile("^.{0,40}\\bin |[_ ]?(north|east|N|E)$");
    private static final Pattern NUMBER = Pattern.compile("[^\\p{L}]*\\d[^\\p{L}]*");

    /**
     * Whether the cells are units and no data: none is a number or a position, and one names a unit or all are dashes.
     * A first cell such as "b" or "min" is more likely a name, so it does not count.
     */
    public boolean isPlausible() {
        List<String> texts = cells.stream().map(UnitsRow::bare).toList();
        return texts.stream().noneMatch(text -> NUMBER.matcher(text).matches())
                && cells.stream().noneMatch(PositionCell::isSurely)
                && (texts.stream().allMatch(NO_UNIT.asMatchPredicate())
                        || texts.stream().skip(1).anyMatch(UnitsRow::namesUnit));
    }

    private static boolean namesUnit(String text) {
        return Unit.parse(AROUND_UNIT.matcher(text).replaceAll("")).isPresent();
    }

    private static String bare(String cell) {
        return BRACKETS.matcher(CellText.trim(cell)).replaceAll("").strip();
    }

    /** The heading with this row's unit in front, where it counts before any in the heading itself. */
    public String applyTo(String heading, int column) {
        String unit = column < cells.size() ? bare(cells.get(column)) : "";
        return NO_UNIT.matcher(unit).matches() || CellText.saysNoValue(unit) ? heading : "(" + unit + ") " + heading;
    }
}
