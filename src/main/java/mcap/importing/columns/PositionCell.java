package mcap.importing.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcap.io.table.ColumnRole;
import mcap.text.CellNumber;
import mcap.text.CellText;
import mcap.text.DecimalMark;

/**
 * A whole position in one cell: a pair of numbers, a point in well-known text (WKT), or an object such as {@code {'lon': 8.2,
 * 'lat': 47.1}}, which is read as that point. A height is left out.
 */
public record PositionCell(String first, String second, boolean wellKnownText) {
    private static final int LONGEST = 200;
    private static final Pattern POINT =
            Pattern.compile("(?i)(?:SRID=\\d++; *+)?(?:MULTI)?POINT *+Z?M? *+\\(++ *+([^(),]*+)\\)++");
    private static final Pattern LONGITUDE = member("lo?ng|lon|longitude");
    private static final Pattern LATITUDE = member("lat|latitude");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern SPACES = Pattern.compile("\\s++");
    /** A slash counts only between decimals, unlike in a date. A bare comma comes last, because it may be a decimal mark. */
    private static final List<Pattern> SEPARATORS = Stream.of(
                    ";", ",\\s", "\\s++", "(?<=[NSEW])\\s", "(?<=[.,]\\d{1,20}) ?/ ?(?=-?\\d++[.,])", ",")
            .map(Pattern::compile)
            .toList();

    private static Pattern member(String keys) {
        return Pattern.compile("(?i)[{,] *+['\"]?(?:" + keys + ")['\"]? *+: *+['\"]?([^,'\"}]++)");
    }

    public static Optional<PositionCell> of(String cell) {
        String text = CellText.text(cell).replace('\u00a0', ' ');
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher point = POINT.matcher(text);
        if (point.matches()) {
            return split(point.group(1), SPACES, true);
        }
        if (text.startsWith("{")) {
            Matcher east = LONGITUDE.matcher(text);
            Matcher north = LATITUDE.matcher(text);
            return east.find() && north.find()
                    ? split(east.group(1) + " " + north.group(1), SPACES, true)
                    : Optional.empty();
        }
        Matcher bracketed = BRACKETED.matcher(text);
        String pair = bracketed.matches() ? bracketed.group(1) : text;
        return SEPARATORS.stream()
                .flatMap(separator -> split(pair, separator, false).stream())
                .findFirst();
    }

    private static Optional<PositionCell> split(String text, Pattern separator, boolean wellKnownText) {
        List<String> parts = Arrays.stream(separator.split(text.strip(), -1))
                .map(String::strip)
                .toList();
        // 47,1,8 is no position with a height, but 8.2,47.1,0 is.
        int most = wellKnownText ? 4 : parts.get(0).contains(".") ? 3 : 2;
        return parts.size() >= 2 && parts.size() <= most && parts.stream().allMatch(PositionCell::isCoordinate)
                ? Optional.of(new PositionCell(parts.get(0), parts.get(1), wellKnownText))
                : Optional.empty();
    }

    public static boolean isCoordinate(String part) {
        return !part.startsWith(",") && !part.endsWith(",") && !Double.isNaN(size(part));
    }

    private static double size(String part) {
        double north = CellNumber.ofAngle(part, "NS").value(DecimalMark.POINT);
        return Math.abs(Double.isNaN(north) ? CellNumber.ofAngle(part, "EW").value(DecimalMark.POINT) : north);
    }

    /** Whether the cell can be nothing but a position: 1,5 and 100 200 are single numbers too. */
    public static boolean isSurely(String cell) {
        return of(cell).isPresent() && !CellNumber.of(cell, "").isNumber();
    }

    /** The order and the kind that a heading such as "Position (lat, lon)" spells out. */
    private static Optional<ColumnRole> spelledIn(String heading) {
        String plain = HeadingWords.plain(heading);
        int latitude = firstOf(plain, ColumnRole.LATITUDE, "lat");
        int longitude = firstOf(plain, ColumnRole.LONGITUDE, "lon", "lng");
        if (latitude >= 0 && longitude >= 0) {
            return Optional.of(latitude < longitude ? ColumnRole.LAT_LON : ColumnRole.LON_LAT);
        }
        return plain.contains("xy") ? Optional.of(ColumnRole.X_Y) : Optional.empty();
    }

    private static int firstOf(String plain, ColumnRole role, String... stems) {
        return Stream.concat(Stream.of(stems), HeadingWords.list("other." + role.key()).stream())
                .mapToInt(plain::indexOf)
                .filter(index -> index >= 0)
                .min()
                .orElse(-1);
    }

    /** What a column of these cells most likely holds. WKT has the longitude first, and a pair usually the latitude. */
    static ColumnRole guess(String heading, List<String> cells) {
        List<PositionCell> pairs =
                cells.stream().flatMap(cell -> of(cell).stream()).toList();
        Optional<ColumnRole> spelled = spelledIn(heading);
        boolean fractions = pairs.stream().anyMatch(pair -> size(pair.first) % 1 != 0 || size(pair.second) % 1 != 0);
        long latitudeFirst = pairs.stream()
                .filter(pair -> isOnEarth(pair.first, pair.second))
                .count();
        long longitudeFirst = pairs.stream()
                .filter(pair -> isOnEarth(pair.second, pair.first))
                .count();
        boolean wellKnown = pairs.get(0).wellKnownText;
        if (spelled.isPresent()) {
            return wellKnown && spelled.get().equals(ColumnRole.LAT_LON) ? ColumnRole.LON_LAT : spelled.get();
        }
        if (!fractions || 2 * Math.max(latitudeFirst, longitudeFirst) <= pairs.size()) {
            return ColumnRole.X_Y;
        }
        return longitudeFirst > latitudeFirst || (wellKnown && longitudeFirst == latitudeFirst)
                ? ColumnRole.LON_LAT
                : ColumnRole.LAT_LON;
    }

    private static boolean isOnEarth(String latitude, String longitude) {
        return Math.abs(CellNumber.ofAngle(latitude, "NS").value(DecimalMark.POINT)) <= 90
                && Math.abs(CellNumber.ofAngle(longitude, "EW").value(DecimalMark.POINT)) <= 180;
    }

    /** Whether the heading or the form of this cell shows that the role is right, so that it is no mere guess. */
    public boolean confirms(ColumnRole role, String heading) {
        return spelledIn(heading).equals(Optional.of(role))
                || (wellKnownText && role.equals(ColumnRole.LON_LAT) && (first + second).matches(".*\\.\\d{3}.*"));
    }
}
