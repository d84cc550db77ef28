package mcap.solve.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.WildScenarios;
import mcap.solve.BruteForce;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold of every method on any scenario, however extreme. */
class SolverPropertiesTest {
    @Property(tries = 600, seed = "5")
    void noMethodMakesAFalseClaim(@ForAll long seed) {
        Game game = new Game(WildScenarios.small(seed));
        double optimum = BruteForce.optimum(game);
        Solver solver = new Solver(game, SolveOptions.of(game.scenario()), Progress.NONE);

        for (Method method : Method.byDefault()) {
            Solution solution = solver.solve(method);
            assertThat(solution.cost()).isFinite().isEqualTo(game.cost(solution.profile()));
            assertThat(Outcome.of(game, solution.profile()).users())
                    .allMatch(user -> Double.isFinite(user.uploadTime() + user.computeTime() + user.downloadTime()));
            if (solution instanceof Solution.Rounded rounded) {
                checkRelaxation(game, rounded.relaxation(), optimum);
            } else if (solution instanceof Solution.Searched searched) {
                assertThat(searched.isProven()).isTrue();
                assertThat(searched.lowerBound()).isLessThanOrEqualTo(optimum);
                checkEquilibrium(game, solution.profile());
            } else if (solution instanceof Solution.Improved) {
                checkEquilibrium(game, solution.profile());
            }
        }
    }

    private static void checkRelaxation(Game game, Relaxation relaxation, double optimum) {
        assertThat(relaxation.lowerBound()).isBetween(0.0, optimum * (1 + 1e-12));
        for (int user = 0; user < game.userCount(); user++) {
            assertThat(game.options(user).stream()
                            .mapToDouble(relaxation::probability)
                            .sum())
                    .isCloseTo(1, within(1e-12));
        }
        assertThat(game.allOptions().stream().mapToDouble(relaxation::probability))
                .allMatch(chance -> chance == 0 || chance > 1e-7);
    }

    /** Prices each deviation on a fresh board, apart from the code that found the equilibrium. */
    private static void checkEquilibrium(Game game, Profile profile) {
        GameState state = new GameState(game, profile);
        for (Option option : game.allOptions()) {
            GameState moved = new GameState(game, profile.with(option.user(), option.strategy()));
            assertThat(moved.ownCost(option.user()))
                    .isGreaterThanOrEqualTo(state.ownCost(option.user()) * (1 - 2 * Game.TOLERANCE));
        }
    }
}
