package mcap.marking;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import mcap.exercise.Changeable;
import mcap.exercise.Exercise;
import mcap.exercise.GoalResult;
import mcap.exercise.Mark;
import mcap.io.FileTypes;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Marks handed-in files one by one. Nothing that a file holds can keep the next from being marked. */
public final class Grader {
    public static final long MAX_BYTES = 20_000_000;

    /** A file may need three exact searches: for the optimum, the best for users, and a sample of equilibria. */
    private static final int SEARCHES = 3;

    private static final int ALL_DIGITS = 17;

    private final Exercise exercise;
    private final Duration timeLimit;

    /** One file's row. The mark is missing where the file could not be read. */
    public record Grade(Optional<Mark> mark, String failure) {
        public boolean isPassed() {
            return mark.filter(Mark::isPassed).isPresent();
        }

        /** Everything that stands between the file and a pass. What leaves several goals without a value is said once. */
        public String reason() {
            Set<String> reasons = new LinkedHashSet<>();
            mark.ifPresent(known -> {
                known.forbiddenChanges().forEach(change -> reasons.add(change.sentence(Changeable::key)));
                known.results().forEach(result -> reasons.add(shortfall(result)));
            });
            reasons.add(failure);
            reasons.removeIf(String::isEmpty);
            return String.join("; ", reasons).replaceAll("\\p{Cc}+", " ");
        }

        public String value(int goal) {
            return mark.flatMap(known -> known.results().get(goal).value())
                    .map(value -> value.text(ALL_DIGITS))
                    .orElse("");
        }

        private static String shortfall(GoalResult result) {
            String goal = result.goal().text();
            return switch (result.verdict()) {
                case MET, PENDING -> "";
                case UNSETTLED -> goal + " is not settled by the bounds: it is " + result.valueText();
                case MISSED ->
                    result.value().isEmpty() ? result.failure() : goal + " is not met: it is " + result.valueText();
            };
        }
    }

    public Grader(Exercise exercise, Duration timeLimit) {
        this.exercise = exercise;
        this.timeLimit = timeLimit;
    }

    /** The work has a thread of its own, which is left behind if it does not heed the time limit at once. */
    public Grade grade(Path file) throws InterruptedException {
        AtomicReference<Optional<Mark>> soFar = new AtomicReference<>(Optional.empty());
        AtomicBoolean over = new AtomicBoolean();
        FutureTask<Mark> work = new FutureTask<>(() -> exercise.mark(
                read(file), timeLimit.dividedBy(SEARCHES), over::get, mark -> soFar.set(Optional.of(mark))));
        Thread thread = new Thread(work, "grade");
        thread.setDaemon(true);
        thread.start();
        try {
            return new Grade(Optional.of(work.get(timeLimit.toNanos(), TimeUnit.NANOSECONDS)), "");
        } catch (TimeoutException slow) {
            return new Grade(
                    Objects.requireNonNull(soFar.get()),
                    "too slow: not marked within the time limit of " + Numbers.exact(timeLimit.toNanos() / 1e9) + " s");
        } catch (ExecutionException failed) {
            return new Grade(Objects.requireNonNull(soFar.get()), describe(file, failed.getCause()));
        } finally {
            over.set(true);
        }
    }

    private static Scenario read(Path file) {
        if (FileTypes.isFolder(file)) {
            throw new InputException("this folder cannot be listed, or is only a link to one");
        }
        if (Files.exists(file) && !FileTypes.isFile(file)) {
            throw new InputException("this is not an ordinary file");
        }
        return ScenarioJson.read(file, MAX_BYTES);
    }

    /** The row names the file already. */
    private static String describe(Path file, @Nullable Throwable failure) {
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage()).replaceFirst("^" + Pattern.quote(file + ": "), "");
        }
        return failure instanceof OutOfMemoryError
                ? "the scenario is too large for the memory that Java has"
                : "unexpected failure: " + failure;
    }
}
