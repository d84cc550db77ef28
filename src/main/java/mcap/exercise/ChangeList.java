package mcap.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.model.Parameter;
import mcap.study.SweepVariable;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** The value of a lesson's key {@code change}: names with commas or spaces between them, each with bounds if it likes. */
public final class ChangeList {
    private static final String DOTS = "..";
    private static final String EXAMPLE = "as in \"cap.cpuGHz 1..10\"";

    private ChangeList() {}

    public static String format(List<Changeable> list) {
        return list.stream().map(Changeable::text).collect(Collectors.joining(", "));
    }

    public static List<Changeable> parse(String text) {
        List<Changeable> named = new ArrayList<>();
        for (String item : text.replaceFirst("^\\[(.*)]$", "$1").split(",", -1)) {
            addItem(item.replaceAll("\\s+", " ").replaceAll(" ?\\.\\. ?", DOTS).strip(), named);
        }
        if (named.isEmpty()) {
            throw new InputException("name what may change, as in \"change: positions, alpha\"");
        }
        List<Changeable> list = named.stream().distinct().toList();
        Set<String> keys = new HashSet<>();
        for (Changeable one : list) {
            if (!keys.add(one.key())) {
                throw new InputException(one.key() + " is given twice, with different bounds");
            }
        }
        return list;
    }

    private static void addItem(String item, List<Changeable> named) {
        boolean afterName = false;
        for (String word : item.isEmpty() ? List.<String>of() : List.of(item.split(" "))) {
            boolean bounds = word.contains(DOTS);
            if (bounds && afterName) {
                named.add(bounded(named.remove(named.size() - 1), word));
            } else if (bounds || word.matches("[-+.]?\\d.*")) {
                throw new InputException(
                        Numbers.quote(word) + " is no name; bounds follow a name and have decimal points, " + EXAMPLE);
            } else {
                named.add(find(word, item));
            }
            afterName = !bounds;
        }
    }

    private static Changeable bounded(Changeable what, String bounds) {
        String[] ends = bounds.split(Pattern.quote(DOTS), -1);
        if (ends.length != 2 || ends[0].isEmpty() || ends[1].isEmpty() || bounds.contains("...")) {
            throw new InputException(what.key() + ": bounds are two numbers with two dots between them, " + EXAMPLE);
        }
        return what.within(Numbers.parse(ends[0]), Numbers.parse(ends[1]));
    }

    /** A label of the window may have several words, so the whole item is tried as one. */
    private static Changeable find(String name, String item) {
        for (Changeable known : Changeable.ALL) {
            if (known.key().equalsIgnoreCase(name)
                    || known.parameter()
                            .filter(parameter -> parameter.qualifiedKey().equalsIgnoreCase(name))
                            .isPresent()) {
                return known;
            }
        }
        if (Arrays.stream(Parameter.values()).anyMatch(known -> known.key().equalsIgnoreCase(name))) {
            return Changeable.of(SweepVariable.parse(name).parameter().orElseThrow());
        }
        Map<String, String> keys = new LinkedHashMap<>();
        Changeable.ALL.forEach(known -> keys.put(known.label(), known.key()));
        String label = item.replaceFirst(" (\\(|[-+.]?\\d).*", "");
        Optional<String> meant = Spelling.nearest(label, keys.keySet()).map(keys::get);
        throw new InputException("there is nothing to change called "
                + meant.map(key -> Numbers.quote(label) + ", did you mean " + key + "?")
                        .orElseGet(() -> Numbers.quote(name) + Spelling.hint(name, keys.values())));
    }
}
