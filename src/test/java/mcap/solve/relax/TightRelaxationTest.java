package mcap.solve.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.WildScenarios;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TightRelaxationTest {
    @Property(tries = 30, seed = "9")
    void itIsNeverBelowThePapersBoundNorAboveAnEquilibrium(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 40, 6, Math.floorMod(seed, 7)));
        Solver solver = new Solver(game, SolveOptions.of(game.scenario()), Progress.NONE);

        assertThat(TightRelaxation.solve(game, Progress.NONE).lowerBound())
                .isBetween(
                        PaperRelaxation.solve(game, Progress.NONE).lowerBound() * (1 - 1e-6),
                        solver.solve(Method.TIGHT_NE).cost() * (1 + 1e-12));
    }

    @Test
    void twinsGetTheSameProbabilities() {
        Scenario drawn = TableTwo.draw(6, 2, false, 1, 0).withEverywhere(Parameter.ALPHA, 0.1);
        Game game = new Game(drawn.withUser(5, drawn.users().get(0).withId("twin")));

        Relaxation relaxation = TightRelaxation.solve(game, Progress.NONE);

        for (Option option : game.options(0)) {
            assertThat(relaxation.probability(game.option(5, option.strategy())))
                    .isCloseTo(relaxation.probability(option), within(1e-5));
        }
    }

    @Test
    void tooManyCapsThatShareUsersAreRefusedWhileThePapersMethodStillRuns() {
        Game game = new Game(TableTwo.draw(2, 600, false, 1, 0));

        assertThatThrownBy(() -> TightRelaxation.solve(game, Progress.NONE))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("too large");
        assertThat(PaperRelaxation.solve(game, Progress.NONE).lowerBound()).isPositive();
    }

    @Test
    void cancellingGivesNoAnswer() {
        Game game = new Game(TableTwo.draw(6, 2, false, 1, 0));

        assertThatThrownBy(() -> TightRelaxation.solve(game, () -> true)).isInstanceOf(CancellationException.class);
    }
}
