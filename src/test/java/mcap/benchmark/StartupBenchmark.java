package mcap.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Whole processes, timed from outside, on the runtime of the self-contained app. */
final class StartupBenchmark {
    private static final int RUNS = 9;
    private static final Path JAVA = Path.of("target", "image", "runtime", "bin", "java");

    private StartupBenchmark() {}

    static void run() throws IOException, InterruptedException {
        if (!Files.isDirectory(JAVA.getParent())) {
            System.out.println("Skipped: build the image first, with mvn -Pimage package.");
            return;
        }
        Report.line(
                "solve, 10 users, all methods",
                "%.2f s",
                median(
                        "-m",
                        "mcap/mcap.Main",
                        "solve",
                        Path.of("sample-scenarios", "paper-defaults.json").toString()));
        if (System.getProperty("os.name").equals("Linux") && System.getenv("DISPLAY") == null) {
            System.out.println("The window is skipped: there is no display.");
            return;
        }
        double empty = median(
                "-cp",
                Path.of("target", "test-classes").toString(),
                "--add-modules",
                "mcap",
                EmptyWindow.class.getName());
        double app = median(
                "-Dmcap.home=" + Path.of("target", "benchmark-home"),
                "-Dmcap.quitAfterFirstFrame=true",
                "-m",
                "mcap/mcap.Main");
        Report.line("first frame", "%.2f s; an empty JavaFX window %.2f s; ratio %.2f", app, empty, app / empty);
    }

    private static double median(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                Stream.concat(Stream.of(JAVA.toString()), Stream.of(arguments)).toList();
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            int status = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            seconds[run] = (System.nanoTime() - began) / 1e9;
            if (status != 0) {
                throw new IllegalStateException(command + " ended with " + status);
            }
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
