package mcap.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What there is to tell about one run of a program.
 *
 * @param failure a sentence on why an answer is missing or cannot be trusted
 * @param warning a sentence on what went wrong after its last answer
 * @param errors the last lines of its standard error
 */
public record ProgramReport(String name, Optional<String> failure, Optional<String> warning, List<String> errors) {
    public ProgramReport {
        errors = List.copyOf(errors);
    }

    /** The failure or else the warning. */
    public Optional<String> problem() {
        return failure.or(() -> warning);
    }

    /** All of it as lines of text, or none. {@code consequence} follows a failure. */
    public List<String> lines(String consequence) {
        List<String> lines = new ArrayList<>();
        failure.ifPresent(sentence -> lines.add(sentence + consequence));
        warning.ifPresent(sentence -> lines.add("warning: " + sentence));
        if (!errors.isEmpty()) {
            lines.add(lines.isEmpty() ? name + " wrote to its standard error:" : "The end of its standard error:");
        }
        errors.forEach(line -> lines.add("    " + line));
        return lines;
    }
}
