package mcap.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks where files are. The system's dialogs cannot be driven by a test, so tests bring their own. */
public interface FileChoosers {
    /** A kind of file; the first extension is the one for saving. */
    record FileKind(String name, List<String> extensions) {
        public static final FileKind SCENARIO = new FileKind("Scenario", List.of("json"));

        public static final FileKind LESSON = new FileKind("Lesson", List.of("md"));

        public static FileKind of(String name, String extension) {
            return new FileKind(name, List.of(extension));
        }

        public boolean matches(Path file) {
            String lower = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            return extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
        }
    }

    Optional<Path> open(String title, FileKind kind);

    Optional<Path> save(String title, FileKind kind, String suggestedName);

    Optional<Path> folder(String title);
}
