package mcap.study;

import java.util.List;
import java.util.Optional;
import mcap.model.Scenario;
import mcap.solve.methods.Method;

/** One value of a sweep with all its rounds finished. */
public record SweepPoint(Sweep sweep, double x, List<RoundMetrics> rounds) {
    public SweepPoint {
        rounds = List.copyOf(rounds);
    }

    /** The mean over the rounds in which the method had an answer, if there were any. */
    public Optional<MeanEstimate> estimate(Method method, Metric metric) {
        double[] values = rounds.stream()
                .mapToDouble(round -> round.get(method, metric))
                .filter(value -> !Double.isNaN(value))
                .toArray();
        return values.length == 0 ? Optional.empty() : Optional.of(MeanEstimate.of(values));
    }

    /** The number of rounds in which this value rests on an optimum that was not proven. */
    public int unproven(Method method, Metric metric) {
        return (int) rounds.stream()
                .filter(round -> round.isUnproven(method, metric))
                .count();
    }

    /** The scenario of a round, counted from 0, with the seed that gives the same answers again. */
    public Scenario scenario(int round) {
        return sweep.scenario(x, round);
    }
}
