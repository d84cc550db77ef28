package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingSystemTest {
    @ParameterizedTest
    @CsvSource({"Windows 11, WINDOWS", "Windows Server 2022, WINDOWS", "Mac OS X, MAC", "Linux, LINUX", "FreeBSD, LINUX"
    })
    void knowsEachSystemByItsName(String name, OperatingSystem system) {
        assertThat(OperatingSystem.named(name)).isEqualTo(system);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Solve (Ctrl+Enter)     | Solve (⌘Return)
            Ctrl+Shift+Z           | ⇧⌘Z
            Tables: Ctrl+C, Ctrl+V | Tables: ⌘C, ⌘V
            Stop (Ctrl+.)          | Stop (⌘.)
            Ctrl+scroll zooms      | ⌘-scroll zooms
            Include MCAP+ too      | Include MCAP+ too
            """)
    void onlyAMacNamesKeysDifferently(String hint, String onMac) {
        assertThat(OperatingSystem.MAC.keyNames(hint)).isEqualTo(onMac);
        assertThat(OperatingSystem.WINDOWS.keyNames(hint)).isEqualTo(hint);
        assertThat(OperatingSystem.LINUX.keyNames(hint)).isEqualTo(hint);
    }

    @Test
    void theSwitchChoosesTheSystemAndAMistypedOneIsRefused() {
        Properties properties = new Properties();
        properties.setProperty("os.name", "Windows 11");
        assertThat(OperatingSystem.of(properties)).isEqualTo(OperatingSystem.WINDOWS);
        properties.setProperty(OperatingSystem.PLAY, "mac");
        assertThat(OperatingSystem.of(properties)).isEqualTo(OperatingSystem.MAC);
        properties.setProperty(OperatingSystem.PLAY, "macos");
        assertThatThrownBy(() -> OperatingSystem.of(properties))
                .hasMessage("mcap.play must be windows, mac or linux, and is macos");
    }
}
