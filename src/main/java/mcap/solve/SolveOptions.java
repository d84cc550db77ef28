package mcap.solve;

import java.time.Duration;
import mcap.model.Scenario;

/** What a run depends on besides the game. The time limit bounds only the search for the optimum. */
public record SolveOptions(long seed, int trials, Duration timeLimit) {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(10);

    public static SolveOptions of(Scenario scenario) {
        return new SolveOptions(scenario.seed(), scenario.trials(), DEFAULT_TIME_LIMIT);
    }

    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(seed, trials, limit);
    }
}
