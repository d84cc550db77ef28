package mcap.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(name = "mcap-explorer", mixinStandardHelpOptions = true)
public final class CommandRunner {
    private CommandRunner() {}

    /** Runs one command and returns its exit status. */
    public static int run(String... arguments) {
        return new CommandLine(new CommandRunner()).execute(arguments);
    }
}
