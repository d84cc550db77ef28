package mcap.io.settings;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.io.Resources;
import mcap.io.SafeFiles;

/** Records an unexpected exception in a file that can go with a bug report. */
public final class ErrorLog {
    static final int KEPT = 20;

    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSSSSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private ErrorLog() {}

    /** Writes a new file under {@code logs} and drops the oldest ones. Never fails: empty if nothing was written. */
    static Optional<Path> write(Path appFolder, Throwable failure) {
        Instant now = Instant.now();
        Path file = appFolder.resolve("logs").resolve("error-" + STAMP.format(now) + ".log");
        try {
            SafeFiles.write(file, report(now, failure));
            dropOldest(appFolder.resolve("logs"));
            return Optional.of(file);
        } catch (IOException | UncheckedIOException unwritable) {
            return Optional.of(file).filter(Files::exists);
        }
    }

    /** Writes the log, and returns a sentence that tells the user where it is. */
    public static String writeAndTell(Path appFolder, Throwable failure) {
        return write(appFolder, failure)
                .map(file -> "The details, for a bug report, are in " + file)
                .orElse("No log file could be written.");
    }

    private static String report(Instant time, Throwable failure) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println("MCAP Explorer " + Resources.version() + ", " + time);
        out.println("Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.version") + " " + System.getProperty("os.arch"));
        out.println();
        failure.printStackTrace(out);
        return text.toString();
    }

    private static void dropOldest(Path logs) throws IOException {
        try (Stream<Path> files = Files.list(logs)) {
            for (Path old : files.filter(file -> file.getFileName().toString().matches("error-.*\\.log"))
                    .sorted(Comparator.reverseOrder())
                    .skip(KEPT)
                    .toList()) {
                Files.deleteIfExists(old);
            }
        }
    }
}
