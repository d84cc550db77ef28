package mcap.chart;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mcap.io.Csv;
import mcap.io.Resources;
import mcap.io.SafeFiles;
import mcap.io.ScenarioJson;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.solve.Method;
import mcap.study.Figure;
import mcap.study.Source;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepValues;

/** Saves figures: the picture, the numbers, and the settings that make them again. */
public final class FigureFiles {
    public static final ImageSize DEFAULT_SIZE = ImageSize.ONE_COLUMN;

    private static final String SETTINGS = ".settings.json";
    private static final String SCENARIO = ".scenario.json";

    public enum Format {
        CSV,
        PNG,
        SVG;

        public String extension() {
            return "." + name().toLowerCase(Locale.ROOT);
        }
    }

    private FigureFiles() {}

    /** Writes each figure that has a point, in every format and under its own name, and returns those figures. */
    public static List<Figure> writeAll(List<Figure> figures, Path folder, ImageSize size) throws IOException {
        List<Figure> begun =
                figures.stream().filter(figure -> !figure.isEmpty()).toList();
        SafeFiles.createFolder(folder);
        // The numbers are the hours of work, so all of them are safe before the first picture is drawn.
        for (Figure figure : begun) {
            write(figure, Format.CSV, folder.resolve(figure.name() + Format.CSV.extension()), size);
        }
        for (Figure figure : begun) {
            for (Format format : List.of(Format.PNG, Format.SVG)) {
                SafeFiles.write(folder.resolve(figure.name() + format.extension()), picture(figure, format, size));
            }
        }
        return begun;
    }

    /** Writes one file, with the figure's settings beside it, and its scenario too where it was swept on one. */
    public static void write(Figure figure, Format format, Path file, ImageSize size) throws IOException {
        if (format == Format.CSV) {
            Csv.write(file, rows(figure));
        } else {
            SafeFiles.write(file, picture(figure, format, size));
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(csv|png|svg)$", "");
        if (figure.sweep().source() instanceof Source.Given given) {
            ScenarioJson.write(file.resolveSibling(stem + SCENARIO), given.scenario());
        }
        SafeFiles.write(file.resolveSibling(stem + SETTINGS), settings(figure, stem + SCENARIO, size));
    }

    /** The figure's numbers under a row of headings. */
    public static List<List<String>> rows(Figure figure) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("x", "series", "mean", "ci95", "rounds", "unproven"));
        for (Figure.Series series : figure.series()) {
            for (Figure.Mean mean : series.means()) {
                rows.add(List.of(
                        Numbers.exact(mean.point().x()),
                        series.key(),
                        Numbers.exact(mean.estimate().mean()),
                        Numbers.exact(mean.estimate().ci95()),
                        Integer.toString(mean.estimate().rounds()),
                        Integer.toString(mean.unproven())));
            }
        }
        return rows;
    }

    private static byte[] picture(Figure figure, Format format, ImageSize size) {
        Chart chart = SweepCharts.of(figure);
        return format == Format.PNG
                ? Pictures.png(chart, size)
                : Pictures.svg(chart, size).getBytes(StandardCharsets.UTF_8);
    }

    private static String settings(Figure figure, String scenarioFile, ImageSize size) {
        JsonObject settings = new JsonObject();
        settings.addProperty("title", figure.title());
        settings.addProperty("appVersion", Resources.version());
        settings.addProperty("seed", figure.sweep().options().seed());
        settings.addProperty("rounds", figure.sweep().options().rounds());
        settings.addProperty("complete", figure.isComplete());
        JsonArray arguments = new JsonArray();
        (figure.inPaper() ? List.of("figures") : sweepArguments(figure, scenarioFile)).forEach(arguments::add);
        sharedArguments(figure.sweep().options(), size).forEach(arguments::add);
        settings.add("arguments", arguments);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(settings) + "\n";
    }

    private static List<String> sweepArguments(Figure figure, String scenarioFile) {
        Sweep sweep = figure.sweep();
        List<String> words = new ArrayList<>(List.of("sweep"));
        if (sweep.source() instanceof Source.Given given) {
            words.add("./" + scenarioFile);
            words.addAll(given.freshTasks() ? List.of("--fresh-tasks") : List.of());
        } else if (sweep.source() instanceof Source.Drawn drawn) {
            words.addAll(List.of("--users=" + drawn.users(), "--caps=" + drawn.caps()));
            words.addAll(drawn.placement() ? List.of("--placement") : List.of());
        }
        words.add("--parameter="
                + sweep.variable()
                        .parameter()
                        .map(Parameter::qualifiedKey)
                        .orElse(sweep.variable().key()));
        words.add("--values=" + SweepValues.format(sweep.values()));
        words.addAll(sweep.logarithmic() ? List.of("--log") : List.of());
        words.add("--metrics=" + figure.metric().key());
        return words;
    }

    private static List<String> sharedArguments(SweepOptions options, ImageSize size) {
        List<String> words = new ArrayList<>(List.of(
                "--rounds=" + options.rounds(),
                "--seed=" + options.seed(),
                "--methods=" + options.methods().stream().map(Method::key).collect(Collectors.joining(",")),
                "--time-limit=" + Numbers.exact(options.timeLimit().toNanos() / 1e9),
                "--size=" + size.width() + "x" + size.height(),
                "--dpi=" + size.dpi()));
        options.fixed()
                .asMap()
                .forEach((parameter, value) ->
                        words.add("--set=" + parameter.qualifiedKey() + "=" + Numbers.exact(value)));
        return words;
    }
}
