package mcap.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mcap.Main;
import mcap.benchmark.Workloads.Setting;
import mcap.cli.CommandRunner;
import mcap.game.Game;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.study.Tolls;
import mcap.study.WhoseOptimum;

/** The benchmark's sections on work that uses all cores, and so is timed by the clock. */
final class StudyBenchmarks {
    private StudyBenchmarks() {}

    static void equilibria() {
        equilibria(Setting.DEFAULTS, 12);
        equilibria(Setting.CHEAP_CLOUD, 12);
        equilibria(Setting.DEFAULTS, 16);
        equilibria(Setting.DEFAULTS, 22);
        WhoseOptimum study = WhoseOptimum.of(Setting.DEFAULTS.draw(10, 2, 0), Progress.NONE);
        Timed<Tolls> run =
                Timed.once(() -> Tolls.reached(study.game(), Progress.NONE).withBest(study, Progress.NONE));
        Report.line(
                "10 users, 2 CAPs, " + run.result().points().size() + " tolls",
                "%.0f ms, %s",
                run.millis(),
                run.result().exact() ? "complete" : "sampled");
    }

    private static void equilibria(Setting setting, int users) {
        Scenario scenario = setting.draw(users, 2, 0);
        Timed<Equilibria> run =
                Timed.once(() -> Equilibria.find(new Game(scenario), SolveOptions.of(scenario), Progress.NONE));
        Report.line(
                users + " users, 2 CAPs, " + setting.label,
                "%.0f ms: %s",
                run.millis(),
                run.result().summary());
    }

    static void figures() throws IOException {
        Path folder = Files.createTempDirectory("mcap-figures-");
        Timed<Integer> run = Timed.once(
                () -> CommandRunner.run(Writer.nullWriter(), Writer.nullWriter(), "figures", "-o", folder.toString()));
        Report.line("50 rounds a point, all files written", "%.0f ms, exit status %d", run.millis(), run.result());
        delete(folder);
    }

    /** Each in a new JVM with a heap of 256 MB, since a user exports once and so never sees the speed of warm code. */
    static void export() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("mcap-export-");
        Path file = folder.resolve("game.json");
        Scenario scenario = TableTwo.draw(40, 2, false, 4, 0);
        ScenarioJson.write(file, scenario);
        int steps = ((Solution.Improved) Workloads.solve(scenario, Method.RANDOM_NE))
                .steps()
                .size();
        for (String name : List.of("run.html", "run.gif")) {
            Path output = folder.resolve(name);
            ProcessBuilder solve = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx256m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Main.class.getName(),
                            "solve",
                            file.toString(),
                            "--methods",
                            "random-ne",
                            "--run",
                            output.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            long[] millis = new long[3];
            for (int n = 0; n < millis.length; n++) {
                long began = System.nanoTime();
                if (solve.start().waitFor() != 0) {
                    throw new IOException("the export failed: " + solve.command());
                }
                millis[n] = (System.nanoTime() - began) / 1_000_000;
            }
            Arrays.sort(millis);
            Report.line(
                    "40 users, " + steps + " steps, " + name,
                    "%d ms with start-up, median of three; %.1f MB",
                    millis[1],
                    Files.size(output) / 1e6);
        }
        delete(folder);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
