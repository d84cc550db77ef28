package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import mcap.exercise.ChangeList;
import mcap.exercise.Changeable;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.io.Fingerprint;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioFile;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.Recovery;
import mcap.io.settings.UnsavedWork;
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
        awaitGoals("Users in the cloud (MCAP-NE): exactly 50%", "Not met: it is 16.67%", "You may change Backhaul.");

        interact(() -> state.document().edit(given -> given.withEverywhere(Parameter.BACKHAUL, 6)));
        awaitGoals("Solved", "Met: it is 50%");
        assertThat(textOf("#standing")).isEqualTo("Solved");
        Scenario solution = scenario();
        ScenarioJson.write(folder.resolve("mine.json"), solution);

        ScenarioJson.write(folder.resolve("spoilt.json"), solution.withEverywhere(Parameter.ALPHA, 0.51));
        shortcut(KeyCode.Z);
        awaitGoals("Not met: it is 16.67%");
        open("spoilt.json");
        awaitGoals("Goal\n", "α may not change: u1 has 0.51 s/J in place of 0.5 s/J (and 5 more).");
        open("mine.json");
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

    private void open(String name) {
        interact(() -> window.openAny(List.of(folder.resolve(name))));
    }

    private void startHalfInTheCloud() throws IOException {
        for (String name : List.of("half-in-the-cloud.md", "half-in-the-cloud.json")) {
            Files.copy(Path.of("assets/lessons", name), folder.resolve(name));
        }
        open("half-in-the-cloud.md");
    }

    @Test
    void aForbiddenEditIsTakenBackAndSavingSparesTheExercise() throws IOException {
        startHalfInTheCloud();
        Scenario given = scenario();
        Point2D user = onMap(given.users().get(0));
        drag(user).dropTo(user.add(30, 30));
        assertThat(scenario()).isEqualTo(given);
        until(() -> lookup((Predicate<Node>) node -> node instanceof Label label
                        && label.getText() != null
                        && label.getText().contains("taken back. Positions may not change in this exercise"))
                .tryQuery()
                .isPresent());
        interact(() -> state.nextRound());
        assertThat(ask(() -> state.document().canUndoProperty().get())).isFalse();

        interact(() -> state.document().edit(now -> now.withEverywhere(Parameter.BACKHAUL, 6)));
        answers.addAll(List.of(folder.resolve("half-in-the-cloud.json"), folder.resolve("mine.json")));
        shortcut(KeyCode.S);
        answer("Save as…");
        assertThat(ScenarioJson.read(folder.resolve("half-in-the-cloud.json"))).isEqualTo(given);
        assertThat(ScenarioJson.read(folder.resolve("mine.json"))).isEqualTo(scenario());
    }

    @Test
    void controlsForWhatMayNotChangeHaveALockUntilTheExerciseIsClosed() throws IOException {
        startHalfInTheCloud();
        assertThat(locked()).contains("Seed", "Trials", "+ User", "+ CAP");
        clickOn("What if");
        assertThat(locked())
                .contains(Parameter.ALPHA.label(), Parameter.CAP_CPU.label(), "Bandwidth")
                .doesNotContain(Parameter.BACKHAUL.label());
        clickOn("Users");
        until(() -> locked().contains("x\nm"));
        assertThat(locked())
                .anyMatch(text -> text.startsWith(Parameter.INPUT.label()))
                .noneMatch(text -> text.startsWith("Runs"));
        clickOn("#close-lesson");
        assertThat(locked()).isEmpty();
    }

    private List<String> locked() {
        return ask(() -> lookup((Predicate<Node>) node -> node instanceof Labeled label
                        && label.getGraphic() != null
                        && label.getGraphic().getStyleClass().contains("lock"))
                .queryAllAs(Labeled.class)
                .stream()
                .map(Labeled::getText)
                .toList());
    }

    @Test
    void aHandedInFileAndRecoveredWorkBringBackTheExerciseAndTheAnswer() throws IOException {
        startHalfInTheCloud();
        assertThat(ask(() -> lookup("#answer").queryTextInputControl().getText()))
                .isEmpty();
        fill("#answer", "Small ones.");
        answers.add(folder.resolve("mine.json"));
        clickOn("#hand-in");
        answer("OK");
        // A save with the panel closed keeps the key.
        clickOn("#close-lesson");
        shortcut(KeyCode.S);
        shortcut(KeyCode.N);
        open("mine.json");
        assertThat(ask(() -> lookup("#answer").queryTextInputControl().getText()))
                .isEqualTo("Small ones.");

        ScenarioFile handedIn = ScenarioJson.readFile(folder.resolve("mine.json"), ScenarioJson.MAX_BYTES);
        closeAll();
        try (Recovery killed = new Recovery(folder.resolve("home"))) {
            killed.keep(new UnsavedWork(handedIn.scenario(), null, Fingerprint.NONE, handedIn.exercise()));
        }
        launch();
        answer("Restore");
        awaitGoals("Not met: it is 16.67%");
        shortcut(KeyCode.N);
        answer("Cancel");
        assertThat(scenario().notes()).isEqualTo("Small ones.");
    }

    @Test
    void aTeacherWritesAnExerciseTriesItAndEditsIt() {
        Scenario given = Samples.load("dilemma");
        load(given);
        clickOn("_Lessons").clickOn("New exercise…");
        fill("#exercise-title", "Week 1");
        fill("#goal-number", "1000");
        until(() -> lookup("#exercise-warning").queryLabeled().getText().contains("already passes"));
        fill("#goal-number", "10");
        clickOn("#add-change");
        pick(
                "#change-what",
                Changeable.ALL.indexOf(ChangeList.parse("cap.cpuGHz").get(0)));
        fill("#change-least", "1");
        assertThat(textOf("#exercise-complaint")).isEqualTo("CAP CPU: give both bounds, or neither.");
        fill("#change-most", "10,5");
        Window editor = ask(() -> lookup("#exercise-title").query().getScene().getWindow());
        Platform.runLater(() -> editor.fireEvent(new WindowEvent(editor, WindowEvent.WINDOW_CLOSE_REQUEST)));
        until(() -> lookup("Discard").tryQuery().isPresent());
        assertThat(ask(() -> lookup("Discard").queryButton().isDefaultButton())).isFalse();
        interact(() -> lookup("Keep editing").queryButton().fire());
        Path file = folder.resolve("week.md");
        answers.addAll(List.of(file, file));
        assertThat(ask(editor::isShowing)).isTrue();
        interact(() -> lookup("Save and try…").queryButton().fire());
        awaitGoals("below 10 s", "You may set CAP CPU between 1 and 10.5 GHz.");

        interact(() -> state.document().edit(now -> now.withEverywhere(Parameter.CAP_CPU, 7)));
        Scenario solution = scenario();
        clickOn("_Lessons").clickOn("Edit an exercise…");
        clickOn("#add-hint");
        fill("#exercise-hint", "Faster.");
        answer("Save and try…");
        until(() -> lookup("#fold-1").tryQuery().isPresent());
        assertThat(scenario()).isEqualTo(solution);
        clickOn("#close-lesson");
        open("week.md");
        awaitGoals("below 10 s");
        assertThat(scenario()).isEqualTo(solution);
        assertThat(Lessons.read(file).exercise())
                .contains(new Exercise(
                        given, List.of(Goal.parse("mcap-ne.round-time < 10")), ChangeList.parse("cap.cpuGHz 1..10.5")));
    }
}
