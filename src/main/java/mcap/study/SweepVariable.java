package mcap.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.model.Limits;
import mcap.model.Parameter;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * What a sweep varies: the number of users, of CAPs or of trials, or a parameter, which is set on everything that has it.
 *
 * @param key the shortest name that means only this variable
 */
public record SweepVariable(String key, String label, String heading, Optional<Parameter> parameter) {
    public static final SweepVariable USERS = new SweepVariable("users", "Users", "Number of users", Optional.empty());
    public static final SweepVariable CAPS = new SweepVariable("caps", "CAPs", "Number of CAPs", Optional.empty());
    public static final SweepVariable TRIALS =
            new SweepVariable("trials", "Trials", "Number of MCAP's random trials", Optional.empty());
    public static final List<SweepVariable> ALL = Stream.concat(
                    Stream.of(USERS, CAPS, TRIALS),
                    Arrays.stream(Parameter.values()).map(SweepVariable::of))
            .toList();

    public static SweepVariable of(Parameter parameter) {
        boolean unique = withKey(parameter.key()).size() == 1;
        return new SweepVariable(
                unique ? parameter.key() : parameter.qualifiedKey(),
                parameter.label(),
                parameter.heading(),
                Optional.of(parameter));
    }

    /** Finds a variable by its key or its parameter's qualified key, in any case. */
    public static SweepVariable parse(String typed) {
        String name = typed.strip();
        for (SweepVariable variable : ALL) {
            String qualified = variable.parameter.map(Parameter::qualifiedKey).orElse(variable.key);
            if (variable.key.equalsIgnoreCase(name) || qualified.equalsIgnoreCase(name)) {
                return variable;
            }
        }
        List<String> meanings = withKey(name);
        if (!meanings.isEmpty()) {
            throw new InputException(Numbers.quote(name) + " could mean " + String.join(" or ", meanings));
        }
        throw new InputException("there is no parameter " + Numbers.quote(name) + "; choose from "
                + ALL.stream().map(SweepVariable::key).collect(Collectors.joining(", ")));
    }

    private static List<String> withKey(String key) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.key().equalsIgnoreCase(key))
                .map(Parameter::qualifiedKey)
                .toList();
    }

    /** Whether it takes whole numbers only. */
    public boolean isCount() {
        return parameter.isEmpty();
    }

    /** The name inside a sentence. */
    public String noun() {
        String words = isCount() ? "the number of " + unit() + "s" : label;
        return words.startsWith("CAP") ? words : words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1);
    }

    /** A value with its name and unit: "α = 0.5 s/J", "10 users". */
    public String describe(double value) {
        return parameter
                .map(known -> (label + " = " + Numbers.exact(value) + " " + known.unit()).strip())
                .orElseGet(() -> Numbers.count((long) value, unit()));
    }

    /** What a count counts. */
    private String unit() {
        return equals(USERS) ? "user" : equals(CAPS) ? "CAP" : "trial";
    }

    /** Returns the value, or throws an {@link InputException} if this variable cannot take it. */
    double check(double value) {
        try {
            if (parameter.isPresent()) {
                return parameter.get().range().check(value);
            }
            int least = equals(CAPS) ? 0 : 1;
            int most = equals(USERS) ? Limits.USERS : equals(CAPS) ? Limits.CAPS : Limits.TRIALS;
            if (value != Math.rint(value) || value < least || value > most) {
                throw new InputException(
                        "must be a whole number from " + least + " to " + most + ", but is " + Numbers.exact(value));
            }
            return value + 0.0;
        } catch (InputException problem) {
            throw problem.at(key);
        }
    }
}
