package mcap.solve.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import mcap.game.Game;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import org.junit.jupiter.api.Test;

class RandomizedRoundingTest {
    private static final Game GAME = new Game(TableTwo.draw(2, 2, false, 1, 0));
    private static final Relaxation RELAXATION = new Relaxation(0, new double[] {0, 0.7, 0, 0.3, 0, 0, 0, 0, 0, 1});

    private static Solution.Rounded round(long seed, int trials) {
        return RandomizedRounding.round(GAME, RELAXATION, new SolveOptions(seed, trials, Duration.ZERO), Progress.NONE);
    }

    @Test
    void drawsFollowTheProbabilities() {
        List<Solution.Plain> draws = round(1, 1000).trials();

        assertThat(draws).allMatch(draw -> draw.profile().get(0).tier() == Tier.CAP);
        assertThat(draws).allMatch(draw -> draw.profile().get(1).equals(Strategy.cloudVia(1)));
        assertThat(draws.stream()
                        .filter(draw -> draw.profile().get(0).cap() == 0)
                        .count())
                .isBetween(650L, 750L);
    }

    @Test
    void theCheapestDrawIsKeptAndMoreTrialsOnlyAddDraws() {
        Solution.Rounded rounded = round(3, 10);

        assertThat(rounded.trials()).hasSize(10).allMatch(draw -> draw.cost() >= rounded.cost());
        assertThat(round(3, 20).trials()).startsWith(rounded.trials().toArray(Solution.Plain[]::new));
        assertThat(round(3, 20).trials()).isNotEqualTo(round(4, 20).trials());
    }

    @Test
    void theRandomBaselineIsUniformOverTheOpenStrategies() {
        Map<Strategy, Long> counts = LongStream.range(0, 2000)
                .mapToObj(seed -> Solution.Plain.random(GAME, seed).profile().get(0))
                .collect(Collectors.groupingBy(strategy -> strategy, Collectors.counting()));

        assertThat(counts.values()).hasSize(5).allMatch(count -> Math.abs(count - 400) < 60);
    }
}
