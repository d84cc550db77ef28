package mcap.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcap.io.OperatingSystem;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * A program with its arguments, and the name that its answers go by. No word holds a double quote, so
 * {@link ProcessBuilder} quotes each one rightly on Windows, even if it is empty or ends in a backslash.
 *
 * @param folder where it runs, unless that is the app's own working folder
 */
public record ExternalCommand(String name, List<String> words, Optional<Path> folder) {
    /** A comma would split a list of methods, and a slash stands between a series and its variant, so neither is allowed. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_.+ -]{0,39}");

    /** Windows ignores dots and spaces at the end of a file's name. */
    private static final Pattern BATCH_FILE = Pattern.compile("(?is).*\\.(bat|cmd)[. ]*");

    public ExternalCommand {
        words = List.copyOf(words);
    }

    /** Reads NAME=COMMAND. */
    public static ExternalCommand parse(String text, OperatingSystem system) {
        String[] parts = text.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw new InputException(Numbers.quote(text) + " needs a name and a command, as in \"mine="
                    + Python.usualCommand(system) + " greedy.py\"");
        }
        return new ExternalCommand(checkName(parts[0]), words(parts[1], system), Optional.empty());
    }

    /** The name without spaces around it, if a method may have it. */
    public static String checkName(String text) {
        String name = text.strip();
        if (!NAME.matcher(name).matches()) {
            throw new InputException(Numbers.quote(name) + " cannot name a method; use up to 40 letters, digits,"
                    + " spaces and the signs _ . + -, and begin with a letter or a digit");
        }
        if (isBuiltIn(name)) {
            throw new InputException(Numbers.quote(name) + " is a built-in method; choose another name");
        }
        return name;
    }

    /** A name for the method in this file, as near to the file's own as is allowed. */
    static String nameFor(Path file, Predicate<String> taken) {
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_.+-]+", " ")
                .replaceFirst("^[^\\p{L}\\p{N}]*(.{0,32}).*", "$1")
                .strip();
        String name = stem.isEmpty() ? "mine" : isBuiltIn(stem) ? "my " + stem : stem;
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? name : name + " " + number)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    private static boolean isBuiltIn(String name) {
        return Method.builtIn().stream()
                .anyMatch(method ->
                        method.key().equalsIgnoreCase(name) || method.label().equalsIgnoreCase(name));
    }

    /** The program and its arguments. */
    public static List<String> words(String command, OperatingSystem system) {
        List<String> words = split(command);
        if (words.isEmpty() || words.get(0).isEmpty()) {
            throw new InputException(
                    "name the program to start, as in \"" + Python.usualCommand(system) + " greedy.py\"");
        }
        if (system == OperatingSystem.WINDOWS
                && BATCH_FILE.matcher(words.get(0)).matches()) {
            throw new InputException("Windows would hand " + Numbers.quote(words.get(0))
                    + " to a shell; name the program that it starts, or write cmd /c before it");
        }
        return words;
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
