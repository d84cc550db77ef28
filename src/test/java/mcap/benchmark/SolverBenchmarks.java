package mcap.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.benchmark.Workloads.Setting;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.solve.search.BalancingBenchmark;
import mcap.study.Comparison;
import mcap.text.Numbers;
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
    private static final int DRAG_POSITIONS = 60;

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
        proofs(Method.OPTIMAL, Setting.DEFAULTS, 30, 5);
        proofs(Method.OPTIMAL, Setting.DEFAULTS, 20, 3);
        proofs(Method.OPTIMAL, Setting.DEFAULTS, 40, 5);
        proofs(Method.OPTIMAL, Setting.LOW_ALPHA, 20, 3);
        proofs(Method.OPTIMAL, Setting.CHEAP_CLOUD, 16, 2);
        proofs(Method.WELFARE, Setting.DEFAULTS, 30, 2);
        proofs(Method.WELFARE, Setting.DEFAULTS, 40, 2);
        cutShort(Method.OPTIMAL, 100);
        cutShort(Method.WELFARE, 30);
        cutShort(Method.WELFARE, 40);
        Report.line(
                "optimal, 40 users, 5 CAPs, 2 s",
                "%d of 10 proven, and %d without the scan CAP by CAP",
                BalancingBenchmark.proven(40, true),
                BalancingBenchmark.proven(40, false));
    }

    private static void cutShort(Method method, int users) {
        for (int round = 0; round < LARGE_ROUNDS; round++) {
            Scenario scenario = Setting.DEFAULTS.draw(users, 5, round);
            SolveOptions options = SolveOptions.of(scenario).withTimeLimit(Duration.ofSeconds(2));
            Solution found = new Solver(new Game(scenario), options, Progress.NONE).solve(method);
            Report.line(
                    method.key() + ", " + users + " users, 5 CAPs, 2 s, draw " + (round + 1), "%s", describe(found));
        }
    }

    private static void proofs(Method method, Setting setting, int users, int caps) {
        DoubleSummaryStatistics millis = new DoubleSummaryStatistics();
        int proven = 0;
        int quick = 0;
        for (int round = 0; round < SEARCH_ROUNDS; round++) {
            Scenario scenario = setting.draw(users, caps, round);
            Timed<Solution> run = Timed.once(() -> Workloads.solve(scenario, method));
            boolean isProven = run.result() instanceof Solution.BestForUsers best
                    ? best.isProven()
                    : ((Solution.Searched) run.result()).isProven();
            millis.accept(run.cpuMillis());
            proven += isProven ? 1 : 0;
            quick += isProven && run.cpuMillis() <= 1000 ? 1 : 0;
        }
        Report.line(
                method.key() + ", " + users + " users, " + caps + " CAPs, " + setting.label,
                "%d of %d proven, %d within 1 s; CPU time: mean %.1f ms, longest %.1f ms",
                proven,
                SEARCH_ROUNDS,
                quick,
                millis.getAverage(),
                millis.getMax());
    }

    static void crowd() {
        Scenario few = Setting.DEFAULTS.draw(2_000, 2, 0);
        Scenario many = Setting.DEFAULTS.draw(20_000, 2, 0);
        // The large one goes first, so that Java's warming up does not flatter the ratio.
        Timed<Solution> large = Timed.median(() -> Workloads.solve(many, Method.RANDOM_NE));
        Timed<Solution> small = Timed.median(() -> Workloads.solve(few, Method.RANDOM_NE));
        Report.line("random-ne, 2,000 users", "%s: %s", small, describe(small.result()));
        Report.line("random-ne, 20,000 users", "%s: %s", large, describe(large.result()));
        Report.line("ratio of the CPU times", "%.0f", large.cpuMillis() / small.cpuMillis());
    }

    static void liveCity() {
        live(Workloads.city(816, 125));
    }

    /** What the window computes for each position of a dragged user. The first half of the drag warms Java up. */
    private static void live(Scenario scenario) {
        User dragged = scenario.users().get(0);
        double[] millis = IntStream.range(0, DRAG_POSITIONS)
                .mapToObj(metres -> scenario.withUser(0, dragged.at(dragged.x() + metres, dragged.y())))
                .mapToDouble(moved -> Timed.once(() -> playedRun(moved)).cpuMillis())
                .toArray();
        Arrays.sort(millis, DRAG_POSITIONS / 2, DRAG_POSITIONS);
        Report.line(
                "mcap-ne, " + scenario.users().size() + " users, "
                        + scenario.caps().size() + " CAPs, warm",
                "CPU time: median %.1f ms, longest %.1f ms",
                millis[DRAG_POSITIONS * 3 / 4],
                millis[DRAG_POSITIONS - 1]);
    }

    private static Run playedRun(Scenario scenario) {
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
        return Run.of(Comparison.empty(game).plus(solver, List.of(Method.MCAP_NE)), Method.MCAP_NE);
    }

    static void ownScenario(Scenario scenario) {
        everyMethod(scenario);
        if (!scenario.users().isEmpty()) {
            live(scenario);
        }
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
    private static void everyMethod(Scenario scenario) {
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
            return cost + verdict(searched.isProven(), Solution.gap(searched.cost(), searched.lowerBound()));
        }
        if (solution instanceof Solution.BestForUsers best) {
            return "total own cost " + Numbers.significant(best.totalOwnCost(), 8)
                    + verdict(best.isProven(), Solution.gap(best.totalOwnCost(), best.totalOwnCostBound()));
        }
        return solution instanceof Solution.Improved path
                ? cost + ", " + Numbers.count(path.steps().size(), "step")
                : cost;
    }

    private static String verdict(boolean proven, double gap) {
        return proven ? ", proven" : ", " + Numbers.significant(100 * gap, 2) + "% above its bound";
    }
}
