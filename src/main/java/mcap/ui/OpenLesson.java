package mcap.ui;

import java.nio.file.Path;
import java.util.Optional;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.model.Scenario;

/**
 * The lesson that the document belongs to.
 *
 * @param file the lesson's own file, where it was read from one
 * @param fromAnswer whether it came out of a scenario file, where a student could have changed it
 */
record OpenLesson(Lesson lesson, Optional<Path> file, boolean fromAnswer) {
    static OpenLesson of(Lesson lesson) {
        return new OpenLesson(lesson, Optional.empty(), false);
    }

    static OpenLesson read(Path file) {
        return new OpenLesson(Lessons.read(file), Optional.of(file.toAbsolutePath()), false);
    }

    /** The exercise in a scenario file's key. An exact copy of a built-in one is as good as that. */
    static Optional<OpenLesson> inKey(String key) {
        return Lessons.inKey(key)
                .map(lesson -> new OpenLesson(
                        lesson, Optional.empty(), !Lessons.exercises().contains(lesson)));
    }

    boolean isExercise() {
        return lesson.exercise().isPresent();
    }

    /** Whether this exercise stays open when a file is opened. The teacher's copy goes before the one in the file. */
    boolean staysFor(Scenario opened, Optional<OpenLesson> named) {
        return lesson.exercise()
                .filter(exercise -> named.map(other -> !fromAnswer && lesson.isVersionOf(other.lesson))
                        .orElseGet(() -> opened.name().equals(exercise.given().name())
                                || exercise.forbiddenChanges(opened).isEmpty()))
                .isPresent();
    }

    /** Whether work on that exercise is work on this one too. */
    boolean continues(OpenLesson earlier) {
        return isExercise()
                && lesson.scenario().equals(earlier.lesson.scenario())
                && lesson.isVersionOf(earlier.lesson);
    }
}
