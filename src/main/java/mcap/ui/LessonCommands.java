package mcap.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;

/** The Lessons menu, and the lesson that is open beside the app. */
final class LessonCommands {
    private static final double LARGE_SCREEN = 1700;

    private final UiContext context;
    private final FileCommands files;
    private final ReadOnlyObjectWrapper<Optional<LessonPanel>> panel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObservableDoubleValue windowWidth;

    LessonCommands(UiContext context, FileCommands files, ObservableDoubleValue windowWidth) {
        this.context = context;
        this.files = files;
        this.windowWidth = windowWidth;
        context.state().document().onLoad(() -> {
            // A file that is opened beside an exercise is somebody's work on it.
            if (!(files.hasFile() && panel.get().filter(LessonPanel::hasGoals).isPresent())) {
                close();
            }
        });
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
                        .ifPresent(this::open)));
        return items;
    }

    void open(Path file) {
        context.attempt("The lesson was not opened", () -> teach(Lessons.read(file)));
    }

    private void teach(Lesson lesson) {
        if (files.replace(lesson.scenario(), false)) {
            context.state().resetControls();
            context.state().viewProperty().set(lesson.view());
            panel.set(Optional.of(
                    new LessonPanel(lesson, context, windowWidth.get() >= LARGE_SCREEN, this::teach, this::close)));
        }
    }

    private void close() {
        panel.set(Optional.empty());
    }

    private List<MenuItem> numbered(List<Lesson> lessons, BiFunction<String, Runnable, MenuItem> item) {
        return IntStream.range(0, lessons.size())
                .mapToObj(n -> item.apply((n + 1) + ". " + lessons.get(n).title(), () -> teach(lessons.get(n))))
                .toList();
    }
}
