package mcap.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mcap.importing.Bulk.Spot;
import mcap.io.table.ColumnRole;
import mcap.model.Place;
import mcap.text.Numbers;

/** Checks the positions that an import has read, and points out what looks like a wrong unit or a misplaced row. */
final class PositionReview {
    /** A place is far when its distance from the middle is this many times the usual reach. */
    private static final double FAR_FACTOR = 20;

    private static final double NEVER_FAR_METRES = 5_000;
    /** Up to here the projection stretches no distance by more than 0.5%. */
    private static final double TRUE_TO_SCALE_METRES = 1_000_000;

    private static final double TOWN_METRES = 50_000;
    /** Only a map's grid has coordinates so large, and some grids are in feet. */
    private static final double GRID_COORDINATE = 100_000;

    private final Map<InputTable, List<ImportedPlace>> tables;
    private final PlacePositions positions;
    private final ImportWarnings warnings;
    private final Bulk all;
    private final Spot middle;
    private final double farMetres;

    PositionReview(Map<InputTable, List<ImportedPlace>> tables, PlacePositions positions, ImportWarnings warnings) {
        this.tables = tables;
        this.positions = positions;
        this.warnings = warnings;
        all = new Bulk(tables.values().stream().flatMap(List::stream).map(positions::of));
        middle = positions.of(positions.middle());
        farMetres = Math.max(NEVER_FAR_METRES, FAR_FACTOR * all.usualReach());
    }

    void review() {
        tables.forEach(this::reviewDistances);
        if (!positions.areDegrees()) {
            reviewUnit();
        }
    }

    boolean isFar(Place place) {
        return middle.distanceTo(new Spot(place.x(), place.y())) > farMetres;
    }

    private void reviewDistances(InputTable table, List<ImportedPlace> places) {
        boolean mostSwapped = 2 * places.stream().filter(this::looksSwapped).count() > places.size();
        for (ImportedPlace place : places) {
            double metres = middle.distanceTo(positions.of(place));
            boolean swapped = looksSwapped(place);
            if (swapped || metres > farMetres) {
                warnings.add(
                        table.scope() + (swapped ? "swapped" : "far"),
                        () -> table.name() + ": " + table.rows().rowName(place.row()) + ": " + Numbers.quote(place.id())
                                + " is "
                                + PlacePositions.distance(metres) + " from the rest"
                                + (swapped ? "; are latitude and longitude swapped, here or in the rest?" : "")
                                + (swapped && mostSwapped ? " If here, " + swapAdvice(table) : ""));
            } else if (positions.areDegrees() && metres > TRUE_TO_SCALE_METRES) {
                warnings.add(
                        "the positions spread too far for a flat map, so distances at its edge are more than 0.5% off; to keep the middle, "
                                + new District(
                                                positions.middle().north(),
                                                positions.middle().east(),
                                                TOWN_METRES)
                                        .advice(table.frontend()));
            }
        }
    }

    /** Whether a distant place would be near the middle with its two angles exchanged. */
    private boolean looksSwapped(ImportedPlace place) {
        double metres = middle.distanceTo(positions.of(place));
        return positions.areDegrees()
                && metres > TOWN_METRES
                && Math.abs(place.east()) <= 90
                && middle.distanceTo(positions.of(place.north(), place.east())) < Math.min(metres / 10, TOWN_METRES);
    }

    static String swapAdvice(InputTable table) {
        ColumnRole pair = table.roles().contains(ColumnRole.LAT_LON) ? ColumnRole.LON_LAT : ColumnRole.LAT_LON;
        return ColumnChoice.advice(ColumnChoice.position(
                table, table.columnOf(ColumnRole.LONGITUDE), table.columnOf(ColumnRole.LATITUDE), pair, ""));
    }

    /** The advice covers both tables, since they need the same kind of position. */
    private void reviewUnit() {
        List<ColumnChoice> asDegrees = new ArrayList<>();
        List<ColumnChoice> asFeet = new ArrayList<>();
        boolean degrees = all.most(PositionReview::looksLikeDegrees);
        for (Map.Entry<InputTable, List<ImportedPlace>> entry : tables.entrySet()) {
            InputTable table = entry.getKey();
            List<ImportedPlace> places = entry.getValue();
            int x = table.columnOf(ColumnRole.X);
            int y = table.columnOf(ColumnRole.Y);
            if (table.unit(x).assumed() && table.unit(y).assumed()) {
                Bulk bulk = new Bulk(places.stream().map(positions::of));
                degrees |= bulk.most(PositionReview::looksLikeDegrees);
                if (bulk.most((point, reach) -> mayBeDegrees(point))) {
                    boolean latitudeFirst = bulk.most((point, reach) -> Math.abs(point.north()) > 90);
                    asDegrees.addAll(ColumnChoice.position(
                            table, x, y, latitudeFirst ? ColumnRole.LAT_LON : ColumnRole.LON_LAT, ""));
                }
                long large = places.stream()
                        .filter(place -> Math.max(Math.abs(place.east()), Math.abs(place.north())) > GRID_COORDINATE)
                        .count();
                // A single such row among several is a stray one.
                if (large > 1 || (large == 1 && places.size() <= 2)) {
                    asFeet.addAll(ColumnChoice.position(table, x, y, ColumnRole.X_Y, "ft"));
                }
            }
        }
        warn(degrees ? asDegrees : List.of(), "x and y are read as metres, but look like degrees; if they are, ");
        warn(asFeet, "x and y name no unit, so metres are assumed; if they are in feet, ");
    }

    private void warn(List<ColumnChoice> choices, String doubt) {
        if (!choices.isEmpty()) {
            warnings.add(choices.stream()
                            .map(choice -> choice.table().name())
                            .distinct()
                            .collect(Collectors.joining(" and "))
                    + ": " + doubt + ColumnChoice.advice(choices));
        }
    }

    private static boolean mayBeDegrees(Spot point) {
        double east = Math.abs(point.east());
        double north = Math.abs(point.north());
        return Math.min(east, north) <= 90 && Math.max(east, north) <= 180;
    }

    /** A town in degrees is under a metre wide. A country is a few metres wide, far from 0, and finer than centimetres. */
    private static boolean looksLikeDegrees(Spot point, double reach) {
        boolean country = reach < Math.min(3, point.distanceTo(new Spot(0, 0)) / 10)
                && (hasThreeDecimals(point.east()) || hasThreeDecimals(point.north()));
        return mayBeDegrees(point) && reach > 0 && (reach < 1 || country);
    }

    static boolean hasThreeDecimals(double number) {
        return Math.abs(100 * number - Math.rint(100 * number)) > 1e-6;
    }
}
