package mcap.external;

import java.util.List;
import java.util.regex.Pattern;
import mcap.io.OperatingSystem;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * A program with its arguments, and the name that its answers go by. No word holds a double quote, so
 * {@link ProcessBuilder} quotes each one rightly on Windows, even if it is empty or ends in a backslash.
 */
public record ExternalCommand(String name, List<String> words) {
    /** No comma, which parts a list of methods, and no slash, which parts a series from its variant. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.+ -]{0,39}");

    /** Windows ignores dots and spaces at the end of a file's name. */
    private static final Pattern BATCH_FILE = Pattern.compile("(?is).*\\.(bat|cmd)[. ]*");

    public ExternalCommand {
        words = List.copyOf(words);
    }

    /** Reads NAME=COMMAND. */
    public static ExternalCommand parse(String text, OperatingSystem system) {
        String[] parts = text.split("=", 2);
        List<String> words = parts.length < 2 ? List.of() : split(parts[1]);
        if (words.isEmpty() || words.get(0).isEmpty()) {
            throw new InputException(
                    Numbers.quote(text) + " needs a name and a command, as in \"mine=python3 greedy.py\"");
        }
        String name = parts[0].strip();
        if (!NAME.matcher(name).matches()) {
            throw new InputException(Numbers.quote(name) + " cannot name a method; use up to 40 letters, digits,"
                    + " spaces and the signs _ . + -, and begin with a letter or a digit");
        }
        if (system == OperatingSystem.WINDOWS
                && BATCH_FILE.matcher(words.get(0)).matches()) {
            throw new InputException("Windows would hand " + Numbers.quote(words.get(0))
                    + " to a shell; name the program that it starts, or write cmd /c before it");
        }
        return new ExternalCommand(name, words);
    }

    /** Splits at spaces, except inside double quotes. A backslash is a letter like any other. */
    private static List<String> split(String command) {
        if (command.chars().filter(letter -> letter == '"').count() % 2 == 1) {
            throw new InputException("a double quote in the command is not closed");
        }
        return Pattern.compile("(?:[^ \"]++|\"[^\"]*+\")++")
                .matcher(command)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }
}
