package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import mcap.Main;
import mcap.io.Fixtures;
import mcap.io.OperatingSystem;
import mcap.io.PlayedSystem;
import mcap.io.lesson.View;
import mcap.io.settings.SettingsFile;
import mcap.io.settings.WindowLayout;
import mcap.model.PlaceKey;
import mcap.ui.kit.Enlarged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The window's frame: its start, title, size and dialogs, and the habits of each system. */
class FrameTest extends WindowCase {
    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    /** Starts the app, and says whether main was still running while the window was open. */
    static final class WatchedStart {
        public static void main(String[] arguments) throws InterruptedException {
            Thread main = new Thread(() -> Main.main(arguments));
            main.start();
            while (Thread.getDefaultUncaughtExceptionHandler() == null && main.isAlive()) {
                Thread.sleep(20);
            }
            main.join(500);
            System.out.println("main waits: " + main.isAlive());
            Platform.runLater(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        }
    }

    @Test
    void javaFxStartsBeforeAwtAndMainWaitsForTheWindow() throws IOException, InterruptedException {
        Process app = Fixtures.java(
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dheadless.geometry=1920x1200-32",
                        "-Dprism.order=sw",
                        "-Dmcap.home=.",
                        "-Xlog:class+load:file=classes.log::filecount=0",
                        WatchedStart.class.getName())
                .directory(folder.toFile())
                .start();
        assertThat(app.inputReader().lines()).contains("main waits: true");
        assertThat(app.waitFor()).isZero();
        String toolkit = " com.sun.glass.ui.Screen ";
        String awt = " java.awt.Toolkit ";
        assertThat(Files.readString(folder.resolve("classes.log"))).contains(toolkit, awt);
        assertThat(Files.readAllLines(folder.resolve("classes.log")).stream()
                        .takeWhile(line -> !line.contains(toolkit)))
                .noneMatch(line -> line.contains(awt) || line.contains(" sun.awt.") || line.contains(" sun.java2d."));
    }

    @Test
    void theTitleNamesTheDocumentAndMarksUnsavedWork() {
        assertThat(ask(stage::getTitle)).isEqualTo(scenario().name() + " - MCAP Explorer");
        clickOn("#add-user");
        assertThat(ask(stage::getTitle)).isEqualTo("*" + scenario().name() + " - MCAP Explorer");
        answers.add(folder.resolve("week 1.json"));
        shortcut(KeyCode.S);
        assertThat(ask(stage::getTitle)).isEqualTo("week 1.json - MCAP Explorer");
    }

    @Test
    void theSizeAndTheDividersAreRememberedAndFitASmallerScreen() {
        interact(() -> {
            stage.setWidth(1200);
            stage.setHeight(700);
            window.explore().sideShareProperty().set(0.4);
            window.explore().tablesShareProperty().set(0.25);
        });
        interact(window::quit);
        launch();
        assertThat(ask(() -> List.of(
                        stage.getWidth(),
                        stage.getHeight(),
                        window.explore().sideShareProperty().get(),
                        window.explore().tablesShareProperty().get())))
                .containsExactly(1200.0, 700.0, 0.4, 0.25);
        Rectangle2D projector = new Rectangle2D(0, 0, 1024, 728);
        assertThat(RememberedLayout.fit(WindowLayout.DEFAULT, projector)).isEqualTo(projector);
    }

    @Test
    void theTopBarIsWholeInTheSmallestWindow() {
        interact(() -> stage.setWidth(RememberedLayout.LEAST_WIDTH));
        until(() -> stage.getScene().getWidth() <= RememberedLayout.LEAST_WIDTH);
        interact(() -> {
            for (String id : List.of("#start-from", "#seed", "#trials", "#live", "#export", "#solve")) {
                Region control = lookup(id).query();
                assertThat(control.getWidth()).as(id).isGreaterThanOrEqualTo(control.prefWidth(-1) - 1);
                assertThat(control.localToScene(control.getWidth(), 0).getX())
                        .as(id)
                        .isLessThan(RememberedLayout.LEAST_WIDTH);
            }
        });
    }

    @Test
    void aDialogStaysOnTheScreenWhenTheWindowIsAtItsEdge() {
        Rectangle2D screen = ask(() -> Screen.getPrimary().getVisualBounds());
        interact(() -> {
            stage.setMinWidth(0);
            stage.setWidth(200);
            stage.setX(0);
        });
        until(() -> stage.getScene().getWidth() <= 200);
        Window dialog = ask(() -> window.context()
                .dialogs()
                .error("Off", "It hangs.")
                .getDialogPane()
                .getScene()
                .getWindow());
        until(() -> screen.contains(dialog.getX(), dialog.getY(), dialog.getWidth(), dialog.getHeight()));
    }

    @Test
    void dialogButtonsKeepOneOrderAndOneLanguage() {
        Locale formats = Locale.getDefault(Locale.Category.FORMAT);
        closeAll();
        Locale.setDefault(Locale.GERMANY);
        try {
            launch();
            assertThat(Locale.getDefault(Locale.Category.FORMAT)).isEqualTo(Locale.GERMANY);
            clickOn("#add-user");
            shortcut(KeyCode.N);
            assertThat(buttons()).containsExactly("Save", "Don't save", "Cancel");
            answer("Cancel");
            push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
            assertThat(buttons()).containsExactly("Draw", "Cancel");
            answer("Cancel");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, formats);
        }
    }

    @Test
    void onAMacNoHintSaysCtrl() {
        relaunchOnAMac();
        solveToEnd();
        for (View view : View.values()) {
            interact(() -> state.viewProperty().set(view));
            assertThat(texts()).anyMatch(text -> text.contains("⌘Return")).noneMatch(text -> text.contains("Ctrl"));
        }
        push(KeyCode.F1);
        until(() -> lookup(".dialog-pane").tryQuery().isPresent());
        assertThat(texts()).anyMatch(text -> text.contains("⌘C")).noneMatch(text -> text.contains("Ctrl"));
    }

    @Test
    void onAMacQuittingAsksOnceAndCancelEndsIt() {
        relaunchOnAMac();
        clickOn("#add-user");
        // The key reaches the window first. Then the system's own Quit asks it to close.
        shortcut(KeyCode.Q);
        assertThat(ask(() -> lookup(".dialog-pane").queryAll())).isEmpty();
        Platform.runLater(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        Platform.runLater(window::quit);
        assertThat(buttons()).containsOnlyOnce("Cancel");
        answer("Cancel");
        assertThat(ask(() -> lookup(".dialog-pane").queryAll())).isEmpty();
        assertThat(ask(stage::isShowing)).isTrue();
    }

    @Test
    void onAMacTheKeyMarkedDeleteDeletesTheSelectionButNotWhileTyping() {
        relaunchOnAMac();
        clickOn("#add-user").clickOn("#seed").write("7").push(KeyCode.BACK_SPACE);
        assertThat(scenario().users()).hasSize(11);
        interact(() -> lookup("#live").query().requestFocus());
        push(KeyCode.BACK_SPACE);
        assertThat(scenario().users()).hasSize(10);
    }

    private void relaunchOnAMac() {
        closeAll();
        system.play(OperatingSystem.MAC);
        launch();
    }

    /** The open dialog's buttons, from left to right. */
    private List<String> buttons() {
        until(() -> lookup(".dialog-pane .button-bar .button").queryAllAs(Button.class).stream()
                .anyMatch(button -> button.getWidth() > 0));
        return ask(() -> lookup(".dialog-pane .button-bar .button").queryAllAs(Button.class).stream()
                .sorted(Comparator.comparingDouble(
                        button -> button.localToScene(0, 0).getX()))
                .map(Button::getText)
                .toList());
    }

    private List<String> texts() {
        return ask(() -> lookup((Node node) -> true).queryAll().stream()
                .flatMap(node -> Stream.of(
                        node.getAccessibleHelp(),
                        node.getAccessibleText(),
                        node instanceof Labeled labeled ? labeled.getText() : null))
                .filter(Objects::nonNull)
                .toList());
    }

    @Test
    void theTextSizeEnlargesTheWindowButNoExportAndIsRemembered() throws IOException {
        solveToEnd();
        export("Map…", folder.resolve("usual.png"));
        double usual = ask(() -> lookup("#export")
                .query()
                .localToScene(lookup("#export").query().getLayoutBounds())
                .getHeight());
        clickOn("_View").clickOn("Text size").moveTo("100%").clickOn("150%");
        until(() -> Enlarged.factorAt(lookup("#export").query()) == 1.5);
        assertThat(ask(() -> lookup("#export")
                        .query()
                        .localToScene(lookup("#export").query().getLayoutBounds())
                        .getHeight()))
                .isCloseTo(1.5 * usual, within(2.0));
        clickOn(onMap(scenario().users().get(0)));
        assertThat(ask(() -> state.selection().single()))
                .contains(PlaceKey.of(scenario().users().get(0)));
        export("Map…", folder.resolve("large.png"));
        assertThat(folder.resolve("large.png")).hasSameBinaryContentAs(folder.resolve("usual.png"));

        closeAll();
        launch();
        assertThat(ask(() -> Enlarged.factorAt(lookup("#export").query()))).isEqualTo(1.5);
    }

    @Test
    void aMaximisedWindowRemembersTheSizeThatItHadBefore() {
        interact(() -> {
            stage.setWidth(1100);
            stage.setHeight(700);
        });
        sleep(2 * RememberedLayout.SETTLING_MILLIS);
        interact(() -> stage.setMaximized(true));
        interact(window::quit);
        WindowLayout stored = new SettingsFile(folder.resolve("home")).load().window();
        assertThat(stored)
                .extracting(WindowLayout::width, WindowLayout::height, WindowLayout::maximised)
                .containsExactly(1100, 700, true);
    }

    @Test
    void theEditMenuNamesWhatUndoTakesBack() {
        interact(() -> state.document().edit(scenario -> scenario.withSeed(99)));
        clickOn("_Edit").moveBy(0, 40).clickOn("Undo the change of the seed");
        assertThat(scenario().seed()).isNotEqualTo(99);
    }
}
