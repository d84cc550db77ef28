package mcap.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.event.Event;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import mcap.io.FileTypes;
import mcap.io.OperatingSystem;
import mcap.io.SafeFiles;
import mcap.io.lesson.View;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.ErrorLog;
import mcap.model.Scenario;
import mcap.ui.help.Manual;
import mcap.ui.kit.FileChoosers;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/**
 * The app uses its own real window, so that CI can try a package on any system. Keys are sent as events, because a Mac
 * lets no robot type without the user's permission. No file dialog opens.
 *
 * <p>The folder of results gets {@code window.png}, any error log under {@code home}, and {@code report.txt}. The report
 * names each step as it begins, and ends with "passed" once the window has closed without an error.
 */
final class SelfTest {
    /** The system property that names the folder of results. It is for CI, and may change in any release. */
    static final String RESULTS = "mcap.selfTest";

    private static final int SECONDS_FOR_A_STEP = 90;

    private final Path results;
    private final Path home;
    private final Path work;
    private final Stage stage;
    private final MainWindow window;
    private final WindowState state;
    private final List<String> report = new ArrayList<>();

    SelfTest(Stage stage, Path results) {
        this.stage = stage;
        this.results = results;
        home = results.resolve("home");
        work = results.resolve("Übung für Zoë");
        window = new MainWindow(stage, home, preferences -> new FileChoosers() {
            @Override
            public Optional<Path> open(String title, FileKind kind) {
                return Optional.of(file(kind.extensions().get(0)));
            }

            @Override
            public Optional<Path> save(String title, FileKind kind, String suggestedName) {
                return open(title, kind);
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.of(work);
            }
        });
        state = window.context().state();
    }

    MainWindow window() {
        return window;
    }

    /** Call it after the first frame. The process ends by itself, as after any quit, or with status 1 on a failure. */
    void start(@Nullable Path opened) {
        Thread driver = new Thread(() -> drive(opened), "self-test");
        driver.setDaemon(false);
        driver.start();
    }

    private void drive(@Nullable Path opened) {
        try {
            try {
                if (opened != null) {
                    step("open the file that the command line names");
                    await(() -> state.scenario().equals(ScenarioJson.read(opened)));
                }
                editAndSolve();
                saveAndReopen();
                visitTheViews();
                export();
            } finally {
                photograph();
            }
            quit();
        } catch (Exception | LinkageError failure) {
            failure.printStackTrace();
            System.err.println(ErrorLog.writeAndTell(home, failure));
            Runtime.getRuntime().halt(1);
        }
    }

    private void editAndSolve() throws Exception {
        step("solve");
        solve();
        step("add a user, and solve again");
        int users = ask(() -> state.scenario().users().size());
        shortcut(KeyCode.U);
        await(() ->
                state.scenario().users().size() == users + 1 && stage.getTitle().startsWith("*"));
        solve();
    }

    private void solve() throws Exception {
        shortcut(KeyCode.ENTER);
        await(() -> isIdle() && state.freshMoment().isPresent());
        shortcut(KeyCode.END);
    }

    private void saveAndReopen() throws Exception {
        step("save as " + file("json"));
        Scenario edited = ask(state::scenario);
        press(KeyCode.S, true);
        await(() -> FileTypes.isFile(file("json"))
                && !state.document().modifiedProperty().get());
        step("save over that file");
        shortcut(KeyCode.U);
        await(() -> !state.scenario().equals(edited));
        Scenario saved = ask(state::scenario);
        shortcut(KeyCode.S);
        await(() -> !state.document().modifiedProperty().get());
        step("start afresh, and open that file");
        shortcut(KeyCode.N);
        await(() -> state.scenario().users().isEmpty());
        shortcut(KeyCode.O);
        await(() -> state.scenario().equals(saved));
        solve();
    }

    /** A module or a resource that a package lacks is missed only when something needs it. */
    private void visitTheViews() throws Exception {
        for (View view : List.of(View.COMPARE, View.EXPERIMENTS, View.EQUILIBRIA, View.EXPLORE)) {
            step("show " + view.label() + " in both themes");
            shortcut(KeyCode.valueOf("DIGIT" + (view.ordinal() + 1)));
            await(() -> state.viewProperty().get() == view && isIdle());
            for (int change = 0; change < 2; change++) {
                shortcut(KeyCode.T);
                ask(() -> window.scene().snapshot(null));
            }
        }
        step("write the manual");
        Manual.write(file("html"));
    }

    private void export() throws Exception {
        step("export " + file("png"));
        shortcut(KeyCode.E);
        MenuButton menu = (MenuButton) ask(() -> window.scene().lookup("#export"));
        await(() -> !menu.getItems().isEmpty());
        Platform.runLater(() -> {
            menu.hide();
            menu.getItems().get(0).fire();
        });
        await(() -> confirmButton().isPresent());
        Platform.runLater(() -> confirmButton().orElseThrow().fire());
        await(() -> FileTypes.isFile(file("png")) && isIdle());
        BufferedImage picture = ImageIO.read(file("png").toFile());
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        if (Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0])) {
            throw new IllegalStateException("The exported picture is blank");
        }
    }

    /** The window is asked to close, as its close button and a Mac's Quit do. */
    private void quit() throws Exception {
        step("quit");
        ask(() -> {
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
            if (stage.isShowing()) {
                throw new IllegalStateException("The window stayed open");
            }
            step("passed");
            return true;
        });
    }

    private void photograph() throws Exception {
        BufferedImage picture =
                ask(() -> SwingFXUtils.fromFXImage(window.scene().snapshot(null), null));
        SafeFiles.write(results.resolve("window.png"), out -> ImageIO.write(picture, "png", out));
    }

    private Path file(String extension) {
        return work.resolve("café 1." + extension);
    }

    private boolean isIdle() {
        return state.jobs().busyProperty().get().isEmpty();
    }

    private static Optional<DialogPane> dialog() {
        return Window.getWindows().stream()
                .map(open -> open.getScene().lookup(".dialog-pane"))
                .filter(DialogPane.class::isInstance)
                .map(DialogPane.class::cast)
                .reduce((earlier, later) -> later);
    }

    private static Optional<Button> confirmButton() {
        return dialog().flatMap(pane -> pane.getButtonTypes().stream()
                .filter(type -> type.getButtonData().isDefaultButton())
                .map(type -> (Button) pane.lookupButton(type))
                .findFirst());
    }

    private void step(String name) throws IOException {
        checkNoLog();
        report.add(name);
        SafeFiles.write(
                results.resolve("report.txt"), ErrorLog.forBugReport(home) + "\n\n" + String.join("\n", report) + "\n");
    }

    private void checkNoLog() {
        ErrorLog.newest(home).ifPresent(log -> {
            throw new IllegalStateException("The app has written " + log);
        });
    }

    private void shortcut(KeyCode key) {
        press(key, false);
    }

    /** Presses the key with Ctrl, or on a Mac with ⌘. */
    private void press(KeyCode key, boolean shift) {
        boolean mac = OperatingSystem.real() == OperatingSystem.MAC;
        Platform.runLater(() -> Event.fireEvent(
                window.scene().getRoot(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, !mac, false, mac)));
    }

    private void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_FOR_A_STEP);
        while (!ask(condition)) {
            checkNoLog();
            Optional<String> error = ask(() ->
                    dialog().filter(pane -> "error-dialog".equals(pane.getId())).map(SelfTest::textOf));
            if (error.isPresent()) {
                throw new IllegalStateException("The window says: " + error.get());
            }
            if (System.nanoTime() - end > 0) {
                throw new TimeoutException("The window did not " + report.get(report.size() - 1));
            }
            Thread.sleep(50);
        }
    }

    private static String textOf(DialogPane pane) {
        return pane.lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining(" / "));
    }

    private static <T> T ask(Callable<T> question) throws InterruptedException, ExecutionException, TimeoutException {
        FutureTask<T> answer = new FutureTask<>(question);
        Platform.runLater(answer);
        return answer.get(SECONDS_FOR_A_STEP, TimeUnit.SECONDS);
    }
}
