package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunOptionTest extends CommandCase {
    private static final String SOLVE = "solve sample-scenarios/bad-equilibrium.json ";

    @Test
    void thePageIsOfTheFirstImprovingMethodAndNamesTheSeedInForce() {
        assertThat(run(SOLVE + "--methods optimal,random-ne,mcap-ne --seed 7 --run @new/Run.HTML"))
                .isZero();
        assertThat(folder.resolve("new/Run.HTML")).content().contains("Random-NE with 2 users and 2 CAPs, seed 7.");
    }

    @Test
    void theAnimationHasTheStartEachStepAndTheEnd() throws IOException {
        assertThat(run(SOLVE + "--methods random-ne --json --run @run.gif")).isZero();
        int iterations = JsonParser.parseString(out.toString())
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject()
                .get("iterations")
                .getAsInt();
        try (ImageInputStream in =
                ImageIO.createImageInputStream(folder.resolve("run.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(iterations + 2);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --run @run.mp4                         | must end in .html or .gif
            --run @run.html --methods mcap,optimal | a run needs one of mcap-ne
            """)
    void badUsageIsRefusedBeforeSolving(String options, String cause) {
        assertThat(run(SOLVE + options)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
        assertThat(out.toString()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aScenarioWithoutUsersHasNoRun() throws IOException {
        ScenarioJson.write(folder.resolve("empty.json"), Scenario.EMPTY);
        assertThat(run("solve @empty.json --run @run.html")).isEqualTo(1);
        assertThat(err.toString()).contains("there is no run to write");
    }
}
