package mcap.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectionTest {
    /** The published series for the metres in a degree on WGS 84, applied at the middle of a short line. */
    private static double metres(double latitude, double north, double east) {
        double phi = Math.toRadians(latitude + north / 2);
        return Math.hypot(
                north * (111_132.92 - 559.82 * Math.cos(2 * phi) + 1.175 * Math.cos(4 * phi)),
                east * (111_412.84 * Math.cos(phi) - 93.5 * Math.cos(3 * phi) + 0.118 * Math.cos(5 * phi)));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.5, 1e-4",
        "-37.8, 145, 0.5, 1e-4",
        "78, 16, 0.5, 1e-4",
        "-17, 180, 0.5, 1e-4",
        "0, 10, 6.3, 5e-3"
    })
    void distancesAreTrue(double latitude, double longitude, double spread, double tolerance) {
        Projection projection = new Projection(latitude, longitude);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double lat = latitude + random.nextDouble(-spread, spread);
            double lon = Math.IEEEremainder(longitude + random.nextDouble(-spread, spread), 360);
            double north = random.nextDouble(0.002, 0.02);
            double east = random.nextDouble(-0.1, 0.1);
            double[] a = projection.project(lat, lon);
            double[] b = projection.project(lat + north, lon + east);
            assertThat(Math.hypot(a[0] - b[0], a[1] - b[1]) / metres(lat, north, east))
                    .isCloseTo(1, within(tolerance));
        }
    }

    @Test
    void theFarSideOfTheEarthDoesNotFoldBack() {
        double[] point = new Projection(40, 10).project(-40, -170);
        assertThat(Math.hypot(point[0], point[1])).isGreaterThan(19e6);
    }
}
