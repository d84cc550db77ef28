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
import java.util.List;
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
            dropOldest(appFolder);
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

    public static Optional<Path> newest(Path appFolder) {
        try {
            return newestFirst(appFolder).stream().findFirst();
        } catch (IOException | UncheckedIOException noLogs) {
            return Optional.empty();
        }
    }

    /** The versions of the app, Java, JavaFX and the system, and the place of the newest log, a line each. */
    public static String forBugReport(Path appFolder) {
        return String.join("\n", versions()) + "\nNewest error log: "
                + newest(appFolder).map(log -> log.toAbsolutePath().toString()).orElse("none");
    }

    private static String report(Instant time, Throwable failure) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println(time);
        versions().forEach(out::println);
        out.println();
        failure.printStackTrace(out);
        return text.toString();
    }

    /** JavaFX sets its property as it starts, so a command has none. */
    private static List<String> versions() {
        return List.of(
                "MCAP Explorer " + Resources.version(),
                "Java " + Runtime.version() + " (" + System.getProperty("java.vendor") + ")",
                "JavaFX " + System.getProperty("javafx.runtime.version", "not started"),
                System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                        + System.getProperty("os.arch"));
    }

    private static void dropOldest(Path appFolder) throws IOException {
        for (Path old : newestFirst(appFolder).stream().skip(KEPT).toList()) {
            Files.deleteIfExists(old);
        }
    }

    private static List<Path> newestFirst(Path appFolder) throws IOException {
        try (Stream<Path> files = Files.list(appFolder.resolve("logs"))) {
            return files.filter(file -> file.getFileName().toString().matches("error-.*\\.log"))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
