package mcap.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import mcap.external.ExternalMethod;
import mcap.external.ProgramReport;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.BackgroundSolver;
import mcap.ui.state.Programs;
import mcap.ui.state.WindowState;

/** One program's answer to the solved scenario. Each run starts it afresh, and so sees the user's edits. */
final class ProgramRun {
    private final Programs.Program program;
    private final Method method;
    private final IntegerProperty attempt = new SimpleIntegerProperty();
    private final BackgroundResult<Result> result;

    private record Question(Scenario scenario, int attempt) {}

    private record Result(Comparison answer, ProgramReport report) {}

    ProgramRun(WindowState state, Programs.Program program) {
        this.program = program;
        ExternalMethod external = new ExternalMethod(program.command(), program.number(), only -> "");
        method = external.method();
        BackgroundSolver solving = state.solving();
        ObjectBinding<Optional<Question>> question = Bindings.createObjectBinding(
                () -> solving.comparison()
                        .filter(solved -> solving.programs().all().contains(program))
                        .map(solved -> new Question(solved.game().scenario(), attempt.get())),
                solving.comparisonProperty(),
                solving.programs().allProperty(),
                attempt);
        result = new BackgroundResult<>(
                state.jobs(),
                question,
                "Running " + program.name(),
                (now, progress) -> ask(external, now.scenario(), progress));
    }

    private static Result ask(ExternalMethod external, Scenario scenario, Progress progress) {
        Game game = new Game(scenario);
        Comparison answer;
        ProgramReport report;
        try {
            answer = Comparison.empty(game)
                    .plus(new Solver(game, SolveOptions.of(scenario), progress), List.of(external.method()));
        } finally {
            report = external.finish(progress);
        }
        return new Result(answer, report);
    }

    Programs.Program program() {
        return program;
    }

    Method method() {
        return method;
    }

    BackgroundResult<?> result() {
        return result;
    }

    /** A comparison that holds its solution or its failure. */
    Optional<Comparison> answer() {
        return result.answer().map(Result::answer);
    }

    Optional<ProgramReport> report() {
        return result.answer().map(Result::report);
    }

    /** Its name, with a word on why its row has no numbers or they cannot be trusted. */
    String label() {
        String state = report().map(report -> report.failure().isPresent() ? " (failed)" : "")
                .orElse(result.job().isRunning() ? " (running)" : " (stopped)");
        return program.name() + state;
    }

    void runAgain() {
        attempt.set(attempt.get() + 1);
    }
}
