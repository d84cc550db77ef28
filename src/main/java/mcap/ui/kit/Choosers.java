package mcap.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks where files are. The system's dialogs cannot be driven by a test, so tests bring their own. */
public interface Choosers {
    /** A kind of file; the first extension is the one for saving. */
    record Kind(String name, List<String> extensions) {
        public static final Kind SCENARIO = new Kind("Scenario", List.of("json"));
        public static final Kind TABLE = new Kind("Table", List.of("csv", "tsv", "txt"));
        public static final Kind LESSON = new Kind("Lesson", List.of("md"));

        public static Kind of(String name, String extension) {
            return new Kind(name, List.of(extension));
        }

        public boolean matches(Path file) {
            String lower = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            return extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
        }
    }

    Optional<Path> open(String title, Kind kind);

    Optional<Path> save(String title, Kind kind, String suggestedName);

    Optional<Path> folder(String title);
}
