package mcap.external;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import mcap.io.OperatingSystem;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.text.InputException;

/** Finds the Python that this computer has. */
public final class Python {
    static final String WINDOWS_ADVICE =
            ": python and python3 often only lead to the Microsoft Store. Install Python from python.org, and write py in their place";

    /** It answers a line with Python's major version. */
    private static final String PROBE = "import sys; sys.stdin.readline(); print(sys.version_info[0])";

    private Python() {}

    public static String usualCommand(OperatingSystem system) {
        return system == OperatingSystem.WINDOWS ? "py" : "python3";
    }

    /** What to add to the message that this program could not be started. */
    static String adviceIfMissing(String program, OperatingSystem system) {
        return program.matches("py|python3?") && !program.equals(usualCommand(system))
                ? "; on this system Python's command is usually " + usualCommand(system)
                : "";
    }

    /**
     * The command that runs this file in its own folder. It takes a moment, because each Python is tried.
     *
     * @param taken the names that other programs have
     * @throws InputException if there is no Python 3
     */
    public static ExternalCommand commandFor(Path file, Predicate<String> taken, Progress progress) {
        Path script = file.toAbsolutePath();
        String python = firstThatWorks(
                candidates(OperatingSystem.current(), System.getenv().getOrDefault("PATH", "")), progress);
        return new ExternalCommand(
                ExternalCommand.nameFor(script, taken),
                List.of(python, script.toString()),
                Optional.ofNullable(script.getParent()));
    }

    /** An app that the Finder starts has only the system's folders in its PATH, where python3 may only offer to install itself. */
    static List<String> candidates(OperatingSystem system, String path) {
        if (system == OperatingSystem.WINDOWS) {
            return List.of("py", "python3", "python");
        }
        return system == OperatingSystem.MAC && !path.contains("/usr/local/bin")
                ? List.of("/opt/homebrew/bin/python3", "/usr/local/bin/python3", "python3", "python", "py")
                : List.of("python3", "python", "py");
    }

    static String firstThatWorks(List<String> candidates, Progress progress) {
        return candidates.stream()
                .filter(candidate -> isPython3(candidate, progress))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "Python 3 was not found as py, python3 or python. Install it from python.org, and start"
                                        + " this app again. If it is installed elsewhere, add the program as a command, with the full path of Python."));
    }

    private static boolean isPython3(String candidate, Progress progress) {
        try {
            RunningProgram probe = new RunningProgram(
                    new ExternalCommand("Python", List.of(candidate, "-c", PROBE), Optional.empty()));
            try {
                return probe.ask("", SolveOptions.DEFAULT_TIME_LIMIT, progress).equals("3");
            } finally {
                probe.kill();
            }
        } catch (SolverException unusable) {
            return false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
