package mcap.importing;

import mcap.text.InputException;
import mcap.text.Numbers;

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
        double sine = sin(latitude);
        double normal = EQUATOR_METRES / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxis = normal * cos(latitude);
        return new double[] {
            fromAxis * cos(longitude), fromAxis * sin(longitude), normal * (1 - ECCENTRICITY_SQUARED) * sine
        };
    }

    /** Metres east and north of the origin, to the millimetre. */
    double[] project(double latitude, double longitude) {
        double[] chord = chord(latitude, longitude);
        double arc = arc(chord);
        double bearing = StrictMath.atan2(dot(chord, east), dot(chord, north));
        return new double[] {millimetres(arc * StrictMath.sin(bearing)), millimetres(arc * StrictMath.cos(bearing))};
    }

    /** Metres from the origin, along the ground. */
    double distance(double latitude, double longitude) {
        return arc(chord(latitude, longitude));
    }

    private double[] chord(double latitude, double longitude) {
        double[] point = inSpace(latitude, longitude);
        return new double[] {point[0] - origin[0], point[1] - origin[1], point[2] - origin[2]};
    }

    private static double arc(double[] chord) {
        double diameter = 2 * MEAN_RADIUS_METRES;
        return diameter * StrictMath.asin(Math.min(1, Math.sqrt(dot(chord, chord)) / diameter));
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
