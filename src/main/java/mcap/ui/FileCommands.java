package mcap.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import mcap.io.Fingerprint;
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
    private final StringBinding name;
    private Fingerprint onDisk = Fingerprint.NONE;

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
                                new UnsavedWork(document.scenario(), file.get().orElse(null), onDisk))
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

    /** Whether the document was opened from a file, or has been saved to one. */
    boolean hasFile() {
        return file.get().isPresent();
    }

    Autosave autosave() {
        return autosave;
    }

    void recover() {
        autosave.offerBack().ifPresent(work -> load(work.scenario(), true, work.file(), work.fingerprint()));
    }

    /** Tells whether it happened. */
    boolean replace(Scenario scenario, boolean unsaved) {
        boolean allowed = mayDiscard();
        if (allowed) {
            load(scenario, unsaved, null, Fingerprint.NONE);
        }
        return allowed;
    }

    void open() {
        context.choosers()
                .open("Open a scenario", FileChoosers.FileKind.SCENARIO)
                .ifPresent(this::open);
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
                load(ScenarioJson.read(path), false, path.toAbsolutePath(), fingerprint);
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
        String suggested = name.get()
                .replaceFirst("(?i)\\.json$", "")
                .replaceAll("[^\\p{L}\\p{N}._ -]+", "")
                .strip();
        return context.choosers()
                .save("Save the scenario", FileChoosers.FileKind.SCENARIO, suggested.isEmpty() ? "scenario" : suggested)
                .filter(this::write)
                .isPresent();
    }

    /** Whether the document may go: it is saved, or the user says so. */
    boolean mayDiscard() {
        if (!document.modifiedProperty().get()) {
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

    private boolean saveOver(Path path) {
        if (!onDisk.isChangedAt(path)) {
            return write(path);
        }
        ButtonType answer = context.dialogs()
                .ask(
                        "The file has changed on disk",
                        path
                                + " was changed by something else since it was opened here. Overwriting loses that change.",
                        ELSEWHERE,
                        OVERWRITE,
                        ButtonType.CANCEL);
        return answer.equals(OVERWRITE) ? write(path) : answer.equals(ELSEWHERE) && saveAs();
    }

    private boolean write(Path path) {
        try {
            ScenarioJson.write(path, document.scenario());
        } catch (IOException | InputException failure) {
            context.dialogs()
                    .error(
                            "The scenario was not saved",
                            failure.getMessage() + "\n\nYour work is still here, and any old file is as it was.");
            return false;
        }
        onDisk = Fingerprint.of(path);
        file.set(Optional.of(path.toAbsolutePath()));
        document.markSaved();
        preferences.change(settings -> settings.withRecentFile(path));
        return true;
    }

    private void load(Scenario scenario, boolean unsaved, @Nullable Path from, Fingerprint fingerprint) {
        onDisk = fingerprint;
        file.set(Optional.ofNullable(from));
        document.load(scenario, unsaved);
    }
}
