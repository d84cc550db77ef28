package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import mcap.io.SafeFiles;
import mcap.text.InputException;

/**
 * Every command checks its outputs here before it begins its work. An output must be writable, and may replace only a file
 * of its own kind: after "-o in/*.json", where the output's name was forgotten, the first of those files must stay as it is.
 */
final class Outputs {
    private Outputs() {}

    static void check(String option, Path file, FileContent kind) throws IOException {
        if (SafeFiles.checkReplaceable(file)) {
            Optional<FileContent> other =
                    Arguments.of(option, () -> FileContent.of(file)).filter(found -> found != kind);
            if (other.isPresent()) {
                throw new InputException(
                        option + ": " + file + " holds " + other.get().description()
                                + ", and would be overwritten with " + kind.description()
                                + "; choose another name for the output, or delete that file first");
            }
        }
    }

    /** Checks the files that a command writes into a folder. The ending of each name tells its kind. */
    static void checkFolder(String option, Path folder, Collection<String> names) throws IOException {
        SafeFiles.checkWritable(folder);
        for (String name : names) {
            Path file = folder.resolve(name);
            check(option, file, FileContent.byName(file).orElseThrow());
        }
    }
}
