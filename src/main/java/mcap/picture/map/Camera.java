package mcap.picture.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.picture.Crowding;

/**
 * The one transform between metres and points: the place at the middle of the map, and the zoom.
 *
 * @param stretch how much longer a metre is drawn to the north than to the east; 1 wherever distances matter
 */
public record Camera(double east, double north, double pointsPerMetre, double stretch) {
    private static final double SIDE_MARGIN = 48;
    private static final double LEAST_SPAN_METRES = 110;
    private static final double FOLLOWED_SPAN_METRES = 260;

    public Camera {
        pointsPerMetre = Math.max(1e-7, Math.min(200, pointsPerMetre));
    }

    /** Shows every node. A crowd whose distances mean nothing is stretched to fill the room. */
    public static Camera fitting(Scenario scenario, double width, double height) {
        boolean city = MapLayout.isCity(scenario);
        double top = city ? 58 : 74;
        double bottom = city ? 36 : 52;
        Rectangle2D box = extent(PlaceKey.places(scenario));
        double across = Math.max(40, width - 2 * SIDE_MARGIN) / Math.max(LEAST_SPAN_METRES, box.getWidth());
        double upward = Math.max(40, height - top - bottom) / Math.max(LEAST_SPAN_METRES, box.getHeight());
        double stretch = Crowding.isCrowd(scenario) && !MapLayout.distancesMatter(scenario)
                ? Math.max(0.4, Math.min(2.5, upward / across))
                : 1;
        double zoom = Math.min(across, upward / stretch);
        return new Camera(box.getCenterX(), box.getCenterY() + (top - bottom) / 2 / zoom / stretch, zoom, stretch);
    }

    /** The box around some places, in metres. */
    static Rectangle2D extent(List<? extends Place> places) {
        Rectangle2D box = places.isEmpty()
                ? new Rectangle2D.Double()
                : new Rectangle2D.Double(places.get(0).x(), places.get(0).y(), 0, 0);
        places.forEach(place -> box.add(place.x(), place.y()));
        return box;
    }

    /** Centred on these places, and near enough to read them. It keeps this zoom if told to, unless they would not fit. */
    Camera framing(List<Place> places, boolean keepZoom, double width, double height) {
        Rectangle2D box = extent(places);
        double least = keepZoom ? 1 : FOLLOWED_SPAN_METRES;
        double fitting = Math.min(
                Math.max(40, width - 200) / Math.max(least, box.getWidth()),
                Math.max(40, height - 140) / stretch / Math.max(0.6 * least, box.getHeight()));
        double zoom = keepZoom ? Math.min(pointsPerMetre, fitting) : fitting;
        return !keepZoom && zoom <= pointsPerMetre
                ? this
                : new Camera(box.getCenterX(), box.getCenterY() + 10 / zoom / stretch, zoom, stretch);
    }

    public Point2D toPoints(double x, double y, double width, double height) {
        return new Point2D.Double(
                width / 2 + (x - east) * pointsPerMetre, height / 2 - (y - north) * pointsPerMetre * stretch);
    }

    public Point2D toMetres(double x, double y, double width, double height) {
        Point2D offset = metres(x - width / 2, y - height / 2);
        return new Point2D.Double(east + offset.getX(), north + offset.getY());
    }

    /** A way on the screen as metres to the east and to the north. */
    public Point2D metres(double right, double down) {
        return new Point2D.Double(right / pointsPerMetre, -down / pointsPerMetre / stretch);
    }

    public Camera centredOn(double x, double y) {
        return new Camera(x, y, pointsPerMetre, stretch);
    }

    /** The map pulled this many points to the right and down. */
    public Camera panned(double right, double down) {
        Point2D way = metres(right, down);
        return centredOn(east - way.getX(), north - way.getY());
    }

    /** Zoomed about a point that lies this far right of and below the middle. */
    public Camera zoomed(double factor, double right, double down) {
        Camera centred = panned(-right, -down);
        return new Camera(centred.east, centred.north, pointsPerMetre * factor, stretch).panned(right, down);
    }

    Camera trueToScale() {
        return new Camera(east, north, pointsPerMetre * Math.min(1, stretch), 1);
    }
}
