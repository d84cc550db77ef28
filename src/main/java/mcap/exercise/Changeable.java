package mcap.exercise;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mcap.model.Channel;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.study.SweepVariable;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * Something that an exercise can allow to change: whatever a sweep can vary, the positions, the seed and who moves.
 *
 * @param key its name in a lesson
 * @param label its name in the window
 * @param bounds the values to which it may be changed, where not all are allowed
 */
public record Changeable(String key, String label, Optional<Parameter> parameter, Optional<Interval> bounds) {
    static final Changeable POSITIONS = named("positions", "Positions");
    public static final Changeable SEED = named("seed", "Seed");
    public static final Changeable MOVES = named("moves", "The rule for who moves");
    public static final Changeable TRIALS = of(SweepVariable.TRIALS);
    static final Changeable USERS = named(SweepVariable.USERS.key(), "Users");
    static final Changeable CAPS = named(SweepVariable.CAPS.key(), "CAPs");
    static final Changeable NEW_USERS = named("new-users", "New users");
    static final Changeable NEW_CAPS = named("new-caps", "New CAPs");

    /** These two have no name in a lesson. Both bear on the answers. */
    static final Changeable ORDER = named("the order", "The order");

    static final Changeable LINKS = named("the open links", "The set of open links");

    private static final List<Changeable> PARAMETERS = Arrays.stream(Parameter.values())
            .map(SweepVariable::of)
            .map(Changeable::of)
            .toList();

    /** All that a lesson can name, without bounds. */
    public static final List<Changeable> ALL = Stream.of(
                    Stream.of(POSITIONS, NEW_CAPS, CAPS, NEW_USERS, USERS),
                    PARAMETERS.stream(),
                    Stream.of(SEED, TRIALS, MOVES))
            .flatMap(Function.identity())
            .toList();

    private static final long MOST_LINKS_READ = 100_000;

    private static Changeable named(String key, String label) {
        return new Changeable(key, label, Optional.empty(), Optional.empty());
    }

    static Changeable of(Parameter parameter) {
        return PARAMETERS.get(parameter.ordinal());
    }

    private static Changeable of(SweepVariable variable) {
        return new Changeable(variable.key(), variable.label(), variable.parameter(), Optional.empty());
    }

    public boolean takesBounds() {
        return parameter.isPresent() || key.equals(TRIALS.key);
    }

    /** The same, held between two values. Throws {@link InputException} if it cannot take them. */
    public Changeable within(double least, double most) {
        if (!takesBounds()) {
            throw new InputException(key + " takes no bounds"
                    + (equals(POSITIONS) || equals(SEED) || equals(MOVES)
                            ? ""
                            : "; limit their number with a goal, such as \"caps <= 3\""));
        }
        if (least > most) {
            throw new InputException(
                    "the lower bound, " + Numbers.exact(least) + ", is above the upper one, " + Numbers.exact(most));
        }
        return new Changeable(key, label, parameter, Optional.of(new Interval(least, most)));
    }

    public Changeable withoutBounds() {
        return new Changeable(key, label, parameter, Optional.empty());
    }

    /** As a lesson has it. */
    public String text() {
        return key
                + bounds.map(known -> " " + Numbers.exact(known.low()) + ".." + Numbers.exact(known.high()))
                        .orElse("");
    }

    /** What it lets a student do, to follow "You may". */
    public String permission() {
        return switch (key) {
            case "positions" -> "move users and CAPs";
            case "users" -> "add, place and remove users";
            case "caps" -> "add, place and remove CAPs";
            case "new-users" -> "add users and place them";
            case "new-caps" -> "add CAPs and place them";
            case "moves" -> "change the rule for who moves";
            default -> bounds.isPresent() ? "set " + label + " " + boundsText() : "change " + label;
        };
    }

    /** "between 1 and 10 GHz". */
    String boundsText() {
        Interval known = bounds.orElseThrow();
        return withUnit("between " + Numbers.exact(known.low()) + " and " + Numbers.exact(known.high()));
    }

    /** Its value in a scenario, or the range of its values, with the unit. Empty where there is none to tell. */
    public String valueIn(Scenario scenario) {
        return switch (key) {
            case "positions" -> "";
            case "users", "new-users" -> Numbers.count(scenario.users().size(), "user");
            case "caps", "new-caps" -> Numbers.count(scenario.caps().size(), "CAP");
            case "seed" -> String.valueOf(scenario.seed());
            case "trials" -> String.valueOf(scenario.trials());
            case "moves" -> scenario.moves().label();
            default -> {
                DoubleSummaryStatistics values =
                        values(scenario, parameter.orElseThrow()).summaryStatistics();
                yield values.getCount() == 0 ? "" : withUnit(new Interval(values.getMin(), values.getMax()).text(4));
            }
        };
    }

    private static DoubleStream values(Scenario scenario, Parameter parameter) {
        return switch (parameter.scope()) {
            case USER -> scenario.users().stream().mapToDouble(user -> scenario.valueOf(user, parameter));
            case CAP -> scenario.caps().stream().mapToDouble(cap -> cap.values().get(parameter));
            case CLOUD, RADIO -> DoubleStream.of(scenario.environment().get(parameter));
            case LINK ->
                (long) scenario.users().size() * scenario.caps().size() > MOST_LINKS_READ
                        ? DoubleStream.empty()
                        : scenario.users().stream()
                                .flatMap(user -> scenario.caps().stream()
                                        .map(cap -> Channel.between(user, cap, scenario.radio())))
                                .filter(Channel::isOpen)
                                .mapToDouble(channel -> channel.get(parameter));
        };
    }

    /** "6.1 Mbit/s". */
    String amount(double value) {
        return withUnit(Numbers.exact(value));
    }

    private String withUnit(String value) {
        return (value + " " + parameter.map(Parameter::unit).orElse("")).strip();
    }
}
