package mcap.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import mcap.io.SafeFiles;
import mcap.io.lesson.ExerciseDraft;
import mcap.io.lesson.Lesson;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.ui.exercise.ExerciseEditor;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;

/** New exercise and Edit an exercise: from the editor to a file, and on to trying it. */
final class ExerciseAuthoring {
    private final UiContext context;
    private final FileCommands files;
    private final Consumer<OpenLesson> teach;

    ExerciseAuthoring(UiContext context, FileCommands files, Consumer<OpenLesson> teach) {
        this.context = context;
        this.files = files;
        this.teach = teach;
    }

    void create() {
        show("New exercise", ExerciseDraft.of(openScenario()), Optional.empty());
    }

    /** Edits the open exercise, or else asks for a file. */
    void edit() {
        context.attempt(
                "The exercise was not opened",
                () -> files.openExercise()
                        .or(() -> context.choosers()
                                .open("Edit an exercise", FileChoosers.FileKind.LESSON)
                                .map(OpenLesson::read))
                        .ifPresent(open -> {
                            if (!open.isExercise()) {
                                throw new InputException("“" + open.lesson().title()
                                        + "” is a lesson with no goals. A text editor can change it.");
                            }
                            show("Edit the exercise", ExerciseDraft.of(open.lesson()), Optional.of(open));
                        }));
    }

    /** A written answer must not become the notes that students get. */
    private Scenario openScenario() {
        Scenario scenario = context.state().scenario();
        return files.openExercise()
                .flatMap(open -> open.lesson().exercise())
                .map(exercise -> exercise.withAnswer(scenario, ""))
                .orElse(scenario);
    }

    private void show(String heading, ExerciseDraft draft, Optional<OpenLesson> edited) {
        new ExerciseEditor(context, draft, openScenario())
                .show(heading, lesson -> save(lesson, edited.flatMap(OpenLesson::file)))
                .ifPresent(saved -> tryOut(saved, edited));
    }

    /** The exercise beside the document follows its file even if the teacher keeps the document. */
    private void tryOut(OpenLesson saved, Optional<OpenLesson> edited) {
        Optional<OpenLesson> replaced = files.answeredExercise()
                .filter(old -> edited.equals(Optional.of(old)) || old.file().equals(saved.file()));
        if (replaced.isPresent()) {
            files.keepWorkFor(saved);
        }
        if (replaced.filter(old -> old.lesson().scenario().equals(saved.lesson().scenario()))
                .isEmpty()) {
            files.keptElsewhere(saved.lesson().scenario());
            teach.accept(saved);
        }
    }

    private Optional<OpenLesson> save(Lesson lesson, Optional<Path> from) {
        String name = from.map(file -> String.valueOf(file.getFileName()).replaceFirst("(?i)\\.md$", ""))
                .orElse(FileCommands.fileName(lesson.title(), "exercise"));
        return context.choosers()
                .save("Save the exercise", FileChoosers.FileKind.LESSON, name)
                .flatMap(file -> {
                    try {
                        SafeFiles.write(file, lesson.source());
                        context.dialogs()
                                .notice("Saved as " + file.getFileName() + ". Give that one file to your students.");
                        return Optional.of(new OpenLesson(lesson, Optional.of(file.toAbsolutePath()), false));
                    } catch (IOException failure) {
                        context.dialogs().error("The exercise was not saved", String.valueOf(failure.getMessage()));
                        return Optional.empty();
                    }
                });
    }
}
