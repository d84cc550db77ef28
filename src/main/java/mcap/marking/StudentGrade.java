package mcap.marking;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.exercise.GoalResult;
import mcap.text.Numbers;

/**
 * One student's mark.
 *
 * @param best the file that decides: one that passes, or else the one that comes nearest; missing where none is a scenario
 * @param reason why the student has not passed, in the window's words
 * @param answer the written answer
 * @param games the games to compare with those of other students
 */
public record StudentGrade(String student, Optional<Grade> best, String reason, String answer, Set<UUID> games) {
    private static final int MOST_NAMED = 3;

    private static final Comparator<Grade> BEST_FIRST = Comparator.<Grade, Boolean>comparing(grade -> !grade.isPassed())
            .thenComparing(Grade::isForOther)
            .thenComparing(grade -> grade.content().isEmpty())
            .thenComparingLong(StudentGrade::shortfalls)
            .thenComparing(grade -> answerIn(grade).isEmpty());

    public StudentGrade {
        games = Set.copyOf(games);
    }

    /** The exercise's own game, where it only lies beside a student's work, makes nobody the same as anybody. */
    static StudentGrade of(String student, List<Grade> files, UUID givenGame) {
        List<Grade> answers = files.stream()
                .filter(grade -> grade.content().isPresent() || grade.file().nature() == HandedInFile.Nature.ANSWER)
                .sorted(BEST_FIRST.thenComparing(grade -> gameIn(grade).equals(Optional.of(givenGame))))
                .toList();
        if (answers.isEmpty()) {
            String others = files.isEmpty()
                    ? ""
                    : ", only " + some(files, grade -> grade.file().name(), ", ");
            return new StudentGrade(student, Optional.empty(), "No scenario was handed in" + others, "", Set.of());
        }
        Grade best = answers.get(0);
        String reason = best.isPassed()
                ? ""
                : some(
                        answers,
                        grade -> answers.size() > 1
                                ? grade.file().name() + ": " + grade.reasonInWords()
                                : grade.reasonInWords() + zipName(grade),
                        "; ");
        String answer = answers.stream()
                .filter(grade -> best.isForOther() || !grade.isForOther())
                .map(StudentGrade::answerIn)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        Set<UUID> games = Stream.concat(
                        gameIn(best).stream(),
                        answers.stream()
                                .flatMap(grade -> gameIn(grade).stream())
                                .filter(game -> !game.equals(givenGame)))
                .collect(Collectors.toSet());
        return new StudentGrade(student, Optional.of(best), reason, answer, games);
    }

    public boolean isPassed() {
        return best.filter(Grade::isPassed).isPresent();
    }

    /** The name of the file that decides. */
    public String file() {
        return best.map(grade -> grade.file().label()).orElse("");
    }

    /** A bare "the zip" would be taken for that of the class. */
    private static String zipName(Grade grade) {
        String name = grade.file().name();
        return grade.content().isEmpty() && name.toLowerCase(Locale.ROOT).endsWith(".zip") ? " (" + name + ")" : "";
    }

    private static long shortfalls(Grade grade) {
        return grade.mark()
                .map(mark -> mark.forbiddenChanges().size()
                        + mark.results().stream()
                                .filter(result -> result.verdict() != GoalResult.Verdict.MET)
                                .count())
                .orElse(Long.MAX_VALUE);
    }

    private static Optional<UUID> gameIn(Grade grade) {
        return grade.content().map(Grade.Submitted::game);
    }

    private static String answerIn(Grade grade) {
        return grade.content().map(Grade.Submitted::answer).orElse("");
    }

    private static String some(List<Grade> grades, Function<Grade, String> text, String separator) {
        return grades.stream().limit(MOST_NAMED).map(text).collect(Collectors.joining(separator))
                + (grades.size() > MOST_NAMED
                        ? " (and " + Numbers.count(grades.size() - MOST_NAMED, "more file") + ")"
                        : "");
    }
}
