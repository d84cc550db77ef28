package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Profile;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;

/** A scenario with the methods' answers, for checking what a text says of it. */
public final class Played {
    public final Scenario scenario;
    public final Game game;
    private final Solver solver;

    public Played(Scenario scenario) {
        this.scenario = scenario;
        game = new Game(scenario);
        solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
    }

    public Played with(Parameter parameter, double value) {
        return new Played(scenario.withEverywhere(parameter, value));
    }

    public double cost(Method method) {
        return solver.solve(method).cost();
    }

    public Profile profile(Method method) {
        return solver.solve(method).profile();
    }

    /** The strategies of MCAP-NE's equilibrium. */
    public List<String> settled() {
        return profile(Method.MCAP_NE).words(scenario);
    }

    public GameState state(Method method) {
        return new GameState(game, profile(method));
    }

    public Solution.Improved path(Method method) {
        return (Solution.Improved) solver.solve(method);
    }

    public int steps(Method method) {
        return path(method).steps().size();
    }

    public Solution.Rounded rounded(Method method) {
        return (Solution.Rounded) solver.solve(method);
    }

    public double bound(Method method) {
        return rounded(method).relaxation().lowerBound();
    }

    public double optimum() {
        assertThat(((Solution.Searched) solver.solve(Method.OPTIMAL)).isProven())
                .isTrue();
        return cost(Method.OPTIMAL);
    }

    public double gap(Method method) {
        return cost(method) / optimum() - 1;
    }

    public Equilibria equilibria() {
        return Equilibria.find(game, SolveOptions.of(scenario), Progress.NONE);
    }
}
