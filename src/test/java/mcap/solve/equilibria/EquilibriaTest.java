package mcap.solve.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Profile;
import mcap.game.WildScenarios;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.BruteForce;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EquilibriaTest {
    private static Equilibria find(Scenario scenario, int listed) {
        return Equilibria.find(new Game(scenario), SolveOptions.of(scenario), listed, Progress.NONE);
    }

    /** By the definition, with every move priced on a board of its own. */
    private static boolean isEquilibrium(Game game, Profile profile) {
        GameState state = new GameState(game, profile);
        return IntStream.range(0, game.userCount())
                .allMatch(user -> game.options(user).stream()
                        .allMatch(option -> new GameState(game, profile.with(user, option.strategy())).ownCost(user)
                                >= state.ownCost(user) * (1 - Game.TOLERANCE)));
    }

    @Test
    void agreesWithTheDefinition() {
        for (int seed = 0; seed < 60; seed++) {
            Scenario drawn = TableTwo.draw(1 + seed % 4, seed % 3, seed % 2 == 0, seed, 0);
            Scenario scenario = switch (seed % 5) {
                case 0 -> drawn.withEverywhere(Parameter.ALPHA, 0);
                case 1 -> drawn.withEverywhere(Parameter.BETA, 0).withEverywhere(Parameter.TOTAL_BANDWIDTH, 8);
                case 2 -> drawn.withEverywhere(Parameter.INPUT, 20).withEverywhere(Parameter.ALPHA, 0.1);
                case 3 ->
                    TableTwo.draw(4, 3, true, seed, 0)
                            .withEverywhere(Parameter.CAP_CPU, 1)
                            .withUser(1, new User("far", 9000, 0));
                default -> drawn;
            };
            Game game = new Game(scenario);
            List<Profile> profiles = BruteForce.profiles(game);
            List<Profile> expected = profiles.stream()
                    .filter(profile -> isEquilibrium(game, profile))
                    .toList();
            Equilibria found = find(scenario, 1000);
            assertThat(found.isComplete()).isTrue();
            assertThat(found.count()).isEqualTo(expected.size());
            assertThat(found.cheapest()).extracting(Solution::profile).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(found.cheapest())
                    .isSortedAccordingTo(Comparator.comparingDouble(Solution::cost))
                    .endsWith(found.worst());
            double optimum = profiles.stream().mapToDouble(game::cost).min().orElseThrow();
            double worst = expected.stream().mapToDouble(game::cost).max().orElseThrow();
            assertThat(found.priceOfAnarchy() * optimum / worst).isEqualTo(1, within(1e-12));
            assertThat(found.priceOfStability()).isEqualTo(1, within(1e-12));
        }
    }

    @Property(tries = 300, seed = "16")
    void noShortcutLosesOrAddsAnEquilibriumOfAWildGame(@ForAll long seed) {
        Scenario scenario = WildScenarios.small(seed);
        Game game = new Game(scenario);

        assertThat(find(scenario, Equilibria.MOST_LISTED).cheapest().stream()
                        .map(Solution::profile)
                        .collect(Collectors.toSet()))
                .isEqualTo(BruteForce.profiles(game).stream()
                        .filter(profile -> isEquilibrium(game, profile))
                        .collect(Collectors.toSet()));
    }

    @Test
    void batchesFindTheSameListOnAnyNumberOfThreads() throws Exception {
        Scenario scenario = TableTwo.draw(7, 2, false, 1, 0).withEverywhere(Parameter.ALPHA, 0);
        Game game = new Game(scenario);
        List<List<Solution.Plain>> lists = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            lists.add(pool.submit(() ->
                            List.copyOf(find(scenario, Equilibria.MOST_LISTED).cheapest()))
                    .get());
            pool.shutdown();
        }

        assertThat(lists.get(0)).isEqualTo(lists.get(1));
        assertThat(lists.get(0).stream().map(Solution::profile).collect(Collectors.toSet()))
                .isEqualTo(BruteForce.profiles(game).stream()
                        .filter(profile -> isEquilibrium(game, profile))
                        .collect(Collectors.toSet()));
    }

    @Test
    void theWorkThatIsLeftDecidesBetweenExactAndSampled() {
        Scenario scenario = TableTwo.draw(16, 2, false, 1, 0);

        assertThat(find(scenario, 1).summary()).endsWith(" among 152,587,890,625 profiles.");
        assertThat(Equilibria.work(new Game(scenario.withEverywhere(Parameter.ALPHA, 0))))
                .isInfinite();
    }

    @Test
    void aSampleTakesInTheEquilibriaThatItMissed() {
        Scenario scenario = TableTwo.draw(12, 2, false, 1, 0).withEverywhere(Parameter.BETA, 5e-8);
        Equilibria all = find(scenario, 1);
        Equilibria sample = Equilibria.sample(all.game(), SolveOptions.of(scenario), Progress.NONE);
        Equilibria more = sample.including(List.of(all.worst(), all.best()));

        assertThat(sample.priceOfAnarchy()).isLessThan(all.priceOfAnarchy());
        assertThat(more.count()).isEqualTo(sample.count() + 1);
        assertThat(more.priceOfAnarchy()).isCloseTo(all.priceOfAnarchy(), within(1e-9));
    }

    @Test
    void aShortListChangesNoFigure() {
        Scenario scenario = TableTwo.draw(6, 2, false, 1, 0).withEverywhere(Parameter.ALPHA, 0);
        Equilibria all = find(scenario, Equilibria.MOST_LISTED);
        Equilibria few = find(scenario, 7);
        assertThat(few.count()).isEqualTo(all.cheapest().size()).isGreaterThan(7);
        assertThat(few.cheapest()).isEqualTo(all.cheapest().subList(0, 7));
        assertThat(few.worst()).isEqualTo(all.worst());
    }

    @Test
    void everyProfileIsAnEquilibriumWhenOnlyAStragglerMatters() {
        Scenario drawn = TableTwo.draw(6, 2, false, 1, 0).withEverywhere(Parameter.ALPHA, 0);
        Equilibria found = find(drawn.withUser(2, new User("far", 9000, 0).with(Parameter.DEVICE_CPU, 0.01)), 10);
        assertThat(found.count()).isEqualTo(3125);
        assertThat(found.priceOfAnarchy()).isOne();
    }

    @Test
    void aLargeGameIsSampledAndSaysSo() {
        Scenario scenario = TableTwo.draw(26, 2, false, 1, 0);
        Equilibria found = find(scenario, 20);
        assertThat(found.isComplete()).isFalse();
        assertThat(found.summary()).contains("At least", "estimates");
        assertThat(found.optimumProven()).isTrue();
        assertThat(found.cheapest())
                .doesNotHaveDuplicates()
                .allMatch(one -> isEquilibrium(found.game(), one.profile()));
        assertThat(found.priceOfAnarchy()).isGreaterThan(1);
    }

    @Test
    void copesWithNoUsers() {
        assertThat(find(Scenario.EMPTY, 1).priceOfAnarchy()).isOne();
    }

    @Test
    void canBeCancelled() {
        for (int users : new int[] {10, 26}) {
            Scenario scenario = TableTwo.draw(users, 2, false, 1, 0);
            assertThatThrownBy(() -> Equilibria.find(new Game(scenario), SolveOptions.of(scenario), () -> true))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
