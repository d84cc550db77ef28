package mcap.cli;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mcap.io.table.Csv;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on files in a folder of the test's own. */
abstract class CommandCase {
    @TempDir
    Path folder;

    StringWriter out;
    StringWriter err;

    /** The line is split at spaces, and @ stands for the folder. Further arguments are taken whole. */
    int run(String line, String... whole) {
        out = new StringWriter();
        err = new StringWriter();
        return CommandRunner.run(
                out,
                err,
                Stream.concat(
                                Arrays.stream(line.split(" ")).map(word -> word.replace("@", folder + File.separator)),
                                Arrays.stream(whole))
                        .toArray(String[]::new));
    }

    List<List<String>> table(String file) throws IOException {
        return Csv.parse(Files.readString(folder.resolve(file)).replace("\ufeff", ""), ',');
    }
}
