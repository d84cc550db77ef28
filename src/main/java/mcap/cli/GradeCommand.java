package mcap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import mcap.exercise.Goal;
import mcap.io.FileTypes;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.marking.Grade;
import mcap.marking.GradeTable;
import mcap.marking.Grader;
import mcap.marking.HandedInFile;
import mcap.marking.HandedInFiles;
import mcap.marking.Student;
import mcap.marking.Students;
import mcap.solve.Progress;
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

    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = "A lesson file with goals, or a built-in exercise's name.")
    private Path lesson;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILES-OR-FOLDERS",
            description = "The scenarios. A folder or a zip stands for all the files in it.")
    private List<Path> places;

    @Option(names = "--by-student", description = "Write a row for each student, as Lessons > Mark does in the window.")
    private boolean byStudent;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Bounds the work on each file. Default: 30.")
    private @Nullable String timeLimit;

    @Option(names = "--decimal-comma", description = "Write 1,5 for 1.5, with semicolons between cells.")
    private boolean decimalComma;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The CSV file, with one row for each file or student.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        Lesson teachers = lesson();
        List<Goal> goals = teachers.exercise().orElseThrow().goals();
        Duration limit = timeLimit == null ? Grader.DEFAULT_TIME_LIMIT : Arguments.timeLimit(timeLimit);
        Outputs.check("-o", output, FileContent.TABLE);
        // The lesson and the marks of an earlier run may lie among the scenarios.
        List<HandedInFile> files = HandedInFiles.among(places, List.of(lesson, output), Progress.NONE);
        try (Grader grader = new Grader(teachers, limit)) {
            if (byStudent) {
                List<Student> students = Students.of(files);
                GradeTable table = new GradeTable(goals);
                gradeEach(students, grader::grade).forEach(table::add);
                return write(table.sheet(), table.passed(), students.size(), "student");
            }
            HandedInFile.refusalOfAll(files).ifPresent(err()::println);
            List<HandedInFile> rows = files.stream()
                    .filter(file -> file.nature() != HandedInFile.Nature.EMPTY_FOLDER)
                    .toList();
            List<Grade> grades = gradeEach(rows, grader::grade);
            return write(
                    GradeTable.ofFiles(goals, grades),
                    grades.stream().filter(Grade::isPassed).count(),
                    rows.size(),
                    "file");
        }
    }

    /** After Ctrl+C, those that were finished. */
    private <T, G> List<G> gradeEach(List<T> all, BiFunction<T, Progress, G> grade) {
        List<G> grades = new ArrayList<>();
        try (CtrlCHandler interrupt = CtrlCHandler.watch();
                TerminalProgress progress = new TerminalProgress(err(), "Grading", interrupt::isPressed)) {
            for (T one : all) {
                grades.add(grade.apply(one, progress));
                progress.report((double) grades.size() / all.size());
            }
            return grades;
        } catch (CancellationException stopped) {
            return grades;
        }
    }

    private int write(GradeTable.MarkSheet sheet, long passed, int all, String noun) throws IOException {
        Csv.write(
                output,
                sheet.rows(),
                sheet.textColumns(),
                decimalComma ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT);
        int marked = sheet.rows().size() - 1;
        err().println((marked < all ? "Stopped early. " : "") + passed + " of " + Numbers.count(marked, noun)
                + " passed. Wrote " + output);
        return marked < all ? CommandRunner.FAILED : CommandRunner.DONE;
    }

    private Lesson lesson() {
        String name = lesson.toString();
        boolean builtIn = !FileTypes.isFile(lesson) && Lessons.EXERCISES.contains(name);
        if (!builtIn && Files.notExists(lesson) && name.matches("[\\w-]+")) {
            throw new InputException("there is no lesson file or built-in exercise " + Numbers.quote(name)
                    + Spelling.hint(name, Lessons.EXERCISES));
        }
        return builtIn ? Lessons.load(name) : Grader.readExercise(lesson);
    }
}
