package mcap.chart;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.io.SafeFiles;
import mcap.io.export.FigureSettings;
import mcap.io.scenario.ScenarioJson;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.study.Figure;
import mcap.study.RoundMetrics;
import mcap.study.ScenarioSource;
import mcap.text.Numbers;

/** Saves figures: the picture, the numbers, and the settings that make them again. */
public final class FigureFiles {
    public static final ImageSize DEFAULT_SIZE = ImageSize.ONE_COLUMN;

    private static final String CLAIMS = "claims.md";
    private static final String SETTINGS = ".settings.json";
    private static final String ROUNDS = ".rounds.csv";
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

    /**
     * Writes each figure that has a point, in every format and under its own name, and returns those figures. The paper's
     * figures come with its claims.
     */
    public static List<Figure> writeAll(List<Figure> figures, Path folder, ExportOptions options) throws IOException {
        List<Figure> begun =
                figures.stream().filter(figure -> !figure.isEmpty()).toList();
        SafeFiles.createFolder(folder);
        // The numbers may have taken hours to compute, so all of them are saved before the first picture is drawn.
        for (Figure figure : begun) {
            write(figure, Format.CSV, folder.resolve(figure.name() + Format.CSV.extension()), options);
        }
        List<Figure> papers = figures.stream().filter(Figure::inPaper).toList();
        if (!papers.isEmpty() && !begun.isEmpty()) {
            SafeFiles.write(
                    folder.resolve(CLAIMS), ClaimsReport.markdown(papers).getBytes(StandardCharsets.UTF_8));
        }
        for (Figure figure : begun) {
            for (Format format : List.of(Format.PNG, Format.SVG)) {
                SafeFiles.write(folder.resolve(figure.name() + format.extension()), picture(figure, format, options));
            }
        }
        return begun;
    }

    /** The names of the files that {@link #writeAll} writes once these figures are complete. */
    public static List<String> names(List<Figure> figures, ExportOptions options) {
        List<String> names = new ArrayList<>();
        for (Figure figure : figures) {
            Arrays.stream(Format.values()).forEach(format -> names.add(figure.name() + format.extension()));
            names.add(figure.name() + SETTINGS);
            if (options.eachRound()) {
                names.add(figure.name() + ROUNDS);
            }
            if (figure.sweep().source() instanceof ScenarioSource.Given) {
                names.add(figure.name() + SCENARIO);
            }
        }
        if (figures.stream().anyMatch(Figure::inPaper)) {
            names.add(CLAIMS);
        }
        return names;
    }

    /** Writes one file, and the figure's settings beside it. If the sweep used a scenario, that is written too. */
    public static void write(Figure figure, Format format, Path file, ExportOptions options) throws IOException {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(csv|png|svg)$", "");
        boolean eachRound = format == Format.CSV && options.eachRound();
        if (format == Format.CSV) {
            Csv.write(file, rows(figure), 0, options.numbers());
        } else {
            SafeFiles.write(file, picture(figure, format, options));
        }
        if (eachRound) {
            Csv.write(file.resolveSibling(stem + ROUNDS), roundRows(figure), 0, options.numbers());
        }
        if (figure.sweep().source() instanceof ScenarioSource.Given given) {
            ScenarioJson.write(file.resolveSibling(stem + SCENARIO), given.scenario());
        }
        SafeFiles.write(
                file.resolveSibling(stem + SETTINGS),
                FigureSettings.json(figure, stem + SCENARIO, flags(options, eachRound)));
    }

    private static List<String> flags(ExportOptions options, boolean eachRound) {
        ImageSize size = options.size();
        List<String> flags =
                new ArrayList<>(List.of("--size=" + size.width() + "x" + size.height(), "--dpi=" + size.dpi()));
        flags.addAll(options.bare() ? List.of("--bare") : List.of());
        flags.addAll(options.numbers() == CsvStyle.DECIMAL_COMMA ? List.of("--decimal-comma") : List.of());
        flags.addAll(eachRound ? List.of("--each-round") : List.of());
        return flags;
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

    /** The values that the means are taken of. Rounds count from 1, and one without an answer has no row. */
    private static List<List<String>> roundRows(Figure figure) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("x", "series", "round", "value"));
        for (Figure.Series series : figure.series()) {
            for (Figure.Mean mean : series.means()) {
                String x = Numbers.exact(mean.point().x());
                List<RoundMetrics> rounds = mean.point().rounds();
                for (int round = 0; round < rounds.size(); round++) {
                    double value = rounds.get(round).get(series.method(), figure.metric());
                    if (!Double.isNaN(value)) {
                        rows.add(List.of(x, series.key(), Integer.toString(round + 1), Numbers.exact(value)));
                    }
                }
            }
        }
        return rows;
    }

    private static byte[] picture(Figure figure, Format format, ExportOptions options) {
        Picture chart = options.dress(SweepCharts.of(figure));
        return format == Format.PNG
                ? PictureExport.png(chart, options.size())
                : PictureExport.svg(chart, options.size()).getBytes(StandardCharsets.UTF_8);
    }
}
