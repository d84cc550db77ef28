package mcap.external;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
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
 * A program as a method. It is started when it is first needed, and gets the games one after another until {@link #finish}.
 * After a failure it is ended and not asked again until then, since a program that hangs would otherwise cost the time limit
 * in every round.
 */
public final class ExternalMethod {
    private final ExternalCommand command;
    private final Function<Scenario, String> roundName;
    private final Method method;
    private @Nullable RunningProgram program;
    private @Nullable String failure;
    private List<String> errors = List.of();
    private String round = "";
    private Duration timeLimit = SolveOptions.DEFAULT_TIME_LIMIT;

    /**
     * @param number its place among the external methods, from 0
     * @param roundName says which round a scenario is, as in "round 3 with 10 users"; or nothing where there is only one
     */
    public ExternalMethod(ExternalCommand command, int number, Function<Scenario, String> roundName) {
        this.command = command;
        this.roundName = roundName;
        method = Method.named(command.name(), number, "The answers of an external program", this::solve);
    }

    /** The name of one of an experiment's scenarios, for the middle of a sentence. */
    public static String roundOfExperiment(Scenario round) {
        return Pattern.compile("^\\p{Lu}")
                .matcher(round.name())
                .replaceFirst(first -> first.group().toLowerCase(Locale.ROOT));
    }

    public Method method() {
        return method;
    }

    private synchronized Solution solve(Game game, SolveOptions options, Progress progress) {
        progress.checkCancelled();
        if (failure != null) {
            throw new SolverException(failure);
        }
        round = roundName.apply(game.scenario());
        timeLimit = options.timeLimit();
        try {
            if (program == null) {
                program = new RunningProgram(command);
            }
            String answer = program.ask(GameJson.question(game, options.seed()), timeLimit, progress);
            return Solution.Plain.of(game, profile(answer, game));
        } catch (SolverException problem) {
            end();
            // In a terminal, Ctrl+C may reach the program before it reaches us.
            progress.checkCancelled();
            throw new SolverException(fail("in", problem));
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

    private String fail(String preposition, SolverException problem) {
        failure = ((round.isEmpty() ? "" : preposition + " " + round + ": ") + problem.getMessage())
                .replaceAll("\\p{Cc}", " ");
        return failure;
    }

    private void end() {
        RunningProgram running = program;
        program = null;
        if (running != null) {
            errors = running.kill();
        }
    }

    /** Ends the program's input, and gives it the time limit to end. The next game starts it afresh, from its files as they are then. */
    public synchronized ProgramReport finish(Progress progress) {
        Optional<String> warning = Optional.empty();
        try {
            if (program != null) {
                warning = program.finish(timeLimit, progress);
            }
        } catch (SolverException problem) {
            fail("after", problem);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            end();
        }
        String name = command.name();
        ProgramReport report = new ProgramReport(
                name,
                Optional.ofNullable(failure)
                        .map(reason -> name + (round.isEmpty() ? " failed: " : " failed ") + reason + "."),
                warning.map(what -> name + " answered, but then " + what + "."),
                errors);
        failure = null;
        errors = List.of();
        return report;
    }
}
