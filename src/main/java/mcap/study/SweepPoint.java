package mcap.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.model.Scenario;
import mcap.solve.methods.Method;

/** One value of a sweep with all its rounds finished. */
public record SweepPoint(Sweep sweep, double x, List<RoundMetrics> rounds) {
    public SweepPoint {
        rounds = List.copyOf(rounds);
    }

    /** The mean over the rounds in which the method had an answer, if there were any. */
    public Optional<MeanEstimate> estimate(Method method, Metric metric) {
        return meanOf(rounds.stream().mapToDouble(round -> round.get(method, metric)));
    }

    /** The mean difference between each round and the same round of another point that has the same draws. */
    Optional<MeanEstimate> excessOver(SweepPoint other, Method method, Metric metric) {
        return meanOf(IntStream.range(0, rounds.size())
                .mapToDouble(round -> rounds.get(round).get(method, metric)
                        - other.rounds.get(round).get(method, metric)));
    }

    private static Optional<MeanEstimate> meanOf(DoubleStream measured) {
        double[] values = measured.filter(value -> !Double.isNaN(value)).toArray();
        return values.length == 0 ? Optional.empty() : Optional.of(MeanEstimate.of(values));
    }

    /** The number of rounds in which this value depends on an optimum that was not proven. */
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
