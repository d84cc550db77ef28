package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import mcap.io.scenario.ScenarioJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavingOnEachSystemTest {
    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aScenarioIsSavedOverAndAChangeIsNoticed(OperatingSystem played) throws IOException {
        try (FileSystem disk = system.playWithDisk(played)) {
            Path file = disk.getPath("Vorlesung für Zoë", "week 1.json");
            ScenarioJson.write(file, Fixtures.scenario(1));
            Fingerprint first = Fingerprint.of(file);
            // Windows and macOS take this for the same file.
            ScenarioJson.write(
                    played == OperatingSystem.LINUX ? file : file.resolveSibling("WEEK 1.json"), Fixtures.scenario(2));
            assertThat(ScenarioJson.read(file)).isEqualTo(Fixtures.scenario(2));
            assertThat(first.isChangedAt(file)).isTrue();
            SafeFiles.checkWritable(file.getParent());
            assertThat(file.getParent())
                    .isDirectoryNotContaining(other -> other.toString().endsWith(".tmp"));
        }
    }

    /** A pipe stands in for the reparse point: of both, Java says only that they are "other". */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void onWindowsAFileThatJavaCallsIrregularIsReplacedLikeAnyOther() throws Exception {
        system.play(OperatingSystem.real());
        Path file = folder.resolve("deduplicated.json");
        assertThat(new ProcessBuilder("mkfifo", file.toString()).start().waitFor())
                .isZero();
        assertThat(FileTypes.isFile(file)).isFalse();
        system.play(OperatingSystem.WINDOWS);
        assertThat(FileTypes.isFile(file)).isTrue();
        // Opening a pipe waits until its other end is open.
        try (FileChannel otherEnd = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ScenarioJson.write(file, Fixtures.scenario(1));
        }
        assertThat(file).isRegularFile();
        assertThat(ScenarioJson.read(file)).isEqualTo(Fixtures.scenario(1));
    }

    @Test
    void onWindowsOnlyDevicesAreStreamsAndTheReadOnlyFlagIsHeeded() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.WINDOWS)) {
            assertThat(FileTypes.isStream(disk.getPath("nul").toAbsolutePath())).isTrue();
            assertThat(FileTypes.isStream(disk.getPath("\\\\.\\pipe\\results"))).isTrue();
            assertThat(FileTypes.isStream(disk.getPath("\\\\server\\share\\falcon")))
                    .isFalse();
            Path file = Files.setAttribute(Files.writeString(disk.getPath("a"), "old"), "dos:readonly", true);
            assertThatThrownBy(() -> SafeFiles.write(file, "new")).hasMessageEndingWith("it is read-only");
        }
    }

    @Test
    void onWindowsASaveOutlastsAVirusScanner() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.WINDOWS)) {
            Path file = Files.writeString(disk.getPath("a.json"), "old");
            SafeFiles.write(file, "new", new HeldFiles(1000, new AccessDeniedException("a.json")));
            assertThat(Files.readString(file)).isEqualTo("new");
        }
    }

    @Test
    void onWindowsAFileThatStaysOpenIsNamedAndUnharmed() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.WINDOWS)) {
            Path file = Files.writeString(disk.getPath("users.csv"), "old");
            HeldFiles excel = new HeldFiles(Long.MAX_VALUE, new FileSystemException("", "", "Sharing violation.\r\n"));
            assertThatThrownBy(() -> SafeFiles.write(file, "new", excel))
                    .hasMessageStartingWith("users.csv: cannot be written: another program, such as Excel")
                    .hasMessageEndingWith("(sharing violation)");
            assertThat(Files.readString(file)).isEqualTo("old");
        }
    }

    @Test
    void elsewhereARefusalIsFinal() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.MAC)) {
            assertThatThrownBy(() ->
                            SafeFiles.write(disk.getPath("a"), "new", new HeldFiles(1, new AccessDeniedException("a"))))
                    .hasMessageEndingWith("permission denied");
        }
    }

    /** The folder may be refused although a file dialog has granted the file itself. */
    @ParameterizedTest
    @EnumSource
    void aMacThatGuardsTheFolderSaysWhatToDo(OperatingSystem played) throws IOException {
        system.play(played);
        FileOperations guarded = new FileOperations() {
            @Override
            public FileChannel create(Path file) throws IOException {
                throw new FileSystemException(file.toString(), null, "Operation not permitted");
            }
        };
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, "new", guarded))
                .hasMessageEndingWith(
                        played == OperatingSystem.MAC
                                ? "start it from Terminal, or use the self-contained app"
                                : "cannot be written: operation not permitted");
        assertThat(file).hasContent("old");
    }
}
