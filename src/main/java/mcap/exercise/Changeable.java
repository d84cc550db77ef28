package mcap.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mcap.model.Parameter;
import mcap.study.SweepVariable;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/**
 * Something that an exercise can allow to change: whatever a sweep can vary, the positions, the seed and who moves.
 *
 * @param key its name in a lesson
 * @param label its name in the window
 */
public record Changeable(String key, String label) {
    static final Changeable POSITIONS = new Changeable("positions", "Positions");
    static final Changeable SEED = new Changeable("seed", "Seed");
    static final Changeable MOVES = new Changeable("moves", "The rule for who moves");
    static final Changeable TRIALS = of(SweepVariable.TRIALS);
    static final Changeable USERS = new Changeable(SweepVariable.USERS.key(), "The list of users");
    static final Changeable CAPS = new Changeable(SweepVariable.CAPS.key(), "The list of CAPs");

    /** These two are never allowed where there is a list. Both bear on the answers. */
    static final Changeable ORDER = new Changeable("the order", "The order");

    static final Changeable LINKS = new Changeable("the open links", "The set of open links");

    private static final List<Changeable> NOT_PARAMETERS = List.of(POSITIONS, SEED, TRIALS, MOVES, USERS, CAPS);

    static Changeable of(Parameter parameter) {
        return of(SweepVariable.of(parameter));
    }

    private static Changeable of(SweepVariable variable) {
        return new Changeable(variable.key(), variable.label());
    }

    /** Reads names with commas or spaces between them. */
    public static List<Changeable> parseList(String list) {
        List<Changeable> names = Arrays.stream(
                        list.replaceFirst("^\\[(.*)]$", "$1").split("[,\\s]+", -1))
                .filter(name -> !name.isEmpty())
                .map(Changeable::parse)
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new InputException("name what may change, as in \"change: positions, alpha\"");
        }
        return names;
    }

    private static Changeable parse(String name) {
        for (Changeable known : NOT_PARAMETERS) {
            if (known.key.equalsIgnoreCase(name)) {
                return known;
            }
        }
        if (Arrays.stream(Parameter.values())
                .anyMatch(known -> known.key().equalsIgnoreCase(name)
                        || known.qualifiedKey().equalsIgnoreCase(name))) {
            return of(SweepVariable.parse(name));
        }
        List<String> keys = Stream.concat(
                        NOT_PARAMETERS.stream(),
                        Arrays.stream(Parameter.values()).map(Changeable::of))
                .map(Changeable::key)
                .toList();
        throw new InputException(
                "there is nothing to change called " + Numbers.quote(name) + Spelling.hint(name, keys));
    }
}
