package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve a scenario by each method and compare the answers.")
@SuppressWarnings("NullAway.Init")
final class SolveCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path file;

    @Option(
            names = "--methods",
            paramLabel = "LIST",
            description =
                    "Some of ${COMPLETION-CANDIDATES}, with commas between them. Default: all but local and welfare.",
            completionCandidates = Arguments.MethodKeys.class)
    private @Nullable String methodList;

    @Mixin
    private ExternalOptions external;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random draws. Default: the scenario's.")
    private @Nullable Long seed;

    @Option(
            names = "--trials",
            paramLabel = "K",
            description = "Random profiles to try from a relaxation. Default: the scenario's, or 10.")
    private @Nullable Long trials;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Bounds each exact search, and each external answer. Default: 10.")
    private @Nullable String timeLimit;

    @Option(
            names = "--charts",
            paramLabel = "DIR",
            description = "Write cost.png, iterations.png and convergence.png here.")
    private @Nullable Path charts;

    @Option(names = "--bare", description = "Leave the title and the caption off the charts, for a paper.")
    private boolean bare;

    @Mixin
    private RunOption runFile;

    @Mixin
    private MoveOptions moves;

    @Option(names = "--json", description = "Print every detail as JSON.")
    private boolean json;

    @Option(names = "--timings", description = "Add the time that each method took.")
    private boolean timings;

    @Override
    public Integer call() throws IOException {
        List<Method> methods = external.methods(methodList, Method.byDefault(), only -> "round 1");
        Scenario scenario = scenario();
        SolveOptions options = SolveOptions.of(scenario)
                .withTimeLimit(timeLimit == null ? SolveOptions.DEFAULT_TIME_LIMIT : Arguments.timeLimit(timeLimit));
        runFile.check(methods);
        boolean empty = scenario.users().isEmpty();
        if (charts != null && !empty) {
            Outputs.checkFolder("--charts", charts, SolveRun.CHART_FILES);
        }
        SolveRun run;
        try {
            run = SolveRun.of(scenario, options, empty ? List.of() : methods, err());
        } finally {
            external.finish(Progress.NONE);
        }
        if (json) {
            ResultJson.write(out(), run, timings);
        } else {
            out().print(ResultTables.comparison(run, timings));
        }
        out().flush();
        run.reportFailures(err(), external::hasFailed);
        boolean done = external.reportFailures(err(), "");
        if (charts != null && !run.comparison().solutions().isEmpty()) {
            run.writeCharts(charts, bare, err());
        }
        done &= runFile.write(run, err());
        boolean answered = run.comparison().failures().isEmpty()
                || (methodList == null && !run.comparison().solutions().isEmpty());
        return done && answered ? CommandRunner.DONE : CommandRunner.FAILED;
    }

    /** With the options in it, so that whatever is exported names the seed and the rule that were used. */
    private Scenario scenario() {
        Scenario saved = ScenarioJson.read(file);
        long count = trials == null ? saved.trials() : trials;
        return saved.withMoves(moves.appliedTo(saved.moves()))
                .withSeed(seed == null ? saved.seed() : seed)
                .withTrials(Arguments.of("--trials", () -> Scenario.checkTrials(count)));
    }
}
