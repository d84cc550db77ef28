package mcap.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.Solution;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameJsonTest {
    private static final String PRICES = """
            import json, sys
            sys.dont_write_bytecode = True
            sys.path.insert(0, "assets/examples")
            import greedy
            for line in open(sys.argv[1]):
                game, words = json.loads(line)
                chosen = [next(o for o in u["options"] if o["strategy"] == w) for u, w in zip(game["users"], words)]
                print(greedy.cost(game, chosen))
            """;

    @TempDir
    Path folder;

    @Test
    void aGameIsOneLineOfAsciiInSecondsHertzSecondsAndCycles() {
        Link link = Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, 4).with(Parameter.DOWNLINK_EFFICIENCY, 2);
        User user = new User("Zoë \"📱\"", 5, 0)
                .with(Parameter.INPUT, 20)
                .with(Parameter.OUTPUT, 2)
                .withLink("A", link);
        String line =
                GameJson.question(new Game(Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of(user))), 7);
        assertThat(line).matches("[ -~]+").startsWith("{\"seed\":7,");
        JsonObject game = JsonParser.parseString(line).getAsJsonObject();
        assertThat(game.getAsJsonArray("caps").get(0))
                .isEqualTo(JsonParser.parseString("{id: A, uplinkHz: 2e7, downlinkHz: 2e7, totalHz: 4e7, cpuHz: 5e9}"));
        JsonObject first = game.getAsJsonArray("users").get(0).getAsJsonObject();
        assertThat(first.get("id").getAsString()).isEqualTo(user.id());
        List<JsonObject> options = first.getAsJsonArray("options").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(options)
                .extracting(option -> option.get("strategy").getAsString())
                .containsExactly("local", "cap:A", "cloud:A");
        assertThat(options.get(0).get("cap").isJsonNull()).isTrue();
        assertThat(options.get(1).get("upload").getAsDouble()).isCloseTo(20 * 8e6 / 4, withinPercentage(1e-10));
        assertThat(options.get(1).get("download").getAsDouble()).isCloseTo(2 * 8e6 / 2, withinPercentage(1e-10));
        assertThat(options.get(1).get("cycles").getAsDouble()).isCloseTo(20e6 * 1900, withinPercentage(1e-10));
        assertThat(options.get(2).get("cycles").getAsDouble()).isZero();
    }

    /** A total of 21 or 30 MHz makes the bands compete, with and without one of them at its own limit. */
    @Test
    void thePythonExamplePricesProfilesAsTheAppDoes() throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        for (int draw = 0; draw < 90; draw++) {
            Game game = new Game(TableTwo.draw(1 + draw % 13, 1 + draw % 4, draw % 5 == 0, 1, draw)
                    .withEverywhere(Parameter.TOTAL_BANDWIDTH, new double[] {40, 30, 21}[draw % 3])
                    .withEverywhere(Parameter.OUTPUT, new double[] {2, 0, 20, 200, 2, 2, 2}[draw % 7]));
            Solution random = Solution.Plain.random(game, draw);
            List<String> words = random.profile().words(game.scenario());
            lines.add("[" + GameJson.question(game, draw) + "," + new Gson().toJson(words) + "]");
            costs.add(random.cost());
        }
        List<String> printed = pricesInPython(Files.write(folder.resolve("games"), lines));
        assertThat(printed)
                .zipSatisfy(
                        costs,
                        (text, cost) -> assertThat(Double.parseDouble(text)).isCloseTo(cost, withinPercentage(1e-6)));
    }

    private List<String> pricesInPython(Path games) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("prices.py"), PRICES);
        Process python;
        try {
            python = new ProcessBuilder("python3", script.toString(), games.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            return Assumptions.abort("Python is not installed");
        }
        List<String> printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        // Windows and macOS have a python3 that only offers to install it.
        Assumptions.assumeTrue(
                python.waitFor() == 0 || printed.toString().contains("Traceback"), "Python is not installed");
        return printed;
    }
}
