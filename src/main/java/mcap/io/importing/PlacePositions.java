package mcap.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.model.Numbers;
import org.jspecify.annotations.Nullable;

/** Puts the sites of an import on the map, and points out those that look misplaced. */
final class PlacePositions {
    /** A site is far when it is this many times further from the middle than three quarters of all sites. */
    private static final double FAR_FACTOR = 10;

    private static final double NEVER_FAR_METRES = 5_000;
    /** Up to here the projection stretches no distance by more than 0.5%. */
    private static final double TRUE_TO_SCALE_METRES = 1_000_000;

    private final @Nullable Projection projection;
    private final String note;
    private final double[] middle;
    private final double usualMetres;

    /** Degrees are projected about the district's centre, or else about the site in the middle of them all. */
    PlacePositions(List<ImportedPlace> sites, boolean degrees, @Nullable District district) {
        ImportedPlace central = central(sites, degrees);
        double latitude = district == null ? central.north() : district.latitude();
        double longitude = district == null ? central.east() : district.longitude();
        projection = degrees ? new Projection(latitude, longitude) : null;
        note = degrees
                ? "Positions are metres east and north of latitude " + Numbers.significant(latitude, 10)
                        + ", longitude " + Numbers.significant(longitude, 10) + "."
                : "";
        middle = of(central);
        usualMetres = quantile(sites.stream().mapToDouble(this::fromMiddle), 0.75);
    }

    /** The site nearest to the median, which stray points cannot pull away as they would a mean. */
    private static ImportedPlace central(List<ImportedPlace> sites, boolean degrees) {
        List<double[]> points = sites.stream()
                .map(site -> degrees
                        ? Projection.inSpace(site.north(), site.east())
                        : new double[] {site.east(), site.north(), 0})
                .toList();
        double[] median = new double[3];
        Arrays.setAll(median, axis -> quantile(points.stream().mapToDouble(point -> point[axis]), 0.5));
        return sites.get(IntStream.range(0, sites.size())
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

    /** The site's x and y in metres. */
    double[] of(ImportedPlace site) {
        return projection == null
                ? new double[] {site.east(), site.north()}
                : projection.project(site.north(), site.east());
    }

    /** Where the origin is on the Earth, or nothing for tables in metres. */
    String note() {
        return note;
    }

    private double fromMiddle(ImportedPlace site) {
        double[] point = of(site);
        return Math.hypot(point[0] - middle[0], point[1] - middle[1]);
    }

    void review(InputTable table, List<ImportedPlace> sites, ImportWarnings warnings) {
        // No district holds both tables if all of this one lies elsewhere.
        boolean elsewhere =
                projection != null && sites.stream().allMatch(site -> fromMiddle(site) > TRUE_TO_SCALE_METRES);
        for (ImportedPlace site : sites) {
            double metres = fromMiddle(site);
            boolean swapped = looksSwapped(site, metres);
            if (swapped || elsewhere || metres > Math.max(NEVER_FAR_METRES, FAR_FACTOR * usualMetres)) {
                warnings.add(
                        table.scope() + (swapped ? "swapped" : "far"),
                        () -> table.name() + ": " + table.rows().rowName(site.row()) + ": " + Numbers.quote(site.id())
                                + " is "
                                + distance(metres) + " from the rest"
                                + (swapped ? "; are latitude and longitude swapped, here or in the rest?" : ""));
            } else if (projection != null && metres > TRUE_TO_SCALE_METRES) {
                warnings.add("the positions spread too far for a flat map, so distances at its edge are more than 0.5% "
                        + "off; cut out a district with " + table.control(ImportControl.DISTRICT));
            }
        }
        if (projection == null && looksLikeDegrees(sites)) {
            warnings.add(table.name() + ": x and y are read as metres, but look like degrees; if they are, "
                    + table.frontend().chooseRoles(table.scope()));
        }
    }

    /** Whether a distant site would be near the middle with its two angles exchanged. */
    private boolean looksSwapped(ImportedPlace site, double metres) {
        return projection != null
                && metres > FAR_FACTOR * NEVER_FAR_METRES
                && Math.abs(site.east()) <= 90
                && fromMiddle(new ImportedPlace(site.row(), site.id(), site.north(), site.east(), site.values()))
                        < Math.min(metres / FAR_FACTOR, FAR_FACTOR * NEVER_FAR_METRES);
    }

    private boolean looksLikeDegrees(List<ImportedPlace> sites) {
        double extent = sites.stream().mapToDouble(this::fromMiddle).max().orElse(0);
        return extent > 0
                && extent < 1
                && sites.stream().allMatch(site -> Math.abs(site.east()) <= 180 && Math.abs(site.north()) <= 180);
    }

    static String distance(double metres) {
        return metres < 10_000 ? Numbers.significant(metres, 4) + " m" : Numbers.significant(metres / 1000, 3) + " km";
    }
}
