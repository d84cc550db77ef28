package mcap.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mcap.importing.rows.EncodedText;
import mcap.importing.rows.InputRow;
import mcap.io.table.ColumnRole;
import mcap.model.Limits;
import mcap.model.Scope;
import mcap.text.CellText;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the users or the CAPs of one table, keeping only those in the district and leaving out repeats if asked to. */
final class PlaceReader {
    private final InputTable table;
    private final ImportRun run;
    private final CellReader reader;
    private final ColumnRole eastAxis;
    private final ColumnRole northAxis;
    private final int eastColumn;
    private final int northColumn;
    private final int idColumn;
    private final int onePer;
    private final double radius;
    private final @Nullable Projection district;
    private final TraceCheck trace;
    private final List<ImportedPlace> places = new ArrayList<>();
    private final Set<String> people = new HashSet<>();
    private final Map<List<Double>, SharedPosition> masts = new LinkedHashMap<>();
    private long repeatsLeftOut;
    private boolean hasRowsWithoutPosition;
    private boolean fitsIfSwapped;
    private double nearestLeftOut = Double.POSITIVE_INFINITY;

    private record SharedPosition(long firstRow, int caps) {}

    PlaceReader(InputTable table, boolean degrees, ImportRun run) {
        this.table = table;
        this.run = run;
        District cut = run.options().district();
        district = cut == null ? null : new Projection(cut.latitude(), cut.longitude());
        radius = cut == null ? 0 : cut.radiusMetres();
        reader = new CellReader(table, run);
        eastAxis = degrees ? ColumnRole.LONGITUDE : ColumnRole.X;
        northAxis = degrees ? ColumnRole.LATITUDE : ColumnRole.Y;
        eastColumn = table.columnOf(eastAxis);
        northColumn = table.columnOf(northAxis);
        onePer = table.scope() == Scope.USER ? run.options().onePer() : -1;
        idColumn = table.roles().contains(ColumnRole.ID) ? table.roles().indexOf(ColumnRole.ID) : onePer;
        trace = new TraceCheck(table);
    }

    List<ImportedPlace> read() {
        DataRows.read(table, reader, run, this::add);
        if (places.isEmpty() && hasRowsWithoutPosition && Double.isInfinite(nearestLeftOut)) {
            throw new InputException(table.name() + ": no row has a position in " + table.columnName(eastColumn)
                    + (eastColumn == northColumn ? "" : " and " + table.columnName(northColumn)));
        }
        if (places.isEmpty()) {
            warn(whyEmpty());
        }
        if (repeatsLeftOut > 0) {
            run.warnings()
                    .note(table.name() + ": " + Numbers.count(repeatsLeftOut, "row") + " left out, to keep one "
                            + (onePer < 0
                                    ? "CAP for each position"
                                    : "user for each value of " + table.columnName(onePer)));
        }
        repeats().ifPresent(this::warn);
        return new PlaceNames(table, idColumn).settle(places, run.warnings());
    }

    private void warn(String message) {
        run.warnings().add(table.name() + ": " + message);
    }

    private Optional<String> repeats() {
        if (table.scope() == Scope.USER) {
            return onePer < 0 ? trace.warning() : Optional.empty();
        }
        List<SharedPosition> shared =
                masts.values().stream().filter(mast -> mast.caps() > 1).toList();
        return shared.stream()
                .findFirst()
                .map(first -> first.caps() + " CAPs share the position of "
                        + table.rows().rowName(first.firstRow())
                        + (shared.size() > 1
                                ? ", and others share " + Numbers.count(shared.size() - 1L, "more position")
                                : "")
                        + ", as the cells of one mast do; use " + table.control(ImportControl.MERGE_CAPS)
                        + " to keep one for each position");
    }

    private String whyEmpty() {
        return Double.isInfinite(nearestLeftOut)
                ? "there are no " + noun(table) + "s in the table"
                : "no " + noun(table) + " is within " + PlacePositions.distance(radius)
                        + " of the centre; the nearest is "
                        + PlacePositions.distance(nearestLeftOut) + " away"
                        + (fitsIfSwapped
                                ? "; are latitude and longitude swapped, in the table or in the centre? If in the table, "
                                        + PositionReview.swapAdvice(table)
                                : "");
    }

    static String noun(InputTable table) {
        return table.scope() == Scope.USER ? "user" : "CAP";
    }

    private boolean add(InputRow row) {
        if (reader.isEmpty(row, eastColumn) && reader.isEmpty(row, northColumn)) {
            hasRowsWithoutPosition = true;
            reader.warn(row, "no position", () -> "there is no position, so the row is left out");
            return false;
        }
        double east = reader.coordinate(row, eastColumn, eastAxis);
        double north = reader.coordinate(row, northColumn, northAxis);
        if (district != null) {
            double metres = district.distance(north, east);
            if (metres > radius) {
                nearestLeftOut = Math.min(nearestLeftOut, metres);
                fitsIfSwapped |= places.isEmpty() && Math.abs(east) <= 90 && district.distance(east, north) <= radius;
                return true;
            }
        }
        String person = TraceCheck.key(row, onePer);
        List<Double> position = List.of(east + 0.0, north + 0.0);
        if (people.contains(person) || (run.options().mergeCaps() && masts.containsKey(position))) {
            repeatsLeftOut++;
            return true;
        }
        ImportedPlace place = new ImportedPlace(row.number(), id(row), east, north, reader.values(row));
        checkRoom(row);
        places.add(place);
        if (table.scope() == Scope.CAP) {
            masts.merge(
                    position,
                    new SharedPosition(row.number(), 1),
                    (first, next) -> new SharedPosition(first.firstRow(), first.caps() + 1));
        } else if (person.isEmpty()) {
            trace.count(row);
        } else {
            people.add(person);
        }
        return true;
    }

    private void checkRoom(InputRow row) {
        int limit = table.scope() == Scope.USER ? Limits.USERS : Limits.CAPS;
        if (places.size() == limit) {
            throw new InputException(table.rows().rowName(row.number()) + ": there are more than "
                    + Numbers.count(limit, noun(table))
                    + ", which is the limit"
                    + (eastAxis.isAngle()
                            ? "; to keep a smaller district, "
                                    + new District(
                                                    places.get(0).north(),
                                                    places.get(0).east(),
                                                    district == null ? 1000 : radius / 2)
                                            .advice(table.frontend())
                            : "")
                    + repeats().map(repeats -> "; " + repeats).orElse(""));
        }
    }

    private String id(InputRow row) {
        String id = TraceCheck.key(row, idColumn);
        if (CellText.trim(row.cell(0)).startsWith("#")) {
            reader.warn(row, "comment", () -> "it begins with #, but has a position and so is not taken for a comment");
        }
        EncodedText text = table.rows().text();
        if (text != null && text.mayBeGarbled(id) && !text.isDamaged(id)) {
            reader.warn(
                    row,
                    "code page",
                    () -> "the name " + Numbers.quote(id) + " is read as " + text.encodingName() + "; set "
                            + table.control(ImportControl.ENCODING) + " if it looks wrong");
        }
        return id;
    }
}
