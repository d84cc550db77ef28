package mcap.cli;

import java.io.File;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mcap.io.FileTypes;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Values of options that several commands share. */
final class Arguments {
    private static final double MOST_SECONDS = 1e9;

    private Arguments() {}

    /** Reads an option's value, and puts the option's name in front of a complaint. */
    static <T> T of(String option, Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException problem) {
            throw problem.at(option);
        }
    }

    /** In place of picocli's converters, which complain in Java's terms, as that a value "is not a long". */
    static void registerConverters(CommandLine line) {
        line.registerConverter(Path.class, Arguments::path);
        for (Class<Long> type : List.of(Long.class, long.class)) {
            line.registerConverter(type, text -> whole(text, Long.SIZE).longValue());
        }
        for (Class<Integer> type : List.of(Integer.class, int.class)) {
            line.registerConverter(type, text -> whole(text, Integer.SIZE).intValue());
        }
    }

    /** Java reads each byte of an argument that the locale does not know as U+FFFD, so the file's real name is lost. */
    private static Path path(String text) {

        String reason =
                "has letters that this system's locale cannot read; rename it, or start the command in a locale that has them, such as LC_ALL=C.UTF-8";
        try {
            Path path = Path.of(text);
            // A name that really holds U+FFFD is found.
            if (Stream.iterate(path, Objects::nonNull, Path::getParent)
                    .filter(part -> String.valueOf(part.getFileName()).indexOf('\ufffd') >= 0)
                    .allMatch(Files::exists)) {
                return path;
            }
        } catch (InvalidPathException refused) {
            if (!refused.getReason().contains("unmappable")) {
                reason = "cannot be a file's name on this system";
            }
        }
        throw new CommandLine.TypeConversionException("\"" + text + "\" " + reason);
    }

    private static BigInteger whole(String text, int bits) {
        if (!text.matches("[+-]?\\d+")) {
            throw new CommandLine.TypeConversionException(Numbers.quote(text) + " is not a whole number");
        }
        BigInteger value = new BigInteger(text);
        if (value.bitLength() >= bits) {
            throw new CommandLine.TypeConversionException(Numbers.quote(text) + " is too large");
        }
        return value;
    }

    /** For the help of {@code --methods}. */
    static final class MethodKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Method.builtIn().stream().map(Method::key).iterator();
        }
    }

    static List<Method> methods(String list, List<Method> external) {
        return of(
                "--methods",
                () -> Arrays.stream(list.split(",", -1))
                        .map(key -> external.stream()
                                .filter(method -> method.key().equalsIgnoreCase(key.strip()))
                                .findFirst()
                                .orElseGet(() -> Method.parse(key.strip().toLowerCase(Locale.ROOT))))
                        .distinct()
                        .toList());
    }

    /** A {@code Path} forgets a closing slash, so "-o results/" would otherwise make a file named "results". A folder that exists is refused when it is opened. */
    static void checkFileNames(ParseResult parsed) {
        for (OptionSpec option : parsed.matchedOptions()) {
            for (String name : option.originalStringValues()) {
                if (option.paramLabel().equals("FILE")
                        && name.replace(File.separatorChar, '/').matches("(?s)(.*/)?\\.{0,2}")
                        && !FileTypes.isFolder(Path.of(name))) {
                    throw new InputException(option.shortestName() + ": " + Numbers.quote(name)
                            + " names a folder, but a file is needed; add the file's name");
                }
            }
        }
        parsed.subcommands().forEach(Arguments::checkFileNames);
    }

    static Duration timeLimit(String text) {
        double seconds = of("--time-limit", () -> Numbers.parse(text));
        if (seconds < 0) {
            throw new InputException("--time-limit: must be 0 or more seconds, but is " + Numbers.exact(seconds));
        }
        return Duration.ofNanos(Math.round(Math.min(seconds, MOST_SECONDS) * 1e9));
    }
}
