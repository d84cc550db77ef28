package mcap.picture;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;

/** The one transform between metres and points: the place at the middle of the map, and the zoom. */
public record Camera(double east, double north, double pointsPerMetre) {
    private static final double SIDE_MARGIN = 56;
    private static final double TOP_MARGIN = 78;
    private static final double BOTTOM_MARGIN = 54;
    private static final double LEAST_SPAN_METRES = 110;

    public Camera {
        pointsPerMetre = Math.max(1e-7, Math.min(200, pointsPerMetre));
    }

    /** Shows every node, with room for the cloud above and the legend below. */
    public static Camera fitting(Scenario scenario, double width, double height) {
        Rectangle2D box = extent(scenario);
        double zoom = Math.min(
                Math.max(40, width - 2 * SIDE_MARGIN) / Math.max(LEAST_SPAN_METRES, box.getWidth()),
                Math.max(40, height - TOP_MARGIN - BOTTOM_MARGIN) / Math.max(LEAST_SPAN_METRES, box.getHeight()));
        return new Camera(box.getCenterX(), box.getCenterY() + (TOP_MARGIN - BOTTOM_MARGIN) / 2 / zoom, zoom);
    }

    /** The box around all nodes, in metres. */
    static Rectangle2D extent(Scenario scenario) {
        List<Place> places = PlaceKey.places(scenario);
        Rectangle2D box = places.isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(places.get(0).x(), places.get(0).y(), 0, 0);
        places.forEach(place -> box.add(place.x(), place.y()));
        return box;
    }

    public Point2D toPoints(double x, double y, double width, double height) {
        return new Point2D.Double(width / 2 + (x - east) * pointsPerMetre, height / 2 - (y - north) * pointsPerMetre);
    }

    public Point2D toMetres(double x, double y, double width, double height) {
        return new Point2D.Double(east + (x - width / 2) / pointsPerMetre, north - (y - height / 2) / pointsPerMetre);
    }

    /** The map pulled this many points to the right and down. */
    public Camera panned(double right, double down) {
        return new Camera(east - right / pointsPerMetre, north + down / pointsPerMetre, pointsPerMetre);
    }

    /** Zoomed about a point that lies this far right of and below the middle. */
    public Camera zoomed(double factor, double right, double down) {
        Camera centred = panned(-right, -down);
        return new Camera(centred.east, centred.north, pointsPerMetre * factor).panned(right, down);
    }
}
