package mcap;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import mcap.cli.CommandRunner;
import mcap.cli.HeadlessFallback;
import mcap.ui.Launcher;

/** The one entry point: a command runs in the terminal, and anything else opens the window. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java 2D only ever draws into images here; the window is JavaFX's.
        System.setProperty("java.awt.headless", "true");
        if (CommandRunner.isCommandLine(arguments)) {
            System.exit(CommandRunner.run(arguments));
        }
        try {
            Path scenario = arguments.length == 0 ? null : Path.of(arguments[0]);
            Launcher.open(scenario).ifPresent(reason -> System.exit(HeadlessFallback.run(reason, scenario)));
        } catch (InvalidPathException unusable) {
            System.err.println("error: " + arguments[0] + " is not a file name that this system's locale can hold");
            System.exit(2);
        }
    }
}
