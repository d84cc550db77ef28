package mcap.marking;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import mcap.exercise.Exercise;
import mcap.exercise.Mark;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.ScenarioFile;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Marks handed-in files one by one. Nothing that a file holds can keep the next from being marked. For one thread. */
public final class Grader implements AutoCloseable {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    /** A file may need three exact searches: for the optimum, the best for users, and a sample of equilibria. */
    private static final int SEARCHES = 3;

    /** A student has the time of so many files, so that a zip of slow scenarios cannot hold up the class. */
    private static final int LIMITS_A_STUDENT = 5;

    /** A spreadsheet's cell holds 32,767. */
    private static final int MOST_ANSWER_LETTERS = 32_000;

    private static final int MOST_TITLE_LETTERS = 100;

    private final Lesson lesson;
    private final Exercise exercise;
    private final UUID givenGame;
    private final Duration timeLimit;
    private final HandedInReader reader = new HandedInReader();

    /** The lesson is the teacher's copy of the exercise. */
    public Grader(Lesson lesson, Duration timeLimit) {
        this.lesson = lesson;
        this.timeLimit = timeLimit;
        exercise = lesson.exercise().orElseThrow();
        givenGame = gameOf(exercise.given());
    }

    /** A teacher's own exercise, or an {@link InputException} that says why the file is none. */
    public static Lesson readExercise(Path file) {
        Lesson lesson = Lessons.read(file);
        if (lesson.exercise().isEmpty()) {
            throw new InputException(
                    file + ": this lesson has no goals; add a line such as \"goal: priceOfAnarchy > 1.3\"");
        }
        return lesson;
    }

    /** Equal for two scenarios that differ at most in name and notes. */
    static UUID gameOf(Scenario scenario) {
        return UUID.nameUUIDFromBytes(
                ScenarioJson.format(scenario.withText("", "")).getBytes(StandardCharsets.UTF_8));
    }

    /** Throws a {@link CancellationException} when cancelled, as {@link #grade(HandedInFile, Progress)} does. */
    public StudentGrade grade(Student student, Progress progress) {
        Duration limit = timeLimit.multipliedBy(LIMITS_A_STUDENT);
        long start = System.nanoTime();
        List<Grade> grades = new ArrayList<>();
        for (HandedInFile file : student.files()) {
            if (file.nature() != HandedInFile.Nature.EMPTY_FOLDER) {
                boolean late = !grades.isEmpty()
                        && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0;
                grades.add(
                        late
                                ? Grade.unread(
                                        file,
                                        "too slow: not marked within the " + seconds(limit)
                                                + " for all of a student's files")
                                : grade(file, progress));
            }
        }
        return StudentGrade.of(student.name(), grades, givenGame);
    }

    /** A search that is cancelled gives bounds, which would be a wrong mark, so this then throws a {@link CancellationException}. */
    public Grade grade(HandedInFile file, Progress progress) {
        progress.checkCancelled();
        Grade grade;
        try {
            grade = inTime(file, ScenarioJson.parseFile(reader.read(file)), progress);
        } catch (RuntimeException | OutOfMemoryError failure) {
            grade = Grade.unread(file, describe(failure));
        }
        progress.checkCancelled();
        return grade;
    }

    /** The work has a thread of its own, which is left behind if it does not heed the time limit at once. */
    private Grade inTime(HandedInFile file, ScenarioFile read, Progress progress) {
        Scenario scenario = read.scenario();
        Grade.Submitted content = contentOf(read);
        AtomicReference<Optional<Mark>> soFar = new AtomicReference<>(Optional.empty());
        AtomicBoolean over = new AtomicBoolean();
        FutureTask<Mark> work = new FutureTask<>(() -> exercise.mark(
                scenario,
                timeLimit.dividedBy(SEARCHES),
                () -> over.get() || progress.isCancelled(),
                mark -> soFar.set(Optional.of(mark))));
        Thread thread = new Thread(work, "grade");
        thread.setDaemon(true);
        thread.start();
        String failure;
        try {
            return new Grade(
                    file, Optional.of(work.get(timeLimit.toNanos(), TimeUnit.NANOSECONDS)), Optional.of(content), "");
        } catch (TimeoutException slow) {
            failure = "too slow: not marked within the time limit of " + seconds(timeLimit);
        } catch (ExecutionException failed) {
            failure = describe(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            failure = "the marking was interrupted";
        } finally {
            over.set(true);
        }
        return new Grade(file, Objects.requireNonNull(soFar.get()), Optional.of(content), failure);
    }

    private Grade.Submitted contentOf(ScenarioFile read) {
        Scenario scenario = read.scenario();
        Lesson named = read.exercise().equals(lesson.source())
                ? lesson
                : Lessons.inKey(read.exercise()).orElse(lesson);
        Exercise copy = named.exercise().orElseThrow();
        boolean isOther = !lesson.isVersionOf(named);
        return new Grade.Submitted(
                gameOf(scenario),
                scenario.moves(),
                copy.answerIn(scenario).isEmpty() ? "" : answerIn(scenario),
                isOther ? oneLine(named.title()) : "",
                isOther ? "" : differenceOf(copy));
    }

    private String differenceOf(Exercise copy) {
        if (!copy.given().isSameGame(exercise.given())) {
            return "another scenario";
        }
        if (!Set.copyOf(copy.goals()).equals(Set.copyOf(exercise.goals()))) {
            return "other goals";
        }
        return Set.copyOf(copy.changeable()).equals(Set.copyOf(exercise.changeable())) ? "" : "other allowed changes";
    }

    private static String oneLine(String title) {
        return shortened(title.replaceAll("\\p{Cc}+", " "), MOST_TITLE_LETTERS);
    }

    private String answerIn(Scenario scenario) {
        String answer =
                exercise.answerIn(scenario).strip().replaceAll("\\R", "\n").replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
        return shortened(answer, MOST_ANSWER_LETTERS);
    }

    private static String shortened(String text, int letters) {
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters)) + "…";
    }

    private static String seconds(Duration time) {
        return Numbers.exact(time.toNanos() / 1e9) + " s";
    }

    private static String describe(@Nullable Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        return failure instanceof OutOfMemoryError
                ? "the scenario is too large for the memory that Java has"
                : "unexpected failure: " + failure;
    }

    @Override
    public void close() {
        reader.close();
    }
}
