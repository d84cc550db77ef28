package mcap.importing;

import java.util.List;
import mcap.importing.columns.PositionCell;
import mcap.text.CellNumber;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;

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
        return PositionCell.of(centre)
                .filter(pair -> !pair.wellKnownText())
                .map(pair -> List.of(CellNumber.ofAngle(pair.first(), "NS"), CellNumber.ofAngle(pair.second(), "EW")))
                .filter(angles -> angles.stream().allMatch(CellNumber::isNumber))
                .map(angles -> new District(
                        angles.get(0).value(DecimalMark.POINT),
                        angles.get(1).value(DecimalMark.POINT),
                        Numbers.parse(radiusMetres)))
                .orElseThrow(() -> new InputException(
                        Numbers.quote(centre) + " is no latitude and longitude; write them like 48.85,2.35"));
    }

    /** The advice to cut out this district. */
    String advice(Frontend frontend) {
        String centre = Numbers.significant(latitude, 7) + "," + Numbers.significant(longitude, 7);
        return ImportControl.DISTRICT.set(frontend, centre, centre)
                + (frontend == Frontend.COMMAND ? " --radius " : " within ")
                + Numbers.exact(radiusMetres);
    }
}
