package mcap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.io.FileTypes;
import mcap.io.SafeFiles;
import mcap.io.lesson.Lessons;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.marking.Grader;
import mcap.marking.HandedInFiles;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Mark handed-in scenarios against the goals of an exercise.")
@SuppressWarnings("NullAway.Init")
final class GradeCommand extends Subcommand {
    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = "A lesson file with goals, or a built-in exercise's name.")
    private Path lesson;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILES-OR-FOLDERS",
            description = "The scenarios. A folder stands for all the files in it and below it.")
    private List<Path> places;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Bounds the work on each file. Default: 30.")
    private @Nullable String timeLimit;

    @Option(names = "--decimal-comma", description = "Write 1,5 for 1.5, with semicolons between cells.")
    private boolean decimalComma;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The CSV file, with one row for each scenario.")
    private Path output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Exercise exercise = exercise();
        Grader grader = new Grader(exercise, timeLimit == null ? DEFAULT_TIME_LIMIT : Arguments.timeLimit(timeLimit));
        List<Path> files = files();
        SafeFiles.checkWritable(
                Objects.requireNonNullElse(output.toAbsolutePath().getParent(), output));
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("file", "passed", "reason"),
                        exercise.goals().stream().map(Goal::text))
                .toList());
        int passed = 0;
        try (CtrlCHandler interrupt = CtrlCHandler.watch();
                TerminalProgress progress = new TerminalProgress(err(), "Grading", interrupt::isPressed)) {
            for (int n = 0; n < files.size() && !progress.isCancelled(); n++) {
                Grader.Grade grade = grader.grade(files.get(n));
                rows.add(Stream.concat(
                                Stream.of(name(files.get(n)), grade.isPassed() ? "yes" : "no", grade.reason()),
                                IntStream.range(0, exercise.goals().size()).mapToObj(grade::value))
                        .toList());
                passed += grade.isPassed() ? 1 : 0;
                progress.report((n + 1.0) / files.size());
            }
        }
        Csv.write(output, rows, 1, decimalComma ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT);
        int marked = rows.size() - 1;
        err().println((marked < files.size() ? "Stopped early. " : "") + passed + " of " + Numbers.count(marked, "file")
                + " passed. Wrote " + output);
        return marked < files.size() ? CommandRunner.FAILED : CommandRunner.DONE;
    }

    private Exercise exercise() {
        String name = lesson.toString();
        boolean builtIn = !FileTypes.isFile(lesson) && Lessons.EXERCISES.contains(name);
        if (!builtIn && Files.notExists(lesson) && name.matches("[\\w-]+")) {
            throw new InputException("there is no lesson file or built-in exercise " + Numbers.quote(name)
                    + Spelling.hint(name, Lessons.EXERCISES));
        }
        return (builtIn ? Lessons.load(name) : Lessons.read(lesson))
                .exercise()
                .orElseThrow(() -> new InputException(
                        lesson + ": this lesson has no goals; add a line such as \"goal: priceOfAnarchy > 1.3\""));
    }

    /** The lesson and the grades of an earlier run may lie among the scenarios, and are passed over. */
    private List<Path> files() throws IOException {
        if (Files.exists(lesson)) {
            Arguments.checkApart("-o", output, lesson);
        }
        boolean table = output.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        List<Path> files = new ArrayList<>();
        for (Path file : HandedInFiles.among(places)) {
            if (!table && Files.exists(file)) {
                Arguments.checkApart("-o", output, file);
            }
            if (!isSame(file, output) && !isSame(file, lesson)) {
                files.add(file);
            }
        }
        if (files.isEmpty()) {
            throw new InputException("there are no files to mark in "
                    + places.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return files;
    }

    private static boolean isSame(Path file, Path other) throws IOException {
        return Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other);
    }

    /** Where one folder is marked, its own name would only be repeated in every row. */
    private String name(Path file) {
        Path only = places.get(0);
        boolean inside = places.size() == 1 && !file.equals(only);
        return (inside ? only.relativize(file) : file).toString().replaceAll("\\p{Cc}", " ");
    }
}
