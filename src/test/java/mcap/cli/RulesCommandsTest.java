package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Cap;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for who moves and the users' own optimum, on the command line. */
class RulesCommandsTest {
    @TempDir
    Path folder;

    private StringWriter out;
    private StringWriter err;

    @BeforeEach
    void writeScenario() throws IOException {
        ScenarioJson.write(folder.resolve("s.json"), TableTwo.draw(10, 2, false, 1, 0));
    }

    private int run(String line) {
        out = new StringWriter();
        err = new StringWriter();
        return CommandRunner.run(
                out,
                err,
                Arrays.stream(line.split(" "))
                        .map(word -> word.replace("@", folder + File.separator))
                        .toArray(String[]::new));
    }

    private JsonObject json(String line) {
        assertThat(run(line + " --json")).isZero();
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    private static JsonObject result(JsonObject all, int index) {
        return all.getAsJsonArray("results").get(index).getAsJsonObject();
    }

    @Test
    void theDefaultsRunAndWriteWhatTheyAlwaysDid() throws IOException {
        JsonObject all = json("solve @s.json");
        assertThat(all.keySet()).containsExactly("seed", "results");
        assertThat(all.getAsJsonArray("results")).hasSize(7);
        assertThat(result(all, 3)
                        .getAsJsonArray("steps")
                        .get(0)
                        .getAsJsonObject()
                        .keySet())
                .containsExactly("user", "from", "to", "cost", "moves");
        assertThat(run("sweep --parameter users --values 2 --rounds 1 --plus --size 420x360 -o @all"))
                .isZero();
        try (Stream<Path> files = Files.list(folder.resolve("all"))) {
            assertThat(files).hasSize(8 * 4);
        }
        assertThat(folder.resolve("all/cost-vs-users.csv")).content().doesNotContain("local", "welfare");
    }

    @Test
    void aCycleIsLabelledAndNeverCalledAnEquilibrium() {
        JsonObject all = json("solve @s.json --methods random-ne --moves together");
        assertThat(all.get("moves").getAsString()).isEqualTo("together");
        assertThat(result(all, 0).get("ending").getAsString()).isEqualTo("cycle");
        assertThat(result(all, 0).get("cycleStart").getAsInt())
                .isLessThan(result(all, 0).get("iterations").getAsInt());
        assertThat(result(all, 0).get("equilibrium").getAsBoolean()).isFalse();
        run("solve @s.json --methods random-ne --moves together");
        assertThat(out.toString()).contains("random-ne (together)", " cycle ", "not the paper's");
    }

    @Test
    void theScenariosRuleHoldsUnlessAnOptionReplacesIt() throws IOException {
        ScenarioJson.write(
                folder.resolve("half.json"),
                TableTwo.draw(10, 2, false, 1, 0).withMoves(new MoveRule(MoveOrder.TOGETHER, 0.5)));
        assertThat(json("solve @half.json --methods random-ne"))
                .isEqualTo(json("solve @s.json --methods random-ne --moves together --move-chance 0,5"));
        assertThat(json("solve @half.json --methods random-ne --moves in-order"))
                .isEqualTo(json("solve @s.json --methods random-ne"));
        assertThat(json("equilibria @half.json --limit 1").get("count").getAsInt())
                .isEqualTo(156);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --moves all                         | --moves: there is no rule "all"; choose from in-order
            --move-chance 0.5                   | --move-chance: goes only with the rule together
            --moves pairs --move-chance 1       | --move-chance: goes only with the rule together
            --moves together --move-chance 0    | --move-chance: must be above 0 and at most 1
            --moves together --move-chance 1.01 | --move-chance: must be above 0 and at most 1
            """)
    void aBadRuleIsRefused(String options, String complaint) {
        assertThat(run("solve @s.json " + options)).isEqualTo(2);
        assertThat(err.toString()).contains(complaint);
    }

    @Test
    void aChanceInAFileNeedsItsRuleInEitherOrder() {
        String rest = ", \"version\": 1, \"caps\": [], \"users\": []}";
        assertThat(ScenarioJson.parse("{\"moveChance\": 0.25, \"moves\": \"together\"" + rest)
                        .moves()
                        .chance())
                .isEqualTo(0.25);
        assertThatThrownBy(() -> ScenarioJson.parse("{\"moveChance\": 0.25" + rest))
                .hasMessageStartingWith("moveChance: goes only with");
        assertThat(ScenarioJson.format(Scenario.EMPTY)).doesNotContain("move");
    }

    @Test
    void sweepsMeasureWhoSettlesAndHowLongItTakes() {
        assertThat(
                        run(
                                "sweep --parameter users --values 10 --rounds 5 --methods random-ne --moves together --metrics settled-share --size 420x360 -o @a"))
                .isZero();
        assertThat(folder.resolve("a/settled-share-vs-users.csv")).content().contains("10,random-ne,0,0,5");
        assertThat(folder.resolve("a/settled-share-vs-users.svg"))
                .content()
                .contains("all at once")
                .doesNotContain("Random-NE");
        assertThat(
                        run(
                                "sweep --parameter trials --values 1,50 --rounds 5 --methods mcap --metrics cost,solve-time --size 420x360 -o @b"))
                .isZero();
        assertThat(means("b/cost-vs-trials.csv").get(1))
                .isLessThan(means("b/cost-vs-trials.csv").get(0));
        assertThat(means("b/solve-time-vs-trials.csv")).hasSize(2).allMatch(millis -> millis > 0);
    }

    private List<Double> means(String file) {
        return org.assertj.core.api.Assertions.linesOf(folder.resolve(file)).stream()
                .skip(1)
                .map(line -> Double.parseDouble(line.split(",")[2]))
                .toList();
    }

    @Test
    void aRefusedRoundLosesNoOtherPoint() throws IOException {
        // The louder radio brings more pairs into range than a game may have.
        ScenarioJson.write(
                folder.resolve("wide.json"),
                Scenario.EMPTY.withPlaces(
                        IntStream.range(0, 1001)
                                .mapToObj(n -> new Cap("c" + n, 1000 * n, 0))
                                .toList(),
                        IntStream.range(0, 1001)
                                .mapToObj(n -> new User("u" + n, 1000 * n, 10))
                                .toList()));
        assertThat(
                        run(
                                "sweep @wide.json --parameter txPowerDbm --values 16,200 --rounds 1 --methods random --metrics cost --size 420x360 -o @w"))
                .isEqualTo(1);
        assertThat(err.toString()).contains(" 1 with Transmit power = 200 dBm was refused: more than 1,000,000 links");
        assertThat(means("w/cost-vs-txPowerDbm.csv")).hasSize(1);
    }

    @Test
    void whatIsPrintedTogetherAgreesWhileEachMethodsJsonIsItsOwn() {
        run("generate --users 20 --caps 3 -o @big.json");
        assertThat(result(json("solve @big.json --time-limit 0"), 4))
                .isEqualTo(result(json("solve @big.json --time-limit 0 --methods optimal"), 0));
        run("solve @big.json --time-limit 0");
        List<String[]> rows = out.toString()
                .lines()
                .filter(line -> line.matches(".*\\d+/\\d+/\\d+.*"))
                .map(line -> line.split(" {2,}"))
                .toList();
        String[] best = rows.get(4);
        assertThat(best[0]).isEqualTo("best found");
        assertThat(rows).hasSize(7).allSatisfy(row -> {
            assertThat(Double.parseDouble(row[1])).isGreaterThanOrEqualTo(Double.parseDouble(best[1]));
            assertThat(row[8].equals("-") ? 0 : Double.parseDouble(row[8]))
                    .isLessThanOrEqualTo(Double.parseDouble(best[8]));
        });
    }

    @Test
    void pairsAreMarkedAmongAllEquilibriaHoweverFewAreListed() {
        JsonObject found = json("equilibria sample-scenarios/bad-equilibrium.json --pairs --limit 1");
        assertThat(found.get("pairs").toString()).isEqualTo("{\"complete\":true,\"count\":1,\"priceOfAnarchy\":1.0}");
        assertThat(found.getAsJsonObject("worst").get("pairProof").getAsBoolean())
                .isFalse();
    }
}
