package mcap.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.Solution;
import mcap.text.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GameStateTest {
    @Property(tries = 300, seed = "2")
    void aMoveIsPricedAsTheProfileAfterItCosts(@ForAll long seed) {
        Game game = new Game(WildScenarios.small(seed));
        GameState state = new GameState(game, Solution.Plain.random(game, seed).profile());

        for (Option option : game.allOptions()) {
            double moved =
                    new GameState(game, state.profile().with(option.user(), option.strategy())).ownCost(option.user());
            assertThat(state.ownCostWith(option)).isCloseTo(moved, within(1e-12 * moved));
            assertThat(state.ownCostWith(state.bestResponse(option.user())))
                    .isLessThanOrEqualTo(moved * (1 + 2 * Game.TOLERANCE));
        }
    }

    @Property(tries = 150, seed = "12")
    void theShortCutsAtACrowdedCapMissNoBestResponse(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 45, 2, Math.floorMod(seed, 7)));
        GameState state = new GameState(game, Solution.Plain.random(game, seed).profile());

        for (int turn = 0; turn < 2 * game.userCount(); turn++) {
            int user = turn % game.userCount();
            double least = game.options(user).stream()
                    .mapToDouble(state::ownCostWith)
                    .min()
                    .orElseThrow();
            state.move(state.bestResponse(user));
            assertThat(state.ownCost(user)).isLessThanOrEqualTo(least * (1 + 2 * Game.TOLERANCE));
        }
    }

    @Property(tries = 100, seed = "3")
    void aCostDoesNotDependOnThePathToItsProfile(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 12, 2, 1));
        GameState state = new GameState(game, Profile.allLocal(12));
        Random random = new Random(seed);

        for (int move = 0; move < 40; move++) {
            state.move(game.allOptions().get(random.nextInt(game.optionCount())));
            assertThat(state.cost()).isEqualTo(game.cost(state.profile()));
        }
    }

    @Test
    void aProfileOfTheWrongLengthIsRefused() {
        Game game = new Game(TableTwo.draw(3, 1, false, 1, 0));

        assertThatThrownBy(() -> new GameState(game, Profile.allLocal(2)))
                .isInstanceOf(InputException.class)
                .hasMessage("the profile has 2 strategies for 3 users");
    }

    @Property(tries = 40, seed = "16")
    void aCrowdsSumsGiveTheAllocatorsTimes(@ForAll long seed) {
        Random random = new Random(seed);
        Game game = new Game(
                WildScenarios.draw(seed, 500, 2, random.nextInt(5) * 0.5).withEverywhere(Parameter.BACKHAUL, 1000));
        GameState plain = new GameState(game, Profile.allLocal(500));
        GameState crowd = plain.forManyMoves();
        List<Option> start = IntStream.range(0, 500)
                .mapToObj(game::options)
                .map(options -> options.get(random.nextInt(options.size())))
                .toList();
        plain.move(start);
        crowd.move(start);

        for (int move = 0; move < 100; move++) {
            Option option = game.allOptions().get(random.nextInt(game.optionCount()));
            double time = plain.roundTimeWith(option);
            assertThat(crowd.roundTimeWith(option)).isCloseTo(time, within(1e-12 * time));
            plain.move(option);
            crowd.move(option);
            assertThat(crowd.cost()).isCloseTo(plain.cost(), within(1e-12 * plain.cost()));
            assertThat(crowd.capTime(0)).isCloseTo(plain.capTime(0), within(1e-12 * plain.capTime(0)));
        }
    }
}
