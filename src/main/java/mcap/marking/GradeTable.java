package mcap.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.exercise.Goal;

/** The marks of a class as rows for a spreadsheet, the same from the command and from the window. */
public final class GradeTable {
    /** A longer list would not fit in a spreadsheet's cell. */
    private static final int MOST_SAME = 500;

    private final List<Goal> goals;
    private final List<StudentGrade> students = new ArrayList<>();
    private final Map<UUID, List<Integer>> rowsByGame = new HashMap<>();

    /** A table with a row for each student, and no student yet. */
    public GradeTable(List<Goal> goals) {
        this.goals = List.copyOf(goals);
    }

    /** Rows of cells under their headings, whose first columns stay text even where they look like numbers. */
    public record MarkSheet(List<List<String>> rows, int textColumns) {}

    /** The table with a row for each file. */
    public static MarkSheet ofFiles(List<Goal> goals, List<Grade> files) {
        return new MarkSheet(
                Stream.concat(
                                Stream.of(headings(goals, "file", "passed", "reason")),
                                files.stream()
                                        .map(grade -> row(
                                                goals,
                                                grade::value,
                                                grade.file().label(),
                                                yesOrNo(grade.isPassed()),
                                                grade.reasonInKeys())))
                        .toList(),
                1);
    }

    public void add(StudentGrade grade) {
        grade.games()
                .forEach(game -> rowsByGame
                        .computeIfAbsent(game, first -> new ArrayList<>())
                        .add(students.size()));
        students.add(grade);
    }

    public int size() {
        return students.size();
    }

    public long passed() {
        return students.stream().filter(StudentGrade::isPassed).count();
    }

    /** The other students who handed in the same game. */
    public String sameAs(StudentGrade grade) {
        List<String> names = grade.games().stream()
                .flatMap(game -> rowsByGame.getOrDefault(game, List.of()).stream())
                .distinct()
                .sorted()
                .map(row -> students.get(row).student())
                .filter(name -> !name.equals(grade.student()))
                .toList();
        return String.join("; ", names.subList(0, Math.min(names.size(), MOST_SAME)))
                + (names.size() > MOST_SAME ? " (and " + (names.size() - MOST_SAME) + " more)" : "");
    }

    public MarkSheet sheet() {
        String[] headings = {"student", "passed", "reason", "file", "notes", "same-as"};
        return new MarkSheet(
                Stream.concat(
                                Stream.of(headings(goals, headings)),
                                students.stream()
                                        .map(grade -> row(
                                                goals,
                                                goal -> grade.best()
                                                        .map(best -> best.roundedValue(goal))
                                                        .orElse(""),
                                                grade.student(),
                                                yesOrNo(grade.isPassed()),
                                                grade.reason(),
                                                grade.file(),
                                                grade.answer(),
                                                sameAs(grade))))
                        .toList(),
                headings.length);
    }

    private static List<String> headings(List<Goal> goals, String... first) {
        return Stream.concat(Stream.of(first), goals.stream().map(Goal::text)).toList();
    }

    private static List<String> row(List<Goal> goals, IntFunction<String> value, String... first) {
        return Stream.concat(Stream.of(first), IntStream.range(0, goals.size()).mapToObj(value))
                .toList();
    }

    private static String yesOrNo(boolean passed) {
        return passed ? "yes" : "no";
    }
}
