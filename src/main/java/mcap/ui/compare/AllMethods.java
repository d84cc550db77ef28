package mcap.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.kit.LazyPane;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.WindowState;

/** The window's comparison with the methods that only Compare asks for. They run while it is on show. */
final class AllMethods extends LazyPane {
    private final WindowState state;
    private final BackgroundResult<Comparison> extra;
    private final ObjectBinding<Optional<Comparison>> comparison;

    AllMethods(WindowState state) {
        this.state = state;
        extra = new BackgroundResult<>(state.jobs());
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
        state.document().scenarioProperty().subscribe((was, now) -> extra.drop());
        dependOn(state.solving().comparisonProperty(), state.staleProperty());
    }

    ObservableValue<Optional<Comparison>> comparison() {
        return comparison;
    }

    @Override
    protected void refresh() {
        state.solving()
                .comparison()
                .filter(solved -> !state.staleProperty().get())
                .map(Comparison::game)
                .ifPresent(game -> extra.ask(
                        List.of(game.scenario()),
                        "Searching for what is best for the users",
                        progress -> Comparison.empty(game)
                                .plus(
                                        new Solver(game, SolveOptions.of(game.scenario()), progress),
                                        Method.in(Method.Group.ON_REQUEST))));
    }
}
