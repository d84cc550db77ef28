package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class UnexportedResultsTest extends WindowCase {
    @BeforeEach
    void openASmallSweep() {
        clickOn("#tab-experiments").clickOn("#tab-any-sweep");
        fill("#sweep-rounds", "1");
        fill("#sweep-values", "5, 10");
    }

    @Test
    void aQuickExperimentGoesWithoutAQuestion() {
        run(9);
        run(9);
        askToClose();
        assertThat(ask(stage::isShowing)).isFalse();
    }

    @Test
    void aLongOneIsKeptUnlessTheUserAgreesOrItHasBeenExported() throws IOException {
        run(300);
        clickOn("#sweep-run");
        assertThat(textOf(".dialog-pane .content .label")).startsWith("Discard the experiment");
        answer("Cancel");
        assertThat(ask(() -> state.jobs().busyProperty().get())).isEmpty();

        export("Figure…", Files.createFile(folder.resolve("a-file")).resolve("failed.png"));
        answer("OK");
        askToClose();
        answer("Cancel");
        assertThat(ask(stage::isShowing)).isTrue();

        export("Figure…", folder.resolve("kept.png"));
        fill("#sweep-values", "5, 20");
        run(300);
        askToClose();
        answer("Discard and quit");
        assertThat(ask(stage::isShowing)).isFalse();
    }

    /** Runs the sweep by a clock that moves on this far whenever it is read. */
    private void run(long seconds) {
        AtomicLong time = new AtomicLong();
        interact(() -> state.jobs().useClock(() -> Instant.ofEpochSecond(time.addAndGet(seconds))));
        clickOn("#sweep-run");
        idle();
        assertThat(ask(() -> lookup(".dialog-pane").queryAll())).isEmpty();
    }

    /** As the window's close button does. A Mac has no key of ours for it. */
    private void askToClose() {
        Platform.runLater(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        WaitForAsyncUtils.waitForFxEvents();
    }
}
