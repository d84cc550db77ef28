package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final AtomicLong clock = new AtomicLong();
    private final StringWriter err = new StringWriter();

    private void tickAt(ProgressLine status, long... millis) {
        for (long now : millis) {
            clock.set(now);
            status.tick();
        }
    }

    @Test
    void aLogGetsALineEveryTwoSecondsAndStandardOutputNothing() {
        StringWriter out = new StringWriter();
        try (ProgressLine status = new ProgressLine(err, false, clock::get)) {
            PrintWriter results = new PrintWriter(status.beside(out));
            tickAt(status, 1_900, 2_000, 3_000);
            try (TerminalProgress progress =
                    new TerminalProgress(new ProgressLine.Messages(status), "Counting", () -> false)) {
                progress.report(0.5);
                tickAt(status, 4_000);
                progress.begin("Searching");
                progress.reportBounds(200, 203);
                tickAt(status, 6_000);
            }
            results.print("{");
            results.flush();
            tickAt(status, 8_000);
        }

        assertThat(out).hasToString("{");
        assertThat(err.toString().lines())
                .containsExactly(
                        "Working, 2 s",
                        "Counting [###############---------------] 50%, 4 s",
                        "Searching, 1.5% above its bound, 6 s",
                        "Working, 8 s");
    }

    @Test
    void aLongRunFillsNoLog() {
        try (ProgressLine status = new ProgressLine(err, false, clock::get)) {
            for (long second = 0; second < 36_000; second++) {
                tickAt(status, 1000 * second);
            }
        }

        assertThat(err.toString().lines()).hasSizeBetween(50, 100);
    }

    @Test
    void onATerminalTheLineIsWipedBeforeOtherTextAndNeverBreaksIntoIt() {
        ProgressLine status = new ProgressLine(err, true, clock::get);
        PrintWriter results = new PrintWriter(status.beside(err));
        String wipe = "\r" + " ".repeat("Working, 1 s".length()) + "\r";

        tickAt(status, 900, 1_000);
        results.print("half a ");
        results.flush();
        tickAt(status, 3_000);
        results.print("line\n");
        results.flush();
        tickAt(status, 3_500, 4_000);
        status.close();
        tickAt(status, 9_000);

        assertThat(err).hasToString("\rWorking, 1 s" + wipe + "half a line\n\rWorking, 4 s" + wipe);
    }
}
