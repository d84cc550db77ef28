package mcap.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mcap.exercise.GoalResult.Verdict;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.io.scenario.Samples;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.study.Metric;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalTest {
    private static GoalResult result(String goal, Scenario scenario, Duration limit) {
        return new Exercise(scenario, List.of(Goal.parse(goal)), List.of())
                .mark(scenario, limit, Progress.NONE, mark -> {})
                .results()
                .get(0);
    }

    private static Interval value(String measure, Scenario scenario, Duration limit) {
        return result(measure + " > 0", scenario, limit).value().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "users < 4, 4, 4, MISSED",
        "users <= 4, 4, 4, MET",
        "users>4, 4, 4, MISSED",
        "users ≥ 4, 4, 4, MET",
        "mcap.cost = 100, 100.00009, 100.00009, MET",
        "mcap.cost = 100, 100.00011, 100.00011, MISSED",
        "mcap.round-time <= 19 s, 19.000000000000004, 19.000000000000004, MET",
        "priceOfAnarchy > 1, 1.0000000000000002, 1.0000000000000002, MISSED",
        "equilibria >= 5, 5, Infinity, MET",
        "equilibria > 5, 5, Infinity, UNSETTLED",
        "equilibria <= 5, 5, Infinity, UNSETTLED",
        "equilibria = 5, 5, Infinity, UNSETTLED",
        "equilibria < 5, 5, Infinity, MISSED",
        "mcap.gap < 3%, 1, 2, MET",
        "mcap.gap < 1.5, 1, 2, UNSETTLED",
        "mcap.gap = 1.5, 1, 2, UNSETTLED",
        "mcap.gap > 2, 1, 2, MISSED",
        "mcap.gap = 0, 0, 2, UNSETTLED"
    })
    void aGoalIsMetOnlyIfTheBoundsSettleIt(String goal, double low, double high, Verdict verdict) {
        assertThat(new GoalResult(Goal.parse(goal), Optional.of(new Interval(low, high)), "").verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({
        "priceOfAnarchy > 1.3, 1.39712, 1.39712, 1.397", "priceOfAnarchy > 1.3, 1.300004, 1.300004, 1.300004",
        "mcap.cost < 10, 9.99996, 9.99996, 9.99996 s", "equilibria > 1, 123456, Infinity, at least 123456",
        "mcap.gap > 9, 1.23456, 2.34511, 1.234 to 2.346%"
    })
    void theValueShownNeverContradictsTheVerdict(String goal, double low, double high, String text) {
        assertThat(new GoalResult(Goal.parse(goal), Optional.of(new Interval(low, high)), "").valueText())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "users | a measure, a comparison and a number",
                "users != 3 | is no comparison",
                "users > many | is not a number",
                "priceOfAnarchie > 1 | did you mean priceOfAnarchy?",
                "cost > 1 | did you mean mcap-ne.cost?",
                "luck > 1 | such as mcap-ne.gap",
                "greedy.cost > 1 | there is no method",
                "mcap.speed > 1 | there is no metric",
                "mcap.solve-time < 1 | depends on the computer",
                "optimal.iterations < 1 | optimal has no iterations"
            })
    void aBadGoalSaysWhatIsWrong(String goal, String cause) {
        assertThatThrownBy(() -> Goal.parse(goal))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theValuesOfASmallGameAreThoseOfBruteForce() {
        Scenario scenario = Samples.load("bad-equilibrium");
        Game game = new Game(scenario);
        List<Outcome> all = game.options(0).stream()
                .flatMap(first -> game.options(1).stream()
                        .map(second -> Outcome.of(game, new Profile(List.of(first.strategy(), second.strategy())))))
                .toList();
        double optimum = all.stream().mapToDouble(Outcome::cost).min().orElseThrow();
        double[] equilibria = all.stream()
                .filter(Outcome::isEquilibrium)
                .mapToDouble(Outcome::cost)
                .sorted()
                .toArray();
        Duration limit = Duration.ofMinutes(1);
        assertThat(value("equilibria", scenario, limit)).isEqualTo(Interval.exactly(equilibria.length));
        assertThat(value("priceOfAnarchy", scenario, limit).high())
                .isCloseTo(equilibria[equilibria.length - 1] / optimum, within(1e-9));
        assertThat(value("local.gap", scenario, limit).high())
                .isCloseTo(100 * (game.cost(Profile.allLocal(2)) / optimum - 1), within(1e-9));
        assertThat(value("optimal.gap", scenario, limit)).isEqualTo(Interval.exactly(0));
    }

    @Test
    void theBoundsOfASearchCutShortHoldTheProvenValue() {
        Scenario scenario = TableTwo.draw(12, 3, false, 4, 0);
        assertThat(value("optimal.cost", scenario, Duration.ZERO).isExact()).isFalse();
        for (Method method : List.of(Method.OPTIMAL, Method.WELFARE, Method.MCAP_NE)) {
            for (Metric metric : Metric.values()) {
                if (metric != Metric.SOLVE_TIME
                        && !metric.among(List.of(method, Method.OPTIMAL)).isEmpty()
                        && (method == Method.MCAP_NE
                                || (metric != Metric.ITERATIONS && metric != Metric.SETTLED_SHARE))) {
                    String measure = method.key() + "." + metric.key();
                    Interval proven = value(measure, scenario, Duration.ofMinutes(5));
                    Interval bounds = value(measure, scenario, Duration.ZERO);
                    assertThat(proven.isExact()).as(measure).isTrue();
                    assertThat(proven.low()).as(measure).isBetween(bounds.low() - 1e-9, bounds.high() + 1e-9);
                }
            }
        }
        assertThat(result("optimal.cloud-share = 0", scenario, Duration.ZERO).verdict())
                .isEqualTo(Verdict.UNSETTLED);
    }

    @Test
    void aSampleGivesOnlyLowerBounds() {
        Scenario large = TableTwo.draw(120, 3, false, 1, 0);
        assertThat(result("equilibria >= 2", large, Duration.ZERO).verdict()).isEqualTo(Verdict.MET);
        assertThat(result("priceOfAnarchy < 100", large, Duration.ZERO).verdict())
                .isEqualTo(Verdict.UNSETTLED);
    }

    @Test
    void removingEveryUserMeetsNoGoalAboutCosts() {
        GoalResult result = result("mcap-ne.cost < 10", Scenario.EMPTY, Duration.ZERO);
        assertThat(result.verdict()).isEqualTo(Verdict.MISSED);
        assertThat(result.failure()).isEqualTo("there are no users");
    }
}
