package mcap.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Puts the places of an import on the map, and points out those that look misplaced. */
final class PlacePositions {
    /** A place is far when it is this many times further from the middle than three quarters of all places. */
    private static final double FAR_FACTOR = 10;

    private static final double NEVER_FAR_METRES = 5_000;
    /** Up to here the projection stretches no distance by more than 0.5%. */
    private static final double TRUE_TO_SCALE_METRES = 1_000_000;

    private final @Nullable Projection projection;
    private final String note;
    private final double[] middle;
    private final double usualMetres;

    /** Degrees are projected about the district's centre, or else about the place in the middle of them all. */
    PlacePositions(List<ImportedPlace> places, boolean degrees, @Nullable District district) {
        ImportedPlace central = central(places, degrees);
        double latitude = district == null ? central.north() : district.latitude();
        double longitude = district == null ? central.east() : district.longitude();
        projection = degrees ? new Projection(latitude, longitude) : null;
        note = degrees
                ? "Positions are metres east and north of latitude " + Numbers.significant(latitude, 10)
                        + ", longitude " + Numbers.significant(longitude, 10) + "."
                : "";
        middle = of(central);
        usualMetres = quantile(places.stream().mapToDouble(this::fromMiddle), 0.75);
    }

    /** The place nearest to the median, which stray points cannot pull away as they would a mean. */
    private static ImportedPlace central(List<ImportedPlace> places, boolean degrees) {
        List<double[]> points = places.stream()
                .map(place -> degrees
                        ? Projection.inSpace(place.north(), place.east())
                        : new double[] {place.east(), place.north(), 0})
                .toList();
        double[] median = new double[3];
        Arrays.setAll(median, axis -> quantile(points.stream().mapToDouble(point -> point[axis]), 0.5));
        return places.get(IntStream.range(0, places.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> IntStream.range(0, 3)
                        .mapToDouble(axis -> Math.abs(points.get(i)[axis] - median[axis]))
                        .sum()))
                .orElseThrow());
    }

    private static double quantile(DoubleStream values, double fraction) {
        double[] sorted = values.sorted().toArray();
        return sorted[(int) (fraction * (sorted.length - 1))];
    }

    /** The place's x and y in metres. */
    double[] of(ImportedPlace place) {
        return projection == null
                ? new double[] {place.east(), place.north()}
                : projection.project(place.north(), place.east());
    }

    /** Where the origin is on the Earth, or nothing for tables in metres. */
    String note() {
        return note;
    }

    private double fromMiddle(ImportedPlace place) {
        double[] point = of(place);
        return Math.hypot(point[0] - middle[0], point[1] - middle[1]);
    }

    void review(InputTable table, List<ImportedPlace> places, ImportWarnings warnings) {
        // No district holds both tables if all of this one lies elsewhere.
        boolean elsewhere =
                projection != null && places.stream().allMatch(place -> fromMiddle(place) > TRUE_TO_SCALE_METRES);
        for (ImportedPlace place : places) {
            double metres = fromMiddle(place);
            boolean swapped = looksSwapped(place, metres);
            if (swapped || elsewhere || metres > Math.max(NEVER_FAR_METRES, FAR_FACTOR * usualMetres)) {
                warnings.add(
                        table.scope() + (swapped ? "swapped" : "far"),
                        () -> table.name() + ": " + table.rows().rowName(place.row()) + ": " + Numbers.quote(place.id())
                                + " is "
                                + distance(metres) + " from the rest"
                                + (swapped ? "; are latitude and longitude swapped, here or in the rest?" : ""));
            } else if (projection != null && metres > TRUE_TO_SCALE_METRES) {
                warnings.add("the positions spread too far for a flat map, so distances at its edge are more than 0.5% "
                        + "off; cut out a district with " + table.control(ImportControl.DISTRICT));
            }
        }
        if (projection == null && looksLikeDegrees(places)) {
            warnings.add(table.name() + ": x and y are read as metres, but look like degrees; if they are, "
                    + table.frontend().chooseRoles(table.scope()));
        }
    }

    /** Whether a distant place would be near the middle with its two angles exchanged. */
    private boolean looksSwapped(ImportedPlace place, double metres) {
        return projection != null
                && metres > FAR_FACTOR * NEVER_FAR_METRES
                && Math.abs(place.east()) <= 90
                && fromMiddle(new ImportedPlace(place.row(), place.id(), place.north(), place.east(), place.values()))
                        < Math.min(metres / FAR_FACTOR, FAR_FACTOR * NEVER_FAR_METRES);
    }

    private boolean looksLikeDegrees(List<ImportedPlace> places) {
        double extent = places.stream().mapToDouble(this::fromMiddle).max().orElse(0);
        return extent > 0
                && extent < 1
                && places.stream().allMatch(place -> Math.abs(place.east()) <= 180 && Math.abs(place.north()) <= 180);
    }

    static String distance(double metres) {
        return metres < 10_000 ? Numbers.significant(metres, 4) + " m" : Numbers.significant(metres / 1000, 3) + " km";
    }
}
