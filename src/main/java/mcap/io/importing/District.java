package mcap.io.importing;

import mcap.io.table.CellNumber;
import mcap.io.table.DecimalMark;
import mcap.model.InputException;
import mcap.model.Numbers;

/** A circle on the Earth, outside which an import leaves everything out. */
public record District(double latitude, double longitude, double radiusMetres) {
    public District {
        latitude = Projection.checkLatitude(latitude);
        longitude = Projection.checkLongitude(longitude);
        if (!(radiusMetres > 0)) {
            throw new InputException("the radius must be more than 0, but is " + Numbers.exact(radiusMetres));
        }
    }

    /** Reads a centre typed as "-37.81, 144.96", or with decimal commas as "-37,81; 144,96". */
    public static District parse(String centre, String radiusMetres) {
        String[] parts = centre.strip().split(centre.contains(";") ? ";" : centre.contains(", ") ? ", " : ",", -1);
        double latitude = CellNumber.ofAngle(parts[0], "NS").value(DecimalMark.POINT);
        double longitude = CellNumber.ofAngle(parts[parts.length - 1], "EW").value(DecimalMark.POINT);
        if (parts.length != 2 || Double.isNaN(latitude) || Double.isNaN(longitude)) {
            throw new InputException(
                    Numbers.quote(centre) + " is no latitude and longitude; write them like 48.85,2.35");
        }
        return new District(latitude, longitude, Numbers.parse(radiusMetres));
    }
}
