package mcap.exercise;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One thing that was changed as it may not be.
 *
 * @param rule what holds for it, such as "may not change"
 * @param first the first place where it differs, as the table with a row for each file has it
 * @param places the first few places where it differs, in the window's words and with units
 * @param count the number of places where it differs
 */
public record ForbiddenChange(Changeable what, String rule, String first, List<String> places, int count) {
    private static final int MOST_PLACES = 10;

    public ForbiddenChange {
        places = List.copyOf(places);
    }

    /** A sentence without its full stop, in the names that a lesson file uses. */
    public String inKeys() {
        return what.key() + " " + rule + ": " + first + more(1);
    }

    /** The same in the window's words. */
    public String inWords() {
        return what.label() + " " + rule + ": " + places.get(0) + more(1);
    }

    /** What differs, place by place, without the rule. */
    public String listed() {
        return what.label() + ": " + String.join("; ", places) + more(places.size());
    }

    ForbiddenChange and(String newRule, Supplier<String> place) {
        return new ForbiddenChange(
                what,
                newRule,
                first,
                places.size() < MOST_PLACES
                        ? Stream.concat(places.stream(), Stream.of(place.get())).toList()
                        : places,
                count + 1);
    }

    private String more(int named) {
        return count > named ? " (and " + (count - named) + " more)" : "";
    }
}
