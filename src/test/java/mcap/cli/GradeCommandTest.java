package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.io.Played;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioJson;
import mcap.marking.MarkingLimits;
import mcap.marking.Zips;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeCommandTest extends CommandCase {
    private final Scenario given = Samples.load("bad-equilibrium");
    private Path handedIn;

    @BeforeEach
    void writeLesson() throws IOException {
        handedIn = Files.createDirectory(folder.resolve("in"));
        Files.writeString(folder.resolve("trap.md"), """
                ---
                scenario: bad-equilibrium
                goal: priceOfAnarchy > 1.5
                goal: users <= 4
                change: positions, alpha
                ---
                # Trap
                """);
    }

    private void handIn(String name, Scenario scenario) throws IOException {
        ScenarioJson.write(handedIn.resolve(name), scenario);
    }

    @Test
    void fortyFilesWithSomeBrokenAreMarkedInOneCommand() throws IOException {
        Scenario solution = given.withEverywhere(Parameter.ALPHA, 0);
        for (int n = 10; n < 42; n++) {
            handIn("student " + n + "/work.json", n % 2 == 0 ? solution : given);
        }
        handIn("=1+1.json", solution);
        handIn("cheat.json", given.withEverywhere(Parameter.CAP_CPU, 10));
        handIn("work.json.txt", solution);
        Files.writeString(handedIn.resolve("cut.json"), "{\"version\": 1, \"users\": [");
        Files.writeString(handedIn.resolve("deep.json"), "{\"notes\": " + "[".repeat(100_000));
        Files.writeString(handedIn.resolve("empty.json"), "");
        Files.write(handedIn.resolve("essay.pdf"), new byte[] {'%', 'P', 'D', 'F', 0, -1, 3});
        Files.write(handedIn.resolve("huge.json"), new byte[MarkingLimits.SCENARIO_BYTES + 1]);
        Files.writeString(handedIn.resolve(".DS_Store"), "");

        for (int time = 0; time < 2; time++) {
            assertThat(run("grade @trap.md @in -o @in/grades.csv --time-limit 600"))
                    .isZero();
            assertThat(err.toString()).contains("18 of 40 files passed");
        }
        List<List<String>> rows = table("in/grades.csv");
        assertThat(rows).hasSize(41).allMatch(row -> row.size() == 5);
        assertThat(rows.get(0)).containsExactly("file", "passed", "reason", "priceOfAnarchy > 1.5", "users <= 4");
        Map<String, List<String>> byFile =
                rows.stream().collect(Collectors.toMap(row -> row.get(0).replace('\\', '/'), row -> row));
        assertThat(byFile.get("student 10/work.json").subList(1, 3)).containsExactly("yes", "");
        assertThat(byFile.get("student 11/work.json").subList(1, 3))
                .containsExactly("no", "priceOfAnarchy > 1.5 is not met: it is 1.397");
        assertThat(Double.parseDouble(byFile.get("student 11/work.json").get(3)))
                .isEqualTo(new Played(given).equilibria().priceOfAnarchy());
        assertThat(byFile.get("cheat.json").subList(1, 3))
                .containsExactly("no", "cap.cpuGHz may not change: CAP A has 10 in place of 5 (and 1 more)");
        assertThat(byFile.get("empty.json")).containsExactly("empty.json", "no", "the file is empty", "", "");
        assertThat(byFile.get("huge.json").get(2)).contains("larger than the limit of 20 MB");
        assertThat(Stream.of("cut.json", "deep.json", "essay.pdf"))
                .allSatisfy(
                        name -> assertThat(byFile.get(name).get(2)).isNotBlank().doesNotContain("unexpected"));
        assertThat(handedIn.resolve("grades.csv")).content().contains("\n'=1+1.json,yes");
    }

    @Test
    void aSlowFileGetsItsRowAndTheNextIsMarked() throws IOException {
        handIn("a.json", TableTwo.draw(3000, 3, false, 1, 0));
        handIn("b.json", given);
        assertThat(run("grade @trap.md @in -o @grades.csv --time-limit 1e-9")).isZero();
        assertThat(table("grades.csv")).hasSize(3);
        assertThat(table("grades.csv").get(1).get(2)).contains("too slow");
    }

    @Test
    void whatLeavesSeveralGoalsWithoutAValueIsSaidOnce() throws IOException {
        Files.writeString(
                folder.resolve("two.md"),
                "---\nscenario: dilemma\ngoal: equilibria > 1\ngoal: mcap.cost < 9\n---\n# T");
        handIn("a.json", Scenario.EMPTY);
        assertThat(run("grade @two.md @in -o @grades.csv")).isZero();
        assertThat(table("grades.csv").get(1)).containsExactly("a.json", "no", "there are no users", "", "");
    }

    @Test
    void aBuiltInExerciseIsMarkedByNameAndWithDecimalCommas() throws IOException {
        handIn("a.json", Lessons.load("half-in-the-cloud").scenario());
        assertThat(run("grade half-in-the-cloud @in -o @grades.csv --decimal-comma"))
                .isZero();
        assertThat(folder.resolve("grades.csv"))
                .content()
                .contains("a.json;no;")
                .endsWith(";16,666666666666668\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@trap.md @nowhere -o @g.csv | there is no such file or folder",
                "@trap.md @empty -o @g.csv | there are no files to mark",
                "@trap.md @in -o @in/a.json | would be overwritten",
                "@trap.md @in -o @trap.md | would be overwritten",
                "assets/lessons/lying.md @in -o @g.csv | this lesson has no goals",
                "set-a-trip @in -o @g.csv | did you mean set-a-trap?"
            })
    void badUsageWritesNothing(String arguments, String cause) throws IOException {
        handIn("a.json", given);
        Files.createDirectory(folder.resolve("empty"));
        assertThat(run("grade " + arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
        assertThat(folder.resolve("g.csv")).doesNotExist();
        assertThat(ScenarioJson.read(handedIn.resolve("a.json"))).isEqualTo(given);
    }

    @Test
    void aZipHasARowForEachFileOrForEachStudent() throws IOException {
        Files.write(
                folder.resolve("class.zip"),
                Zips.of(
                        "=ann/w.zip",
                        Zips.of("a.json", Zips.answer(6, "=1+1")),
                        "=ann/r.docx",
                        Zips.of("a.xml", ""),
                        "007/a.json",
                        Zips.answer(6, "1.50"),
                        "cy/",
                        ""));
        assertThat(run("grade half-in-the-cloud @class.zip -o @files.csv")).isZero();
        assertThat(table("files.csv"))
                .extracting(row -> row.get(0).replace('\\', '/') + " " + row.get(1))
                .containsExactly("file passed", "007/a.json yes", "=ann/r.docx no", "=ann/w.zip/a.json yes");
        assertThat(run("grade half-in-the-cloud @class.zip --by-student --decimal-comma -o @students.csv"))
                .isZero();
        assertThat(err.toString()).contains("2 of 3 students passed");
        assertThat(Files.readString(folder.resolve("students.csv"))
                        .replace('\\', '/')
                        .lines())
                .containsExactlyInAnyOrder(
                        "student;passed;reason;file;notes;same-as;mcap-ne.cloud-share = 50",
                        "'=ann;yes;;'=ann/w.zip/a.json;'=1+1;'007;50",
                        "'007;yes;;007/a.json;'1.50;'=ann;50",
                        "cy;no;No scenario was handed in;;;;");
    }

    @Test
    void aDamagedZipIsOneFileButNoClass() throws IOException {
        Files.writeString(folder.resolve("class.zip"), "PK\3\4");
        assertThat(run("grade half-in-the-cloud @class.zip --by-student -o @g.csv"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("class.zip: the zip is damaged or incomplete");
        assertThat(run("grade half-in-the-cloud @class.zip -o @g.csv")).isZero();
        assertThat(table("g.csv").get(1)).endsWith("no", "the zip is damaged or incomplete", "");
    }
}
