package mcap.picture;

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

/** Where everything lies on a map of one size, and how much detail there is room for. */
public final class MapLayout {

    private static final double DETAILED_RADIUS = 12;
    private static final double ROOM_FOR_A_NODE = 6000;
    private static final int FEW_NODES = 30;
    private static final int FEW_CAPS = 12;
    private static final int MOST_PARTED = 120;
    private static final int PARTING_PASSES = 30;

    private final Scenario scenario;
    private final Camera camera;
    private final double width;
    private final double height;
    private final double radius;
    private final Map<PlaceKey, Point2D> parted = new HashMap<>();

    public MapLayout(Scenario scenario, Camera camera, double width, double height) {
        this.scenario = scenario;
        this.camera = camera;
        this.width = width;
        this.height = height;
        int nodes = scenario.users().size() + scenario.caps().size();
        Rectangle2D extent = Camera.extent(scenario);
        double spacing = Math.sqrt((extent.getWidth() + 30) * (extent.getHeight() + 30) / Math.max(1, nodes))
                * camera.pointsPerMetre();
        boolean roomy = nodes <= FEW_NODES || (nodes <= MOST_PARTED && width * height / nodes > ROOM_FOR_A_NODE);
        double share = nodes <= FEW_NODES ? 0.3 : nodes <= MOST_PARTED ? 0.18 : 0.1;
        radius = Math.max(roomy ? 14 : 2.5, Math.min(Math.max(17, Math.min(23, height / 26)), share * spacing));
        if (isDetailed() && nodes <= MOST_PARTED) {
            part(PlaceKey.places(scenario));
        }
    }

    /** Where a node is drawn, which is a little off its true place if another would cover it. */
    public Point2D at(Place place) {
        return parted.isEmpty()
                ? at(place.x(), place.y())
                : parted.getOrDefault(PlaceKey.of(place), at(place.x(), place.y()));
    }

    /** Pushes overlapping nodes apart, a little at a time, until each can be read and clicked. */
    private void part(List<Place> places) {
        List<Point2D> points =
                places.stream().map(place -> at(place.x(), place.y())).toList();
        boolean moved = true;
        for (int pass = 0; pass < PARTING_PASSES && moved; pass++) {
            moved = false;
            for (int i = 0; i < points.size(); i++) {
                for (int j = 0; j < i; j++) {
                    moved |= push(points.get(i), points.get(j), reach(places.get(i)) + reach(places.get(j)) + 5, i);
                }
            }
        }
        IntStream.range(0, places.size()).forEach(i -> parted.put(PlaceKey.of(places.get(i)), points.get(i)));
    }

    /** Nodes on the very same spot part in a direction of their own. */
    private static boolean push(Point2D one, Point2D other, double wanted, double direction) {
        double gap = one.distance(other);
        if (gap > wanted - 0.5) {
            return false;
        }
        double right = (wanted - gap) / 2 * (gap == 0 ? Math.cos(direction) : (one.getX() - other.getX()) / gap);
        double down = (wanted - gap) / 2 * (gap == 0 ? Math.sin(direction) : (one.getY() - other.getY()) / gap);
        one.setLocation(one.getX() + right, one.getY() + down);
        other.setLocation(other.getX() - right, other.getY() - down);
        return true;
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
        return new Point2D.Double(width / 2, 32);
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
        return Math.max(scenario.caps().size() <= FEW_CAPS ? 14 : 0, 1.1 * radius + 1.5);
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
