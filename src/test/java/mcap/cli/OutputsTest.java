package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mcap.io.Resources;
import mcap.io.scenario.ScenarioJson;
import mcap.model.TableTwo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OutputsTest extends CommandCase {
    private static final String SWEEP =
            "sweep @s.json --parameter alpha --values 1 --rounds 1 --methods local --metrics cost --each-round --size 420x360 -o @out";

    /** A command for each kind of output. # is the file that it writes, which lies in the folder "out". */
    private static final Map<String, String> WRITERS = new TreeMap<>(Map.of(
            "g.json",
            "generate --users 2 -o #",
            "s.dat-s",
            "export-sdp @s.json --relaxation tight -o #",
            "e.nfg",
            "equilibria @s.json --nfg #",
            "run.html",
            "solve @s.json --methods random-ne --run #",
            "run.gif",
            "solve @s.json --methods random-ne --run #",
            "cost.png",
            "solve @s.json --methods random --charts @out",
            "marks.csv",
            "grade half-in-the-cloud @s.json -o #",
            "cost-vs-alpha.csv",
            SWEEP,
            "cost-vs-alpha.svg",
            SWEEP,
            "cost-vs-alpha.settings.json",
            SWEEP));

    @BeforeEach
    void writeInputs() throws IOException {
        ScenarioJson.write(folder.resolve("s.json"), TableTwo.draw(1, 1, false, 1, 0));

        Files.createDirectory(folder.resolve("out"));
    }

    static Set<String> outputs() {
        return WRITERS.keySet();
    }

    private int write(String name) {
        return run(WRITERS.get(name).replace("#", "@out/" + name));
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void anOutputReplacesItsOwnKindAndNoOther(String name) throws IOException {
        Path file = folder.resolve("out").resolve(name);
        String scenario = Files.readString(folder.resolve("s.json"));
        for (String other : List.of(
                name.equals("g.json") ? "{\"type\": \"FeatureCollection\"}" : scenario,
                Resources.text("assets/lessons/lying.md"),
                "%PDF-1.7")) {
            Files.writeString(file, other);
            assertThat(write(name)).as(other).isEqualTo(2);
            assertThat(err.toString()).contains(name + " holds ", "would be overwritten");
            assertThat(out.toString()).isEmpty();
            assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(other);
            assertThat(folder.resolve("out").toFile().list()).containsExactly(name);
        }
        Files.delete(file);
        assertThat(write(name)).isZero();

        // What was written is known for its kind under any name, so the same command may run again.
        FileContent kind = FileContent.byName(file).orElseThrow();
        Outputs.check("-o", file, kind);
        assertThat(FileContent.of(name.startsWith("cost-vs") ? file : Files.move(file, folder.resolve("plain"))))
                .contains(kind);
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void anOutputThatCannotBeWrittenIsRefusedBeforeTheWork(String name) throws IOException {
        Files.createDirectory(folder.resolve("out").resolve(name));
        assertThat(write(name)).isEqualTo(1);
        assertThat(err.toString()).startsWith("error: ").contains("it is a folder");
        assertThat(out.toString()).isEmpty();
        assertThat(folder.resolve("out").toFile().list()).containsExactly(name);
    }

    @Test
    void anImportLeavesAnotherTableAlone() throws IOException {
        for (String name : List.of("t.csv", "u.csv")) {
            Files.writeString(folder.resolve(name), "id,x,y\na,0,0\n");
        }
        assertThat(run("import --caps @t.csv --users @t.csv -o @u.csv")).isEqualTo(2);
        assertThat(folder.resolve("u.csv")).hasContent("id,x,y\na,0,0\n");
        assertThat(run("import --caps @t.csv --users @t.csv -o @s.json")).isZero();
    }

    @Test
    void aRunIsNotSolvedForAFolderThatCannotBeMade() {
        assertThat(run("solve @s.json --run @s.json/run.html")).isEqualTo(1);
        assertThat(err.toString()).contains("is a file, not a folder");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theContentDecidesBeforeTheName() throws IOException {
        String scenario = Files.readString(folder.resolve("s.json"));
        assertThat(kind("a.csv", scenario.getBytes(StandardCharsets.UTF_16))).contains(FileContent.SCENARIO);
        assertThat(kind("a.txt", "\ufeff\r\n" + scenario)).contains(FileContent.SCENARIO);
        assertThat(kind("a", "{\"version\": 1, \"notes\": \"" + "x".repeat(100_000)))
                .contains(FileContent.SCENARIO);
        assertThat(kind("a", "{\"users\": [], \"caps\": [], \"version\": 1}")).contains(FileContent.SCENARIO);
        assertThat(kind("a.json", "{\"seed\": 1, \"results\": []}")).contains(FileContent.OTHER_JSON);
        assertThat(kind("a.md", "# Task\n\n```scenario\n{}\n```\n")).contains(FileContent.LESSON);
        assertThat(kind("marks.txt", "\ufeffstudent;passed;reason\n")).contains(FileContent.TABLE);
        assertThat(kind("marks.CSV", "Name,Mark\n")).contains(FileContent.TABLE);
        assertThat(kind("essay.txt", "Dear teacher, my answer is 3")).contains(FileContent.OTHER);
        assertThat(kind("a.json", "")).contains(FileContent.SCENARIO);
        assertThat(kind("tmp.x4Fq", "")).isEmpty();
    }

    private Optional<FileContent> kind(String name, String text) throws IOException {
        return kind(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private Optional<FileContent> kind(String name, byte[] content) throws IOException {
        return FileContent.of(Files.write(folder.resolve(name), content));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve @M\ufffdller/s.json | locale cannot read",
                "generate -o @out/M\ufffdller.json | locale cannot read",
                "grade set-a-trap @M\ufffdller -o @g.csv | locale cannot read",
            })
    void aPathThatTheLocaleCannotHoldGetsAPlainError(String line, String cause) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).contains(cause).doesNotContain("Exception", "java.");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    @Test
    void everyFileThatGoesIntoAFolderIsChecked() throws IOException {
        assertThat(run(SWEEP)).isZero();
        assertThat(run("solve @s.json --methods random --charts @out")).isZero();
        File[] written = folder.resolve("out").toFile().listFiles();
        assertThat(written).hasSize(9);
        for (File file : written) {
            byte[] earlier = Files.readAllBytes(file.toPath());
            Files.writeString(file.toPath(), "%PDF-1.7");
            assertThat(file.getName().startsWith("cost-vs") ? run(SWEEP) : write("cost.png"))
                    .as(file.getName())
                    .isEqualTo(2);
            Files.write(file.toPath(), earlier);
        }
        assertThat(run(SWEEP)).isZero();

        Files.writeString(folder.resolve("out/claims.md"), Resources.text("assets/lessons/lying.md"));
        assertThat(run("figures -o @out")).isEqualTo(2);
        assertThat(err.toString()).contains("claims.md holds a lesson");
    }
}
