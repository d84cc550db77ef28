package mcap.io.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import mcap.io.FaultyFileOperations;
import mcap.io.Fingerprint;
import mcap.io.Fixtures;
import mcap.model.Scenario;
import mcap.model.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecoveryTest {
    private static final UnsavedWork WORK = Fixtures.untitled(Fixtures.scenario(1));

    @TempDir
    Path folder;

    /** A window in another process: keeps its work, says how many orphans it sees, and waits to be killed. */
    static final class OtherWindow {
        public static void main(String[] arguments) throws IOException {
            try (Recovery recovery = new Recovery(Path.of(arguments[0]))) {
                recovery.keep(WORK);
                System.out.println("orphans: " + recovery.orphans().size());
                System.in.read();
            }
        }
    }

    private List<UnsavedWork> offered() throws IOException {
        try (Recovery recovery = new Recovery(folder)) {
            return recovery.orphans().stream().map(Recovery.Orphan::work).toList();
        }
    }

    private Path slot(byte[] content) throws IOException {
        return Files.write(Files.createDirectories(folder.resolve("recovery")).resolve("1.json"), content);
    }

    @Test
    void workIsOfferedOnlyOnceItsProcessIsKilled() throws Exception {
        try (Recovery mine = new Recovery(folder)) {
            mine.keep(Fixtures.untitled(Scenario.EMPTY));
            assertThat(offered()).isEmpty();
            Process other = Fixtures.java(OtherWindow.class.getName(), folder.toString())
                    .start();
            try {
                assertThat(other.inputReader()
                                .lines()
                                .filter(line -> line.startsWith("orphans"))
                                .findFirst())
                        .hasValue("orphans: 0");
                assertThat(mine.orphans()).isEmpty();
            } finally {
                other.destroyForcibly().waitFor();
            }
            assertThat(mine.orphans()).extracting(Recovery.Orphan::work).containsExactly(WORK);
            assertThat(offered()).isEmpty();
        }
    }

    @Test
    void restoredWorkStaysSafeUntilItIsCleared() throws IOException {
        try (Recovery first = new Recovery(folder)) {
            first.keep(WORK);
        }
        try (Recovery second = new Recovery(folder)) {
            assertThat(second.restore(second.orphans().get(0))).isEqualTo(WORK);
        }
        assertThat(offered()).containsExactly(WORK);
        Recovery third = new Recovery(folder);
        third.discard(third.orphans().get(0));
        third.keep(WORK);
        third.clear();
        third.close();
        third.keep(WORK);
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void theFrozenFileOfVersionOneStillMeansTheSame() throws IOException {
        slot(Fixtures.frozen("recovery-v1.json"));
        assertThat(offered())
                .containsExactly(new UnsavedWork(
                        Scenario.EMPTY.withSeed(3).withPlaces(List.of(), List.of(new User("u1", 4, 5))),
                        Path.of("/classes/week 2.json"),
                        Fingerprint.of(Files.writeString(folder.resolve("abc"), "abc"))));
    }

    @Test
    void aDamagedSlotIsKeptAside() throws IOException {
        byte[] half = Arrays.copyOf(Fixtures.frozen("recovery-v1.json"), 170);
        slot(half);
        try (Recovery recovery = new Recovery(folder)) {
            assertThat(recovery.orphans()).isEmpty();
            assertThat(recovery.damaged()).hasSize(1);
            assertThat(recovery.damaged().get(0)).hasBinaryContent(half);
        }
    }

    @Test
    void aNewerVersionsSlotIsLeftAlone() throws IOException {
        Path slot = slot("{\"version\": 2, \"scenario\": []}".getBytes(StandardCharsets.UTF_8));
        assertThat(offered()).isEmpty();
        assertThat(slot).exists();
    }

    @ParameterizedTest
    @EnumSource
    void aFailedRestoreKeepsTheOrphan(FaultyFileOperations disk) throws IOException {
        slot(RecoveryJson.format(WORK).getBytes(StandardCharsets.UTF_8));
        try (Recovery recovery = new Recovery(folder, disk)) {
            assertThatThrownBy(() -> recovery.restore(recovery.orphans().get(0)))
                    .isInstanceOf(IOException.class);
        }
        assertThat(offered()).containsExactly(WORK);
    }

    @Test
    void aFingerprintNoticesContentButNotATouchOrADeletion() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "one");
        Fingerprint opened = Fingerprint.of(file);
        assertThat(opened.isChangedAt(Files.writeString(file, "one"))).isFalse();
        assertThat(opened.isChangedAt(Files.writeString(file, "two"))).isTrue();
        Files.delete(file);
        assertThat(opened.isChangedAt(file)).isFalse();
    }

    @Test
    void theErrorLogKeepsTheNewestAndNeverFails() throws IOException {
        for (int i = 0; i < ErrorLog.KEPT + 3; i++) {
            Path log = ErrorLog.write(folder, new IllegalStateException("fault " + i))
                    .orElseThrow();
            assertThat(Files.readString(log)).contains("MCAP Explorer", "fault " + i, "RecoveryTest");
        }
        assertThat(folder.resolve("logs").toFile().list()).hasSize(ErrorLog.KEPT);
        assertThat(ErrorLog.write(Files.createFile(folder.resolve("file")), new Error()))
                .isEmpty();
    }
}
