package mcap.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mcap.benchmark.Workloads.Setting;
import mcap.game.Game;
import mcap.model.Numbers;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The benchmark's sections on the solvers. */
final class SolverBenchmarks {
    private static final int QUALITY_ROUNDS = 300;
    private static final int SEARCH_ROUNDS = 10;
    private static final int LARGE_ROUNDS = 3;

    private SolverBenchmarks() {}

    static void small() throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(SmallBenchmarks.class.getName())
                .addProfiler(GCProfiler.class)
                .verbosity(VerboseMode.SILENT);
        for (RunResult run : new Runner(options.shouldFailOnError(true).build()).run()) {
            Report.line(
                    run.getPrimaryResult().getLabel(),
                    "%9.2f microseconds, %,9.0f bytes allocated",
                    run.getPrimaryResult().getScore(),
                    run.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }

    static void quality() {
        for (Setting setting : Setting.values()) {
            Map<Method, Double> excess = new TreeMap<>();
            for (int round = 0; round < QUALITY_ROUNDS; round++) {
                Scenario scenario = setting.draw(TableTwo.USERS, TableTwo.CAPS, round);
                Solver solver = new Solver(new Game(scenario), SolveOptions.of(scenario), Progress.NONE);
                double optimum = solver.solve(Method.OPTIMAL).cost();
                for (Method method : Method.byDefault()) {
                    excess.merge(method, (solver.solve(method).cost() / optimum - 1) / QUALITY_ROUNDS, Double::sum);
                }
            }
            excess.remove(Method.OPTIMAL);
            Report.line(
                    setting.label,
                    "%s",
                    excess.entrySet().stream()
                            .map(entry -> entry.getKey().key() + " " + Numbers.percent(entry.getValue()))
                            .collect(Collectors.joining(", ")));
        }
    }

    static void search() {
        proofs(Setting.DEFAULTS, 12, 3);
        proofs(Setting.DEFAULTS, 20, 3);
        proofs(Setting.DEFAULTS, 30, 3);
        proofs(Setting.LOW_ALPHA, 20, 3);
        proofs(Setting.CHEAP_CLOUD, 16, 2);
        for (int round = 0; round < LARGE_ROUNDS; round++) {
            Scenario scenario = Setting.DEFAULTS.draw(100, 5, round);
            SolveOptions options = SolveOptions.of(scenario).withTimeLimit(Duration.ofSeconds(2));
            Solution found = new Solver(new Game(scenario), options, Progress.NONE).solve(Method.OPTIMAL);
            Report.line("100 users, 5 CAPs, 2 s, draw " + (round + 1), "%s", describe(found));
        }
    }

    private static void proofs(Setting setting, int users, int caps) {
        DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
        int proven = 0;
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            Scenario scenario = setting.draw(users, caps, round);
            Timed<Solution> run = Timed.once(() -> Workloads.solve(scenario, Method.OPTIMAL));
            millis.accept(run.cpuMillis());
            proven += ((Solution.Searched) run.result()).isProven() ? 1 : 0;
        }
        Report.line(
                users + " users, " + caps + " CAPs, " + setting.label,
                "%d of %d proven; CPU time: mean %.1f ms, longest %.1f ms",
                proven,
                SEARCH_ROUNDS,
                millis.getAverage(),
                millis.getMax());
    }

    static void growth() {
        Workloads.solve(Workloads.city(500, 50), Method.TIGHT_NE);
        for (int users : List.of(100, 200, 500, 1000)) {
            Scenario scenario = Workloads.city(users, users / 10);
            int links = (new Game(scenario).optionCount() - users) / 2;
            for (Method method : List.of(Method.MCAP_NE, Method.RANDOM_NE, Method.TIGHT_NE)) {
                Timed<Solution> run = Timed.median(() -> Workloads.solve(scenario, method));
                ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
                long allocated = -threads.getCurrentThreadAllocatedBytes();
                Workloads.solve(scenario, method);
                allocated += threads.getCurrentThreadAllocatedBytes();
                Report.line(
                        users + " users, " + links + " links, " + method.key(),
                        "%s, %,d bytes allocated for each link",
                        run,
                        allocated / links);
            }
        }
    }

    static void limits() {
        everyMethod(Workloads.city(10_000, 5_000));
    }

    /** One run of each method in turn, so the first ones are cold, as they are on the command line. */
    static void everyMethod(Scenario scenario) {
        for (Method method : Method.byDefault()) {
            try {
                Timed<Solution> run = Timed.once(() -> Workloads.solve(scenario, method));
                Report.line(method.key(), "%s: %s", run, describe(run.result()));
            } catch (SolverException refusal) {
                Report.line(method.key(), "%s", refusal.getMessage());
            }
        }
    }

    private static String describe(Solution solution) {
        String cost = "cost " + Numbers.significant(solution.cost(), 8);
        if (solution instanceof Solution.Rounded rounded) {
            return cost + ", bound " + Numbers.significant(rounded.relaxation().lowerBound(), 8);
        }
        if (solution instanceof Solution.Searched searched) {
            String gap = Numbers.significant(100 * (searched.cost() / searched.lowerBound() - 1), 2);
            return cost + (searched.isProven() ? ", proven" : ", " + gap + "% above its bound");
        }
        return solution instanceof Solution.Improved path
                ? cost + ", " + Numbers.count(path.steps().size(), "step")
                : cost;
    }
}
