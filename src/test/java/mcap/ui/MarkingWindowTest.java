package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import mcap.cli.CommandRunner;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.ScenarioJson;
import mcap.marking.Zips;
import mcap.model.Parameter;
import mcap.model.Scenario;
import org.junit.jupiter.api.Test;

class MarkingWindowTest extends WindowCase {
    private Path zip() throws IOException {
        return Files.write(
                folder.resolve("class.zip"),
                Zips.of(
                        "Ann_1_assignsubmission_file/a.json", Zips.answer(6, "_Large_ tasks leave first"),
                        "Ben_2_assignsubmission_file/a.json", Zips.answer(3, ""),
                        "Cy_3_assignsubmission_file/a.pdf", "%PDF"));
    }

    private void openMarking() {
        interact(stage::requestFocus);
        clickOn("Lessons").clickOn("Mark…");
        until(() -> lookup("#mark-zip").tryQuery().isPresent());
    }

    private void fire(String button) {
        interact(() -> lookup(button).queryButton().fire());
    }

    @Test
    void aClassIsMarkedShownAndExportedWithoutTouchingTheTeachersWork() throws IOException {
        interact(() -> state.document().edit(scenario -> scenario.withSeed(77)));
        Scenario own = scenario();
        openMarking();
        answers.add(Files.writeString(folder.resolve("cut.zip"), "PK\3\4"));
        fire("#mark-zip");
        assertThat(textOf("#mark-hint")).isEqualTo("Now choose the exercise to mark by.");
        Path exercise = Files.writeString(
                folder.resolve("week3.md"), Lessons.load("half-in-the-cloud").source());
        answers.add(exercise);
        fire("#mark-exercise-file");
        idle();
        assertThat(textOf("#mark-refusal")).endsWith("cut.zip: the zip is damaged or incomplete.");

        Path zip = zip();
        answers.add(zip);
        fire("#mark-zip");
        idle();
        assertThat(textOf("#mark-summary")).isEqualTo("1 of 3 students passed");
        interact(() -> lookup("#marks").queryTableView().getSelectionModel().select(0));
        until(() -> lookup("#student-open").query().isVisible());
        assertThat(textOf("#student-answer")).isEqualTo("_Large_ tasks leave first");
        assertThat(ask(() -> lookup("#student-changes .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .anyMatch(line -> line.contains("6 Mbit/s in place of 2 Mbit/s"));
        assertThat(scenario()).isEqualTo(own);

        answers.add(folder.resolve("window.csv"));
        Platform.runLater(() -> lookup("#mark-export").queryButton().fire());
        answer("Export");
        idle();
        Path command = folder.resolve("command.csv");
        CommandRunner.run(
                new StringWriter(),
                new StringWriter(),
                "grade",
                "half-in-the-cloud",
                zip.toString(),
                "--by-student",
                "-o",
                command.toString());
        assertThat(folder.resolve("window.csv")).hasSameBinaryContentAs(command);

        Platform.runLater(() -> lookup("#student-open").queryButton().fire());
        answer("Don't save");
        until(() -> lookup("#marks").tryQuery().isEmpty());
        assertThat(scenario().environment().get(Parameter.BACKHAUL)).isEqualTo(6);
        assertThat(textOf("#whose-work")).startsWith("The work of Ann.");

        openMarking();
        assertThat(textOf("#mark-summary")).isEqualTo("1 of 3 students passed");
    }

    @Test
    void anExerciseOutOfAHandedInFileIsNotMarkedBy() throws IOException {
        String eased = Lessons.load("half-in-the-cloud").key().replace("cloud-share = 50", "cloud-share > 0");
        answers.add(Files.writeString(
                folder.resolve("a.json"),
                Zips.answer(3, "")
                        .replaceFirst(
                                "\\{", Matcher.quoteReplacement("{\"exercise\": " + ScenarioJson.quote(eased) + ","))));
        shortcut(KeyCode.O);
        until(() -> lookup("#goals").tryQuery().isPresent());
        openMarking();
        assertThat(ask(() -> lookup("#mark-warning").query().isVisible())).isTrue();
        assertThat(ask(() -> lookup("#mark-exercise")
                        .queryComboBox()
                        .getSelectionModel()
                        .isEmpty()))
                .isTrue();
        assertThat(ask(() -> lookup("#mark-exercise").queryComboBox().getItems().size()))
                .isEqualTo(Lessons.EXERCISES.size());
    }
}
