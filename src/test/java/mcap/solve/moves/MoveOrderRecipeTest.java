package mcap.solve.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks the rules, and names any step of "Adding a rule for who moves" that is missing. */
class MoveOrderRecipeTest {
    @ParameterizedTest
    @EnumSource
    void theRuleMovesAsItsConstantSays(MoveOrder order) {
        boolean varies = false;
        int most = 0;
        for (int seed = 0; seed < 20; seed++) {
            Game game = new Game(TableTwo.draw(6, 2, false, seed, 0).withMoves(MoveRule.of(order)));
            Solution start = Solution.Plain.random(game, seed);
            GameState state = new GameState(game, start.profile());
            List<Option> first = new Movers(game, 0, Progress.NONE).next(state, 0);
            for (int other = 1; other < 7; other++) {
                varies |= !new Movers(game, other, Progress.NONE)
                        .next(state, other)
                        .equals(first);
            }
            for (Step step :
                    PathUnderRule.follow(game, start, seed, Progress.NONE).steps()) {
                most = Math.max(most, step.moves().size());
            }
        }
        assertThat(MoveRule.of(order).isFixedByProfile())
                .as(
                        "fixedByProfile of MoveOrder.%s, which is false where the seed or the step's number has a say",
                        order)
                .isEqualTo(!varies);
        assertThat(order.steps())
                .as("the StepKind of MoveOrder.%s, whose largest step has %d moves", order, most)
                .isEqualTo(
                        most == 1
                                ? MoveOrder.StepKind.SINGLE
                                : most == 2 ? MoveOrder.StepKind.DEALS : MoveOrder.StepKind.AT_ONCE);
    }

    @ParameterizedTest
    @EnumSource
    void theRuleIsInTheDocs(MoveOrder order) throws IOException {
        assertThat(Files.readString(Path.of("docs/rules.md")).contains("`" + order.key() + "`"))
                .as("docs/rules.md needs a row for `%s`", order.key())
                .isTrue();
    }
}
