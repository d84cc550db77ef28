package mcap.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import mcap.text.InputException;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or Windows-1252. */
public final class TextFiles {
    private TextFiles() {}

    /** The file's text with its line ends as they are, or an {@link InputException} that names the file. */
    public static String read(Path file, long maxBytes) {
        return reading(file, () -> {
            try (Reader reader = TextSource.of(file, maxBytes).open()) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return text.toString();
            }
        });
    }

    @FunctionalInterface
    public interface Reading<T> {
        T run() throws IOException;
    }

    /** Runs a reader, and puts the file's name in front of any error message. */
    public static <T> T reading(Path file, Reading<T> reading) {
        try {
            return reading(reading);
        } catch (InputException problem) {
            throw problem.at(file.toString());
        }
    }

    public static <T> T reading(Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException failure) {
            throw FileErrors.unreadable(failure);
        } catch (UncheckedIOException failure) {
            throw FileErrors.unreadable(Objects.requireNonNull(failure.getCause()));
        }
    }
}
