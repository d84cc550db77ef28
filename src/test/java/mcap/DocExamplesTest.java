package mcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.io.OperatingSystem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the shell examples of the README and the docs, each page in a folder of its own. A {@code console} block must also
 * print what it shows.
 */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The examples are written for a Unix shell")
class DocExamplesTest {
    private static final Pattern BLOCK =
            Pattern.compile("^```(sh|console)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    /** Builds, what they make, and benchmarks. */
    private static final Pattern SKIPPED = Pattern.compile("\\bmvn |^sudo |^time |\\.ci/|target/dist|portable\\.jar");

    private static final String SHELL_FUNCTIONS = """
            set -euo pipefail
            mcap-explorer() { "$JAVA" -Dmcap.play="$PLAY" -cp "$CLASSES" mcap.Main "$@"; }
            java() {
              case "$1" in
                -jar) mcap-explorer "${@:3}" ;;
                -cp) "$JAVA" -cp "$CLASSES" "$3" 2 ;; # a survey, over two draws only
                *) "$JAVA" "$@" ;;
              esac
            }
            """;

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages.addAll(docs.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList());
        }
        List<Path> withExamples = new ArrayList<>();
        for (Path page : pages) {
            if (blocks(page).stream().anyMatch(block -> !script(block).isBlank())) {
                withExamples.add(page);
            }
        }
        return withExamples;
    }

    private static List<MatchResult> blocks(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).results().toList();
    }

    private static boolean isSession(MatchResult block) {
        return block.group(1).equals("console");
    }

    private static String script(MatchResult block) {
        return block.group(2)
                .lines()
                .filter(line -> !isSession(block) || line.startsWith("$ "))
                .map(line -> isSession(block) ? line.substring(2) : line)
                .filter(line -> !SKIPPED.matcher(line).find())
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesRun(Path page) throws IOException, InterruptedException {
        Path work = Files.createDirectory(folder.resolve("work"));
        for (String source : List.of("sample-scenarios", "assets", "docs")) {
            try (Stream<Path> files = Files.walk(Path.of(source))) {
                for (Path file : files.toList()) {
                    Files.copy(file, work.resolve(file.toString()));
                }
            }
        }
        for (MatchResult block : blocks(page)) {
            String script = script(block);
            Assumptions.assumeTrue(
                    !script.contains("python3") || run("python3 --version", work) == 0, "Python is not installed");
            int status = run(script, work);
            assertThat(status)
                    .as("%s%n%s", script, Files.readString(folder.resolve("err")))
                    .isZero();
            if (isSession(block)) {
                assertThat(Files.readAllLines(folder.resolve("out")))
                        .isEqualTo(block.group(2)
                                .lines()
                                .filter(line -> !line.startsWith("$ "))
                                .toList());
            }
        }
    }

    private int run(String script, Path work) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("example.sh"), SHELL_FUNCTIONS + script + "\n");
        ProcessBuilder shell = new ProcessBuilder("bash", file.toString())
                .directory(work.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        shell.environment().remove("DISPLAY");
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("PLAY", OperatingSystem.current().name());
        shell.environment().put("CLASSES", System.getProperty("java.class.path"));
        shell.environment().put("MCAP_HOME", folder.resolve("home").toString());
        Process process = shell.start();
        try {
            return process.waitFor();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
