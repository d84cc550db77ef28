package mcap.importing;

import java.nio.file.Path;

/** Where the messages of an import are read, which decides how they word their advice. */
public enum Frontend {
    COMMAND,
    WINDOW;

    String nameOf(Path file) {
        return String.valueOf(this == COMMAND ? file : file.getFileName());
    }
}
