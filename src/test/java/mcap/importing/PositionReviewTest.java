package mcap.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warnings about positions depend on the bulk of the points. */
class PositionReviewTest {
    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private String square(int points, double east, double north, double side) {
        return IntStream.range(0, points)
                .mapToObj(i -> (east + side * random.nextDouble()) + "," + (north + side * random.nextDouble()) + "\n")
                .collect(Collectors.joining());
    }

    private InputTable table(String text, Scope scope) throws IOException {
        return InputTable.open(
                Files.writeString(folder.resolve(scope.key() + ".csv"), text), scope, Frontend.COMMAND, null, null);
    }

    private String warnings(String text) throws IOException {
        return String.join(
                "\n",
                TableImport.of(null, table(text, Scope.USER), null, ImportOptions.DEFAULT)
                        .warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 12, 40, 500})
    void neitherAStrayRowNorASecondTownTurnsAWarningOff(int points) throws IOException {
        List<String> others = List.of(
                "", "0,0\n", "99999,-1\n", square(points, 10.2, 50.9, 0.02), square(points, 144.9, -37.8, 0.02));
        for (String other : others) {
            assertThat(warnings("x,y\n" + square(points, 8.6, 50.1, 0.02) + other))
                    .as(other)
                    .contains("look like degrees");
            assertThat(warnings("x,y\n" + square(points, 471_400, 5_549_800, 900) + other))
                    .as(other)
                    .contains("metres are assumed");
        }
        String town = "lat,lon\n" + square(points, 50.1, 8.6, 0.001);
        assertThat(warnings(town + "50.5,8.6\n")).contains("km from the rest");
        assertThat(warnings(town + "50.5,8.6\n" + square(points, 50.9, 10.2, 0.001)))
                .contains("km from the rest");
    }

    @Test
    void towersAcrossACountryLookLikeDegreesToo() throws IOException {
        assertThat(warnings("x,y\n8.6821,50.1109\n11.0767,49.4521")).contains("look like degrees");
        assertThat(warnings("x,y\n" + square(60, 6, 47, 8))).contains("look like degrees");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 12, 40, 500})
    void aRoomOrAFieldInMetresGetsNoWarning(int points) throws IOException {
        for (int draw = 0; draw < 5; draw++) {
            for (double side : new double[] {40, 1000}) {
                assertThat(warnings("x,y\n" + square(points, 0, 0, side))).isEmpty();
                assertThat(warnings("x,y\n" + square(points, -side / 2, -side / 2, side)))
                        .isEmpty();
            }
        }
        assertThat(warnings("name;where\na;(0, 0)\nb;(30, 25)")).isEmpty();
        assertThat(warnings("id,x,y,note\n1,0,0,a,\n2,30,25,b,")).isEmpty();
        assertThat(warnings("x (m),y (m)\n" + square(points, 471_400, 5_549_800, 900)))
                .isEmpty();
    }

    @Test
    void aStrayRowInBothTablesDoesNotHideThatNobodyIsInRange() throws IOException {
        InputTable caps = table("lat,lon\n0,0\n" + square(3, 50.1, 8.6, 0.001), Scope.CAP);
        InputTable users = table("lat,lon\n0,0\n" + square(9, 50.13, 8.6, 0.001), Scope.USER);
        assertThat(TableImport.of(caps, users, null, ImportOptions.DEFAULT).warnings())
                .anyMatch(text -> text.contains("is in range of a CAP"));
    }
}
