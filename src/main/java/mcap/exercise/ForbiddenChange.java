package mcap.exercise;

import java.util.function.Function;

/**
 * One thing that was changed as it may not be.
 *
 * @param rule what holds for it, such as "may not change"
 * @param first the first place where it differs, in words
 * @param count the number of places where it differs
 */
public record ForbiddenChange(Changeable what, String rule, String first, int count) {
    /** A sentence without its full stop, which calls the thing by its key or by its label. */
    public String sentence(Function<Changeable, String> name) {
        return name.apply(what) + " " + rule + ": " + first + (count > 1 ? " (and " + (count - 1) + " more)" : "");
    }
}
