package mcap;

import mcap.cli.CommandRunner;
import mcap.ui.Launcher;

/**
 * The build of the self-contained app runs this to learn which classes are loaded at the start. It solves a scenario,
 * and then opens the window until its first frame is drawn.
 */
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
