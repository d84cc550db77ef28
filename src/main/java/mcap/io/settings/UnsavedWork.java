package mcap.io.settings;

import java.nio.file.Path;
import mcap.io.Fingerprint;
import mcap.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with changes that are in no file yet.
 *
 * @param file the file that it came from, or null if it is untitled
 * @param fingerprint that file as it was when last opened or saved
 * @param exercise the scenario file's key of that name
 */
public record UnsavedWork(Scenario scenario, @Nullable Path file, Fingerprint fingerprint, String exercise) {
    public UnsavedWork(Scenario scenario, @Nullable Path file, Fingerprint fingerprint) {
        this(scenario, file, fingerprint, "");
    }
}
