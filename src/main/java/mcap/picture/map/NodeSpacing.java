package mcap.picture.map;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import mcap.draw.Painter;

/** Keeps the nodes of a map from covering each other. */
final class NodeSpacing {
    private static final int PASSES = 30;

    private NodeSpacing() {}

    /** Pushes overlapping nodes apart, a little at a time, but none farther from its place than the leash. */
    static List<Point2D> parted(List<Point2D> places, IntToDoubleFunction radius, double leash) {
        List<Point2D> points =
                places.stream().map(place -> (Point2D) place.clone()).toList();
        double[] radii = IntStream.range(0, places.size()).mapToDouble(radius).toArray();
        boolean moved = true;
        for (int pass = 0; pass < PASSES && moved; pass++) {
            moved = false;
            for (int i = 0; i < points.size(); i++) {
                for (int j = 0; j < i; j++) {
                    moved |= push(points.get(i), points.get(j), 1.15 * (radii[i] + radii[j]), i);
                }
            }
            for (int i = 0; i < points.size(); i++) {
                double off = points.get(i).distance(places.get(i));
                if (off > leash) {
                    points.get(i).setLocation(Painter.between(places.get(i), points.get(i), leash / off));
                }
            }
        }
        return points;
    }

    /** Each node's distance to its nearest neighbour, from the least to the greatest. */
    static double[] gaps(List<Point2D> points) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> Math.sqrt(IntStream.range(0, points.size())
                        .filter(j -> j != i)
                        .mapToDouble(j -> points.get(i).distanceSq(points.get(j)))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY)))
                .sorted()
                .toArray();
    }

    /** Nodes on the very same spot part in a direction of their own. */
    private static boolean push(Point2D one, Point2D other, double wanted, double direction) {
        if (one.distanceSq(other) > (wanted - 0.5) * (wanted - 0.5)) {
            return false;
        }
        double gap = one.distance(other);
        double right = (wanted - gap) / 2 * (gap == 0 ? Math.cos(direction) : (one.getX() - other.getX()) / gap);
        double down = (wanted - gap) / 2 * (gap == 0 ? Math.sin(direction) : (one.getY() - other.getY()) / gap);
        one.setLocation(one.getX() + right, one.getY() + down);
        other.setLocation(other.getX() - right, other.getY() - down);
        return true;
    }
}
