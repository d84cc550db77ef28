package mcap.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mcap.io.OperatingSystem;
import org.junit.jupiter.api.Test;

class ExternalCommandTest {
    @Test
    void aCommandIsSplitAtSpacesOutsideDoubleQuotesAndNothingElseIsSpecial() {
        ExternalCommand command = ExternalCommand.parse(
                "my own=\"C:\\My Python\\python.exe\"  a\\ --k=\"1 2\" \"\" 'b c' $HOME *.py \"dir\\\"",
                OperatingSystem.WINDOWS);
        assertThat(command.name()).isEqualTo("my own");
        assertThat(command.words())
                .containsExactly(
                        "C:\\My Python\\python.exe", "a\\", "--k=1 2", "", "'b", "c'", "$HOME", "*.py", "dir\\");
    }

    @Test
    void aBatchFileIsRefusedWhereItWouldGoThroughAShell() {
        assertThatThrownBy(() -> ExternalCommand.parse("a=run.BAT x", OperatingSystem.WINDOWS))
                .hasMessageContaining("to a shell");
        assertThat(ExternalCommand.parse("a=run.BAT x", OperatingSystem.LINUX).words())
                .hasSize(2);
    }
}
