package mcap.external;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A program as a method. It is started when it is first needed and gets the games one after another. After its first
 * failure it is ended and not asked again, since a program that hangs would otherwise cost the time limit in every round.
 */
public final class ExternalMethod implements AutoCloseable {
    private final ExternalCommand command;
    private final Function<Scenario, String> roundName;
    private final Method method;
    private @Nullable RunningProgram program;
    private @Nullable String failure;
    private List<String> lastErrors = List.of();
    private String round = "";
    private boolean closed;

    /**
     * @param number its place among the external methods, from 0
     * @param roundName says which round a scenario is, as in "round 3 with 10 users"
     */
    public ExternalMethod(ExternalCommand command, int number, Function<Scenario, String> roundName) {
        this.command = command;
        this.roundName = roundName;
        method = Method.named(command.name(), number, "The answers of an external program", this::solve);
    }

    public Method method() {
        return method;
    }

    /** What went wrong and in which round. It is final once this is closed. */
    public synchronized Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The end of the standard error of a program that failed. */
    public synchronized List<String> lastErrors() {
        return lastErrors;
    }

    private synchronized Solution solve(Game game, SolveOptions options, Progress progress) {
        progress.checkCancelled();
        if (closed) {
            throw new CancellationException();
        }
        if (failure != null) {
            throw new SolverException(failure);
        }
        round = roundName.apply(game.scenario());
        try {
            if (program == null) {
                program = new RunningProgram(command.words());
            }
            String answer = program.ask(GameJson.question(game, options.seed()), options.timeLimit(), progress);
            return Solution.Plain.of(game, profile(answer, game));
        } catch (SolverException problem) {
            List<String> errors = end();
            // In a terminal, Ctrl+C may reach the program before it reaches us.
            progress.checkCancelled();
            throw new SolverException(fail("in " + round, problem, errors));
        } catch (InterruptedException | CancellationException stopped) {
            end();
            if (stopped instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            throw new CancellationException();
        }
    }

    private static Profile profile(String answer, Game game) {
        try {
            return GameJson.answer(answer, game);
        } catch (InputException wrong) {
            throw new SolverException(
                    "the program's answer " + Numbers.quote(answer) + " was refused: " + wrong.getMessage());
        }
    }

    private String fail(String when, SolverException problem, List<String> errors) {
        lastErrors = errors;
        failure = (when + ": " + problem.getMessage()).replaceAll("\\p{Cc}", " ");
        return failure;
    }

    private List<String> end() {
        RunningProgram running = program;
        program = null;
        return running == null ? List.of() : running.kill();
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (program != null) {
                program.finish();
            }
        } catch (SolverException problem) {
            fail("after " + round, problem, end());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            end();
        }
    }
}
