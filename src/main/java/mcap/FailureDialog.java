package mcap;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;

/** Tells a user who has no console why the app did not start. It uses Swing, and only what Java 8 has. */
final class FailureDialog {
    private static final int TEXT_WIDTH = 460;

    private FailureDialog() {}

    public static void main(String[] reason) {
        show(reason[0]);
        System.exit(0);
    }

    static void show(String reason) {
        try {
            if (!GraphicsEnvironment.isHeadless()) {
                JTextArea text = new JTextArea(reason);
                text.setEditable(false);
                text.setOpaque(false);
                text.setLineWrap(true);
                text.setWrapStyleWord(true);
                text.setSize(TEXT_WIDTH, 1);
                JOptionPane.showMessageDialog(null, text, "MCAP Explorer cannot start", JOptionPane.ERROR_MESSAGE);
            }
        } catch (java.awt.AWTError | LinkageError noDisplay) {
            // The reason has been printed, and there is no other way to show it.
        }
    }

    /** In a process of its own, since in this one Java 2D is headless and JavaFX may be half started. */
    static void showApart(String reason) {
        String classes = System.getProperty("java.class.path", "");
        String modules = System.getProperty("jdk.module.path", "");
        List<String> command = new ArrayList<>();
        command.add(Paths.get(System.getProperty("java.home"), "bin", "java").toString());
        if (!modules.isEmpty()) {
            command.addAll(Arrays.asList("--module-path", modules));
        }
        command.addAll(
                System.getProperty("jdk.module.main") == null
                        ? Arrays.asList("-cp", classes, FailureDialog.class.getName())
                        : Arrays.asList("--module", "mcap/" + FailureDialog.class.getName()));
        // Quotes do not survive a Windows command line.
        command.add(reason.replace('"', '\''));
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.INHERIT)
                    .redirectErrorStream(true)
                    .start()
                    .waitFor();
        } catch (IOException noJava) {
            System.err.println("No dialog could be shown either: " + noJava.getMessage());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
