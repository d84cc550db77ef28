package mcap.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.stage.Stage;
import mcap.io.OperatingSystem;
import mcap.io.settings.AppFolder;
import mcap.io.settings.ErrorLog;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window, or says why that cannot be done here. */
public final class Launcher {
    /** Kept, because the logging system holds its loggers weakly and would forget the filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** For the start-up benchmark, and for the image build, which records the classes that a start loads. */
    public static final String QUIT_AFTER_FIRST_FRAME = "mcap.quitAfterFirstFrame";

    private Launcher() {}

    /**
     * Returns nothing once the window has closed, or else why it cannot open and the cure. It waits because on macOS
     * JavaFX's thread may be a daemon, which would not keep the app alive (JDK-8339183).
     */
    public static Optional<String> run(@Nullable Path scenario) {
        // JavaFX warns when it is on the class path, as it is under java -jar, although it works there.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        System.setProperty("prism.lcdtext", "false");
        CompletableFuture<Optional<String>> ending = new CompletableFuture<>();
        Warmup.beforeJavaFx();
        try {
            Platform.startup(() -> {
                try {
                    show(scenario, () -> ending.complete(Optional.empty()));
                } catch (RuntimeException | Error failure) {
                    ending.complete(
                            Optional.of("The window cannot open, because of a fault that the app did not expect ("
                                    + failure + "). " + ErrorLog.writeAndTell(AppFolder.path(), failure)));
                }
            });
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(explain(failure));
        }
        return ending.join();
    }

    private static void show(@Nullable Path scenario, Runnable onClosed) {
        Warmup.beforeFirstFrame();
        Stage stage = new Stage();
        Optional<SelfTest> test = Optional.ofNullable(System.getProperty(SelfTest.RESULTS))
                .map(results -> new SelfTest(stage, Path.of(results)));
        MainWindow window = test.map(SelfTest::window)
                .orElseGet(() ->
                        new MainWindow(stage, AppFolder.path(), preferences -> new SystemChoosers(stage, preferences)));
        Thread.setDefaultUncaughtExceptionHandler(window.crashReport());
        window.show(scenario, () -> {
            if (Boolean.getBoolean(QUIT_AFTER_FIRST_FRAME)) {
                quitOnceDrawn();
            }
            Warmup.afterFirstFrame();
            test.ifPresent(driver -> driver.start(scenario));
        });
        window.whenClosed(onClosed);
    }

    /** A snapshot waits for the renderer, so by its return the first frame has been drawn. */
    private static void quitOnceDrawn() {
        new Group().snapshot(null, null);
        Runtime.getRuntime().halt(0);
    }

    static String explain(Throwable failure) {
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
                + "). " + OperatingSystem.current().windowNeeds()
                + " This is Java " + Runtime.version().feature() + " for " + System.getProperty("os.arch") + ".";
    }
}
