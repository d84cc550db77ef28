package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.chart.ExportOptions;
import mcap.chart.FigureFiles;
import mcap.draw.ImageSize;
import mcap.external.ExternalMethod;
import mcap.io.table.CsvStyle;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.solve.methods.Method;
import mcap.study.Experiment;
import mcap.study.Figure;
import mcap.study.SweepOptions;
import mcap.study.SweepVariable;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the run that {@code figures} and {@code sweep} share. */
@SuppressWarnings("NullAway.Init")
final class ExperimentOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

    @Option(names = "--rounds", paramLabel = "R", description = "Rounds at each point. Default: ${DEFAULT-VALUE}.")
    private int rounds = SweepOptions.PAPER.rounds();

    @Option(names = "--seed", paramLabel = "S", description = "The seed of all draws. Default: the scenario's, or 1.")
    private @Nullable Long seed;

    @Option(names = "--methods", paramLabel = "LIST", description = "The methods to run. Default: the paper's five.")
    private @Nullable String methods;

    @Option(names = "--plus", description = "Add MCAP+ and MCAP+ NE (tight and tight-ne).")
    private boolean plus;

    @Mixin
    private ExternalOptions external;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Hold a parameter at this value everywhere. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Bounds each round's search for the optimum, and each external answer. Default: 10.")
    private @Nullable String timeLimit;

    @Option(names = "--size", paramLabel = "WxH", description = "The pictures' pixels. Default: 2100x1800.")
    private @Nullable String size;

    @Option(
            names = "--dpi",
            paramLabel = "DPI",
            description = "Sets the size of type and lines. Default: 600, or in proportion to --size.")
    private @Nullable Integer dpi;

    @Option(names = "--bare", description = "Leave the title and the caption off the pictures, for a paper.")
    private boolean bare;

    @Option(
            names = "--decimal-comma",
            description = "Write CSV with decimal commas and semicolons, for a spreadsheet that uses them.")
    private boolean decimalComma;

    @Option(names = "--each-round", description = "Also write NAME.rounds.csv, with the value of every round.")
    private boolean eachRound;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for each figure's PNG, SVG, CSV and settings.")
    private Path output;

    SweepOptions options(long defaultSeed) {
        SweepOptions options = new SweepOptions(
                rounds,
                seed == null ? defaultSeed : seed,
                external.methods(methods, SweepOptions.PAPER.methods(), ExternalMethod::roundOfExperiment),
                timeLimit == null ? SweepOptions.PAPER.timeLimit() : Arguments.timeLimit(timeLimit),
                Arguments.of("--set", this::fixed),
                MoveRule.PAPER);
        return plus ? options.withPlus(true) : options;
    }

    /** Runs the figures and writes them, also those parts that are finished when Ctrl+C is pressed. */
    int run(List<Figure> plan, PrintWriter err, Consumer<List<Figure>> whenWritten) throws IOException {
        ExportOptions export = new ExportOptions(
                imageSize(), bare, decimalComma ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT, eachRound);
        Outputs.checkFolder("-o", output, FigureFiles.names(plan, export));
        try (CtrlCHandler interrupt = CtrlCHandler.watch()) {
            List<Figure> figures;
            List<Figure> written;
            try (TerminalProgress progress = new TerminalProgress(err, "Solving", interrupt::isPressed)) {
                try {
                    figures = Experiment.run(plan, progress, partial -> {});
                } finally {
                    external.finish(progress);
                }
                progress.begin("Writing the charts");
                written = FigureFiles.writeAll(figures, output, export);
            }
            whenWritten.accept(written);
            boolean answered = reportDoubts(figures, err);
            answered &= external.reportFailures(err, " It was not asked again.");
            boolean complete = figures.stream().allMatch(Figure::isComplete);
            err.println((complete ? "Wrote " : "Stopped early. Wrote the finished points of ")
                    + Numbers.count(written.size(), "figure") + " to " + output);
            return complete && answered ? CommandRunner.DONE : CommandRunner.FAILED;
        }
    }

    /** Returns whether every method answered in every round, leaving the failed programs to their own report. */
    private boolean reportDoubts(List<Figure> figures, PrintWriter err) {
        if (figures.stream()
                .flatMap(figure -> figure.series().stream())
                .flatMap(series -> series.means().stream())
                .anyMatch(mean -> mean.unproven() > 0)) {
            err.println("The time limit left some optima unproven; the charts and the column 'unproven' mark them.");
        }
        Map<Method, String> failures = new TreeMap<>();
        figures.forEach(figure -> figure.failures().forEach(failures::putIfAbsent));
        failures.keySet().removeIf(external::hasFailed);
        Map<String, String> methodsByReason = new LinkedHashMap<>();
        failures.forEach(
                (method, reason) -> methodsByReason.merge(reason, method.key(), (some, more) -> some + ", " + more));
        methodsByReason.forEach((reason, methods) ->
                err.println(methods + " had no answer in some rounds, which the means leave out: " + reason));
        return failures.isEmpty();
    }

    private ParameterValues fixed() {
        ParameterValues fixed = ParameterValues.NONE;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(Numbers.quote(setting) + " needs a value, as in alpha=0.1");
            }
            Parameter parameter = SweepVariable.parse(parts[0])
                    .parameter()
                    .orElseThrow(
                            () -> new InputException(
                                    "users, caps and trials cannot be set here; they can be swept, and sweep has --users and --caps"));
            double value = Arguments.of(parts[0], () -> parameter.range().check(Numbers.parse(parts[1])));
            fixed = fixed.with(parameter, value);
        }
        return fixed;
    }

    private ImageSize imageSize() {
        ImageSize usual = FigureFiles.DEFAULT_SIZE;
        Matcher sides = SIZE.matcher(size == null ? usual.width() + "x" + usual.height() : size.strip());
        if (!sides.matches()) {
            throw new InputException("--size: write the width and the height in pixels, as in 1920x1080");
        }
        int width = Integer.parseInt(sides.group(1));
        int height = Integer.parseInt(sides.group(2));
        return dpi == null
                ? Arguments.of("--size", () -> usual.scaledTo(width, height))
                : new ImageSize(width, height, dpi);
    }
}
