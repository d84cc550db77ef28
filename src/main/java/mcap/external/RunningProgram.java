package mcap.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mcap.io.OperatingSystem;
import mcap.solve.Progress;
import mcap.solve.SolverException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A program that is asked one line and answers with one. Each of its three pipes has a thread, so that nothing which it
 * does or fails to do can block the caller past a time limit. What goes wrong is a {@link SolverException}.
 */
final class RunningProgram {
    private static final int LONGEST_LINE = 16_000_000;

    private static final long POLL_MILLIS = 20;

    /** How long the last output of a program that is ending may take to arrive. */
    private static final long GRACE_MILLIS = 1_000;

    /** A program has this long to end, however short the time limit is. */
    private static final Duration LEAST_TIME_TO_END = Duration.ofSeconds(2);

    /** The status with which Windows says that it has no such command. */
    private static final int NOT_FOUND_ON_WINDOWS = 9009;

    private final ProcessFamily family;
    private final Process process;
    private final BlockingQueue<Output> output = new ArrayBlockingQueue<>(1);
    private final BlockingQueue<Optional<String>> input = new LinkedBlockingQueue<>();
    private final Thread reader;
    private final Thread errorReader;
    private final ErrorTail errors = new ErrorTail();

    private enum OutputKind {
        LINE,
        TOO_LONG,
        END
    }

    private record Output(OutputKind kind, String line) {}

    @FunctionalInterface
    private interface PipeWork {
        void run() throws IOException, InterruptedException;
    }

    RunningProgram(ExternalCommand command) {
        try {
            family = ProcessFamily.start(command);
        } catch (IOException refused) {
            String cause = String.valueOf(
                    Objects.requireNonNullElse(refused.getCause(), refused).getMessage());
            throw new SolverException("the program " + command.words().get(0) + " could not be started: "
                    + cause.replaceFirst("^.*?error[=:] ?\\d+,? ", "")
                    + Python.adviceIfMissing(command.words().get(0), OperatingSystem.current()));
        }
        process = family.root();
        serve(this::writeInput);
        reader = serve(this::readOutput);
        errorReader = serve(() -> errors.read(process.getErrorStream()));
    }

    /** @throws CancellationException when cancelled */
    String ask(String line, Duration limit, Progress progress) throws InterruptedException {
        checkSilent(output.peek());
        input.add(Optional.of(line));
        long began = System.nanoTime();
        long sinceExit = 0;
        while (true) {
            Output answer = output.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            progress.checkCancelled();
            family.watch();
            if (answer != null && answer.kind() == OutputKind.LINE) {
                return answer.line();
            }
            if (answer != null && answer.kind() == OutputKind.TOO_LONG) {
                throw new SolverException("the program flooded its output with more than " + LONGEST_LINE / 1_000_000
                        + " MB in one line");
            }
            // A child may keep the pipe open after the program itself has gone.
            sinceExit += process.isAlive() ? 0 : POLL_MILLIS;
            boolean late = System.nanoTime() - began > limit.toNanos();
            if (answer != null || sinceExit > GRACE_MILLIS || (late && sinceExit > 0)) {
                throw new SolverException(
                        process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS)
                                ? endedEarly(process.exitValue())
                                : "the program closed its output before it answered");
            }
            if (late) {
                throw new SolverException("the program gave no answer within the time limit of "
                        + Numbers.exact(limit.toNanos() / 1e9)
                        + " s (it must read one line at a time, and flush each answer)");
            }
        }
    }

    static String endedEarly(int status) {
        return "the program ended with exit status " + status + " before it answered"
                + (status == NOT_FOUND_ON_WINDOWS
                        ? ". On Windows this status means that the command was not found" + Python.WINDOWS_ADVICE
                        : "");
    }

    /**
     * Ends its input, and waits for it to end. A line that is left over shows that its answers were out of step.
     *
     * @return what went wrong with its ending, which does not spoil its answers
     */
    Optional<String> finish(Duration timeLimit, Progress progress) throws InterruptedException {
        family.look();
        input.add(Optional.empty());
        Duration limit = timeLimit.compareTo(LEAST_TIME_TO_END) < 0 ? LEAST_TIME_TO_END : timeLimit;
        long began = System.nanoTime();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            checkSilent(output.peek());
            family.watch();
            long waited = System.nanoTime() - began;
            if (progress.isCancelled() && waited > LEAST_TIME_TO_END.toNanos()) {
                return Optional.of("was stopped before it had ended, so a file that it was writing may be incomplete");
            }
            if (waited > limit.toNanos()) {
                return Optional.of(
                        "did not end within " + Numbers.exact(limit.toNanos() / 1e9)
                                + " s of the end of its input. It was stopped, so a file that it was writing may be incomplete");
            }
        }
        checkSilent(output.poll(GRACE_MILLIS, TimeUnit.MILLISECONDS));
        return process.exitValue() == 0 || progress.isCancelled()
                ? Optional.empty()
                : Optional.of("ended with exit status " + process.exitValue());
    }

    private static void checkSilent(@Nullable Output unasked) {
        if (unasked != null && unasked.kind() != OutputKind.END) {
            throw new SolverException(
                    "the program wrote more than one line for a game, so its answers may be out of step"
                            + (unasked.line().isEmpty() ? "" : ": " + Numbers.quote(unasked.line())));
        }
    }

    /** Ends it with all that it started, and returns the last lines of its standard error. */
    List<String> kill() {
        family.end();
        input.add(Optional.empty());
        reader.interrupt();
        try {
            process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
            errorReader.join(GRACE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return errors.lines();
    }

    private static Thread serve(PipeWork work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | InterruptedException ended) {
                        // The program has gone, which whoever waits for its answer finds out.
                    }
                },
                "external");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private void writeInput() throws IOException, InterruptedException {
        try (OutputStream in = process.getOutputStream()) {
            for (Optional<String> line = input.take(); line.isPresent(); line = input.take()) {
                in.write((line.get() + "\n").getBytes(StandardCharsets.US_ASCII));
                in.flush();
            }
        }
    }

    /** Blank lines, a byte-order mark and Windows' line ends are passed over. */
    private void readOutput() throws IOException, InterruptedException {
        try (InputStream out = process.getInputStream()) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            int next;
            do {
                next = out.read();
                if (next < 0 || next == '\n') {
                    String text = line.toString(StandardCharsets.UTF_8)
                            .replace("\ufeff", "")
                            .strip();
                    line.reset();
                    if (!text.isEmpty()) {
                        output.put(new Output(OutputKind.LINE, text));
                    }
                } else {
                    line.write(next);
                }
            } while (next >= 0 && line.size() <= LONGEST_LINE);
            output.put(new Output(next < 0 ? OutputKind.END : OutputKind.TOO_LONG, ""));
        }
    }
}
