package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeFilesTest {
    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UNWRITABLE_FOLDER, permission denied",
        "FULL, no space left on device",
        "FAILED_SYNC, input/output error",
        "FAILED_MOVE, the file is in use"
    })
    void aFailedWriteLeavesTheOldFileAndNothingElse(FaultyFileOperations disk, String cause) throws IOException {
        // Windows tries a failed move again, and has other words for it: see SavingOnEachSystemTest.
        system.play(OperatingSystem.LINUX);
        Path old = Files.writeString(folder.resolve("old.json"), "old");
        for (Path file : List.of(old, folder.resolve("new.json"))) {
            assertThatThrownBy(() -> SafeFiles.write(file, "changed", disk))
                    .hasMessage(file + ": cannot be written: " + cause);
        }
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.json");
    }

    @Test
    void contentThatFailsHalfWayLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void makesFoldersAndLetsContentCloseItsStream() throws IOException {
        Path file = folder.resolve("a/b/" + "c".repeat(250));
        SafeFiles.write(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
    }

    @Test
    void saysWhatIsInTheWay() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> SafeFiles.write(folder, "x")).hasMessageEndingWith("it is a folder");
        assertThatThrownBy(() -> SafeFiles.write(file.resolve("b"), "x"))
                .hasMessageEndingWith("is a file, not a folder");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void keepsLinksAndPermissions() throws IOException {
        Path real =
                Files.writeString(Files.createDirectory(folder.resolve("real")).resolve("a"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(folder.resolve("linked"), Path.of("real"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("linked/a"));
        SafeFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> SafeFiles.write(loop, "x")).hasMessageEndingWith("form a loop");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void writesIntoAPipeWithoutReplacingIt() throws Exception {
        system.play(OperatingSystem.real());
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<String> received = CompletableFuture.supplyAsync(() -> TextFiles.read(pipe, 100));
        SafeFiles.write(pipe, "through");
        assertThat(received.get(30, TimeUnit.SECONDS)).isEqualTo("through");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }
}
