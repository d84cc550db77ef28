package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.Main;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.io.Fixtures;
import mcap.io.Resources;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.AppFolder;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandRunnerTest {
    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }

        JsonObject result(int index) {
            return json().getAsJsonArray("results").get(index).getAsJsonObject();
        }
    }

    /** Runs a command line in which @ stands for the test's folder. */
    private Run run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(line.split(" "))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray(String[]::new);
        return new Run(CommandRunner.run(out, err, words), out.toString(), err.toString());
    }

    @BeforeEach
    void writeFiles() throws IOException {
        ScenarioJson.write(folder.resolve("s.json"), TableTwo.draw(3, 2, false, 4, 0));
        Files.writeString(folder.resolve("bad.json"), "{\"version\": 1, \"sede\": 1}");
        Files.writeString(folder.resolve("t.csv"), "id,lat,lon\na,-37.8,145\nb,-37.9,145\n");
        Files.writeString(folder.resolve("odd.csv"), "E;N\n1,234;5\n");
    }

    @Test
    void theWindowOpensOnlyForNothingOrAPath() {
        assertThat(CommandRunner.isCommandLine()).isFalse();
        assertThat(List.of("class.json", "some/where")).noneMatch(CommandRunner::isCommandLine);
        assertThat(List.of("solve", "slove", "--help", "")).allMatch(CommandRunner::isCommandLine);
        assertThat(CommandRunner.isCommandLine("a.json", "b.json")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "evaluate",
                "generate",
                "export-sdp",
                "figures",
                "sweep",
                "equilibria",
                "import",
                "grade",
                "example-program"
            })
    void everyCommandHasHelpAVersionAndDocs(String command) throws IOException {
        assertThat(run("--help").out()).contains("  " + command + " ");
        assertThat(run(command + " --version").out()).contains(Resources.version());
        Run help = run(command + " --help");
        assertThat(help.status()).isZero();
        assertThat(help.out())
                .startsWith("Usage: mcap-explorer " + command)
                .isEqualTo(run("help " + command).out());
        assertThat(Files.readString(Path.of("docs/command-line.md"))).containsPattern("(## |\\| )`" + command + "[` ]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove @s.json                                   | 2 | did you mean solve?
            help slove                                      | 2 | slove
            --                                              | 2 | a command is needed
            solve                                           | 2 | SCENARIO
            solve @s.json --jsno                            | 2 | did you mean --json?
            solve @s.json extra                             | 2 | unexpected argument "extra"
            solve @gone.json                                | 2 | gone.json: cannot be read
            solve @bad.json                                 | 2 | bad.json: sede: unknown key, did you mean seed?
            solve @s.json --methods mcap,best               | 2 | --methods: there is no method "best"
            solve @s.json --trials 0                        | 2 | --trials: the number of trials
            solve @s.json --seed 1.5                        | 2 | "1.5" is not a whole number
            solve @s.json --time-limit NaN                  | 2 | --time-limit: "NaN" is not a number
            solve @s.json --time-limit -1                   | 2 | --time-limit: must be 0 or more
            generate --users 2 --caps 1 -o target/new/      | 2 | -o: "target/new/" names a folder, but a file is needed
            export-sdp @s.json --relaxation tight -o target/new/. | 2 | -o: "target/new/." names a folder
            equilibria @s.json --nfg target/new/            | 2 | --nfg: "target/new/" names a folder
            import --caps @t.csv --users @t.csv -o target/new/.. | 2 | -o: "target/new/.." names a folder
            solve @s.json --charts @s.json                  | 1 | is a file, not a folder
            evaluate @s.json --profile local                | 2 | has 3 users, but the list has 1 strategy
            evaluate @s.json --profile local,local,cap:Z    | 2 | there is no CAP "Z"
            generate --users -1 -o @g.json                  | 2 | the number of users
            generate -o @                                   | 1 | it is a folder
            import --caps @t.csv --users @t.csv -o @t.csv   | 2 | would be overwritten
            equilibria @s.json --nfg @s.json                | 2 | would be overwritten
            sweep --parameter alpha --values 1 --fresh-tasks -o @w  | 2 | goes with a scenario
            sweep --parameter alpha --values 1 --set alpha=2 -o @w  | 2 | both swept and set
            import --caps @odd.csv --users @t.csv -o @i     | 2 | use --cap-column
            import --caps @t.csv --users @t.csv -o @i --radius 5            | 2 | go together
            import --caps @t.csv --users @t.csv -o @i --near 145 --radius 5 | 2 | no latitude and longitude
            import --caps @t.csv --users @t.csv -o @i --user-column lat=2   | 2 | did you mean latitude?
            import --caps @t.csv --users @t.csv -o @i --user-column x=9     | 2 | there is no column "9"
            """)
    void anErrorIsALineOrTwoWithItsStatus(String line, int status, String message) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("Exception");
        assertThat(run.err().lines()).hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void runningOutOfMemoryOrOfDiskIsOneLine() throws IOException {
        StringWriter err = new StringWriter();
        assertThat(CommandRunner.reporting(new StringWriter(), err, (results, messages) -> {
                    throw new OutOfMemoryError();
                }))
                .isEqualTo(1);
        Writer closed = Writer.nullWriter();
        closed.close();
        assertThat(CommandRunner.run(closed, err, "--version")).isEqualTo(1);
        assertThat(err.toString().lines()).hasSize(2).anyMatch(line -> line.contains("-Xmx"));
    }

    @Test
    void anUnexpectedFailureIsLoggedAndTheLogIsNamed() throws IOException {
        StringWriter err = new StringWriter();
        assertThat(CommandRunner.reporting(new StringWriter(), err, (results, messages) -> {
                    throw new IllegalStateException("out of the blue");
                }))
                .isEqualTo(1);
        List<String> lines = err.toString().lines().toList();
        assertThat(lines).hasSize(2).first().asString().contains("unexpected failure", "out of the blue");
        Path log = Path.of(lines.get(1).replace("The details, for a bug report, are in ", ""));
        assertThat(log).hasParentRaw(AppFolder.path().resolve("logs"));
        assertThat(Files.readString(log)).contains("out of the blue", "CommandRunnerTest.java", "Java ");
    }

    @Test
    void generateWritesTheFirstRoundOfTableTwo() {
        assertThat(run("generate --users 4 --caps 3 --placement --seed -9 -o @new/g.json")
                        .status())
                .isZero();
        assertThat(ScenarioJson.read(folder.resolve("new/g.json"))).isEqualTo(TableTwo.draw(4, 3, true, -9, 0));
    }

    @Test
    void evaluateGivesWhatTheFormulasGive() throws IOException {
        ScenarioJson.write(
                folder.resolve("one.json"), Scenario.EMPTY.withPlaces(List.of(), List.of(new User("é", 0, 0))));
        JsonObject result = run("evaluate @one.json --profile local --json").json();
        // 20 MB at 1900 cycles a byte is 38 gigacycles.
        assertThat(result.get("cost").getAsDouble()).isCloseTo(0.5 * 38 * 1.37 + 38 / 2.39, within(1e-9));
        assertThat(run("evaluate @one.json --profile local").out()).contains("41.93", "This is an equilibrium");
    }

    @Test
    void aProfileMayNameCapsWithCommasAndColons() {
        List<Cap> caps =
                Stream.of("a", "a, b", "cap:a").map(id -> new Cap(id, 0, 0)).toList();
        List<User> users =
                IntStream.range(0, 4).mapToObj(i -> new User("u" + i, 9, 9)).toList();
        assertThat(ProfileText.parse(
                                "cap:a, b, cloud:a,cap:cap:a , local", new Game(Scenario.EMPTY.withPlaces(caps, users)))
                        .strategies())
                .containsExactly(Strategy.atCap(1), Strategy.cloudVia(0), Strategy.atCap(2), Strategy.LOCAL);
    }

    @Test
    void solvePrintsTheMethodsAskedForInTheirOrder() {
        Run run = run("solve @s.json --methods random-ne,random --seed 3 --json");
        assertThat(run.json().get("seed").getAsLong()).isEqualTo(3);
        assertThat(run.result(0).keySet())
                .containsExactly(
                        "method",
                        "cost",
                        "energyCost",
                        "roundTime",
                        "totalOwnCost",
                        "equilibrium",
                        "users",
                        "start",
                        "iterations",
                        "ending",
                        "steps");
        assertThat(run.result(1))
                .isEqualTo(run("solve @s.json --methods random --seed 3 --json").result(0));
        assertThat(run("solve @s.json --methods random --json --timings")
                        .result(0)
                        .keySet())
                .contains("millis");
    }

    @Test
    void solveWritesItsChartsToANewFolder() {
        assertThat(run("solve @s.json --methods random,random-ne --charts @new/charts")
                        .status())
                .isZero();
        assertThat(folder.resolve("new/charts").toFile().list())
                .containsExactlyInAnyOrder("cost.png", "iterations.png", "convergence.png");
    }

    @Test
    void withoutAWindowTheReasonTheTableAndTheChartsAreGiven() throws IOException {
        Process process = Fixtures.java(
                        "-Djava.io.tmpdir=" + folder,
                        WithoutWindow.class.getName(),
                        folder.resolve("s.json").toString())
                .start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(lines).contains("There is no display.").anyMatch(line -> line.startsWith("random-ne"));
        assertThat(Path.of(lines.get(lines.size() - 1).replace("Charts are in ", ""), "cost.png"))
                .isNotEmptyFile();
    }

    static final class WithoutWindow {
        public static void main(String[] arguments) {
            System.exit(HeadlessFallback.run("There is no display.", Path.of(arguments[0])));
        }
    }

    @Test
    void noUsersIsNothingToSolve() throws IOException {
        ScenarioJson.write(folder.resolve("empty.json"), Scenario.EMPTY);
        assertThat(run("solve @empty.json"))
                .isEqualTo(new Run(0, "The scenario has no users, so there is nothing to solve.\n", ""));
        assertThat(run("solve @empty.json --json").json().getAsJsonArray("results"))
                .isEmpty();
    }

    @Test
    void anUnprovenSearchIsNotCalledOptimalAndAFailureHidesNoOtherMethod() throws IOException {
        Game game = new Game(TableTwo.draw(3, 2, false, 4, 0));
        SolveOptions options = SolveOptions.of(game.scenario());
        Profile local = Profile.allLocal(3);
        Comparison comparison = new Comparison(
                game,
                Map.of(Method.OPTIMAL, new Solution.Searched(local, game.cost(local), 1)),
                Map.of(Method.TIGHT, "too large"),
                Map.of());
        SolveRun run = new SolveRun(
                List.of(Method.TIGHT, Method.OPTIMAL), options, new Solver(game, options, Progress.NONE), comparison);
        assertThat(ResultTables.comparison(run, false))
                .contains("best found", "time limit of 10 s")
                .doesNotContainIgnoringCase("optim");
        StringWriter json = new StringWriter();
        ResultJson.write(json, run, false);
        assertThat(json.toString()).contains("\"method\": \"optimal\"", "\"tight\": \"too large\"");
    }

    @Test
    void importCutsADistrictAndTakesChoices() {
        assertThat(run("import --caps @t.csv --users @t.csv --near -37.9,145 --radius 50 -o @i.json")
                        .err())
                .contains("Wrote 1 user and 1 CAP");
        assertThat(ScenarioJson.read(folder.resolve("i.json")).caps()).containsExactly(new Cap("b", 0, 0));
        run(
                "import --caps @odd.csv --users @odd.csv --cap-column x=E --cap-column y=n --user-column x=2 --user-column y=1 --decimal comma -o @i.json");
        assertThat(ScenarioJson.read(folder.resolve("i.json")).users()).containsExactly(new User("u1", 5, 1.234));
    }

    @Test
    void anotherLocalePrintsTheSameBytesAndLoadsNoJavaFx() throws IOException {
        Path file = Files.write(folder.resolve("v1.json"), Fixtures.frozen("scenario-v1.json"));
        Path classes = folder.resolve("classes.log");
        ProcessBuilder java = Fixtures.java(
                "-Duser.language=ar",
                "-Duser.country=EG",
                "-Dfile.encoding=US-ASCII",
                "-Xlog:class+load:file=classes.log",
                Main.class.getName(),
                "solve",
                file.toString());
        byte[] printed =
                java.directory(folder.toFile()).start().getInputStream().readAllBytes();
        assertThat(new String(printed, StandardCharsets.UTF_8))
                .contains(run("solve @v1.json").out())
                .contains("Two cafés");
        assertThat(Files.readAllLines(classes)).isNotEmpty().noneMatch(line -> line.contains(" javafx."));
    }
}
