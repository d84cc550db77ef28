package mcap.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mcap.io.OperatingSystem;
import mcap.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    greedy.py            | greedy 2
    random.py            | my random
    _try (1),final.py    | try 1 final
    Zoe.v2.py            | Zoe.v2
    ___.py               | mine
    a123456789b123456789c123456789d123456789e.py | a123456789b123456789c123456789d1
    """)
    void aFileGivesItsMethodANameThatIsAllowedAndFree(String file, String name) {

        assertThat(ExternalCommand.checkName(ExternalCommand.nameFor(Path.of(file), "greedy"::equals)))
                .isEqualTo(name);
    }

    @Test
    void aProgramDoesNotInheritTheMarkOfThePackagedLauncher() {
        Map<String, String> environment = new HashMap<>(Map.of("_JPACKAGE_LAUNCHER", "0", "PYTHONIOENCODING", "gbk"));
        ProcessFamily.adapt(environment);
        assertThat(environment).isEqualTo(Map.of("PYTHONUNBUFFERED", "1", "PYTHONIOENCODING", "gbk"));
    }

    @Test
    void onWindowsTheAdviceNamesPy() {
        assertThat(RunningProgram.endedEarly(9009))
                .contains("status 9009", "was not found", "Microsoft Store", "write py");
        assertThat(RunningProgram.endedEarly(1)).doesNotContain("Windows");
        assertThat(Python.adviceIfMissing("python3", OperatingSystem.WINDOWS)).endsWith(" py");
        assertThat(Python.adviceIfMissing("python", OperatingSystem.MAC)).endsWith(" python3");
        assertThat(Python.adviceIfMissing("julia", OperatingSystem.WINDOWS)).isEmpty();
        assertThatThrownBy(() -> ExternalCommand.parse("a", OperatingSystem.WINDOWS))
                .hasMessageContaining("=py greedy.py");
    }

    @Test
    void pythonIsLookedForWhereEachSystemKeepsIt() {
        assertThat(Python.candidates(OperatingSystem.WINDOWS, "")).startsWith("py");
        assertThat(Python.candidates(OperatingSystem.MAC, "/usr/bin:/bin"))
                .containsSubsequence("/usr/local/bin/python3", "python3");
        assertThat(Python.candidates(OperatingSystem.MAC, "/conda/bin:/usr/local/bin:/usr/bin"))
                .startsWith("python3");
    }

    /** Java stands for the Store's stub: it starts, complains and ends. */
    @Test
    void aCommandThatIsMissingOrNoPythonIsNotTaken() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        assertThatThrownBy(() -> Python.firstThatWorks(List.of("./no-such-python", java), Progress.NONE))
                .hasMessageContaining("Python 3 was not found");
    }
}
