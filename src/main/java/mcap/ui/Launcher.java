package mcap.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;
import mcap.io.settings.AppFolder;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window, or says why that cannot be done here. */
public final class Launcher {
    /** Kept, because the logging system holds its loggers weakly and would forget the filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** For the start-up benchmark, and for the image build, which records the classes that a start loads. */
    private static final String QUIT_AFTER_FIRST_FRAME = "mcap.quitAfterFirstFrame";

    private Launcher() {}

    /** Returns at once: with nothing if the window is opening, otherwise with the reason and the cure. */
    public static Optional<String> open(@Nullable Path scenario) {
        // JavaFX warns when it is on the class path, as it is under java -jar, although it works there.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        System.setProperty("prism.lcdtext", "false");
        Warmup.beforeFirstFrame();
        try {
            Platform.startup(() -> show(scenario));
            return Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(explain(failure));
        }
    }

    private static void show(@Nullable Path scenario) {
        Stage stage = new Stage();
        MainWindow window =
                new MainWindow(stage, AppFolder.path(), preferences -> new SystemChoosers(stage, preferences));
        Thread.setDefaultUncaughtExceptionHandler(window.crashReport());
        window.show(
                scenario,
                Boolean.getBoolean(QUIT_AFTER_FIRST_FRAME) ? Launcher::quitOnceDrawn : Warmup::afterFirstFrame);
    }

    /** A snapshot waits for the renderer, so by its return the first frame has been drawn. */
    private static void quitOnceDrawn() {
        new Group().snapshot(null, null);
        Runtime.getRuntime().halt(0);
    }

    private static String explain(Throwable failure) {
        StringBuilder causes = new StringBuilder();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            causes.append(cause.getMessage()).append(' ');
        }
        String said = causes.toString().strip();
        if (said.contains("DISPLAY")) {
            return "The window cannot open, because there is no display. Start the app on a desktop, connect with ssh -X, or install xvfb and use xvfb-run.";
        }
        if (said.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "The window cannot open, because GTK 3 is missing. Install it: libgtk-3-0 on Debian and Ubuntu, gtk3 on Fedora and Arch.";
        }
        return "The window cannot open, because JavaFX did not start (" + said
                + "). On Linux it needs a display and GTK 3 (Debian's libgtk-3-0).";
    }
}
