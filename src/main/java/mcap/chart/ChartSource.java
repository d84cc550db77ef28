package mcap.chart;

import java.util.ArrayList;
import java.util.List;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Scenario;
import mcap.study.Figure;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepVariable;
import mcap.text.Numbers;

/** The sentence in which an exported chart names what it was made from. */
final class ChartSource {
    private ChartSource() {}

    static String of(Scenario scenario) {
        return name(scenario) + rule(scenario.moves()) + ", seed " + scenario.seed() + ".";
    }

    /**
     * Names the values that are fixed in the figure. Of the paper's settings, it names only those that one of the
     * paper's figures varies.
     */
    static String of(Figure figure) {
        Sweep sweep = figure.sweep();
        List<String> parts = new ArrayList<>();
        ParameterValues fixed = sweep.options().fixed();
        if (sweep.source() instanceof ScenarioSource.Given given) {
            parts.add(name(given.scenario()) + (given.freshTasks() ? " with fresh tasks" : ""));
        } else if (sweep.source() instanceof ScenarioSource.Drawn drawn) {
            // The titles of the paper's figures name the constraints.
            parts.add("The paper's settings" + (drawn.placement() && !figure.inPaper() ? " with constraints" : ""));
            addUnlessSwept(parts, sweep, SweepVariable.USERS, drawn.users());
            addUnlessSwept(parts, sweep, SweepVariable.CAPS, drawn.caps());
            for (Parameter parameter : List.of(Parameter.ALPHA, Parameter.BETA)) {
                fixed = fixed.with(parameter, fixed.get(parameter));
            }
        }
        fixed.asMap().forEach((parameter, value) -> addUnlessSwept(parts, sweep, SweepVariable.of(parameter), value));
        return String.join(", ", parts) + rule(sweep.options().moves()) + ", seed "
                + sweep.options().seed() + ".";
    }

    private static void addUnlessSwept(List<String> parts, Sweep sweep, SweepVariable variable, double value) {
        if (!variable.equals(sweep.variable())) {
            // A line may break at a space or a hyphen, so they are replaced by a no-break space and a minus sign.
            parts.add(variable.describe(value).replace(' ', '\u00a0').replaceAll("-(?=\\d)", "−"));
        }
    }

    private static String name(Scenario scenario) {
        return scenario.name().isBlank()
                ? "An unnamed scenario of " + Numbers.count(scenario.users().size(), "user") + " and "
                        + Numbers.count(scenario.caps().size(), "CAP")
                : "Scenario " + Numbers.quote(scenario.name());
    }

    private static String rule(MoveRule rule) {
        return rule.isPapers() ? "" : ", moves: " + rule.label();
    }
}
