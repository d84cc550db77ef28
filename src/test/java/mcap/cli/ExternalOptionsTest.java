package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mcap.io.OperatingSystem;
import mcap.io.PlayedSystem;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.solve.methods.Method;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExternalOptionsTest extends CommandCase {
    private static final String SWEEP =
            "sweep --parameter users --values 2,3 --rounds 4 --metrics cost --size 420x360 -o @out ";

    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    /** u2 is out of the CAP's range. */
    @BeforeEach
    void writeScenario() throws IOException {
        ScenarioJson.write(
                folder.resolve("game.json"),
                Scenario.EMPTY.withPlaces(
                        List.of(new Cap("A", 0, 0)), List.of(new User("u1", 10, 0), new User("u2", 9000, 0))));
    }

    @AfterEach
    void noProcessIsLeft() throws IOException {
        Path processes = folder.resolve("process list");
        for (String number : Files.exists(processes) ? Files.readAllLines(processes) : List.<String>of()) {
            // One that has ended may wait a while for the system to collect it, but has no command any more.
            assertThat(ProcessHandle.of(Long.parseLong(number))
                            .flatMap(process -> process.info().command()))
                    .isEmpty();
        }
    }

    private String external(String name, String manner) {
        return "--external=" + name + "=" + MockProgram.command(manner, folder.resolve("process list"));
    }

    /** Without the lines of progress, which a slow machine adds. */
    private List<String> messages() {
        return err.toString()
                .lines()
                .filter(line -> !line.startsWith("Solving"))
                .toList();
    }

    private JsonObject printed() {
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    private List<JsonObject> results() {
        return printed().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "noisy"})
    void theAppPricesTheAnswerItself(String manner) {
        assertThat(run("solve @game.json --methods mine,local --json --time-limit 60", external("mine", manner)))
                .isZero();
        if (manner.equals("plain")) {
            assertThat(messages()).containsExactly("mine wrote to its standard error:", "    last words");
        } else {
            assertThat(messages())
                    .hasSize(52)
                    .startsWith("mine wrote to its standard error:", "    [earlier text is left out]")
                    .endsWith("    noise");
        }
        List<JsonObject> results = results();
        assertThat(results.get(0).remove("method").getAsString()).isEqualTo("mine");
        results.get(1).remove("method");
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crashes        | ended with exit status 3 before it answered
            floods         | flooded its output
            chats          | other text belongs on standard error
            closed         | u2
            unknown        | cap:Z
            short          | 2 users
            """)
    void aFailureIsExplainedAndTheOtherResultsAreKept(String manner, String cause) {
        assertThat(run("solve @game.json --json --time-limit 60", external("mine", manner)))
                .isEqualTo(1);
        assertThat(err.toString()).containsOnlyOnce("mine failed in round 1: ").contains(cause, "    last words");
        assertThat(results()).hasSameSizeAs(Method.byDefault());
        assertThat(printed().getAsJsonObject("failures").get("mine").getAsString())
                .contains(cause);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "macOS forgets whose child an orphan was")
    void theChildOfACrashedProgramIsEndedToo() {
        system.play(OperatingSystem.LINUX);
        assertThat(run("solve @game.json --methods local --time-limit 60", external("mine", "parent-crashes")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("exit status 3");
    }

    @Test
    void aProgramThatReadsNothingIsEndedThoughTheGameFillsThePipe() {
        assertThat(run("generate --users 600 -o @large.json")).isZero();
        assertThat(run("solve @large.json --methods local --time-limit 0.5", external("mine", "deaf")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("no answer within the time limit of 0.5 s");
        assertThat(out.toString()).contains("\nlocal ");
    }

    @Test
    void answersThatNobodyAskedForAreAFlood() {
        assertThat(run("solve @game.json --methods local --time-limit 60", external("mine", "repeats")))
                .isEqualTo(1);
        assertThat(err.toString()).contains("more than one line for a game");
    }

    @Test
    void aMissingProgramIsNamedAndNoShellIsAsked() {
        Path trace = folder.resolve("trace");
        assertThat(run("solve @game.json --methods local", "--external=mine=./no-such-program || mkdir " + trace))
                .isEqualTo(1);
        assertThat(err.toString()).contains("the program ./no-such-program could not be started");
        assertThat(trace).doesNotExist();
    }

    @Test
    void aSweepKeepsWhatWasAnsweredAndNamesTheRoundOfAFailure() throws IOException {
        assertThat(run(SWEEP + "--methods local --time-limit 60", external("good", "plain"), external("bad", "tires")))
                .isEqualTo(1);
        assertThat(err.toString())
                .containsPattern("bad failed in \\w+ \\d with \\d users: ")
                .doesNotContain("good failed");
        Map<String, List<List<String>>> series =
                table("out/cost-vs-users.csv").stream().collect(Collectors.groupingBy(row -> row.get(1)));
        assertThat(series.get("good"))
                .extracting(row -> row.get(2))
                .hasSize(2)
                .isEqualTo(series.get("local").stream().map(row -> row.get(2)).toList());
        assertThat(series.get("bad").stream()
                        .mapToInt(row -> Integer.parseInt(row.get(4)))
                        .sum())
                .isEqualTo(4);
        assertThat(folder.resolve("out/cost-vs-users.svg")).content().contains(">good<");
        assertThat(folder.resolve("out/cost-vs-users.settings.json"))
                .content()
                .contains("\"external\"", "--methods=local,good,bad")
                .doesNotContain("MockProgram");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mine          | needs a name and a command
            mine=         | needs a name and a command
            MCAP-ne=x     | is a built-in method
            welfare=x     | is a built-in method
            a,b=x         | cannot name a method
            mine="x       | is not closed
            Twice=x       | is used twice
            """)
    void badUsageStartsNothing(String option, String cause) {
        assertThat(run("solve @game.json", external("twice", "plain"), "--external", option))
                .isEqualTo(2);
        assertThat(err.toString()).contains("--external: ", cause);
        assertThat(folder.resolve("process list")).doesNotExist();
    }

    @Test
    @Tag("slow")
    void aProgramHasTheTimeLimitToEnd() {
        assertThat(run("solve @game.json --methods local --time-limit 60", external("mine", "saves")))
                .isZero();
        assertThat(folder.resolve("saved")).hasContent("whole");
        assertThat(err.toString()).doesNotContain("warning");
    }

    @Test
    @Tag("slow")
    void aProgramThatDoesNotEndIsStoppedWithAMessageAndKeepsItsAnswer() {
        assertThat(run("solve @game.json --methods local --json --time-limit 6", external("mine", "parent-lingers")))
                .isZero();
        assertThat(err.toString())
                .contains("warning: mine answered, but then did not end within 6 s", "may be incomplete");
        assertThat(results()).hasSize(2);
    }

    @Test
    void aCrashAfterTheLastAnswerIsTold() {
        assertThat(run("solve @game.json --methods local --time-limit 60", external("mine", "crashes-late")))
                .isZero();
        assertThat(err.toString())
                .contains("warning: mine answered, but then ended with exit status 4.", "    last words");
    }

    @Test
    void theExampleIsPrintedOrSavedAndAnEditedOneIsKept() throws IOException {
        assertThat(run("example-program")).isZero();
        assertThat(out.toString()).isEqualTo(Files.readString(Path.of("assets/examples/greedy.py")));
        String example = out.toString();
        assertThat(List.of(run("example-program -o @greedy.py"), run("example-program -o @greedy.py")))
                .containsOnly(0);
        assertThat(folder.resolve("greedy.py")).hasContent(example);

        Files.writeString(folder.resolve("greedy.py"), example + "# mine");
        assertThat(run("example-program -o @greedy.py")).isEqualTo(2);
        assertThat(folder.resolve("greedy.py")).content().endsWith("# mine");
    }
}
