package mcap.io.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mcap.io.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @TempDir
    Path folder;

    @Test
    void aBugReportHasTheVersionsAndTheNewestLog() throws IOException {
        assertThat(ErrorLog.forBugReport(folder))
                .contains(
                        "MCAP Explorer " + Resources.version(),
                        "Java " + Runtime.version(),
                        "JavaFX ",
                        System.getProperty("os.version"))
                .endsWith("Newest error log: none");
        Path newest = ErrorLog.write(folder, new IllegalStateException()).orElseThrow();
        Files.createFile(newest.resolveSibling("error-20200101-000000-000000.log"));
        Files.createFile(newest.resolveSibling("notes.txt"));
        assertThat(ErrorLog.forBugReport(folder)).endsWith("Newest error log: " + newest);
    }
}
