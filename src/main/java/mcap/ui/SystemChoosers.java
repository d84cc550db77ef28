package mcap.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import mcap.io.FileTypes;
import mcap.io.OperatingSystem;
import mcap.ui.kit.Dialogs;
import mcap.ui.kit.FileChoosers;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which open where the last one closed. */
final class SystemChoosers implements FileChoosers {
    private final Stage owner;
    private final Preferences preferences;

    SystemChoosers(Stage owner, Preferences preferences) {
        this.preferences = preferences;
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title, FileKind kind) {
        FileChooser chooser = chooser(title, kind);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "All files", OperatingSystem.current().allFilesPattern()));
        return show(chooser::showOpenDialog);
    }

    /** GTK does not add the extension, and so has not asked about replacing the file that has it. */
    @Override
    public Optional<Path> save(String title, FileKind kind, String suggestedName) {
        FileChooser chooser = chooser(title, kind);
        chooser.setInitialFileName(suggestedName + "." + kind.extensions().get(0));
        return show(chooser::showSaveDialog).flatMap(file -> {
            Path named = kind.matches(file)
                    ? file
                    : file.resolveSibling(
                            file.getFileName() + "." + kind.extensions().get(0));
            boolean unasked = !named.equals(file) && Files.exists(named);
            return unasked
                            && !new Dialogs(owner)
                                    .agree(
                                            "Replace " + named.getFileName() + "?",
                                            "A file of this name is there already.",
                                            "Replace")
                    ? Optional.empty()
                    : Optional.of(named);
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return show(chooser::showDialog);
    }

    private FileChooser chooser(String title, FileKind kind) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.name(),
                        kind.extensions().stream()
                                .map(extension -> "*." + extension)
                                .toList()));
        return chooser;
    }

    /** A chooser opened from a dialog belongs above that dialog. */
    private Window front() {
        return Window.getWindows().stream().filter(Stage.class::isInstance).reduce(owner, (earlier, later) -> later);
    }

    private @Nullable File start() {
        Path folder = preferences.settingsProperty().get().lastFolder();
        return folder != null && FileTypes.isFolder(folder) ? folder.toFile() : null;
    }

    private Optional<Path> show(Function<Window, @Nullable File> chooser) {
        boolean maximised = owner.isMaximized();
        File chosen = chooser.apply(front());
        // On Linux the owner of a modal dialog loses this state (JDK-8332222).
        if (maximised) {
            Platform.runLater(() -> owner.setMaximized(true));
        }
        Optional<Path> path = Optional.ofNullable(chosen).map(File::toPath);
        path.map(Path::getParent).ifPresent(folder -> preferences.change(settings -> settings.withLastFolder(folder)));
        return path;
    }
}
