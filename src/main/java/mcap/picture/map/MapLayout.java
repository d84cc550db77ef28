package mcap.picture.map;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mcap.model.Cap;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.picture.Crowding;
import mcap.picture.MapMarks;
import org.jfree.chart.util.LineUtils;

/** Where everything lies on a map of one size, and how much detail there is room for. */
public final class MapLayout {
    private static final double DETAILED_RADIUS = 12;
    private static final int FEW_NODES = 30;
    private static final int MOST_PARTED = 120;

    /** How far from its place a node may be drawn, so that another does not cover it. */
    private static final double LEASH_METRES = 20;

    private static final double LEASH_POINTS = 48;

    private final Scenario scenario;
    private final Camera camera;
    private final double width;
    private final double height;
    private final double radius;
    private final double covered;
    private final Map<PlaceKey, Point2D> parted = new HashMap<>();

    /** @param covered how much of the top is of no use, because buttons lie over it */
    MapLayout(Scenario scenario, Camera camera, double width, double height, double covered) {
        this.covered = covered;
        this.scenario = scenario;
        this.camera = camera.stretch() == 1 || !distancesMatter(scenario) ? camera : camera.trueToScale();
        this.width = width;
        this.height = height;
        List<Place> places = PlaceKey.places(scenario);
        Rectangle2D extent = Camera.extent(places);
        double spacing = Math.sqrt((extent.getWidth() + 30) * (extent.getHeight() + 30) / Math.max(1, places.size()))
                * this.camera.pointsPerMetre();
        double largest = Math.max(17, Math.min(24, height / 24));
        if (isCity(scenario)) {
            radius = Math.max(1.9, Math.min(largest, 0.115 * spacing));
            List<Place> inSight = places.stream()
                    .filter(place -> shows(at(place), 2 * LEASH_POINTS))
                    .toList();
            if (radius >= MapMarks.LEAST_RING && inSight.size() <= 2 * MOST_PARTED) {
                part(inSight, radius);
            }
        } else {
            double wanted = places.size() <= FEW_NODES
                    ? 0.3 * spacing
                    : 0.44 * NodeSpacing.gaps(places.stream().map(this::at).toList())[places.size() / 2];
            double tried = Math.max(14, Math.min(largest, wanted));
            // Nodes that cannot be parted within their leash are drawn smaller instead.
            while (!part(places, tried) && tried > 4) {
                tried *= 0.87;
            }
            radius = tried;
        }
    }

    /** Whether there are too many nodes to read them all at once. */
    public static boolean isCity(Scenario scenario) {
        return scenario.users().size() + scenario.caps().size() > MOST_PARTED;
    }

    /** False if every channel is pinned, as in a draw from Table II. */
    public static boolean distancesMatter(Scenario scenario) {
        return scenario.caps().isEmpty() || scenario.caps().stream().anyMatch(cap -> rangeMatters(scenario, cap));
    }

    static boolean rangeMatters(Scenario scenario, Cap cap) {
        return scenario.users().isEmpty()
                || scenario.users().stream()
                        .map(user -> user.link(cap.id()))
                        .anyMatch(link -> !link.isFullyPinned() && !link.forbidden());
    }

    /** Where a node is drawn, which is a little off its true place if another would cover it. */
    public Point2D at(Place place) {
        return parted.isEmpty()
                ? at(place.x(), place.y())
                : parted.getOrDefault(PlaceKey.of(place), at(place.x(), place.y()));
    }

    /** Parts nodes of this size, and tells whether most can then be read. */
    private boolean part(List<Place> places, double size) {
        List<Point2D> points = NodeSpacing.parted(
                places.stream().map(place -> at(place.x(), place.y())).toList(),
                n -> places.get(n) instanceof Cap ? 1.15 * capRadius(size) : size,
                Math.min(LEASH_POINTS, LEASH_METRES * camera.pointsPerMetre() * Math.min(1, camera.stretch())));
        IntStream.range(0, places.size()).forEach(i -> parted.put(PlaceKey.of(places.get(i)), points.get(i)));
        return points.isEmpty() || NodeSpacing.gaps(points)[points.size() / 4] > 1.8 * size;
    }

    private double reach(Place place) {
        return place instanceof Cap ? 1.15 * capRadius() : radius;
    }

    Point2D at(double x, double y) {
        return camera.toPoints(x, y, width, height);
    }

    Point2D user(int index) {
        return at(scenario.users().get(index));
    }

    Point2D cap(int index) {
        return at(scenario.caps().get(index));
    }

    /** The cloud is not on the ground, so it keeps its place as the map moves. */
    Point2D cloud() {
        return new Point2D.Double(width / 2, covered + 32);
    }

    public Point2D toMetres(double x, double y) {
        return camera.toMetres(x, y, width, height);
    }

    public Camera camera() {
        return camera;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    double userRadius() {
        return radius;
    }

    double capRadius() {
        return capRadius(radius);
    }

    private double capRadius(double userRadius) {
        return Crowding.hasManyCaps(scenario)
                ? Math.min(1.1 * userRadius + 2, 1.6 * userRadius) + 1
                : Math.max(Math.min(14, 1.3 * userRadius + 1.5), 1.1 * userRadius + 1.5);
    }

    /** A few movers are drawn large, however small the others are. */
    double moverRadius(int movers) {
        return movers > MapMoves.FEW
                ? radius
                : Math.max(radius < MapMarks.LEAST_RING ? 8 : 17, Crowding.isCrowd(scenario) ? 1.15 * radius : radius);
    }

    int typeSize() {
        return (int) Math.max(13, Math.min(17, Math.min(width / 78, height / 34)));
    }

    Rectangle2D bounds() {
        return new Rectangle2D.Double(0, 0, width, height);
    }

    /** The part of a line that is on the map, if any. Dashing all of a line that reaches far off would take for ever. */
    Optional<Line2D> clipped(Point2D from, Point2D to) {
        Line2D line = new Line2D.Double(from, to);
        boolean seen = from.distance(to) > 1
                && LineUtils.clipLine(line, new Rectangle2D.Double(-20, -20, width + 40, height + 40));
        return seen ? Optional.of(line) : Optional.empty();
    }

    /** Whether a long note would cover much of the map. */
    boolean isNarrow() {
        return width < 560;
    }

    /** Whether nodes are large enough for names and badges. */
    boolean isDetailed() {
        return radius >= DETAILED_RADIUS;
    }

    /** Whether a point is on the map, or within this margin of it. */
    public boolean shows(Point2D point, double margin) {
        return point.getX() > -margin
                && point.getX() < width + margin
                && point.getY() > -margin
                && point.getY() < height + margin;
    }

    /** The node under a point: the nearest of those that reach it. */
    public Optional<Place> placeAt(double x, double y) {
        return PlaceKey.places(scenario).stream()
                .filter(place -> at(place).distance(x, y) <= 3 + reach(place))
                .min(Comparator.comparingDouble(place -> at(place).distance(x, y)));
    }

    /** The place in metres nearest to the middle that is clear of every node. */
    public Point2D freeSpot() {
        for (int turn = 0; turn < 200; turn++) {
            double reach = 14 * Math.sqrt(turn);
            Point2D spot = new Point2D.Double(
                    width / 2 + 1.6 * reach * Math.cos(2.4 * turn), height / 2 + reach * Math.sin(2.4 * turn));
            if (shows(spot, -30)
                    && PlaceKey.places(scenario).stream()
                            .allMatch(place -> at(place).distance(spot) > 3.6 * radius)) {
                return toMetres(spot.getX(), spot.getY());
            }
        }
        return toMetres(width / 2, height / 2);
    }
}
