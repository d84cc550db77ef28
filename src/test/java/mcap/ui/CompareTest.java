package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcap.cli.MockProgram;
import mcap.external.ExampleProgram;
import mcap.external.Python;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.io.FileTypes;
import mcap.io.SafeFiles;
import mcap.io.lesson.Lessons;
import mcap.io.lesson.View;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioJson;
import mcap.solve.Progress;
import mcap.ui.kit.ReadOnlyTable;
import org.assertj.core.api.Assumptions;
import org.junit.jupiter.api.Test;

class CompareTest extends WindowCase {
    private static final String ALL_LOCAL = """
            import json, sys
            for line in sys.stdin:
                print("thinking of", "Zo\\u00eb", file=sys.stderr)
                print(json.dumps({"profile": ["local"] * len(json.loads(line)["users"])}))
            """;

    private void compare() {
        load(Samples.load("bad-equilibrium"));
        interact(() -> {
            state.solveToEnd();
            state.viewProperty().set(View.COMPARE);
        });
        until(() -> rows().containsKey("Best for users"));
        idle();
    }

    /** Each method's name and system cost. */
    private Map<String, String> rows() {
        Map<String, String> rows = new LinkedHashMap<>();
        lookup("#methods")
                .<ReadOnlyTable<?>>tryQuery()
                .ifPresent(table -> table.cells().forEach(row -> rows.put(row.get(0), row.get(1))));
        return rows;
    }

    private String errors() {
        return ask(() -> lookup(".program-errors").queryTextInputControl().getText());
    }

    private void addCommand(String manner) {
        clickOn("#program-menu").clickOn("Add a command…");
        until(() -> lookup("#program-command").tryQuery().isPresent());
        fill("#program-command", MockProgram.command(manner, folder.resolve("started")));
        answer("Run");
    }

    @Test
    void renamingTheScenarioWhileCompareComputesStillBringsEveryMethod() {
        compare();
        interact(() -> {
            state.document().load(Samples.load("dilemma"), false);
            // The scenario is renamed as soon as the search begins, and so before it can deliver.
            state.jobs().busyProperty().subscribe(busy -> {
                if (busy.filter(job -> job.statusProperty().get().contains("best for the users"))
                                .isPresent()
                        && !state.scenario().name().equals("New")) {
                    state.document().edit(scenario -> scenario.withText("New", ""));
                }
            });
            state.solveToEnd();
        });
        until(() -> state.scenario().name().equals("New"));
        until(() -> rows().keySet().containsAll(List.of("All local", "Best for users")));
        Game game = new Game(scenario());
        assertThat(Double.parseDouble(ask(this::rows).get("All local")))
                .isEqualTo(game.cost(Profile.allLocal(game.userCount())));
    }

    @Test
    void theSavedExampleRunsAndRunAgainPicksUpEditsAndFailures() throws IOException {
        Path file = folder.resolve("my work").resolve("greedy.py");
        Assumptions.assumeThatCode(() -> Python.commandFor(folder.resolve("any.py"), name -> false, Progress.NONE))
                .doesNotThrowAnyException();
        compare();
        answers.addAll(List.of(file, file));
        clickOn("#program-menu").clickOn("Save the example…");
        assertThat(file).hasContent(ExampleProgram.text());
        clickOn("#program-menu").clickOn("Add a Python file…");
        until(() -> rows().containsKey("greedy"));
        assertThat(ask(this::rows).get("greedy"))
                .isNotEmpty()
                .isNotEqualTo(ask(this::rows).get("All local"));
        assertThat(textOf("#answer-title")).isEqualTo("The answer of greedy");
        until(() -> lookup("#cost-by-method").query().getAccessibleText().contains("greedy"));

        Files.writeString(file, "1 / 0");
        clickOn("#program-again");
        until(() -> rows().containsKey("greedy (failed)"));
        assertThat(textOf(".program-problem"))
                .isEqualTo("greedy failed: the program ended with exit status 1 before it answered.");
        assertThat(errors()).contains("ZeroDivisionError");
        assertThat(ask(() -> lookup("#open-answer").query().isDisabled())).isTrue();

        Files.writeString(file, ALL_LOCAL + "open('beside.txt', 'w').close()");
        clickOn("#program-again");
        until(() -> rows().containsKey("greedy"));
        assertThat(ask(this::rows).get("greedy")).isEqualTo(ask(this::rows).get("All local"));
        clickOn("#tab-map");
        assertThat(ask(() -> lookup("#map-of-the-answer").tryQuery())).isPresent();
        clickOn("#tab-standard-error");
        assertThat(errors()).isEqualTo("thinking of Zoë");
        assertThat(file.resolveSibling("beside.txt")).exists();

        interact(() -> state.viewProperty().set(View.EXPERIMENTS));
        clickOn("Any sweep").clickOn("#sweep-program-0");
        fill("#sweep-values", "5");
        fill("#sweep-rounds", "2");
        Files.writeString(file, ALL_LOCAL.replace("thinking", "dreaming"));
        clickOn("#sweep-run");
        idle();
        assertThat(errors().lines()).containsExactly("dreaming of Zoë", "dreaming of Zoë");
        until(() -> lookup("#sweep-chart").query().getAccessibleText().contains("greedy"));

        interact(() -> state.viewProperty().set(View.COMPARE));
        clickOn("#open-answer");
        assertThat(moment().outcome().profile()).isEqualTo(Profile.allLocal(2));
        assertThat(narration()).contains("greedy");
        interact(() -> state.viewProperty().set(View.COMPARE));
        clickOn("#program-remove");
        until(() -> !rows().containsKey("greedy"));
        assertThat(textOf("#answer-title")).isEqualTo("The answer of MCAP-NE");
    }

    @Test
    void aProgramIsForgottenWhenTheAppEndsAndNoFileStartsOne() throws IOException {
        compare();
        addCommand("plain");
        until(() -> rows().containsKey("mine"));
        Path started = folder.resolve("started");
        assertThat(Files.readAllLines(started)).hasSize(1);
        closeAll();
        try (Stream<Path> stored = Files.walk(folder)) {
            assertThat(stored.filter(FileTypes::isFile))
                    .allSatisfy(file -> assertThat(file).content().doesNotContain("MockProgram"));
        }

        String command = "mine=" + MockProgram.command("plain", started);
        String key = "{\"version\": 1, \"external\": " + ScenarioJson.quote(command);
        assertThatThrownBy(() -> ScenarioJson.parse(key + ", \"caps\": [], \"users\": []}"))
                .hasMessageContaining("external: unknown key");
        Path lesson = Files.writeString(
                folder.resolve("lesson.md"), "---\nscenario: dilemma\nexternal: " + command + "\n---\n# Run me\n");
        assertThatThrownBy(() -> Lessons.read(lesson)).hasMessageContaining("external");
        SafeFiles.write(folder.resolve("home").resolve("settings.json"), key + "}");
        launch();
        compare();
        assertThat(ask(this::rows)).doesNotContainKey("mine");
        assertThat(Files.readAllLines(started)).hasSize(1);
    }

    @Test
    void theExportedTableKeepsItsColumnsInTheirOrder() throws IOException {
        compare();
        Path file = folder.resolve("methods.csv");
        export("The table as CSV…", file);
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0))
                .endsWith(
                        "Method,System cost (s),Total own cost (s),Above least system cost,Weighted energy (s),Round time (s),Iterations,Equilibrium");
        assertThat(lines.get(2)).matches("MCAP-NE,.*,\\d+,yes");
    }
}
