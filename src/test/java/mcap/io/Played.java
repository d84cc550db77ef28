package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.solve.Equilibria;
import mcap.solve.Method;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.Solver;

/** A scenario with the methods' answers, for checking what a text says of it. */
final class Played {
    final Scenario scenario;
    final Game game;
    private final Solver solver;

    Played(Scenario scenario) {
        this.scenario = scenario;
        game = new Game(scenario);
        solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
    }

    Played with(Parameter parameter, double value) {
        return new Played(scenario.withEverywhere(parameter, value));
    }

    double cost(Method method) {
        return solver.solve(method).cost();
    }

    Profile profile(Method method) {
        return solver.solve(method).profile();
    }

    /** The strategies of MCAP-NE's equilibrium. */
    List<String> settled() {
        return profile(Method.MCAP_NE).words(scenario);
    }

    Board board(Method method) {
        return new Board(game, profile(method));
    }

    Solution.Improved path(Method method) {
        return (Solution.Improved) solver.solve(method);
    }

    int steps(Method method) {
        return path(method).steps().size();
    }

    Solution.Rounded rounded(Method method) {
        return (Solution.Rounded) solver.solve(method);
    }

    double bound(Method method) {
        return rounded(method).relaxation().lowerBound();
    }

    double optimum() {
        assertThat(((Solution.Searched) solver.solve(Method.OPTIMAL)).isProven())
                .isTrue();
        return cost(Method.OPTIMAL);
    }

    double gap(Method method) {
        return cost(method) / optimum() - 1;
    }

    Equilibria equilibria() {
        return Equilibria.find(game, SolveOptions.of(scenario), Progress.NONE);
    }
}
