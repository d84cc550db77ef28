package mcap.io.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcap.io.FileOperations;
import mcap.io.Fixtures;
import mcap.io.HeldFiles;
import mcap.io.OperatingSystem;
import mcap.io.PlayedSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AppFolderOnEachSystemTest {
    private static final UnsavedWork WORK = Fixtures.untitled(Fixtures.scenario(1));

    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    private static List<UnsavedWork> offered(Path home) throws IOException {
        try (Recovery recovery = new Recovery(home)) {
            return recovery.orphans().stream().map(Recovery.Orphan::work).toList();
        }
    }

    @ParameterizedTest
    @EnumSource
    void workIsLockedThenOfferedThenGone(OperatingSystem played) throws IOException {
        try (FileSystem disk = system.playWithDisk(played)) {
            Path home = disk.getPath("Zoë", "MCAP Explorer");
            try (Recovery first = new Recovery(home)) {
                first.keep(WORK);
                first.keep(WORK);
                assertThat(offered(home)).isEmpty();
            }
            Recovery second = new Recovery(home);
            assertThat(second.restore(second.orphans().get(0))).isEqualTo(WORK);
            second.clearAndClose();
            assertThat(home.resolve("recovery")).isEmptyDirectory();
            assertThat(ErrorLog.write(home, new Error())).isPresent();
        }
    }

    @Test
    void discardedWorkGoesAlthoughAScannerHoldsIt() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.WINDOWS)) {
            Path home = disk.getPath("home");
            try (Recovery killed = new Recovery(home)) {
                killed.keep(WORK);
            }
            try (Recovery next = new Recovery(home, new HeldFiles(500, new AccessDeniedException("")))) {
                next.discard(next.orphans().get(0));
            }
            assertThat(offered(home)).isEmpty();
        }
    }

    @Test
    void settingsThatCannotBeReadJustNowAreNotTakenForDamaged() throws IOException {
        try (FileSystem disk = system.playWithDisk(OperatingSystem.WINDOWS)) {
            Path home = disk.getPath("home");
            new SettingsFile(home).update(settings -> settings.withDarkTheme(true));
            SettingsFile held = new SettingsFile(home, new HeldFiles(Long.MAX_VALUE, new AccessDeniedException("")));
            assertThat(held.load()).isEqualTo(Settings.DEFAULT);
            assertThatThrownBy(() -> held.update(settings -> settings)).isInstanceOf(IOException.class);
            assertThat(new SettingsFile(home).load().darkTheme()).isTrue();
        }
    }

    /** The autosave gets its turn at the worst moment: just after the work has been deleted. */
    @Test
    void aQueuedAutosaveBringsNothingBackAfterDontSave(@TempDir Path home) throws IOException {
        Recovery[] window = new Recovery[1];
        window[0] = new Recovery(home, new FileOperations() {
            @Override
            public void delete(Path file) throws IOException {
                if (Files.deleteIfExists(file)) {
                    window[0].keep(WORK);
                }
            }
        });
        window[0].keep(WORK);
        window[0].clearAndClose();
        window[0].keep(WORK);
        assertThat(offered(home)).isEmpty();
    }
}
