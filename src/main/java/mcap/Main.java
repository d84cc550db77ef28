package mcap;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import mcap.cli.CommandRunner;
import mcap.cli.HeadlessFallback;
import mcap.cli.Terminal;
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
            Launcher.run(scenario).ifPresent(reason -> fail(reason, HeadlessFallback.run(reason, scenario)));
        } catch (InvalidPathException unusable) {
            String reason = arguments[0] + " is not a file name that this system's locale can hold";
            System.err.println("error: " + reason);
            fail(reason + ".", 2);
        }
    }

    /** After a double click there is no console, and nobody has seen what was printed. */
    private static void fail(String reason, int status) {
        if (!Terminal.isAttached()) {
            FailureDialog.showApart(reason);
        }
        System.exit(status);
    }
}
