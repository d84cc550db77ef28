package mcap.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.WildScenarios;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

/** Does with the printed text what a student would do with a calculator. */
class WorkingTest {
    private static final Pattern UNIT =
            Pattern.compile(" (?:bit/s/Hz|cycles/B|J/Gcycle|J/Mbit|Mbit/s|s/J|Gcycles|Mbit|MHz|GHz|MB|J|s)\\b");
    private static final Pattern TOKEN = Pattern.compile("[\\d.]+(?:e-?\\d+)?|max|\\S");

    @Test
    void thePrintedNumbersAddUpAndEndAtTheCostThatTheOptionsShow() {
        int checked = 0;
        for (int seed = 0; seed < 60; seed++) {
            Game game = new Game(
                    seed % 2 == 0 ? TableTwo.draw(1 + seed / 2, 3, true, seed, 0) : WildScenarios.draw(seed, 4, 2, 3));
            Random random = new Random(seed);
            Profile profile = Profile.of(
                    game.userCount(),
                    user -> game.options(user)
                            .get(random.nextInt(game.options(user).size()))
                            .strategy());
            for (OptionCosts.Choice choice : OptionCosts.of(game, profile, 0).all()) {
                List<Working.Equation> lines =
                        Working.of(game, profile, choice.option()).equations();
                for (Working.Equation line : lines) {
                    BigDecimal printed = new BigDecimal(line.result().split(" ", -1)[0]);
                    MathContext digits = new MathContext(
                            Math.max(4, printed.stripTrailingZeros().precision()));
                    assertThat(calculate(line.numbers()).round(digits))
                            .as(line.toString())
                            .isEqualByComparingTo(printed);
                    checked++;
                }
                assertThat(Numbers.seconds(lines.get(lines.size() - 1).value()))
                        .isEqualTo(Numbers.seconds(choice.cost()));
            }
        }
        assertThat(checked).isGreaterThan(2000);
    }

    @Test
    void aUserAloneAtACapIsWorkedOutAsByHand() {
        User user = new User("Ann", 0, 0)
                .withLink("A", Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, 4).with(Parameter.DOWNLINK_EFFICIENCY, 2));
        Game game = new Game(Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of(user)));
        assertThat(Working.of(game, Profile.allLocal(1), game.option(0, Strategy.atCap(0)))
                        .text())
                .contains(
                        "T^t = D_in ÷ (η^u × c^u) = 160 Mbit ÷ (4 bit/s/Hz × 20 MHz) = 2 s",
                        "38 Gcycles ÷ 5 GHz = 7.6 s",
                        "2 s + 7.6 s + 0.4 s = 10 s",
                        "(160 + 16) Mbit × 0.142 J/Mbit = 24.99 J",
                        "0.5 s/J × 24.99 J + 10 s = 22.5 s");
    }

    @Test
    void aTaskWithNoOutputDividesNothingByNothing() {
        Game game = new Game(TableTwo.draw(2, 1, false, 1, 0).withEverywhere(Parameter.OUTPUT, 0));
        assertThat(Working.of(game, Profile.allLocal(2), game.option(0, Strategy.cloudVia(0)))
                        .text())
                .contains("c^d) = 0 = 0 s")
                .doesNotContain("NaN");
    }

    private static BigDecimal calculate(String numbers) {
        Deque<String> tokens =
                new ArrayDeque<>(TOKEN.matcher(UNIT.matcher(numbers).replaceAll(""))
                        .results()
                        .map(MatchResult::group)
                        .toList());
        BigDecimal value = sum(tokens);
        assertThat(tokens).as(numbers).isEmpty();
        return value;
    }

    private static BigDecimal sum(Deque<String> tokens) {
        BigDecimal value = product(tokens);
        while ("+".equals(tokens.peek())) {
            tokens.pop();
            value = value.add(product(tokens));
        }
        return value;
    }

    private static BigDecimal product(Deque<String> tokens) {
        BigDecimal value = factor(tokens);
        while ("×".equals(tokens.peek()) || "÷".equals(tokens.peek())) {
            value = tokens.pop().equals("×")
                    ? value.multiply(factor(tokens))
                    : value.divide(factor(tokens), MathContext.DECIMAL128);
        }
        return value;
    }

    private static BigDecimal factor(Deque<String> tokens) {
        String token = tokens.pop();
        if (token.equals("max")) {
            return factor(tokens);
        }
        if (!token.equals("(")) {
            return new BigDecimal(token);
        }
        BigDecimal value = sum(tokens);
        while (tokens.pop().equals(",")) {
            value = value.max(sum(tokens));
        }
        return value;
    }
}
