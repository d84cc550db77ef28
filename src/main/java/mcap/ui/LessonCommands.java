package mcap.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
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
    private @Nullable MarkingWindow marking;

    LessonCommands(UiContext context, FileCommands files) {
        this.context = context;
        this.files = files;
        context.state()
                .document()
                .setGuard(new EditGuard(
                        () -> files.openExercise().flatMap(open -> open.lesson().exercise()), context.dialogs()));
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
        context.attempt("The lesson was not opened", () -> teach(OpenLesson.read(file)));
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
            marking = new MarkingWindow(context, (lesson, scenario) -> show(OpenLesson.of(lesson), scenario));
        }
        Optional<OpenLesson> open = files.lessonProperty().get();
        marking.show(
                open.map(OpenLesson::lesson),
                open.flatMap(OpenLesson::file),
                open.filter(OpenLesson::fromAnswer).isPresent());
    }

    void close() {
        files.closeLesson();
    }

    /** The standing is how far the goals are met, in words. */
    void handIn(Lesson lesson, String standing) {
        files.handIn()
                .ifPresent(file -> context.dialogs()
                        .ask(
                                "Your work is saved",
                                standing + ". The file is " + file.toAbsolutePath()
                                        + "\n\nGive that file to your teacher: the app sends nothing. To go on with it later, "
                                        + (lesson.key().isEmpty()
                                                ? "open the exercise and then the file."
                                                : "open the file again."),
                                ButtonType.OK));
    }

    private List<MenuItem> numbered(List<Lesson> lessons, BiFunction<String, Runnable, MenuItem> item) {
        return IntStream.range(0, lessons.size())
                .mapToObj(n ->
                        item.apply((n + 1) + ". " + lessons.get(n).title(), () -> teach(OpenLesson.of(lessons.get(n)))))
                .toList();
    }
}
