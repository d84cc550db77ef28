package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcap.Main;
import mcap.io.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send Ctrl+C to a process there")
class CtrlCHandlerTest {
    private static final int KILLED_BY_CTRL_C = 130;

    /** Heeds the first Ctrl+C, and then never gets to its end. */
    static final class SlowToStop {
        public static void main(String[] arguments) throws InterruptedException {
            CtrlCHandler interrupt = CtrlCHandler.watch();
            System.out.println("watching");
            while (!interrupt.isPressed()) {
                Thread.sleep(10);
            }
            System.out.println("stopping");
            Thread.sleep(Long.MAX_VALUE);
        }
    }

    @Test
    void aSweepThatIsInterruptedWritesItsFinishedPoints(@TempDir Path folder) throws Exception {
        // Its first points take milliseconds, and its last ones minutes.
        String sweep = "sweep --parameter users --values 2,3,4,5,3000,3001,3002,3003 --methods optimal --rounds 200";
        ProcessBuilder command = Fixtures.java(Main.class.getName()).directory(folder.toFile());
        command.command().addAll(List.of((sweep + " --time-limit 0.2 --size 600x400 -o out").split(" ")));
        Process child = start(command);
        try (BufferedReader said = child.inputReader()) {
            assertThat(said.lines()
                            .filter(line -> line.matches(".*\\[#.*] [3-9]\\d%.*"))
                            .findFirst())
                    .isPresent();
            pressCtrlC(child);
            assertThat(said.lines()).anyMatch(line -> line.startsWith("Stopped early. Wrote the finished points"));
            assertThat(child.waitFor()).isEqualTo(CommandRunner.FAILED);
        } finally {
            child.destroyForcibly();
        }
        assertThat(folder.resolve("out")).isDirectoryContaining("glob:**.png").isDirectoryContaining("glob:**.svg");
        assertThat(Files.readAllLines(folder.resolve("out/cost-vs-users.csv")))
                .anyMatch(row -> row.startsWith("2,"))
                .noneMatch(row -> row.startsWith("3003,"));
    }

    @Test
    void aSecondCtrlCEndsTheProcess() throws Exception {
        Process child = start(Fixtures.java(SlowToStop.class.getName()));
        try (BufferedReader said = child.inputReader()) {
            assertThat(said.lines().anyMatch("watching"::equals)).isTrue();
            pressCtrlC(child);
            assertThat(said.readLine()).isEqualTo("stopping");
            pressCtrlC(child);
            assertThat(child.waitFor()).isEqualTo(KILLED_BY_CTRL_C);
        } finally {
            child.destroyForcibly();
        }
    }

    /** A shell tells its background jobs, and so their children, to ignore Ctrl+C. Perl undoes that. */
    private static Process start(ProcessBuilder java) throws IOException {
        java.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
        return java.start();
    }

    private static void pressCtrlC(Process child) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + child.pid())
                        .start()
                        .waitFor())
                .isZero();
    }
}
