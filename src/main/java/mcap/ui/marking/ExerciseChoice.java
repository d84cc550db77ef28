package mcap.ui.marking;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.marking.Grader;
import mcap.ui.kit.Controls;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;

/** The exercise to mark by: the open one, a built-in one or a file. Nothing is chosen for the teacher but the open one. */
final class ExerciseChoice {
    private final UiContext context;
    private final ComboBox<Offered> box;
    private final ObservableValue<Optional<Offered>> chosen;

    /** An exercise, with the file that it is read from afresh for each marking, if it has one. */
    record Offered(Lesson lesson, Optional<Path> file) {
        Lesson read() {
            return file.map(Grader::readExercise).orElse(lesson);
        }

        private String label() {
            return lesson.title()
                    + file.map(path -> " (" + path.getFileName() + ")").orElse("");
        }
    }

    ExerciseChoice(UiContext context) {
        this.context = context;
        box = Controls.choice("mark-exercise", List.<Offered>of(), Offered::label);
        Lessons.exercises().forEach(lesson -> box.getItems().add(new Offered(lesson, Optional.empty())));
        box.setPromptText("Choose the exercise");
        box.setPrefWidth(260);
        box.setMinWidth(120);
        chosen = box.valueProperty().map(Optional::of).orElse(Optional.empty());
    }

    List<Node> controls() {
        return List.of(
                Controls.labelFor("Exercise", box),
                box,
                Controls.button("mark-exercise-file", "File…", "Mark by an exercise file of your own", this::openFile));
    }

    ObservableValue<Optional<Offered>> chosen() {
        return chosen;
    }

    /** Chooses an exercise, which takes the place of an earlier state of its file. */
    void choose(Offered exercise) {
        if (!box.getItems().contains(exercise)) {
            box.getItems().add(exercise);
        }
        box.setValue(exercise);
        box.getItems()
                .removeIf(other ->
                        other.file().isPresent() && other.file().equals(exercise.file()) && !other.equals(exercise));
    }

    private void openFile() {
        context.choosers()
                .open("Mark by this exercise", FileChoosers.FileKind.LESSON)
                .ifPresent(file -> context.attempt(
                        "The exercise was not opened",
                        () -> choose(new Offered(Grader.readExercise(file), Optional.of(file.toAbsolutePath())))));
    }
}
