package mcap.io.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import mcap.io.Fingerprint;
import mcap.io.JsonInput;
import mcap.io.TextSource;
import mcap.io.scenario.ScenarioFile;
import mcap.io.scenario.ScenarioJson;
import mcap.io.scenario.ScenarioReader;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;

/** The file in which unsaved work waits: a whole scenario, and where it came from. */
final class RecoveryJson {
    private static final int VERSION = 1;

    private long version;
    private @Nullable ScenarioFile scenario;
    private @Nullable Path file;
    private Fingerprint fingerprint = Fingerprint.NONE;

    private RecoveryJson() {}

    static String format(UnsavedWork work) {
        return "{\n\"version\": " + VERSION
                + ",\n\"file\": "
                + ScenarioJson.quote(
                        work.file() == null ? "" : work.file().toAbsolutePath().toString())
                + ",\n\"sha256\": " + ScenarioJson.quote(work.fingerprint().sha256())
                + ",\n\"scenario\": " + ScenarioJson.format(new ScenarioFile(work.scenario(), work.exercise())) + "}\n";
    }

    /** The work, or nothing if a newer version of the app wrote it. Throws {@link InputException} if it is damaged. */
    static Optional<UnsavedWork> read(Path slot) throws IOException {
        return JsonInput.read(TextSource.of(slot, ScenarioJson.MAX_BYTES).open(), new RecoveryJson()::read);
    }

    private Optional<UnsavedWork> read(JsonInput in) throws IOException {
        in.object(key -> member(in, key), "version");
        if (version > VERSION) {
            return Optional.empty();
        }
        if (scenario == null) {
            throw new InputException("scenario is missing");
        }
        return Optional.of(new UnsavedWork(scenario.scenario(), file, fingerprint, scenario.exercise()));
    }

    private void member(JsonInput in, String key) throws IOException {
        switch (version > VERSION ? "" : key) {
            case "version" -> version = in.whole();
            case "file" -> file = AppFolder.given(in.text()).orElse(null);
            case "sha256" -> fingerprint = new Fingerprint(in.text());
            case "scenario" -> scenario = new ScenarioReader(in, true).readFile();
            default -> in.skip();
        }
    }
}
