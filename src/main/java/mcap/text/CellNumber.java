package mcap.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it, read both ways. A reading is NaN where that decimal mark does not fit the spelling, so
 * 2,5 has only a comma reading, 7 has two equal ones, and 1,234 has two that differ.
 */
public record CellNumber(double withPoint, double withComma) {
    private static final int LONGEST = 400;
    private static final Pattern WITH_POINT = spelling('.', ',');
    private static final Pattern WITH_COMMA = spelling(',', '.');
    private static final Pattern SPACES = Pattern.compile("[\u00a0\u2009\u202f]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff0b-\\uff19]++");
    private static final String PART = "(\\d++(?:[.,]\\d++)?)";
    private static final Pattern ANGLE = Pattern.compile("(?i)([NSEW+-]?) *+" + PART + " *+(?:[°º] *+(?:" + PART
            + " *+['′’] *+(?:" + PART + " *+(?:[\"″”]|''))?)?)? *+([NSEW]?)");

    private static Pattern spelling(char mark, char other) {
        String grouped = "[1-9]\\d{0,2}([" + other + " '’])\\d{3}(?:\\1\\d{3})*";
        return Pattern.compile(
                "[+-]?(?:(?:\\d++|" + grouped + ")(?:[" + mark + "]\\d*+)?|[" + mark + "]\\d++)(?:[eE][+-]?\\d++)?");
    }

    /** Reads a cell, which may end in the unit. */
    public static CellNumber of(String cell, String unit) {
        if (cell.indexOf(',') < 0 && cell.indexOf('.') < 0 && isPlain(cell)) {
            double whole = Double.parseDouble(cell);
            return new CellNumber(whole, whole);
        }
        String text = tidy(cell);
        if (!unit.isEmpty() && text.endsWith(unit)) {
            text = text.substring(0, text.length() - unit.length()).strip();
        }
        return new CellNumber(read(text, WITH_POINT, '.'), read(text, WITH_COMMA, ','));
    }

    private static String tidy(String cell) {
        String text = CellText.text(cell).strip();
        return text.length() > LONGEST
                ? ""
                : narrowed(SPACES.matcher(text).replaceAll(" ").replace('\u2212', '-'));
    }

    /** East Asian keyboards type digits and signs in their full-width forms. */
    private static String narrowed(String text) {
        return FULL_WIDTH.matcher(text).replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    }

    private static double read(String text, Pattern spelling, char mark) {
        if (!spelling.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == mark) {
                plain.append('.');
            } else if (".,'’ ".indexOf(letter) < 0) {
                plain.append(letter);
            }
        }
        return Double.parseDouble(plain.toString());
    }

    /**
     * Reads degrees as -37.81, 37.81° S or 37°48'36"S. An angle has no thousands, so either mark is a decimal one.
     *
     * @param sides the letters of the positive and the negative side, NS or EW
     */
    public static CellNumber ofAngle(String cell, String sides) {
        boolean plain = isPlain(cell);
        String text = plain ? cell : tidy(cell);
        boolean comma = text.indexOf(',') >= 0;
        String pointed = text.replace(',', '.');
        double degrees = plain ? Double.parseDouble(pointed) : read(pointed, WITH_POINT, '.');
        if (Double.isNaN(degrees)) {
            degrees = sexagesimal(text, sides);
        }
        return new CellNumber(comma ? Double.NaN : degrees, !comma && text.indexOf('.') >= 0 ? Double.NaN : degrees);
    }

    /** Digits with at most a minus and one mark. Nearly every cell of a large file is so, and needs no pattern. */
    private static boolean isPlain(String cell) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else if (letter == '.' || letter == ',') {
                marks++;
            } else {
                return false;
            }
        }
        return digits > 0 && digits <= LONGEST && marks <= 1;
    }

    private static double sexagesimal(String text, String sides) {
        Matcher angle = ANGLE.matcher(text);
        if (!angle.matches()) {
            return Double.NaN;
        }
        String side = (angle.group(1) + angle.group(5)).toUpperCase(Locale.ROOT);
        double minutes = part(angle.group(3));
        double seconds = part(angle.group(4));
        if (side.length() > 1 || !(sides + "+-").contains(side) || minutes >= 60 || seconds >= 60) {
            return Double.NaN;
        }
        double degrees = part(angle.group(2)) + minutes / 60 + seconds / 3600;
        return side.equals("-") || side.equals(sides.substring(1)) ? -degrees : degrees;
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    public boolean isAmbiguous() {
        return !Double.isNaN(withPoint) && !Double.isNaN(withComma) && withPoint != withComma;
    }

    /** The mark that this spelling proves, if any. */
    public Optional<DecimalMark> mark() {
        if (Double.isNaN(withPoint) == Double.isNaN(withComma)) {
            return Optional.empty();
        }
        return Optional.of(Double.isNaN(withComma) ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /**
     * The mark with which to read this number, which is spelled {@code text}. Where both fit, the numbers beside it decide.
     * If they prove nothing, a point is a decimal one, except between semicolons, which go with decimal commas.
     *
     * @param proven the marks that those numbers prove
     * @param advice what to do where that leaves it unclear
     */
    public DecimalMark markAmong(String text, Set<DecimalMark> proven, char separator, Supplier<String> advice) {
        if (!isAmbiguous() || (proven.isEmpty() && !text.contains(",") && separator != ';')) {
            return DecimalMark.POINT;
        }
        if (proven.size() != 1) {
            throw new InputException(Numbers.quote(text) + " could mean " + Numbers.exact(withPoint) + " or "
                    + Numbers.exact(withComma) + "; " + advice.get());
        }
        return proven.iterator().next();
    }

    /**
     * What to tell the user of a number that {@link #markAmong} has settled. There is nothing to tell where the numbers beside it
     * prove its mark to be a decimal one, or where commas separate the cells and so cannot be decimal marks.
     */
    public Optional<String> doubt(String text, Set<DecimalMark> proven, char separator) {
        DecimalMark written = text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean sure = !isAmbiguous() || proven.contains(written) || (proven.isEmpty() && separator == ',');
        return sure
                ? Optional.empty()
                : Optional.of(Numbers.quote(text) + " is read as "
                        + Numbers.exact(value(proven.stream().findFirst().orElse(written))));
    }

    /** The reading with this mark, or else the only one. */
    public double value(DecimalMark mark) {
        return Double.isNaN(withPoint) || (mark == DecimalMark.COMMA && !Double.isNaN(withComma))
                ? withComma
                : withPoint;
    }
}
