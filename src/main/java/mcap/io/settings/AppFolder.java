package mcap.io.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import mcap.io.OperatingSystem;
import org.jspecify.annotations.Nullable;

/** Where the app keeps its settings, unsaved work and logs. */
public final class AppFolder {
    private AppFolder() {}

    /** The system property mcap.home, else the variable MCAP_HOME, else the platform's place. It may not exist yet. */
    public static Path path() {
        return path(System.getProperties(), System.getenv());
    }

    static Path path(Properties properties, Map<String, String> environment) {
        return given(properties.getProperty("mcap.home"))
                .or(() -> given(environment.get("MCAP_HOME")))
                .orElseGet(() -> usual(properties, environment));
    }

    private static Path usual(Properties properties, Map<String, String> environment) {
        // Java gives "?" for the home of an account that has none, as in some containers.
        Path home = given(properties.getProperty("user.home"))
                .filter(Path::isAbsolute)
                .or(() -> given(environment.get("HOME")))
                .orElseGet(() -> Path.of(properties.getProperty("java.io.tmpdir", "")));
        return switch (OperatingSystem.of(properties)) {
            case WINDOWS ->
                given(environment.get("APPDATA"))
                        .orElse(home.resolve("AppData/Roaming"))
                        .resolve("MCAP Explorer");
            case MAC -> home.resolve("Library/Application Support/MCAP Explorer");
            case LINUX ->
                given(environment.get("XDG_CONFIG_HOME"))
                        .filter(Path::isAbsolute)
                        .orElse(home.resolve(".config"))
                        .resolve("mcap-explorer");
        };
    }

    /** The path, unless the text is empty or cannot be one on this system. */
    static Optional<Path> given(@Nullable String text) {
        try {
            return Optional.ofNullable(text).filter(name -> !name.isBlank()).map(Path::of);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }
}
