package mcap.solve.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Outcome;
import mcap.game.WildScenarios;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.Step;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ImprovementPathTest {
    @Property(tries = 100, seed = "11")
    void eachStepIsTheFirstGainersBestResponseAndLowersThePotentialByItsGain(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 14, 4, Math.floorMod(seed, 3) * 0.5));

        Solution.Improved path = ImprovementPath.follow(game, Solution.Plain.random(game, seed), Progress.NONE);

        for (int n = 0; n < path.steps().size(); n++) {
            Step step = path.steps().get(n);
            GameState state = new GameState(game, path.profileAfter(n));
            assertThat(IntStream.range(0, step.first().user())).noneMatch(state::canGain);
            assertThat(step.first().from())
                    .isEqualTo(state.chosen(step.first().user()).strategy());
            assertThat(step.first().to())
                    .isEqualTo(state.bestResponse(step.first().user()).strategy());
            assertThat(step.first().gain())
                    .isPositive()
                    .isCloseTo(state.cost() - step.cost(), within(1e-12 * state.cost()));
        }
        assertThat(path.profileAfter(path.steps().size())).isEqualTo(path.profile());
        assertThat(Outcome.of(game, path.profile()).isEquilibrium()).isTrue();
    }

    @Test
    void anAnswerDoesNotDependOnWhichOtherMethodsRan() {
        Game game = new Game(TableTwo.draw(10, 2, true, 1, 0).withEverywhere(Parameter.BETA, 1e-8));
        SolveOptions options = SolveOptions.of(game.scenario());
        Solver shared = new Solver(game, options, Progress.NONE);

        for (Method method : Method.byDefault()) {
            assertThat(shared.solve(method).profile())
                    .isEqualTo(new Solver(game, options, Progress.NONE)
                            .solve(method)
                            .profile());
        }
    }
}
