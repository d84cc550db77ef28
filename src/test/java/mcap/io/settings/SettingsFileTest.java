package mcap.io.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import mcap.io.FaultyFileOperations;
import mcap.io.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("settings.json");
    }

    @Test
    void theFrozenFileOfVersionOneStillMeansTheSame() throws IOException {
        Files.write(file(), Fixtures.frozen("settings-v1.json"));
        Settings expected = new Settings(
                true,
                true,
                List.of(Path.of("/classes/week 2.json"), Path.of("/classes/week 1.json")),
                Path.of("/classes"),
                WindowLayout.DEFAULT,
                100);
        assertThat(new SettingsFile(folder).update(settings -> settings)).isEqualTo(expected);
        assertThat(new SettingsFile(folder).load()).isEqualTo(expected);
    }

    static Stream<String> damage() {
        return Stream.of("", "{\"darkTheme\": tr", "[]", "null", "\0\0\0\1", "[".repeat(100_000), "{\"a\":\"\\u12\"}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("damage")
    void damagedSettingsGiveTheDefaultsAndAreKeptAside(String text) throws IOException {
        Files.writeString(file(), text);
        assertThat(new SettingsFile(folder).load()).isEqualTo(Settings.DEFAULT);
        new SettingsFile(folder).update(settings -> settings.withDarkTheme(true));
        assertThat(new SettingsFile(folder).load().darkTheme()).isTrue();
        assertThat(Files.readString(folder.resolve("settings.json.damaged"))).isEqualTo(text);
    }

    @Test
    void oneBadValueSpoilsNoOtherAndUnknownKeysSurvive() throws IOException {
        Files.writeString(file(), """
                {"version": 2, "darkTheme": [], "reducedMotion": true, "recentFiles": [1, "\\u0000", "a"], "later": {"k": null}}""");
        assertThat(new SettingsFile(folder).update(settings -> settings))
                .isEqualTo(new Settings(false, true, List.of(Path.of("a")), null, WindowLayout.DEFAULT, 100));
        assertThat(Files.readString(file())).contains("\"version\": 2", "\"k\": null");
    }

    @Test
    void theWindowsLayoutComesBackAndAnImpossibleOneDoesNot() throws IOException {
        WindowLayout layout = new WindowLayout(1000, 700, true, 0.3, 0.4, true);
        new SettingsFile(folder).update(settings -> settings.withWindow(layout));
        assertThat(new SettingsFile(folder).load().window()).isEqualTo(layout);
        Files.writeString(file(), """
                {"windowWidth": -5, "windowHeight": 1e999, "sideShare": 2, "tablesShare": "0.5"}""");
        assertThat(new SettingsFile(folder).load().window()).isEqualTo(WindowLayout.DEFAULT);
    }

    @Test
    void twoWindowsKeepEachOthersChanges() throws IOException {
        SettingsFile first = new SettingsFile(folder);
        SettingsFile second = new SettingsFile(folder);
        first.update(settings -> settings.withReducedMotion(true));
        second.update(settings -> settings.withLastFolder(folder));
        assertThat(first.load()).isEqualTo(new Settings(false, true, List.of(), folder, WindowLayout.DEFAULT, 100));
    }

    @Test
    void recentFilesAreFewDistinctAndNewestFirst() {
        Settings settings = Settings.DEFAULT;
        for (int i = 0; i < 15; i++) {
            settings = settings.withRecentFile(folder.resolve("s" + i));
        }
        assertThat(settings.withRecentFile(folder.resolve("s9"))
                        .withoutRecentFile(folder.resolve("s14"))
                        .recentFiles())
                .hasSize(Settings.RECENT_FILES - 1)
                .startsWith(folder.resolve("s9"), folder.resolve("s13"));
    }

    @ParameterizedTest
    @EnumSource
    void aFailedWriteKeepsTheOldSettings(FaultyFileOperations disk) throws IOException {
        new SettingsFile(folder).update(settings -> settings.withDarkTheme(true));
        assertThatThrownBy(() -> new SettingsFile(folder, disk).update(settings -> Settings.DEFAULT))
                .isInstanceOf(IOException.class);
        assertThat(new SettingsFile(folder).load().darkTheme()).isTrue();
    }

    @Test
    void theAppFolderFollowsThePropertyThenTheVariableThenThePlatform() {
        Properties properties = new Properties();
        properties.setProperty("user.home", folder.toString());
        assertThat(AppFolder.path(properties, Map.of())).isEqualTo(folder.resolve(".config/mcap-explorer"));
        properties.setProperty("os.name", "Mac OS X");
        assertThat(AppFolder.path(properties, Map.of()))
                .isEqualTo(folder.resolve("Library/Application Support/MCAP Explorer"));
        properties.setProperty("os.name", "Windows 11");
        assertThat(AppFolder.path(properties, Map.of("APPDATA", "data"))).isEqualTo(Path.of("data", "MCAP Explorer"));
        assertThat(AppFolder.path(properties, Map.of("MCAP_HOME", "variable"))).isEqualTo(Path.of("variable"));
        properties.setProperty("mcap.home", "property");
        assertThat(AppFolder.path(properties, Map.of("MCAP_HOME", "variable"))).isEqualTo(Path.of("property"));
    }
}
