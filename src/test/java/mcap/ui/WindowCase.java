package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.replay.Moment;
import mcap.ui.kit.FileChoosers;
import mcap.ui.state.WindowState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless. Every test also fails on an uncaught exception or a warning from JavaFX. */
abstract class WindowCase extends FxRobot {
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    @TempDir
    Path folder;

    MainWindow window;
    WindowState state;
    Stage stage;

    /** What the next file dialogs answer. */
    final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                warnings.add(entry.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @BeforeEach
    void openWindow() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        if (!ask(WindowCase::canLayOutText)) {
            String reason = "JavaFX needs Pango for text on Linux: install libpangoft2-1.0-0";
            assertThat(System.getenv("CI"))
                    .as("CI may skip no test of the window. " + reason)
                    .isNotEqualTo("true");
            Assumptions.abort(reason);
        }
        JAVAFX.addHandler(listener);
        launch();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        closeAll();
        JAVAFX.removeHandler(listener);
        WaitForAsyncUtils.checkException();
        assertThat(warnings).isEmpty();
    }

    private static boolean canLayOutText() {
        try {
            return new Text("a").getLayoutBounds().getWidth() > 0;
        } catch (LinkageError noPango) {
            return false;
        }
    }

    /**
     * With no graphics card, turning the window into pixels takes a third of the time, so it is transparent unless a test
     * needs them. It is still laid out, and its pictures are still painted.
     */
    boolean needsPixels() {
        return false;
    }

    void launch() {
        interact(() -> {
            stage = new Stage();

            window = new MainWindow(stage, folder.resolve("home"), preferences -> new FileChoosers() {
                @Override
                public Optional<Path> open(String title, FileKind kind) {
                    return Optional.ofNullable(answers.poll());
                }

                @Override
                public Optional<Path> save(String title, FileKind kind, String suggestedName) {
                    return open(title, kind);
                }

                @Override
                public Optional<Path> folder(String title) {
                    return Optional.ofNullable(answers.poll());
                }
            });
            state = window.context().state();
            window.show(null, () -> {});
            stage.getScene().getRoot().setOpacity(needsPixels() ? 1 : 0);
        });
        until(() -> stage.getScene().lookup("#users") != null);
    }

    void closeAll() {
        interact(() -> {
            List<Window> open = new ArrayList<>(Window.getWindows());
            Collections.reverse(open);
            open.forEach(Window::hide);
        });
    }

    <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    void until(Callable<Boolean> condition) {
        for (int tries = 0; !ask(condition); tries++) {
            assertThat(tries).as("waiting for the window").isLessThan(6000);
            sleep(20);
        }
        interact(() -> stage.getScene().getRoot().layout());
    }

    void idle() {
        until(() -> state.jobs().busyProperty().get().isEmpty());
    }

    void load(Scenario scenario) {
        interact(() -> state.document().load(scenario, false));
    }

    Scenario scenario() {
        return ask(state::scenario);
    }

    Moment moment() {
        return ask(() -> state.freshMoment().orElseThrow());
    }

    String narration() {
        return ask(() -> lookup("#narration").query().getAccessibleText());
    }

    String textOf(String query) {
        return ask(() -> lookup(query).queryLabeled().getText());
    }

    void solveToEnd() {
        clickOn("#solve");
        idle();
        clickOn("#to-end");
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    /** Types over the text of a field. */
    void fill(String query, String text) {
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    void pick(String query, int index) {
        interact(() -> lookup(query).queryComboBox().getSelectionModel().select(index));
    }

    /** Answers the dialog that is open, or about to be. */
    void answer(String button) {
        Callable<Optional<Button>> find = () -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(found -> found.getText().equals(button))
                .findFirst();
        until(() -> find.call().isPresent());
        clickOn(ask(find).orElseThrow());
        interact(stage::requestFocus);
    }

    void export(String item, Path target) {
        answers.add(target);
        clickOn("#export").clickOn(item);
        answer("Export");
        idle();
    }

    javafx.geometry.Point2D onMap(Place place) {
        return ask(() -> {
            Point2D at = window.map().mapLayout().at(place);
            return lookup("#map").query().localToScreen(at.getX(), at.getY());
        });
    }

    Node cell(String table, int row, String heading) {
        until(() -> true);
        return ask(() -> from(lookup(table).<Node>query()).lookup(".table-cell").queryAllAs(TableCell.class).stream()
                .filter(cell -> cell.getIndex() == row
                        && cell.getParent().isVisible()
                        && ((Label) cell.getTableColumn().getGraphic())
                                .getText()
                                .lines()
                                .findFirst()
                                .orElseThrow()
                                .equals(heading))
                .findFirst()
                .orElseThrow());
    }

    static BufferedImage image(Path file) throws IOException {
        return javax.imageio.ImageIO.read(file.toFile());
    }

    /** The share of a picture that is not white. */
    static double inked(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToDouble(pixel -> pixel == -1 ? 0 : 1)
                .average()
                .orElseThrow();
    }
}
