package mcap.ui.marking;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mcap.io.lesson.Lesson;
import mcap.marking.GradeTable;
import mcap.marking.Grader;
import mcap.marking.HandedInFiles;
import mcap.marking.Student;
import mcap.marking.StudentGrade;
import mcap.marking.Students;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.state.Job;
import mcap.ui.state.Jobs;

/** The marking of one class, in the background. It goes on, and its marks stay, while the dialog is closed. */
final class ClassMarking {
    private final Job job;
    private final ObservableList<StudentGrade> rows = FXCollections.observableArrayList();
    private final StringProperty refusal = new SimpleStringProperty("");
    private final IntegerProperty students = new SimpleIntegerProperty();
    private GradeTable table = new GradeTable(List.of());
    private Optional<ExerciseChoice.Offered> markedBy = Optional.empty();

    ClassMarking(Jobs jobs) {
        job = jobs.create();
    }

    void clear() {
        job.abandon();
        table = new GradeTable(List.of());
        rows.clear();
        students.set(0);
        refusal.set("");
    }

    void start(ExerciseChoice.Offered exercise, Path place) {
        clear();
        job.start("Marking", task -> {
            try {
                mark(exercise, place, task);
            } catch (InputException refused) {
                task.deliver(() -> refusal.set(String.valueOf(refused.getMessage())));
            }
        });
    }

    private void mark(ExerciseChoice.Offered exercise, Path place, Job.Task task) {
        Lesson teachers = exercise.read();
        List<Student> all = Students.of(
                HandedInFiles.among(List.of(place), exercise.file().stream().toList(), task));
        task.deliver(() -> {
            markedBy = Optional.of(new ExerciseChoice.Offered(teachers, exercise.file()));
            table = new GradeTable(teachers.exercise().orElseThrow().goals());
            students.set(all.size());
        });
        try (Grader grader = new Grader(teachers, Grader.DEFAULT_TIME_LIMIT)) {
            for (int n = 0; n < all.size(); n++) {
                StudentGrade grade = grader.grade(all.get(n), task);
                task.deliver(() -> {
                    table.add(grade);
                    rows.add(grade);
                });
                task.report((n + 1.0) / all.size());
            }
        }
    }

    Job job() {
        return job;
    }

    ObservableList<StudentGrade> rows() {
        return rows;
    }

    GradeTable table() {
        return table;
    }

    /** The exercise that the rows were marked by. */
    ExerciseChoice.Offered exercise() {
        return markedBy.orElseThrow();
    }

    boolean isBy(Lesson exercise) {
        return !rows.isEmpty() && exercise().lesson().equals(exercise);
    }

    /** Why nothing could be marked; otherwise empty. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    ObservableValue<String> summary() {
        return Bindings.createStringBinding(this::describe, rows, students, job.runningProperty());
    }

    private String describe() {
        String all = Numbers.count(students.get(), "student");
        if (students.get() == 0) {
            return job.isRunning() ? "Looking through the files…" : "";
        }
        if (job.isRunning()) {
            return "Marked " + rows.size() + " of " + all;
        }
        return rows.size() < students.get()
                ? "Stopped after " + rows.size() + " of " + all + ", of whom " + table.passed() + " passed"
                : table.passed() + " of " + all + " passed";
    }
}
