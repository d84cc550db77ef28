package mcap.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import mcap.external.ExampleProgram;
import mcap.io.SafeFiles;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "example-program", description = "Print a Python program for --external, to start your own from.")
final class ExampleProgramCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write it to this file, such as greedy.py.")
    private @Nullable Path output;

    @Override
    public Integer call() throws IOException {
        String program = ExampleProgram.text();
        if (output == null) {
            out().print(program);
            return CommandRunner.DONE;
        }
        // Even a file of the same kind stays, because it holds what a student has made of the example.
        if (SafeFiles.checkReplaceable(output) && Files.size(output) > 0 && !holds(output, program)) {
            throw new InputException(
                    "-o: " + output
                            + " is not the example, and would be overwritten; choose another name for the output, or delete that file first");
        }
        SafeFiles.write(output, program);
        err().println("Wrote " + output);
        return CommandRunner.DONE;
    }

    private static boolean holds(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
    }
}
