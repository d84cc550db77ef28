package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepPoint;
import mcap.study.SweepValues;
import mcap.study.SweepVariable;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sweep", description = "Vary one parameter, on the paper's Table II or on a scenario.")
@SuppressWarnings("NullAway.Init")
final class SweepCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "The scenario file. Default: draws from Table II.")
    private @Nullable Path file;

    @Option(
            names = "--parameter",
            required = true,
            paramLabel = "NAME",
            description = "users, caps, trials, or a key of the scenario file such as alpha or cap.cpuGHz.")
    private String parameter;

    @Option(
            names = "--values",
            required = true,
            paramLabel = "LIST",
            description = "The values: " + SweepValues.HELP + ".")
    private String values;

    @Option(names = "--log", description = "Space a range, and draw the axis, logarithmically.")
    private boolean logarithmic;

    @Option(
            names = "--metrics",
            paramLabel = "LIST",
            description =
                    "Some of cost, gap, iterations, round-time, energy, local-share, cap-share, cloud-share, "
                            + "total-own-cost, settled-share and solve-time. The first is printed. Default: all but the last three.")
    private @Nullable String metrics;

    @Option(names = "--users", paramLabel = "N", description = "Users in a Table II draw. Default: 10.")
    private @Nullable Integer users;

    @Option(names = "--caps", paramLabel = "M", description = "CAPs in a Table II draw. Default: 2.")
    private @Nullable Integer caps;

    @Option(names = "--placement", description = "Give Table II draws placement constraints.")
    private boolean placement;

    @Option(names = "--fresh-tasks", description = "Draw new task sizes for the scenario's users in each round.")
    private boolean freshTasks;

    @Mixin
    private MoveOptions moves;

    @Mixin
    private ExperimentOptions experiment;

    @Override
    public Integer call() throws IOException {
        SweepVariable variable = Arguments.of("--parameter", () -> SweepVariable.parse(parameter));
        List<Double> points = Arguments.of("--values", () -> SweepValues.parse(values, variable, logarithmic));
        ScenarioSource source = source();
        Scenario saved = source instanceof ScenarioSource.Given given ? given.scenario() : Scenario.EMPTY;
        SweepOptions options = experiment.options(saved.seed()).withMoves(moves.appliedTo(saved.moves()));
        Sweep sweep = new Sweep(source, variable, points, logarithmic, options);
        List<Figure> plan = Arguments.of(
                "--metrics",
                () -> metrics(options).map(metric -> Figure.of(sweep, metric)).toList());
        return experiment.run(plan, err(), written -> {
            written.stream().findFirst().ifPresent(figure -> out().print(table(figure)));
            out().flush();
        });
    }

    private ScenarioSource source() {
        if (file == null) {
            if (freshTasks) {
                throw new InputException("--fresh-tasks goes with a scenario; Table II always draws fresh ones");
            }
            return new ScenarioSource.Drawn(
                    users == null ? TableTwo.USERS : users, caps == null ? TableTwo.CAPS : caps, placement);
        }
        if (users != null || caps != null || placement) {
            throw new InputException(
                    "--users, --caps and --placement shape a Table II draw, and do not go with a scenario");
        }
        return new ScenarioSource.Given(ScenarioJson.read(file), freshTasks);
    }

    private Stream<Metric> metrics(SweepOptions options) {
        return metrics == null
                ? Metric.BY_DEFAULT.stream()
                        .filter(metric -> !metric.among(options.methods()).isEmpty())
                : Arrays.stream(metrics.split(",", -1)).map(Metric::parse).distinct();
    }

    private static String table(Figure figure) {
        List<Figure.Series> series = figure.series();
        TextTable table = new TextTable(
                1,
                Stream.concat(
                                Stream.of(figure.sweep().variable().key()),
                                series.stream().map(Figure.Series::key))
                        .toList());
        for (SweepPoint point : figure.results().get(0).points()) {
            table.add(Stream.concat(
                            Stream.of(Numbers.exact(point.x())),
                            series.stream().map(one -> cell(point, one.method(), figure.metric())))
                    .toList());
        }
        boolean unproven = series.stream().flatMap(one -> one.means().stream()).anyMatch(mean -> mean.unproven() > 0);
        return figure.metric().heading() + ": mean and 95% interval over "
                + Numbers.count(figure.sweep().options().rounds(), "round") + "\n\n" + table
                + ResultTables.ruleNote(figure.sweep().options().moves(), "\n")
                + (unproven ? "\n* Rests on the best profile found, which is not proven to be the optimum.\n" : "");
    }

    private static String cell(SweepPoint point, Method method, Metric metric) {
        return point.estimate(method, metric)
                .map(estimate -> (point.unproven(method, metric) > 0 ? "*" : "") + Numbers.readable(estimate.mean())
                        + " ± " + Numbers.readable(estimate.ci95()))
                .orElse("no answer");
    }
}
