package mcap.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.model.Scenario;
import mcap.ui.exercise.EditGuard;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;
import mcap.ui.marking.MarkingWindow;
import org.jspecify.annotations.Nullable;

/** The Lessons menu, and the lesson that is open beside the app. */
final class LessonCommands {

    private final UiContext context;
    private final FileCommands files;
    private final ReadOnlyObjectWrapper<Optional<LessonPanel>> panel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty whoseWork = new SimpleStringProperty("");
    private @Nullable MarkingWindow marking;

    LessonCommands(UiContext context, FileCommands files) {
        this.context = context;
        this.files = files;
        context.state()
                .exerciseProperty()
                .bind(files.lessonProperty()
                        .map(open -> open.flatMap(one -> one.lesson().exercise())));
        context.state().document().setGuard(new EditGuard(context.state().exerciseProperty()::get, context.dialogs()));
        context.state().document().onLoad(() -> whoseWork.set(""));
        files.openLessonsWith(this::open);
        files.lessonProperty().subscribe(open -> panel.set(open.map(lesson -> new LessonPanel(lesson, context, this))));
    }

    /** The open lesson, for the window to show. */
    ReadOnlyObjectProperty<Optional<LessonPanel>> panelProperty() {
        return panel.getReadOnlyProperty();
    }

    List<MenuItem> menuItems(BiFunction<String, Runnable, MenuItem> item) {
        List<MenuItem> items = new ArrayList<>(numbered(Lessons.builtIn(), item));
        Menu exercises = new Menu("Exercises");
        exercises.getItems().setAll(numbered(Lessons.exercises(), item));
        items.add(new SeparatorMenuItem());
        items.add(exercises);
        items.add(item.apply(
                "Open a lesson…",
                () -> context.choosers()
                        .open("Open a lesson", FileChoosers.FileKind.LESSON)
                        .ifPresent(this::openChosen)));
        items.add(new SeparatorMenuItem());
        ExerciseAuthoring authoring = new ExerciseAuthoring(context, files, this::teach);
        items.add(item.apply("New exercise…", authoring::create));
        items.add(item.apply("Edit an exercise…", authoring::edit));
        items.add(item.apply("Mark…", this::mark));
        return items;
    }

    /** A student may well look here for the saved work on an exercise. */
    private void openChosen(Path file) {
        if (FileChoosers.FileKind.SCENARIO.matches(file)) {
            files.open(file);
        } else {
            open(file);
        }
    }

    void open(Path file) {
        context.attempt("The lesson was not opened", () -> choose(OpenLesson.read(file)));
    }

    /** An exercise whose panel was closed comes back with the work as it is. */
    private void choose(OpenLesson open) {
        if (panel.get().isEmpty()
                && files.answeredExercise().filter(open::continues).isPresent()) {
            files.keepWorkFor(open);
        } else {
            teach(open);
        }
    }

    void teach(OpenLesson open) {
        if (show(open, open.lesson().scenario())) {
            context.state().viewProperty().set(open.lesson().view());
            panel.get().ifPresent(LessonPanel::rewind);
        }
    }

    /** Loads a scenario beside a lesson, with the switches as its text assumes them. Tells whether that happened. */
    boolean show(OpenLesson open, Scenario scenario) {
        boolean loaded = files.replace(scenario, open);
        if (loaded) {
            context.state().resetControls();
        }
        return loaded;
    }

    private void mark() {
        if (marking == null) {
            marking = new MarkingWindow(context, this::examine);
        }
        Optional<OpenLesson> open = files.lessonProperty().get();
        marking.show(
                open.map(OpenLesson::lesson),
                open.flatMap(OpenLesson::file),
                open.filter(OpenLesson::fromAnswer).isPresent());
    }

    private boolean examine(MarkingWindow.StudentWork work) {
        boolean shown = show(new OpenLesson(work.exercise(), work.exerciseFile(), false), work.scenario());
        if (shown) {
            whoseWork.set("The work of " + work.student() + ". Lessons → Mark… brings the table back.");
        }
        return shown;
    }

    /** Names the student while the document is one that was opened from the marks; otherwise empty. */
    ObservableValue<String> whoseWork() {
        return whoseWork;
    }

    void close() {
        files.closeLesson();
    }

    void handIn(Lesson lesson, String standing) {
        files.handIn().ifPresent(file -> {
            boolean wordless = lesson.exercise()
                    .orElseThrow()
                    .answerIn(context.state().scenario())
                    .isEmpty();
            if (wordless) {
                panel.get().ifPresent(LessonPanel::revealAnswer);
            }
            context.dialogs()
                    .ask(
                            wordless ? "Your work is saved, with no written answer" : "Your work is saved",
                            (wordless
                                            ? "If the task asks a question, write in the box “Your answer in words”, and hand in again.\n\n"
                                            : "")
                                    + standing + ". The file is " + file.toAbsolutePath()
                                    + "\n\nGive that file to your teacher: the app sends nothing. To go on with it later, "
                                    + (lesson.key().isEmpty()
                                            ? "open the exercise and then the file."
                                            : "open the file again."),
                            ButtonType.OK);
        });
    }

    private List<MenuItem> numbered(List<Lesson> lessons, BiFunction<String, Runnable, MenuItem> item) {
        return IntStream.range(0, lessons.size())
                .mapToObj(n -> item.apply(
                        (n + 1) + ". " + lessons.get(n).title(), () -> choose(OpenLesson.of(lessons.get(n)))))
                .toList();
    }
}
