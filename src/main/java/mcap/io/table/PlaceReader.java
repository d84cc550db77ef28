package mcap.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcap.io.TextSource;
import mcap.model.DefaultNames;
import mcap.model.InputException;
import mcap.model.Limits;
import mcap.model.Numbers;
import mcap.model.Place;
import mcap.model.Range;
import mcap.model.Scope;
import org.jspecify.annotations.Nullable;

/** Reads the users or the CAPs of one table, keeping only those in the district. */
final class PlaceReader {
    private final InputTable table;
    private final ImportWarnings warnings;
    private final CellReader reader;
    private final boolean degrees;
    private final int eastColumn;
    private final int northColumn;
    private final int idColumn;
    private final double radius;
    private final @Nullable Projection district;
    private final List<ImportedPlace> sites = new ArrayList<>();
    private boolean hasRowsWithoutPosition;
    private double nearestLeftOut = Double.POSITIVE_INFINITY;

    PlaceReader(InputTable table, boolean degrees, @Nullable District district, ImportWarnings warnings) {
        this.table = table;
        this.warnings = warnings;
        this.degrees = degrees;
        this.district = district == null ? null : new Projection(district.latitude(), district.longitude());
        radius = district == null ? 0 : district.radiusMetres();
        reader = new CellReader(table, warnings);
        eastColumn = reader.column(degrees ? ColumnRole.LONGITUDE : ColumnRole.X);
        northColumn = reader.column(degrees ? ColumnRole.LATITUDE : ColumnRole.Y);
        idColumn = reader.column(ColumnRole.ID);
    }

    List<ImportedPlace> read() {
        reader.forEachRow(this::add);
        if (sites.isEmpty() && hasRowsWithoutPosition && Double.isInfinite(nearestLeftOut)) {
            throw new InputException(table.file() + ": no row has a position in " + table.columnName(eastColumn)
                    + " and " + table.columnName(northColumn));
        }
        if (sites.isEmpty()) {
            warnings.add(table.file() + ": " + whyEmpty());
        }
        return named();
    }

    private String whyEmpty() {
        return Double.isInfinite(nearestLeftOut)
                ? "there are no " + noun() + "s in the table"
                : "no " + noun() + " is within " + PlacePositions.distance(radius) + " of the centre; the nearest is "
                        + PlacePositions.distance(nearestLeftOut) + " away";
    }

    private String noun() {
        return table.scope() == Scope.USER ? "user" : "CAP";
    }

    private void add(InputRow row) {
        if (reader.isEmpty(row, eastColumn) && reader.isEmpty(row, northColumn)) {
            hasRowsWithoutPosition = true;
            reader.warn(row, "no position", () -> "there is no position, so the row is left out");
            return;
        }
        double north = reader.number(row, northColumn, degrees ? Projection::checkLatitude : Range.METRES::check);
        double east = reader.number(row, eastColumn, degrees ? Projection::checkLongitude : Range.METRES::check);
        if (district != null) {
            double metres = district.distance(north, east);
            if (metres > radius) {
                nearestLeftOut = Math.min(nearestLeftOut, metres);
                return;
            }
        }
        int limit = table.scope() == Scope.USER ? Limits.USERS : Limits.CAPS;
        if (sites.size() == limit) {
            throw new InputException("row " + row.number() + ": there are more than " + Numbers.count(limit, noun())
                    + ", which is the limit" + (degrees ? "; cut out a smaller district (--near and --radius)" : ""));
        }
        sites.add(new ImportedPlace(row.number(), id(row), east, north, reader.values(row)));
    }

    private String id(InputRow row) {
        String cell = row.cell(idColumn);
        if (CellText.trim(row.cell(0)).startsWith("#")) {
            reader.warn(row, "comment", () -> "it begins with #, but has a position and so is not taken for a comment");
        }
        if (table.sheet().source().charset().equals(TextSource.WINDOWS_1252)
                && cell.chars().anyMatch(letter -> letter > 0xa0)) {
            reader.warn(
                    row,
                    "code page",
                    () -> "the name " + Numbers.quote(cell)
                            + " is read as Windows-1252; save the file as UTF-8 if it looks wrong");
        }
        // What is too long for a name is cut to a length that is still too long, to keep the memory small.
        String id = CellText.text(cell);
        return id.substring(0, Math.min(id.length(), Limits.NAME_LENGTH + 1));
    }

    /** The table's own ids if all can be used, and otherwise the usual series for all. */
    private List<ImportedPlace> named() {
        Optional<String> fault = idColumn < 0 ? Optional.empty() : idFault();
        if (idColumn >= 0 && fault.isEmpty()) {
            return sites;
        }
        fault.ifPresent(cause -> warnings.add(table.file() + ": " + cause + ", so the " + noun() + "s are numbered"));
        IntFunction<String> series = table.scope() == Scope.USER ? DefaultNames::user : DefaultNames::cap;
        return IntStream.range(0, sites.size())
                .mapToObj(i -> {
                    ImportedPlace site = sites.get(i);
                    return new ImportedPlace(site.row(), series.apply(i), site.east(), site.north(), site.values());
                })
                .toList();
    }

    private Optional<String> idFault() {
        Map<String, Long> rows = new HashMap<>();
        for (ImportedPlace site : sites) {
            try {
                Long earlier = rows.put(Place.checkId(site.id()), site.row());
                if (earlier != null) {
                    throw new InputException(Numbers.quote(site.id()) + " is in row " + earlier + " too");
                }
            } catch (InputException fault) {
                return Optional.of("row " + site.row() + ", " + table.columnName(idColumn) + ": " + fault.getMessage());
            }
        }
        return Optional.empty();
    }
}
