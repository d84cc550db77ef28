package mcap.solve.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.WildScenarios;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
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

    /** The oracle asks every user from the first, and times every CAP from its members. */
    @Property(tries = 24, seed = "16")
    void aCrowdTakesTheVerySamePath(@ForAll long seed) {
        Game game = new Game(crowd(new Random(seed)));
        Solution start = Solution.Plain.random(game, seed);
        GameState oracle = new GameState(game, start.profile());

        Solution.Improved path = ImprovementPath.follow(game, start, Progress.NONE);

        assertThat(oracle.forManyMoves().isCrowded()).isTrue();
        for (Step step : path.steps()) {
            int first = IntStream.range(0, game.userCount())
                    .filter(oracle::canGain)
                    .findFirst()
                    .orElseThrow();
            Option best = oracle.bestResponse(first);
            oracle.move(best);
            assertThat(step.first().user()).isEqualTo(first);
            assertThat(step.first().to()).isEqualTo(best.strategy());
            assertThat(step.cost()).isCloseTo(oracle.cost(), within(1e-12 * oracle.cost()));
        }
        assertThat(IntStream.range(0, game.userCount())).noneMatch(oracle::canGain);
        assertThat(path.cost()).isEqualTo(oracle.cost());
    }

    /** The quick cloud lets the sums serve a crowd this small. */
    private static Scenario crowd(Random random) {
        Scenario drawn = TableTwo.draw(400, 2 + random.nextInt(2), random.nextBoolean(), random.nextLong(), 0)
                .withEverywhere(Parameter.BACKHAUL, 600)
                .withEverywhere(Parameter.ALPHA, random.nextBoolean() ? 0.5 : 0.2)
                .withEverywhere(Parameter.BETA, random.nextBoolean() ? 1.7e-7 : 1e-8)
                .withEverywhere(Parameter.TOTAL_BANDWIDTH, 10 + 7 * random.nextInt(5));
        return switch (random.nextInt(4)) {
            case 0 -> WildScenarios.draw(random.nextLong(), 400, 2, random.nextInt(4));
            case 1 -> drawn.mapUsers(user -> drawn.users().get(0).withId(user.id()));
            default -> drawn;
        };
    }

    @Test
    void aCrowdOfIdenticalUsersTakesTheFirstOfTwoEqualCaps() {
        List<User> users =
                IntStream.range(0, 600).mapToObj(n -> new User("u" + n, 0, 5)).toList();
        Game game = new Game(Scenario.EMPTY
                .withPlaces(List.of(new Cap("A", 0, 0), new Cap("B", 0, 0)), users)
                .withEverywhere(Parameter.BACKHAUL, 600));

        Solution.Improved path =
                ImprovementPath.follow(game, Solution.Plain.of(game, Profile.allLocal(600)), Progress.NONE);

        assertThat(path.steps()).hasSize(600);
        for (int n = 0; n < 600; n++) {
            assertThat(path.steps().get(n).first().to()).isEqualTo(Strategy.atCap(n % 2));
        }
    }
}
