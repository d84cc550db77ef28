package mcap.solve.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import mcap.game.Game;
import mcap.io.scenario.ScenarioJson;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.relax.PaperRelaxation;
import mcap.solve.relax.TightRelaxation;
import mcap.solve.search.OptimumSearch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Cases whose values were found by other programs, from a model written apart from this one. The optima and the paper's
 * bound come from SciPy's HiGHS, the optima where the total bandwidth binds from a recursion over subsets of the users, and
 * the tight bound from CSDP.
 */
class ReferenceCasesTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/mcap/solve/reference/expected.csv", numLinesToSkip = 1)
    void theOptimumAndBothBoundsAgree(String name, double optimum, double paperBound, double tightBound)
            throws IOException {
        Game game;
        try (InputStream in = getClass().getResourceAsStream("/mcap/solve/reference/" + name + ".json")) {
            game = new Game(ScenarioJson.parse(in.readAllBytes()));
        }

        Solution.Searched searched = OptimumSearch.run(
                game, SolveOptions.of(game.scenario()).withTimeLimit(Duration.ofMinutes(1)), Progress.NONE);

        assertThat(searched.isProven()).isTrue();
        assertThat(searched.cost()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(PaperRelaxation.solve(game, Progress.NONE).lowerBound()).isCloseTo(paperBound, within(1e-6));
        assertThat(TightRelaxation.solve(game, Progress.NONE).lowerBound())
                .isCloseTo(tightBound, within(1e-6 * tightBound));
    }
}
