package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.WildScenarios;
import mcap.io.scenario.Samples;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.BruteForce;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import org.junit.jupiter.api.Test;

class WhoseOptimumTest {
    private static double total(Game game, Profile profile) {
        return Outcome.of(game, profile).users().stream()
                        .mapToDouble(user -> user.option().energyCost())
                        .sum()
                + game.userCount() * new GameState(game, profile).roundTime();
    }

    /** Whether nobody gains by moving when each pays the toll on top of its own cost. */
    private static boolean isStable(Game game, Profile profile, double toll) {
        GameState state = new GameState(game, profile);
        return game.allOptions().stream()
                .allMatch(option -> option.energyCost() + (1 + toll) * state.roundTimeWith(option)
                        >= (state.chosen(option.user()).energyCost() + (1 + toll) * state.roundTime()) * (1 - 2e-9));
    }

    @Test
    void bestForUsersIsTheLeastTotalOfAllProfiles() {
        for (long seed = 0; seed < 80; seed++) {
            Game game = new Game(WildScenarios.small(seed));
            double least = BruteForce.profiles(game).stream()
                    .mapToDouble(game::totalOwnCost)
                    .min()
                    .orElseThrow();
            Solution.BestForUsers best = (Solution.BestForUsers)
                    new Solver(game, SolveOptions.of(game.scenario()), Progress.NONE).solve(Method.WELFARE);
            assertThat(best.isProven()).isTrue();
            assertThat(total(game, best.profile())).isCloseTo(least, within(1e-6 * least));
            assertThat(best.totalOwnCostBound()).isLessThanOrEqualTo(least * (1 + 1e-12));
            assertThat(best.cost()).isEqualTo(game.cost(best.profile()));
        }
    }

    @Test
    void eachTollsEquilibriaAreThoseOfBruteForce() {
        WhoseOptimum study =
                WhoseOptimum.of(TableTwo.draw(4, 2, false, 2, 0).withEverywhere(Parameter.CAP_CPU, 2), Progress.NONE);
        Game game = study.game();
        Tolls tolls = Tolls.reached(game, Progress.NONE).withBest(study, Progress.NONE);
        assertThat(tolls.exact()).isTrue();
        assertThat(tolls.points())
                .extracting(Tolls.Point::toll)
                .startsWith(0.0, 0.2)
                .endsWith(3.0);
        for (Tolls.Point point : tolls.points()) {
            assertThat(isStable(game, point.reached().profile(), point.toll())).isTrue();
            double least = BruteForce.profiles(game).stream()
                    .filter(profile -> isStable(game, profile, point.toll()))
                    .mapToDouble(profile -> total(game, profile))
                    .min()
                    .orElseThrow();
            assertThat(point.best().orElseThrow().totalOwnCost()).isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void atThePapersDefaultsEveryUserLosesByTheOptimumAndTheFullTollDoesNotReachTheBest() {
        WhoseOptimum study = WhoseOptimum.of(Samples.load("paper-defaults"), Progress.NONE);
        assertThat(study.verdict()).contains("every user pays more at the paper's optimum");
        assertThat(Stream.of(Method.OPTIMAL, Method.LOCAL, Method.WELFARE)
                        .map(method -> Math.round(study.outcome(method).totalOwnCost())))
                .containsExactly(583L, 470L, 381L);
        Tolls.Point full = Tolls.reached(study.game(), Progress.NONE).points().get(18);
        assertThat(full.toll()).isEqualTo(9);
        assertThat(full.reached().totalOwnCost()).isCloseTo(418, within(0.5));
    }

    @Test
    void oneUserHasNoTollToPay() {
        WhoseOptimum study = WhoseOptimum.of(TableTwo.draw(1, 1, false, 1, 0), Progress.NONE);
        assertThat(Tolls.reached(study.game(), Progress.NONE).points())
                .extracting(Tolls.Point::toll)
                .containsExactly(0.0);
        assertThat(study.outcome(Method.WELFARE).cost())
                .isEqualTo(study.outcome(Method.OPTIMAL).cost());
    }

    @Test
    void tenUsersAndTwoCapsAreExaminedInFullUnderEveryToll() {
        WhoseOptimum study = WhoseOptimum.of(TableTwo.draw(10, 2, false, 1, 0), Progress.NONE);

        Tolls tolls = Tolls.reached(study.game(), Progress.NONE).withBest(study, Progress.NONE);

        assertThat(tolls.exact()).isTrue();
        assertThat(tolls.points()
                        .get(tolls.points().size() - 1)
                        .best()
                        .orElseThrow()
                        .totalOwnCost())
                .isCloseTo(study.outcome(Method.WELFARE).totalOwnCost(), within(1e-4));
    }

    @Test
    void aSearchCutShortIsNeverAboveWhatATollLeadsTo() {
        Game game = new Game(TableTwo.draw(30, 2, false, 1, 0));
        Solver hasty = new Solver(game, SolveOptions.of(game.scenario()).withTimeLimit(Duration.ZERO), Progress.NONE);
        Comparison cutShort = Comparison.empty(game).plus(hasty, List.of(Method.WELFARE));
        Tolls tolls = Tolls.reached(game, Progress.NONE);
        Outcome least = tolls.outcomes()
                .min(Comparator.comparingDouble(Outcome::totalOwnCost))
                .orElseThrow();

        WhoseOptimum study = new WhoseOptimum(cutShort, Map.of()).including(tolls);

        assertThat(cutShort.bestForUsers().orElseThrow().totalOwnCost()).isGreaterThan(least.totalOwnCost());
        assertThat(study.outcome(Method.WELFARE).totalOwnCost()).isEqualTo(least.totalOwnCost());
    }
}
