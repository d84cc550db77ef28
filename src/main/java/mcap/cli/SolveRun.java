package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import mcap.chart.ComparisonCharts;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;

/** Some methods run on one scenario, in the order in which they were asked for. */
record SolveRun(List<Method> methods, SolveOptions options, Solver solver, Comparison comparison) {
    static final List<String> CHART_FILES = List.of("cost.png", "iterations.png", "convergence.png");

    static SolveRun of(Scenario scenario, SolveOptions options, List<Method> methods, PrintWriter err) {
        Game game = new Game(scenario);
        try (TerminalProgress progress = new TerminalProgress(err, "Solving", () -> false)) {
            Solver solver = new Solver(game, options, progress);
            Comparison comparison = Comparison.empty(game);
            for (int n = 0; n < methods.size(); n++) {
                progress.begin("Solving " + methods.get(n).key() + " (" + (n + 1) + " of " + methods.size() + ")");
                comparison = comparison.plus(solver, List.of(methods.get(n)));
            }
            return new SolveRun(methods, options, solver, comparison);
        }
    }

    void reportFailures(PrintWriter err, Predicate<Method> toldElsewhere) {
        comparison.failures().forEach((method, reason) -> {
            if (!toldElsewhere.test(method)) {
                err.println(method.key() + " has no answer: " + reason);
            }
        });
    }

    void writeCharts(Path folder, boolean bare, PrintWriter err) throws IOException {
        ComparisonCharts.writeAll(comparison, folder, bare);
        err.println("Charts are in " + folder);
    }
}
