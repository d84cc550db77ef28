package mcap.ui;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import mcap.io.settings.ErrorLog;
import mcap.ui.kit.UiContext;

/**
 * Handles an unexpected exception: writes a log file, stores the document for recovery, and shows a readable dialog.
 */
final class CrashReport implements Thread.UncaughtExceptionHandler {
    private final Path appFolder;
    private final UiContext context;
    private final Autosave autosave;

    /** Whether the dialog is open. A fault in painting happens again in every frame, and one dialog is enough. */
    private final AtomicBoolean open = new AtomicBoolean();

    CrashReport(Path appFolder, UiContext context, Autosave autosave) {
        this.appFolder = appFolder;
        this.context = context;
        this.autosave = autosave;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        failure.printStackTrace();
        if (open.compareAndSet(false, true)) {
            String log = ErrorLog.writeAndTell(appFolder, failure);
            String what = failure instanceof OutOfMemoryError
                    ? "The app ran out of memory."
                    : "The app had an unexpected error (" + failure + ").";
            Platform.runLater(() -> {
                autosave.keep();
                context.state().playback().pause();
                context.dialogs()
                        .error(
                                "Something went wrong",
                                what + "\n\nYour scenario is safe, and you can go on or save it.\n\n" + log)
                        .setOnHidden(event -> open.set(false));
            });
        }
    }
}
