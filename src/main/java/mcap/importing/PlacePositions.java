package mcap.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.importing.Bulk.Spot;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Puts the places of an import on the map. */
final class PlacePositions {

    private final @Nullable Projection projection;
    private final String note;
    private final ImportedPlace central;

    /** Degrees are projected about the district's centre, or else about the place in the middle of them all. */
    PlacePositions(List<ImportedPlace> places, boolean degrees, @Nullable District district) {
        central = central(places, degrees);
        double latitude = district == null ? central.north() : district.latitude();
        double longitude = district == null ? central.east() : district.longitude();
        projection = degrees ? new Projection(latitude, longitude) : null;
        note = degrees
                ? "Positions are metres east and north of latitude " + Numbers.significant(latitude, 10)
                        + ", longitude " + Numbers.significant(longitude, 10) + "."
                : "";
    }

    /** The place nearest to the median, which stray points cannot pull away as they would a mean. */
    private static ImportedPlace central(List<ImportedPlace> places, boolean degrees) {
        List<double[]> points = places.stream()
                .map(place -> degrees
                        ? Projection.inSpace(place.north(), place.east())
                        : new double[] {place.east(), place.north(), 0})
                .toList();
        double[] median = new double[3];
        Arrays.setAll(median, axis -> median(points.stream().mapToDouble(point -> point[axis])));
        return places.get(IntStream.range(0, places.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> IntStream.range(0, 3)
                        .mapToDouble(axis -> Math.abs(points.get(i)[axis] - median[axis]))
                        .sum()))
                .orElseThrow());
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    /** The place's x and y in metres. */
    Spot of(ImportedPlace place) {
        return of(place.east(), place.north());
    }

    Spot of(double east, double north) {
        double[] point = projection == null ? new double[] {east, north} : projection.project(north, east);
        return new Spot(point[0], point[1]);
    }

    boolean areDegrees() {
        return projection != null;
    }

    /** The place in the middle of all. */
    ImportedPlace middle() {
        return central;
    }

    /** Where the origin is on the Earth, or nothing for tables in metres. */
    String note() {
        return note;
    }

    static String distance(double metres) {
        return metres < 1
                ? Numbers.significant(metres, 2) + " m"
                : metres < 10_000 ? Math.round(metres) + " m" : Numbers.significant(metres / 1000, 3) + " km";
    }
}
