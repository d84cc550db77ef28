package mcap.ui.compare;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import mcap.game.Game;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.kit.LazyPane;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.WindowState;

/** The window's comparison with the methods that only Compare asks for. They run while it is on show. */
final class AllMethods extends LazyPane {

    private final ObjectBinding<Optional<Comparison>> comparison;

    AllMethods(WindowState state) {
        BackgroundResult<Comparison> extra = keep(new BackgroundResult<>(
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
                () -> state.solving()
                        .comparison()
                        .map(solved -> extra.answer()
                                .filter(more -> more.game()
                                        .scenario()
                                        .isSameGame(solved.game().scenario()))
                                .map(solved::plus)
                                .orElse(solved)),
                state.solving().comparisonProperty(),
                extra.answerProperty());
    }

    ObservableValue<Optional<Comparison>> comparison() {
        return comparison;
    }
}
