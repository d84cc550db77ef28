package mcap.study;

import java.util.List;
import java.util.Map;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.SeededRandom;
import mcap.model.TableTwo;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * A series of values of one variable, with a number of rounds at each. The constructor refuses a sweep that is too
 * large or would have no effect.
 */
public record Sweep(
        ScenarioSource source, SweepVariable variable, List<Double> values, boolean logarithmic, SweepOptions options) {
    /** The limit on values times rounds. It is needed because every round's metrics are kept in memory. */
    public static final int MOST_SOLVES = 100_000;

    /** The limit on the number of users, added up over all rounds of all values. */
    public static final long MOST_TASKS = 5_000_000;

    private static final int SEEDS = 1_000_000_000;

    public Sweep {
        values = SweepValues.checked(values, variable, logarithmic);
        int last = (int) values.get(values.size() - 1).doubleValue();
        int users = variable.equals(SweepVariable.USERS) ? last : source.users();
        int caps = variable.equals(SweepVariable.CAPS) ? last : source.caps();
        checkSize(source, users, caps);
        for (Parameter parameter : options.fixed().asMap().keySet()) {
            checkEffect(source, parameter, users, caps);
        }
        variable.parameter().ifPresent(parameter -> checkEffect(source, parameter, users, caps));
        if (variable.parameter().filter(options.fixed()::has).isPresent()) {
            throw new InputException(variable.key() + " cannot be both swept and set");
        }
        long solves = (long) values.size() * options.rounds();
        if (solves > MOST_SOLVES || solves * users > MOST_TASKS) {
            throw new InputException(Numbers.count(solves, "draw") + " of up to " + Numbers.count(users, "user")
                    + " is too large a sweep; values times draws may be at most "
                    + Math.min(MOST_SOLVES, MOST_TASKS / users) + " at this size");
        }
    }

    private static void checkSize(ScenarioSource source, int users, int caps) {
        if (users < 1) {
            throw new InputException("a sweep needs at least one user");
        }
        if (source instanceof ScenarioSource.Drawn) {
            TableTwo.checkSize(users, caps);
        } else if (users > source.users() || caps > source.caps()) {
            throw new InputException("the scenario has only " + Numbers.count(source.users(), "user") + " and "
                    + Numbers.count(source.caps(), "CAP")
                    + "; sweep up to those, or sweep on the paper's settings (Table II)");
        }
    }

    private static void checkEffect(ScenarioSource source, Parameter parameter, int users, int caps) {
        if (parameter.scope() == Scope.RADIO && source instanceof ScenarioSource.Drawn) {
            throw new InputException(
                    parameter.key()
                            + " has no effect on the paper's settings (Table II), whose channels are drawn; use it on a scenario");
        }
        if (parameter.scope() == Scope.RADIO
                && source instanceof ScenarioSource.Given given
                && given.scenario().users().stream()
                        .allMatch(user -> given.scenario().caps().stream()
                                .allMatch(cap -> user.link(cap.id()).isFullyPinned()))) {
            throw new InputException(parameter.key()
                    + " has no effect on this scenario, in which no channel follows the distance; unpin them first");
        }
        if (parameter.scope() == Scope.LINK) {
            TableTwo.checkSize(users, caps);
        }
    }

    /** One round, counted from 0, at one value. Solving it with its own seed gives the answers that the sweep got. */
    public Scenario scenario(double value, int round) {
        Scenario scenario = source.draw(
                variable.equals(SweepVariable.USERS) ? (int) value : source.users(),
                variable.equals(SweepVariable.CAPS) ? (int) value : source.caps(),
                options.seed(),
                round);
        for (Map.Entry<Parameter, Double> fixed : options.fixed().asMap().entrySet()) {
            scenario = scenario.withEverywhere(fixed.getKey(), fixed.getValue());
        }
        if (variable.parameter().isPresent()) {
            scenario = scenario.withEverywhere(variable.parameter().get(), value);
        }
        if (variable.equals(SweepVariable.TRIALS)) {
            scenario = scenario.withTrials((int) value);
        }
        String origin =
                source instanceof ScenarioSource.Drawn ? "the paper's settings" : Numbers.quote(scenario.name());
        return scenario.withMoves(options.moves())
                .withSeed(
                        new SeededRandom(options.seed()).of("methods").at(round).below(SEEDS))
                .withText(
                        "Draw " + (round + 1) + " with " + variable.describe(value),
                        "From a sweep over " + variable.noun() + " on " + origin + " with seed " + options.seed()
                                + ".");
    }

    /** Whether all rounds of a value play the same game. */
    boolean repeatsGame() {
        return source instanceof ScenarioSource.Given given && !given.freshTasks();
    }
}
