package mcap.ui.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import mcap.game.Game;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.kit.LazyPane;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.Programs;
import mcap.ui.state.WindowState;

/** The window's comparison with the methods that only Compare asks for, the user's programs among them. They run while it is on show. */
final class AllMethods extends LazyPane {
    private final WindowState state;
    private final BackgroundResult<Comparison> ownCost;
    private final Map<Programs.Program, ProgramRun> runs = new HashMap<>();
    private final IntegerProperty programNews = new SimpleIntegerProperty();
    private final ObjectBinding<Optional<Comparison>> comparison;

    AllMethods(WindowState state) {
        this.state = state;
        ownCost = keep(new BackgroundResult<>(
                state.jobs(),
                state.solving()
                        .comparisonProperty()
                        .map(solved -> solved.map(known -> known.game().scenario())),
                "Searching for what is best for the users",
                (scenario, progress) -> {
                    Game game = new Game(scenario);
                    return Comparison.empty(game)
                            .plus(
                                    new Solver(game, SolveOptions.of(scenario), progress),
                                    Method.in(Method.Group.OWN_COST));
                }));
        comparison = Bindings.createObjectBinding(
                () -> state.solving().comparison().map(this::completed),
                state.solving().comparisonProperty(),
                ownCost.answerProperty(),
                programNews);
        state.solving().programs().allProperty().subscribe(all -> noteNews());
    }

    private Comparison completed(Comparison solved) {
        return Stream.concat(ownCost.answer().stream(), programs().stream().flatMap(run -> run.answer().stream()))
                .filter(more -> more.game().scenario().isSameGame(solved.game().scenario()))
                .reduce(solved, Comparison::plus);
    }

    ObservableValue<Optional<Comparison>> comparison() {
        return comparison;
    }

    /** Changes whenever a program is added, removed, started or done. */
    ObservableValue<?> programNews() {
        return programNews;
    }

    List<ProgramRun> programs() {
        return state.solving().programs().all().stream().map(this::runOf).toList();
    }

    ProgramRun runOf(Programs.Program program) {
        return runs.computeIfAbsent(program, added -> {
            ProgramRun run = new ProgramRun(state, added);
            keep(run.result());
            run.result().answerProperty().subscribe((was, now) -> noteNews());
            run.result().job().runningProperty().subscribe((was, now) -> noteNews());
            outdate();
            return run;
        });
    }

    private void noteNews() {
        programNews.set(programNews.get() + 1);
    }
}
