package mcap.ui.state;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;

/** Solves in two stages: the method to be played, then all the others, so that a slow optimum delays nothing. */
public final class BackgroundSolver {
    private static final List<Method> LATER_ORDER = Method.byDefault().stream()
            .sorted(Comparator.comparing(method -> method == Method.OPTIMAL))
            .toList();

    private static final Duration REST = Duration.ofMillis(250);

    private final Job first;
    private final Job others;
    private final Programs programs = new Programs();
    private final ReadOnlyObjectWrapper<Optional<Comparison>> comparison =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    BackgroundSolver(Jobs jobs, Runnable whenRefused) {
        first = jobs.create(whenRefused);
        others = jobs.create();
    }

    /** The user's own methods, which only Compare and Experiments run. */
    public Programs programs() {
        return programs;
    }

    public Optional<Comparison> comparison() {
        return comparison.get();
    }

    public ReadOnlyObjectProperty<Optional<Comparison>> comparisonProperty() {
        return comparison.getReadOnlyProperty();
    }

    /** Whether the first stage is under way. */
    ReadOnlyBooleanProperty busyProperty() {
        return first.runningProperty();
    }

    /** Solves one method and calls back. Fails with the method's reason if it has no answer. */
    void solve(Scenario scenario, Method method, Consumer<Comparison> then) {
        others.abandon();
        first.start("Solving with " + method.label(scenario.moves()), task -> {
            Game game = new Game(scenario);
            Solver solver = new Solver(game, SolveOptions.of(scenario), task);
            solver.solve(method);
            Comparison solved = Comparison.empty(game)
                    .plus(
                            solver,
                            Stream.concat(method.start().stream(), Stream.of(method))
                                    .toList());
            task.deliver(() -> {
                comparison.set(Optional.of(solved));
                then.accept(solved);
            });
        });
    }

    /** Adds the methods that the comparison still lacks; if {@code patient}, only once a drag has come to rest. */
    void complete(boolean patient) {
        comparison()
                .ifPresent(start -> others.start("Solving the other methods", task -> {
                    if (patient) {
                        LockSupport.parkNanos(REST.toNanos());
                    }
                    Solver solver = new Solver(
                            start.game(), SolveOptions.of(start.game().scenario()), task);
                    Comparison grown = start;
                    for (Method method : LATER_ORDER) {
                        if (grown.get(method).isEmpty()) {
                            task.checkCancelled();
                            task.describe(
                                    method == Method.OPTIMAL
                                            ? "Searching for the optimum"
                                            : "Solving with " + start.label(method));
                            Comparison next = grown.plus(solver, List.of(method));
                            task.deliver(() -> comparison.set(Optional.of(next)));
                            grown = next;
                        }
                    }
                }));
    }

    /** Starts a comparison for a game that is played by hand, unless there is one. */
    void accompany(Game game) {
        first.abandon();
        if (comparison()
                .filter(known -> known.game().scenario().isSameGame(game.scenario()))
                .isEmpty()) {
            comparison.set(Optional.of(Comparison.empty(game)));
            complete(false);
        }
    }

    void clear() {
        first.abandon();
        others.abandon();
        comparison.set(Optional.empty());
    }
}
