package mcap.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import mcap.benchmark.Workloads.Setting;
import mcap.cli.CommandRunner;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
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
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
