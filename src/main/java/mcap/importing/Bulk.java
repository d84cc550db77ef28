package mcap.importing;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How closely most of some points lie together. Neither a stray point nor a second town changes that. */
final class Bulk {
    private static final int MOST_POINTS = 200;

    private final List<Spot> sample;
    private final double[] reaches;

    /** A point in metres, or in what is taken for metres. */
    record Spot(double east, double north) {
        double distanceTo(Spot other) {
            return Math.hypot(east - other.east, north - other.north);
        }
    }

    Bulk(Stream<Spot> points) {
        List<Spot> all = points.distinct().toList();
        int count = Math.min(MOST_POINTS, all.size());
        sample = IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
        reaches = sample.stream()
                .mapToDouble(point ->
                        sample.stream().mapToDouble(point::distanceTo).sorted().toArray()[(count + 2) / 4])
                .toArray();
    }

    /** The median reach. A point's reach is the distance within which it has a quarter of the other points. */
    double usualReach() {
        return Arrays.stream(reaches)
                .sorted()
                .skip((reaches.length - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    /** Whether this holds for more than half of the points, each given with its reach. */
    boolean most(BiPredicate<Spot, Double> test) {
        return 2
                        * IntStream.range(0, sample.size())
                                .filter(i -> test.test(sample.get(i), reaches[i]))
                                .count()
                > sample.size();
    }
}
