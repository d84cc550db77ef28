package mcap.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mcap.model.Scope;
import mcap.model.Spelling;

/** Recognises a column by its heading, in any case or usual spelling, with or without a unit. */
final class ColumnNames {
    private static final int LONGEST_HEADING = 100;
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]$");

    /** For each of our units, how many of it make one of the units that a heading may name. */
    // spotless:off
    private static final Map<String, Map<String, Double>> UNITS = Map.of(
            "m", Map.of("m", 1.0, "metres", 1.0, "meters", 1.0, "metre", 1.0, "meter", 1.0, "km", 1e3, "cm", 0.01,
                    "ft", 0.3048, "feet", 0.3048),
            "°", Map.of("deg", 1.0, "degrees", 1.0, "dd", 1.0, "decimal", 1.0, "decimaldegrees", 1.0, "wgs84", 1.0),
            "MB", Map.of("mb", 1.0, "megabytes", 1.0, "kb", 1e-3, "gb", 1e3, "bytes", 1e-6, "bits", 1.25e-7,
                    "kbit", 1.25e-4, "mbit", 0.125),
            "MHz", Map.of("mhz", 1.0, "hz", 1e-6, "khz", 1e-3, "ghz", 1e3),
            "GHz", Map.of("ghz", 1.0, "hz", 1e-9, "khz", 1e-6, "mhz", 1e-3));

    /** Spellings besides a role's key and label. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("x", "posx xpos positionx xposition xcoord xcoordinate coordx locx locationx easting east"),
            Map.entry("y", "posy ypos positiony yposition ycoord ycoordinate coordy locy locationy northing north"),
            Map.entry("latitude", "lat lattitude latitud breitengrad gpslat gpslatitude sitelat sitelatitude "
                    + "userlat userlatitude decimallatitude"),
            Map.entry("longitude", "lon long lng longtitude longitud längengrad gpslon gpslongitude sitelon "
                    + "sitelongitude userlon userlongitude decimallongitude"),
            Map.entry("user", "userid username"),
            Map.entry("cap", "capid capname site siteid"),
            Map.entry("forbidden", "barred blocked"),
            Map.entry("inputMB", "inputsize inputdata din"),
            Map.entry("outputMB", "outputsize outputdata dout"),
            Map.entry("cpuGHz", "cpu cpuspeed cpufrequency"),
            Map.entry("cloudCpuGHz", "cloudcpu"),
            Map.entry("uplinkMHz", "uplinkbandwidth"),
            Map.entry("downlinkMHz", "downlinkbandwidth"));
    // spotless:on

    private static final List<String> USER_IDS = List.of(
            "id", "userid", "uid", "ueid", "deviceid", "nodeid", "identifier", "user", "username", "name", "label");
    private static final List<String> CAP_IDS = List.of(
            "id",
            "capid",
            "siteid",
            "stationid",
            "basestationid",
            "bsid",
            "serverid",
            "cellid",
            "apid",
            "nodeid",
            "identifier",
            "cap",
            "site",
            "station",
            "capname",
            "sitename",
            "name",
            "label");

    private final List<String> ids;
    private final Map<String, ColumnRole> roles = new HashMap<>();

    ColumnNames(Scope scope) {
        ids = scope == Scope.LINK ? List.of() : scope == Scope.USER ? USER_IDS : CAP_IDS;
        for (ColumnRole role : ColumnRole.choices(scope)) {
            if (!role.equals(ColumnRole.IGNORED) && !role.equals(ColumnRole.ID)) {
                spellings(role).keySet().forEach(spelling -> roles.put(spelling, role));
            }
        }
    }

    /** Every plain heading that names the role, with the size of the unit that it gives. */
    private static Map<String, Double> spellings(ColumnRole role) {
        List<String> stems = new ArrayList<>(List.of(plain(role.key()), plain(role.label())));
        if (ALIASES.containsKey(role.key())) {
            stems.addAll(List.of(ALIASES.get(role.key()).split(" ", -1)));
        }
        Map<String, Double> spellings = new HashMap<>();
        for (String stem : stems) {
            spellings.put(stem, 1.0);
            units(role).forEach((unit, size) -> {
                spellings.put(stem + unit, size);
                spellings.put(stem + "in" + unit, size);
            });
        }
        return spellings;
    }

    private static Map<String, Double> units(ColumnRole role) {
        return UNITS.getOrDefault(role.unit(), Map.of(plain(role.unit()), 1.0));
    }

    /** Lower case, with letters and digits only. */
    static String plain(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return "";
        }
        String letters = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return NOT_A_LETTER.matcher(letters).replaceAll("");
    }

    /** A role for each heading. Of the columns that could name the rows, only the likeliest is taken. */
    List<ColumnRole> guess(List<String> headings) {
        List<String> names = headings.stream().map(ColumnNames::plain).toList();
        int id = ids.stream()
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        return IntStream.range(0, names.size())
                .mapToObj(column ->
                        column == id ? ColumnRole.ID : roles.getOrDefault(names.get(column), ColumnRole.IGNORED))
                .toList();
    }

    /** The role that an unrecognised heading comes close to: misspelt, or with a unit that we do not know. */
    Optional<ColumnRole> resemblance(String heading) {
        String name = plain(heading);
        ColumnRole withoutUnit = roles.get(plain(BRACKETED.matcher(heading).replaceFirst("")));
        if (withoutUnit != null || name.length() < 5) {
            return Optional.ofNullable(withoutUnit);
        }
        return Spelling.nearest(name, new TreeSet<>(roles.keySet())).map(roles::get);
    }

    /** What the column's numbers are multiplied by to be in the role's unit. */
    static double scale(String heading, ColumnRole role) {
        Double named = spellings(role).get(plain(heading));
        if (named != null) {
            return named;
        }
        Matcher unit = BRACKETED.matcher(heading);
        return unit.find() ? units(role).getOrDefault(plain(unit.group(1)), 1.0) : 1;
    }

    /** Whether the heading leaves open the unit of a size or a rate, for which several are in common use. */
    static boolean lacksUnit(String heading, ColumnRole role) {
        String name = plain(heading);
        return role.parameter() != null
                && UNITS.containsKey(role.unit())
                && units(role).keySet().stream().noneMatch(name::endsWith);
    }
}
