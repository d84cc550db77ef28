package mcap.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import mcap.io.FileTypes;
import mcap.io.Fingerprint;
import mcap.io.scenario.ScenarioFile;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.Settings;
import mcap.io.settings.UnsavedWork;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.ui.importing.ImportDialog;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Document;
import org.jspecify.annotations.Nullable;

/** New, Open, Import and Save, none of which loses work without asking. */
final class FileCommands {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DROP = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
    private static final ButtonType OVERWRITE = new ButtonType("Overwrite", ButtonBar.ButtonData.NO);
    private static final ButtonType ELSEWHERE = new ButtonType("Save as…", ButtonBar.ButtonData.YES);

    private final UiContext context;
    private final Document document;
    private final Preferences preferences;
    private final Autosave autosave;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<OpenLesson>> lesson = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringBinding name;
    private Fingerprint onDisk = Fingerprint.NONE;
    private Consumer<Path> lessonOpener = path -> {};

    /** The exercise that the document answers, as its file keeps it. Closing the exercise's panel does not forget it. */
    private String exerciseKey = "";

    /** That exercise itself. */
    private Optional<OpenLesson> answered = Optional.empty();

    FileCommands(UiContext context, Preferences preferences, Path appFolder) {
        this.context = context;
        this.preferences = preferences;
        document = context.state().document();
        name = Bindings.createStringBinding(
                () -> nameOf(document.scenario(), file.get().orElse(null)), document.scenarioProperty(), file);
        autosave = new Autosave(
                appFolder,
                context,
                () -> document.modifiedProperty().get()
                        ? Optional.of(
                                new UnsavedWork(document.scenario(), file.get().orElse(null), onDisk, exerciseKey))
                        : Optional.empty());
    }

    static String nameOf(Scenario scenario, @Nullable Path file) {
        if (file != null) {
            return String.valueOf(file.getFileName());
        }
        return scenario.name().isBlank() ? "Untitled" : scenario.name();
    }

    ObservableValue<String> nameProperty() {
        return name;
    }

    ObservableValue<List<Path>> recentProperty() {
        return preferences.settingsProperty().map(Settings::recentFiles);
    }

    /** The lesson that is open beside the document. */
    ReadOnlyObjectProperty<Optional<OpenLesson>> lessonProperty() {
        return lesson.getReadOnlyProperty();
    }

    Optional<OpenLesson> openExercise() {
        return lesson.get().filter(OpenLesson::isExercise);
    }

    /** The exercise that the document answers, whether its panel is open or closed. */
    Optional<OpenLesson> answeredExercise() {
        return answered.filter(exercise -> lesson.get().isPresent() || !exerciseKey.isEmpty());
    }

    /** Puts an exercise beside the document, which stays as it is. */
    void keepWorkFor(OpenLesson exercise) {
        attach(Optional.of(exercise), "");
    }

    /** Another file holds this scenario now, so an untitled document that is the same needs no saving. */
    void keptElsewhere(Scenario scenario) {
        if (file.get().isEmpty() && document.scenario().equals(scenario)) {
            document.markSaved();
        }
    }

    Autosave autosave() {
        return autosave;
    }

    void recover() {
        autosave.offerBack().ifPresent(work -> {
            attach(OpenLesson.inKey(work.exercise()), work.exercise());
            load(work.scenario(), true, work.file(), work.fingerprint());
        });
    }

    /** Tells whether it happened. */
    boolean replace(Scenario scenario, boolean unsaved) {
        return replace(scenario, unsaved, Optional.empty());
    }

    /** Loads a scenario with a lesson beside it, and tells whether that happened. */
    boolean replace(Scenario scenario, OpenLesson beside) {
        return replace(scenario, false, Optional.of(beside));
    }

    private boolean replace(Scenario scenario, boolean unsaved, Optional<OpenLesson> beside) {
        boolean allowed = mayDiscard();
        if (allowed) {
            attach(beside, "");
            load(scenario, unsaved, null, Fingerprint.NONE);
        }
        return allowed;
    }

    /** The scenario stays. Only the changes from now on are the user's own. */
    void closeLesson() {
        if (isOnlyLessonWork()) {
            document.markSaved();
        }
        lesson.set(Optional.empty());
    }

    void open() {
        context.choosers()
                .open("Open a scenario", FileChoosers.FileKind.SCENARIO)
                .ifPresent(path -> {
                    if (FileChoosers.FileKind.LESSON.matches(path)) {
                        lessonOpener.accept(path);
                    } else {
                        open(path);
                    }
                });
    }

    /** What Open does when the chosen file is a lesson. */
    void openLessonsWith(Consumer<Path> opener) {
        lessonOpener = opener;
    }

    /** The file is read before the question, so that a bad one costs nothing, and after it, in case it was just saved to. */
    void open(Path path) {
        if (Files.notExists(path)) {
            preferences.change(settings -> settings.withoutRecentFile(path));
        }
        context.attempt("The file was not opened", () -> {
            if (document.modifiedProperty().get()) {
                ScenarioJson.read(path);
            }
            if (mayDiscard()) {
                Fingerprint fingerprint = Fingerprint.of(path);
                ScenarioFile opened = ScenarioJson.readFile(path, ScenarioJson.MAX_BYTES);
                Optional<OpenLesson> named = OpenLesson.inKey(opened.exercise());
                attach(
                        lesson.get()
                                .filter(open -> open.staysFor(opened.scenario(), named))
                                .or(() -> named),
                        opened.exercise());
                if (!opened.exercise().isEmpty() && lesson.get().isEmpty()) {
                    context.dialogs()
                            .notice(
                                    "The exercise in this file cannot be read. Open the exercise first, and then this file.");
                }
                load(opened.scenario(), false, path.toAbsolutePath(), fingerprint);
                preferences.change(settings -> settings.withRecentFile(path));
            }
        });
    }

    void importTables(List<Path> files) {
        new ImportDialog(context, files).show().ifPresent(imported -> replace(imported, true));
    }

    boolean save() {
        return file.get().map(this::saveOver).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        String suggested = lesson.get()
                .filter(open -> open.isExercise() && file.get().isEmpty())
                .map(FileCommands::answerName)
                .orElse(name.get().replaceFirst("(?i)\\.json$", ""));
        return saveAs("Save the scenario", suggested).isPresent();
    }

    /** Saves the work on the open exercise under a new name, and gives the file. */
    Optional<Path> handIn() {
        return lesson.get().flatMap(open -> saveAs("Save the file to hand in", answerName(open)));
    }

    private static String answerName(OpenLesson open) {
        return open.lesson().title() + " - my answer";
    }

    /** A copy that is made after the exercise was closed is a scenario of its own. */
    private Optional<Path> saveAs(String title, String suggested) {
        return context.choosers()
                .save(title, FileChoosers.FileKind.SCENARIO, fileName(suggested, "scenario"))
                .filter(path -> write(path, lesson.get().isPresent() ? exerciseKey : ""));
    }

    /** The text without what some system forbids in a file's name. */
    static String fileName(String text, String otherwise) {
        String safe = text.replaceAll("[^\\p{L}\\p{N}._ -]+", "").strip();
        return safe.isEmpty() ? otherwise : safe;
    }

    /** Whether the document may go: it is saved, or holds only what a lesson asked for, or the user says so. */
    boolean mayDiscard() {
        if (!document.modifiedProperty().get() || isOnlyLessonWork()) {
            return true;
        }
        ButtonType answer = context.dialogs()
                .ask(
                        "Save your changes?",
                        "“" + name.get() + "” has changes that are not saved.",
                        SAVE,
                        DROP,
                        ButtonType.CANCEL);
        return answer.equals(DROP) || (answer.equals(SAVE) && save());
    }

    /** No lesson asks for a file, a name or notes, so any of them makes the scenario the user's own. */
    private boolean isOnlyLessonWork() {
        Scenario now = document.scenario();
        return file.get().isEmpty()
                && lesson.get().filter(open -> !open.isExercise()).stream()
                        .flatMap(open -> open.lesson().scenarios())
                        .anyMatch(start ->
                                start.name().equals(now.name()) && start.notes().equals(now.notes()));
    }

    private boolean saveOver(Path path) {
        if (!onDisk.isChangedAt(path)) {
            return write(path, exerciseKey);
        }
        ButtonType answer = context.dialogs()
                .ask(
                        "The file has changed on disk",
                        path
                                + " was changed by something else since it was opened here. Overwriting loses that change.",
                        ELSEWHERE,
                        OVERWRITE,
                        ButtonType.CANCEL);
        return answer.equals(OVERWRITE) ? write(path, exerciseKey) : answer.equals(ELSEWHERE) && saveAs();
    }

    /** Told by the content, since the exercise may have come from anywhere. */
    private boolean holdsGivenScenario(Path path) {
        try {
            return answered.isPresent()
                    && FileTypes.isFile(path)
                    && ScenarioJson.readFile(path, ScenarioJson.MAX_BYTES)
                            .equals(new ScenarioFile(answered.get().lesson().scenario(), ""));
        } catch (InputException noScenario) {
            return false;
        }
    }

    private boolean write(Path path, String key) {
        if (holdsGivenScenario(path)) {
            return context.dialogs()
                            .agree(
                                    "This file belongs to the exercise",
                                    "“" + path.getFileName()
                                            + "” holds the scenario that the exercise starts from, so it must stay as it is. Save your work under another name.",
                                    "Save as…")
                    && saveAs();
        }
        try {
            ScenarioJson.write(path, new ScenarioFile(document.scenario(), key));
        } catch (IOException | InputException failure) {
            context.dialogs()
                    .error(
                            "The scenario was not saved",
                            failure.getMessage() + "\n\nYour work is still here, and any old file is as it was.");
            return false;
        }
        onDisk = Fingerprint.of(path);
        exerciseKey = key;
        file.set(Optional.of(path.toAbsolutePath()));
        document.markSaved();
        preferences.change(settings -> settings.withRecentFile(path));
        return true;
    }

    /** A key that cannot be read is kept as it is, unless an open exercise takes its place. */
    private void attach(Optional<OpenLesson> beside, String key) {
        answered = beside.filter(OpenLesson::isExercise);
        exerciseKey = answered.map(open -> open.lesson().key()).orElse(key);
        lesson.set(beside);
    }

    private void load(Scenario scenario, boolean unsaved, @Nullable Path from, Fingerprint fingerprint) {
        onDisk = fingerprint;
        file.set(Optional.ofNullable(from));
        document.load(scenario, unsaved);
    }
}
