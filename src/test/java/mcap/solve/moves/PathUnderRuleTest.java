package mcap.solve.moves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.WildScenarios;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Ending;
import mcap.solve.Move;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.Step;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules, restated here with nothing but whole profiles priced afresh. */
class PathUnderRuleTest {
    private static final MoveRule TOGETHER = MoveRule.of(MoveOrder.TOGETHER);

    private static Solution.Improved play(Scenario scenario, MoveRule rule, long seed) {
        Game game = new Game(scenario.withMoves(rule));
        return PathUnderRule.follow(game, Solution.Plain.random(game, scenario.seed()), seed, Progress.NONE);
    }

    private static double ownCost(Game game, Profile profile, int user) {
        return game.option(user, profile.get(user)).energyCost() + new GameState(game, profile).roundTime();
    }

    private static boolean gains(Game game, Profile before, Profile after, int user) {
        return ownCost(game, after, user) < ownCost(game, before, user) * (1 - Game.TOLERANCE);
    }

    private static List<Integer> gainers(Game game, Profile profile) {
        return IntStream.range(0, game.userCount())
                .filter(user -> game.options(user).stream()
                        .anyMatch(option -> gains(game, profile, profile.with(user, option.strategy()), user)))
                .boxed()
                .toList();
    }

    /** The first pair that has a deal, and its greatest summed saving. */
    private static Optional<Map.Entry<List<Integer>, Double>> firstDeal(Game game, Profile profile) {
        for (int i = 0; i < game.userCount(); i++) {
            for (int j = i + 1; j < game.userCount(); j++) {
                double best = 0;
                for (Option mine : game.options(i)) {
                    for (Option theirs : game.options(j)) {
                        Profile after = profile.with(i, mine.strategy()).with(j, theirs.strategy());
                        boolean both = !after.get(i).equals(profile.get(i))
                                && !after.get(j).equals(profile.get(j));
                        if (both && gains(game, profile, after, i) && gains(game, profile, after, j)) {
                            best = Math.max(
                                    best,
                                    ownCost(game, profile, i)
                                            - ownCost(game, after, i)
                                            + ownCost(game, profile, j)
                                            - ownCost(game, after, j));
                        }
                    }
                }
                if (best > 0) {
                    return Optional.of(Map.entry(List.of(i, j), best));
                }
            }
        }
        return Optional.empty();
    }

    static Stream<Scenario> scenarios() {
        return Stream.concat(
                LongStream.range(0, 60).mapToObj(WildScenarios::small),
                LongStream.range(0, 12)
                        .mapToObj(seed ->
                                TableTwo.draw(7, 2, false, seed, 0).withEverywhere(Parameter.CAP_CPU, 1 + seed % 3)));
    }

    @Test
    void everyStepIsTheRulesOwnAndEveryEndingIsTrue() {
        Set<String> met = new HashSet<>();
        scenarios().forEach(scenario -> {
            for (MoveRule rule : List.of(
                    MoveRule.of(MoveOrder.RANDOM), TOGETHER, TOGETHER.withChance(0.5), MoveRule.of(MoveOrder.PAIRS))) {
                Game game = new Game(scenario);
                Solution.Improved path = play(scenario, rule, scenario.seed());
                for (int n = 0; n < path.steps().size(); n++) {
                    checkStep(game, rule, path.profileAfter(n), path.steps().get(n));
                    met.add(rule.label() + (path.steps().get(n).moves().size() > 1 ? " several" : " one"));
                }
                checkEnding(game, rule, path);
                met.add(path.ending().key());
            }
        });
        assertThat(met).contains("settled", "cycle", "pairs too several", "50% at once several", "50% at once one");
    }

    private static void checkStep(Game game, MoveRule rule, Profile before, Step step) {
        Profile after = Step.after(before, List.of(step));
        List<Integer> movers = step.moves().stream().map(Move::user).toList();
        List<Integer> gainers = gainers(game, before);
        assertThat(step.cost()).isEqualTo(game.cost(after));
        for (Move move : step.moves()) {
            double cost = ownCost(game, before, move.user());
            assertThat(move.from()).isEqualTo(before.get(move.user()));
            assertThat(move.gain()).isCloseTo(cost - ownCost(game, after, move.user()), within(1e-9 * step.cost()));
            double alone = ownCost(game, before.with(move.user(), move.to()), move.user());
            assertThat(move.gainAlone()).isCloseTo(cost - alone, within(1e-9 * Math.max(cost, alone)));
            assertThat(gainers.isEmpty()
                            || game.options(move.user()).stream()
                                    .allMatch(option ->
                                            ownCost(game, before.with(move.user(), option.strategy()), move.user())
                                                    >= alone * (1 - 1e-12)))
                    .isTrue();
        }
        if (gainers.isEmpty()) {
            Map.Entry<List<Integer>, Double> deal = firstDeal(game, before).orElseThrow();
            assertThat(rule.order()).isEqualTo(MoveOrder.PAIRS);
            assertThat(movers).isEqualTo(deal.getKey());
            assertThat(step.moves().stream().mapToDouble(Move::gain).sum())
                    .isCloseTo(deal.getValue(), within(1e-9 * step.cost()));
        } else if (!rule.isFixedByProfile()) {
            assertThat(movers)
                    .isNotEmpty()
                    .isSorted()
                    .isSubsetOf(gainers)
                    .hasSizeLessThanOrEqualTo(rule.chance() < 1 ? gainers.size() : 1);
        } else {
            assertThat(movers).isEqualTo(rule.equals(TOGETHER) ? gainers : gainers.subList(0, 1));
        }
    }

    private static void checkEnding(Game game, MoveRule rule, Solution.Improved path) {
        if (path.ending() instanceof Ending.Cycle cycle) {
            assertThat(rule.isFixedByProfile()).isTrue();
            assertThat(path.profileAfter(cycle.start())).isEqualTo(path.profile());
            assertThat(IntStream.range(0, path.steps().size()).mapToObj(path::profileAfter))
                    .doesNotHaveDuplicates();
        } else {
            assertThat(path.ending()).isEqualTo(Ending.SETTLED);
            assertThat(gainers(game, path.profile())).isEmpty();
            assertThat(rule.order() == MoveOrder.PAIRS
                            && firstDeal(game, path.profile()).isPresent())
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"random, 1", "together, 0.3", "together, 1e-300"})
    void everyUserThatCanGainMovesAsOftenAsItsChanceSays(String order, double chance) {
        MoveRule rule = new MoveRule(MoveOrder.parse(order), chance);
        Game game = new Game(TableTwo.draw(8, 2, false, 3, 0).withMoves(rule));
        Solution start = Solution.Plain.random(game, 3);
        List<Integer> gainers = gainers(game, start.profile());
        int seeds = 4_000;
        int[] moved = new int[game.userCount()];
        for (int seed = 0; seed < seeds; seed++) {
            new PathUnderRule(game, start, List.of(), 0, seed, Progress.NONE)
                    .by(1)
                    .steps()
                    .get(0)
                    .moves()
                    .forEach(move -> moved[move.user()]++);
        }
        double expected = chance == 0.3 ? chance / (1 - Math.pow(1 - chance, gainers.size())) : 1.0 / gainers.size();
        assertThat(gainers)
                .hasSizeBetween(3, 7)
                .allSatisfy(user -> assertThat((double) moved[user] / seeds).isCloseTo(expected, within(0.025)));
    }

    @Test
    void aPathThatNeitherSettlesNorRepeatsIsCutOffAfterItsLimit() {
        Solution.Improved path = play(TableTwo.draw(40, 2, false, 1, 0), TOGETHER.withChance(0.999), 1);
        assertThat(path.ending()).isEqualTo(Ending.CUT_OFF);
        assertThat(path.steps()).hasSizeGreaterThanOrEqualTo(PathUnderRule.LEAST_STEPS);
    }

    @Test
    void stepByStepGivesTheSamePathAsAllAtOnce() {
        for (MoveOrder order : MoveOrder.values()) {
            Game game = new Game(TableTwo.draw(8, 2, false, 5, 0).withMoves(MoveRule.of(order)));
            Solution start = Solution.Plain.random(game, 5);
            Solution.Improved path = new PathUnderRule(game, start, List.of(), 0, 5, Progress.NONE).by(0);
            while (path.ending().equals(Ending.UNFINISHED)) {
                path = new PathUnderRule(game, start, path.steps(), 0, 5, Progress.NONE).by(1);
            }
            assertThat(path).isEqualTo(PathUnderRule.follow(game, start, 5, Progress.NONE));
        }
    }

    @Test
    void pairsStateTheirLimit() {
        assertThatThrownBy(() -> play(TableTwo.draw(201, 1, false, 1, 0), MoveRule.of(MoveOrder.PAIRS), 1))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("at most 200 users");
    }

    @Test
    void theMarkedEquilibriaAreThoseWithNoDeal() {
        scenarios()
                .filter(scenario ->
                        scenario.users().size() <= 4 && !scenario.users().isEmpty())
                .forEach(scenario -> {
                    Game game = new Game(scenario);
                    Equilibria found = Equilibria.find(game, SolveOptions.of(scenario), Progress.NONE);
                    assertThat(PairProof.among(found, Progress.NONE).equilibria())
                            .isEqualTo(found.cheapest().stream()
                                    .filter(one ->
                                            firstDeal(game, one.profile()).isEmpty())
                                    .toList());
                });
    }
}
