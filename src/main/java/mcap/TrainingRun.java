package mcap;

import mcap.cli.CommandRunner;
import mcap.ui.Launcher;

/** What the build of the self-contained app runs to learn which classes a start needs: a solve, then the first frame. */
final class TrainingRun {
    private TrainingRun() {}

    public static void main(String[] scenario) {
        int status = CommandRunner.run("solve", scenario[0]);
        if (status == 0) {
            System.setProperty(Launcher.QUIT_AFTER_FIRST_FRAME, "true");
            Launcher.run(null).ifPresent(System.err::println);
        }
        System.exit(status);
    }
}
