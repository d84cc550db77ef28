package mcap.io;

import java.util.Arrays;
import mcap.model.InputException;
import mcap.model.Numbers;

/**
 * The azimuthal equidistant projection of the WGS 84 ellipsoid about one point. It has no seam at the poles or the date
 * line, and a point on the far side of the Earth lands far away.
 */
final class Projection {
    private static final double EQUATOR_METRES = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    private static final double MEAN_RADIUS_METRES = 6_371_009;

    private final double[] origin;
    private final double[] east;
    private final double[] north;

    Projection(double latitude, double longitude) {
        origin = inSpace(latitude, longitude);
        east = new double[] {-sin(longitude), cos(longitude), 0};
        north = new double[] {-sin(latitude) * cos(longitude), -sin(latitude) * sin(longitude), cos(latitude)};
    }

    /** Metres from the Earth's centre along its three axes. */
    static double[] inSpace(double latitude, double longitude) {
        double normal = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin(latitude) * sin(latitude));
        return new double[] {
            normal * cos(latitude) * cos(longitude),
            normal * cos(latitude) * sin(longitude),
            normal * (1 - ECCENTRICITY_SQUARED) * sin(latitude)
        };
    }

    /** Metres east and north of the origin, to the millimetre. */
    double[] project(double latitude, double longitude) {
        double[] chord = inSpace(latitude, longitude);
        Arrays.setAll(chord, axis -> chord[axis] - origin[axis]);
        double halfChord = Math.sqrt(dot(chord, chord)) / 2;
        double arc = 2 * MEAN_RADIUS_METRES * StrictMath.asin(Math.min(1, halfChord / MEAN_RADIUS_METRES));
        double bearing = StrictMath.atan2(dot(chord, east), dot(chord, north));
        return new double[] {millimetres(arc * StrictMath.sin(bearing)), millimetres(arc * StrictMath.cos(bearing))};
    }

    static double checkLatitude(double degrees) {
        if (Math.abs(degrees) <= 90) {
            return degrees;
        }
        throw new InputException("a latitude must be from -90 to 90, but is " + Numbers.exact(degrees)
                + (Math.abs(degrees) <= 180 ? "; are latitude and longitude swapped?" : ""));
    }

    static double checkLongitude(double degrees) {
        if (degrees >= -180 && degrees <= 360) {
            return degrees;
        }
        throw new InputException("a longitude must be from -180 to 360, but is " + Numbers.exact(degrees));
    }

    private static double millimetres(double metres) {
        return Math.rint(metres * 1000) / 1000;
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }
}
