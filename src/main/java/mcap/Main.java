package mcap;

import mcap.cli.CommandRunner;

/** The one entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(CommandRunner.run(arguments));
    }
}
