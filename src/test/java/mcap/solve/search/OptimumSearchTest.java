package mcap.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import mcap.game.Game;
import mcap.game.WildScenarios;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.BruteForce;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.solve.relax.TightRelaxation;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OptimumSearchTest {
    private static final SolveOptions PATIENT = new SolveOptions(1, 10, Duration.ofMinutes(1));

    /** With no nodes to enumerate, a small game is settled by the bounds and the splits that a large one needs. */
    @Property(tries = 80, seed = "10")
    void itFindsWhatBruteForceFindsWithAndWithoutEnumeration(@ForAll long seed) {
        Game game = new Game(WildScenarios.draw(seed, 6, 2, Math.floorMod(seed, 4) * 0.4));
        double optimum = BruteForce.optimum(game);

        for (Solution.Searched found : List.of(
                OptimumSearch.run(game, PATIENT, Progress.NONE),
                OptimumSearch.run(game, PATIENT, Progress.NONE, 0, OptimumSearch.BALANCING_CREDIT))) {
            assertThat(found.isProven()).isTrue();
            assertThat(found.cost()).isCloseTo(optimum, within(1e-7 * optimum));
            assertThat(found.lowerBound()).isLessThanOrEqualTo(optimum);
        }
    }

    /** Local search would hide a profile that the scan skipped, so the scan runs alone here, at whatever prices it gets. */
    @Property(tries = 400, seed = "16")
    void theBalancingScanAloneFindsTheOptimumAmongTwinsAndWildParameters(@ForAll long seed) {
        Scenario drawn = WildScenarios.draw(seed, 5, 3, Math.floorMod(seed, 5) * 0.5);
        List<User> kinds = drawn.users().subList(0, 1 + Math.floorMod(seed, 4));
        Game game = new Game(drawn.mapUsers(
                user -> kinds.get(drawn.users().indexOf(user) % kinds.size()).withId(user.id())));
        SearchSpace space = new SearchSpace(game);
        Incumbent incumbent = new Incumbent(space, Progress.NONE);
        SearchRegion region = new SearchRegion(space);

        if (region.tighten(space, incumbent.cutoff())) {
            DualBound dual = new DualBound(space, region);
            dual.maximise(incumbent.cutoff(), Progress.NONE);
            new BalancingScan(space, region, dual, incumbent).run(Integer.MAX_VALUE);
        }

        double optimum = BruteForce.optimum(game);
        assertThat(incumbent.cost()).isCloseTo(optimum, within(1e-7 * optimum));
    }

    @Test
    void aClassOfIdenticalUsersIsProvenWithoutTryingTheirPermutations() {
        Scenario drawn = TableTwo.draw(40, 3, false, 1, 0);
        Game game = new Game(drawn.mapUsers(user -> drawn.users().get(0).withId(user.id())));

        assertThat(OptimumSearch.run(game, PATIENT, cancelledAfter(20_000)).isProven())
                .isTrue();
    }

    @Test
    void aSearchCutShortAtAnyPointGivesItsBestProfileAndABoundThatHolds() {
        Game game = new Game(TableTwo.draw(16, 2, false, 1, 0).withEverywhere(Parameter.BETA, 1e-8));
        double optimum = OptimumSearch.run(game, PATIENT, Progress.NONE).cost();

        for (int checks = 1; checks < 400; checks += 13) {
            Solution.Searched found = OptimumSearch.run(game, PATIENT, cancelledAfter(checks));
            assertThat(found.cost()).isEqualTo(game.cost(found.profile()));
            assertThat(found.lowerBound()).isPositive().isLessThanOrEqualTo(optimum);
        }
        assertThat(OptimumSearch.run(game, PATIENT.withTimeLimit(Duration.ZERO), Progress.NONE)
                        .isProven())
                .isFalse();
    }

    @Test
    void reportedBoundsCloseOnTheAnswer() {
        Game game = new Game(TableTwo.draw(26, 3, false, 1, 0));
        List<Double> lower = new ArrayList<>();
        List<Double> upper = new ArrayList<>();

        Solution.Searched found = OptimumSearch.run(game, PATIENT, new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void reportBounds(double lowerBound, double bestCost) {
                lower.add(lowerBound);
                upper.add(bestCost);
            }
        });

        assertThat(lower).hasSizeGreaterThan(1).isSorted().endsWith(found.lowerBound());
        assertThat(upper).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(found.cost());
        assertThat(OptimumSearch.run(game, PATIENT, Progress.NONE)).isEqualTo(found);
    }

    @Test
    void aLargeSearchCutShortIsNoWorseThanTheOtherMethods() {
        Game game = new Game(TableTwo.draw(110, 10, true, 1, 0).withEverywhere(Parameter.ALPHA, 0.1));
        Solver solver = new Solver(game, PATIENT, Progress.NONE);

        Solution.Searched found = OptimumSearch.run(game, PATIENT, cancelledAfter(8_000));

        assertThat(found.lowerBound())
                .isGreaterThanOrEqualTo(
                        TightRelaxation.solve(game, Progress.NONE).lowerBound());
        for (Method method : List.of(Method.MCAP_NE, Method.RANDOM_NE, Method.TIGHT_NE)) {
            assertThat(found.cost()).isLessThanOrEqualTo(solver.solve(method).cost());
        }
    }

    /** Cancels by the count of checks, which unlike a clock is the same on every machine. */
    private static Progress cancelledAfter(int checks) {
        AtomicInteger left = new AtomicInteger(checks);
        return () -> left.decrementAndGet() < 0;
    }
}
