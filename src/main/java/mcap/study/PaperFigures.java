package mcap.study;

import java.util.ArrayList;
import java.util.List;
import mcap.model.Parameter;
import mcap.model.TableTwo;

/** The paper's evaluation: ten figures from five sweeps. */
public final class PaperFigures {
    private PaperFigures() {}

    /** The ten figures, still empty, for {@link Experiment#run}. */
    public static List<Figure> plan(SweepOptions options) {
        SweepResult users = sweep(SweepVariable.USERS, "4..16 by 2", options);
        List<Figure> figures = new ArrayList<>();
        for (SweepResult swept : List.of(
                sweep(SweepVariable.CAPS, "1..5", options),
                users,
                sweep(SweepVariable.of(Parameter.ALPHA), "0.1..1 by 0.1", options),
                sweep(SweepVariable.of(Parameter.BETA), "0..3e-7 by 5e-8", options))) {
            for (Metric metric : List.of(Metric.COST, Metric.ITERATIONS)) {
                Figure plain = Figure.of(swept, metric);
                figures.add(new Figure(plain.name(), plain.title(), metric, plain.results(), true));
            }
        }
        SweepResult constrained = SweepResult.empty(new Sweep(
                new ScenarioSource.Drawn(TableTwo.USERS, TableTwo.CAPS, true),
                SweepVariable.USERS,
                users.sweep().values(),
                false,
                options));
        figures.add(new Figure(
                "placement-cost-vs-users",
                "System cost with placement constraints",
                Metric.COST,
                List.of(constrained),
                true));
        figures.add(new Figure(
                "placement-vs-free",
                "With and without placement constraints",
                Metric.COST,
                List.of(constrained, users),
                true));
        return List.copyOf(figures);
    }

    private static SweepResult sweep(SweepVariable variable, String values, SweepOptions options) {
        return SweepResult.empty(new Sweep(
                ScenarioSource.TABLE_TWO, variable, SweepValues.parse(values, variable, false), false, options));
    }
}
