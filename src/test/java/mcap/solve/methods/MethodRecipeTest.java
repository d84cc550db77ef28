package mcap.solve.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import org.junit.jupiter.api.Test;

/** Walks the methods, and names any step of "Adding a method" that is missing. */
class MethodRecipeTest {
    @Test
    void everyMethodAnswersAndIsInTheDocs() throws IOException {
        String page = Files.readString(Path.of("docs/command-line.md"));
        Scenario scenario = TableTwo.draw(5, 2, false, 1, 0);
        Game game = new Game(scenario);
        for (Method method : Method.builtIn()) {
            Solution solution = new Solver(game, SolveOptions.of(scenario), Progress.NONE).solve(method);
            assertThat(solution.cost())
                    .as("the cost that %s gives for its profile", method)
                    .isCloseTo(game.cost(solution.profile()), within(1e-6));
            assertThat(page.contains("`" + method.key() + "`"))
                    .as("docs/command-line.md needs `%s` under --methods", method)
                    .isTrue();
        }
    }

    @Test
    void onlyTheseRunUnasked() {
        String advice = "a new method goes in the group ON_REQUEST, since scripts rely on what runs by default";
        assertThat(Method.byDefault())
                .as(advice)
                .map(Method::key)
                .containsExactly("mcap", "mcap-ne", "random", "random-ne", "optimal", "tight", "tight-ne");
        assertThat(Method.in(Method.Group.OWN_COST)).as(advice).containsExactly(Method.LOCAL, Method.WELFARE);
    }
}
