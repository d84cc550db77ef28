package mcap.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import mcap.io.OperatingSystem;

/**
 * Shows a web page in the user's browser. JavaFX's {@code HostServices} would hide a failure, and on Windows it passes an
 * address, which fails if a folder's name has an accent.
 */
public final class Browser {
    private static final int SECONDS_TO_FAIL = 5;

    private Browser() {}

    /** Waits a few seconds at most. An opener that still runs then is taken to be showing the page. */
    public static void show(Path page) throws IOException, InterruptedException {
        show(OperatingSystem.current().fileOpener(), page);
    }

    static void show(String opener, Path page) throws IOException, InterruptedException {
        try {
            Process process = new ProcessBuilder(opener, page.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (OperatingSystem.current().openerReportsFailure()
                    && process.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS)
                    && process.exitValue() != 0) {
                throw new IOException(opener + " ended with status " + process.exitValue());
            }
        } catch (IOException failure) {
            throw new IOException("No web browser could be started: " + failure.getMessage(), failure);
        }
    }
}
