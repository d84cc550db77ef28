package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Parameter;
import mcap.model.Scenario;
import org.junit.jupiter.api.Test;

class ExercisePanelTest extends WindowCase {
    private void awaitGoals(String... phrases) {
        until(() -> {
            String text = lookup("#goals .label").queryAllAs(Label.class).stream()
                    .map(Label::getText)
                    .collect(Collectors.joining("\n"))
                    .replace('\u00a0', ' ');
            return Arrays.stream(phrases).allMatch(text::contains);
        });
    }

    @Test
    void theGoalsFollowEditsUndoAndAnOpenedFile() throws IOException {
        clickOn("_Lessons").clickOn("Exercises").clickOn("1. Half in the cloud");
        awaitGoals("Users in the cloud (MCAP-NE): exactly 50%", "Not met: it is 16.67%", "You may change: Backhaul");

        interact(() -> state.document().edit(given -> given.withEverywhere(Parameter.BACKHAUL, 6)));
        awaitGoals("Solved", "Met: it is 50%");
        Scenario solution = scenario();
        ScenarioJson.write(folder.resolve("mine.json"), solution);

        interact(() -> state.document().edit(given -> given.withEverywhere(Parameter.ALPHA, 0.51)));
        awaitGoals("Goal\n", "α may not change: u1 has 0.51 in place of 0.5 (and 5 more).");

        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        awaitGoals("Not met: it is 16.67%");
        interact(() -> window.openAny(List.of(folder.resolve("mine.json"))));
        awaitGoals("Solved");

        shortcut(KeyCode.N);
        until(() -> lookup("#lesson").queryAll().isEmpty());
    }

    @Test
    void aLessonFoldsItsAnswerMovesOnAndAsksToSaveOnlyOnesOwnWork() throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.md"),
                "---\nscenario: dilemma\n---\n# Mine\n[Go on](scenario:second-cap)\n## Answer\nNo.");
        interact(() -> window.openAny(List.of(file)));
        Callable<String> shown = () -> lookup("#lesson .scroll-pane").query().getAccessibleText();
        assertThat(ask(shown)).isEqualTo("Go on\nAnswer");
        clickOn("#fold-1");
        interact(() -> state.document().edit(now -> now.withSeed(9)));
        clickOn("#lesson-scenario-1");
        assertThat(scenario()).isEqualTo(Samples.load("second-cap"));
        assertThat(ask(shown)).endsWith("No.");
        interact(() -> state.document().edit(now -> now.withText("Mine", "")));
        clickOn("#restart-lesson");
        answer("Don't save");
        until(() -> shown.call().endsWith("Answer"));
        interact(() -> state.document().edit(now -> now.withSeed(9)));
        clickOn("#close-lesson");
        shortcut(KeyCode.N);
        assertThat(scenario()).isEqualTo(Scenario.EMPTY);
    }
}
