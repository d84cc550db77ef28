package mcap.io.table;

import java.util.List;
import java.util.stream.Stream;
import mcap.model.Parameter;
import mcap.model.Scope;
import org.jspecify.annotations.Nullable;

/**
 * What a column of a table holds.
 *
 * @param key the name in exported files and on the command line
 */
public record ColumnRole(
        String key, String label, String unit, @Nullable Parameter parameter) {
    public static final ColumnRole IGNORED = new ColumnRole("ignore", "Ignored", "", null);
    public static final ColumnRole ID = new ColumnRole("id", "Name", "", null);
    public static final ColumnRole X = new ColumnRole("x", "x", "m", null);
    public static final ColumnRole Y = new ColumnRole("y", "y", "m", null);
    public static final ColumnRole LATITUDE = new ColumnRole("latitude", "Latitude", "°", null);
    public static final ColumnRole LONGITUDE = new ColumnRole("longitude", "Longitude", "°", null);
    public static final ColumnRole LAT_LON = new ColumnRole("latlon", "Latitude, longitude", "", null);
    public static final ColumnRole LON_LAT = new ColumnRole("lonlat", "Longitude, latitude", "", null);
    public static final ColumnRole X_Y = new ColumnRole("xy", "x, y", "", null);
    public static final ColumnRole USER = new ColumnRole("user", "User", "", null);
    public static final ColumnRole CAP = new ColumnRole("cap", "CAP", "", null);
    public static final ColumnRole FORBIDDEN = new ColumnRole("forbidden", "Forbidden", "", null);

    public static ColumnRole of(Parameter parameter) {
        return new ColumnRole(parameter.key(), parameter.label(), parameter.unit(), parameter);
    }

    /** The roles open to a column in a table of users, CAPs or links. */
    public static List<ColumnRole> choices(Scope scope) {
        Stream<ColumnRole> own = scope == Scope.LINK
                ? Stream.of(IGNORED, USER, CAP, FORBIDDEN)
                : Stream.of(IGNORED, ID, X, Y, LATITUDE, LONGITUDE, LAT_LON, LON_LAT, X_Y);
        return Stream.concat(own, scope.parameters().stream().map(ColumnRole::of))
                .toList();
    }

    public static boolean hasMetres(List<ColumnRole> roles) {
        return roles.contains(X_Y) || (roles.contains(X) && roles.contains(Y));
    }

    public static boolean hasDegrees(List<ColumnRole> roles) {
        return roles.contains(LAT_LON)
                || roles.contains(LON_LAT)
                || (roles.contains(LATITUDE) && roles.contains(LONGITUDE));
    }

    /** Whether these columns are enough for a table. It needs a position, or the two ends of a link. */
    public static boolean suffice(List<ColumnRole> roles) {
        return hasMetres(roles) || hasDegrees(roles) || (roles.contains(USER) && roles.contains(CAP));
    }

    public boolean isAngle() {
        return equals(LATITUDE) || equals(LONGITUDE);
    }

    /** Whether one cell holds a whole position. */
    public boolean isPair() {
        return equals(LAT_LON) || equals(LON_LAT) || equals(X_Y);
    }

    public boolean isPosition() {
        return isAngle() || isPair() || equals(X) || equals(Y);
    }

    public boolean isNumber() {
        return parameter != null || !unit.isEmpty();
    }
}
