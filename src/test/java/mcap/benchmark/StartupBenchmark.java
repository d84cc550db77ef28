package mcap.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import mcap.io.OperatingSystem;

/** Whole processes, timed from outside, on the runtime of the self-contained app and with its launcher's options. */
final class StartupBenchmark {
    private static final int RUNS = 9;
    private static final Path IMAGE = Path.of("target", "image");
    private static final Path JAVA = IMAGE.resolve("runtime/bin/java");

    /** An image of JDK 25 has this. An older one has a class archive in its runtime, which any program there uses. */
    private static final Path CACHE = IMAGE.resolve("input/classes.aot");

    private StartupBenchmark() {}

    static void run() throws IOException, InterruptedException {
        if (!Files.isDirectory(JAVA.getParent())) {
            System.out.println("Skipped: build the image first, with mvn -Pimage package.");
            return;
        }
        String scenario = Path.of("sample-scenarios", "paper-defaults.json").toString();
        List<String> solve = java("-XX:AOTCache=" + CACHE, "-m", "mcap/mcap.Main", "solve", scenario);
        Report.line("solve, 10 users, all methods", "%.2f s", medians(List.of(solve))[0]);
        if (OperatingSystem.current() == OperatingSystem.LINUX && System.getenv("DISPLAY") == null) {
            System.out.println("The window is skipped: there is no display.");
            return;
        }
        List<String> app = java(
                "-XX:AOTCache=" + CACHE,
                "-Dmcap.home=" + Path.of("target", "benchmark-home"),
                "-Dmcap.quitAfterFirstFrame=true",
                "-m",
                "mcap/mcap.Main");
        double[] seconds = medians(List.of(app, emptyWindow()));
        Report.line(
                "first frame",
                "%.2f s; an empty JavaFX window %.2f s; ratio %.2f",
                seconds[0],
                seconds[1],
                seconds[0] / seconds[1]);
    }

    /** If the app has an ahead-of-time cache, the yardstick gets one too. Only classes in a jar can go into it. */
    private static List<String> emptyWindow() throws IOException, InterruptedException {
        String jar = IMAGE.resolve("empty-window.jar").toString();
        String cache = IMAGE.resolve("empty-window.aot").toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar, "-C", "target/test-classes", "mcap/benchmark");
        String[] window = {"-cp", jar, "--add-modules", "mcap", EmptyWindow.class.getName()};
        seconds(java("-XX:AOTCacheOutput=" + cache, window));
        return java("-XX:AOTCache=" + cache, window);
    }

    private static List<String> java(String cacheOption, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA.toString()));
        if (Files.exists(CACHE)) {
            command.addAll(List.of(
                    "--enable-native-access=javafx.graphics",
                    "-XX:+UnlockDiagnosticVMOptions",
                    "-XX:-AOTAdapterCaching",
                    cacheOption));
        }
        command.addAll(List.of(arguments));
        return command;
    }

    /** The commands take turns, so that a busy spell of the machine slows them alike. */
    private static double[] medians(List<List<String>> commands) throws IOException, InterruptedException {
        double[][] seconds = new double[commands.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int index = 0; index < commands.size(); index++) {
                seconds[index][run] = seconds(commands.get(index));
            }
        }
        return Stream.of(seconds)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[RUNS / 2])
                .toArray();
    }

    private static double seconds(List<String> command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException(command + " ended with " + status);
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
