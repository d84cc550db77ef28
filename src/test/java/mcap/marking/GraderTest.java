package mcap.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mcap.exercise.Exercise;
import mcap.io.lesson.ExerciseDraft;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GraderTest {
    private static final Lesson LESSON = Lessons.load("half-in-the-cloud");
    private static final String RIGHT = Zips.answer(6, "");
    private static final String PDF = "%PDF-1.4\0";
    private static final int FLAGS_AND_METHOD = 8;
    private static final int CHECKSUM = 16;
    private static final int SIZE = 24;

    @TempDir
    Path folder;

    private static Map<String, List<String>> mark(Path place) {
        GradeTable table = new GradeTable(LESSON.exercise().orElseThrow().goals());
        try (Grader grader = new Grader(LESSON, Duration.ofMinutes(5))) {
            Students.of(HandedInFiles.among(List.of(place), List.of(), Progress.NONE))
                    .forEach(student -> table.add(grader.grade(student, Progress.NONE)));
        }
        return table.sheet().rows().stream()
                .skip(1)
                .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(1, row.size())));
    }

    private Map<String, List<String>> mark(byte[] zip) throws IOException {
        return mark(Files.write(folder.resolve("class.zip"), zip));
    }

    private static String keyed(String scenario, Lesson exercise) {
        return scenario.replaceFirst(
                "\\{", Matcher.quoteReplacement("{\"exercise\": " + ScenarioJson.quote(exercise.key()) + ","));
    }

    private static Map<String, String> column(Map<String, List<String>> rows, int column) {
        return rows.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, row -> row.getValue().get(column)));
    }

    @Test
    void aStudentPassesIfOneOfTheirScenariosDoes() throws IOException {
        Map<String, List<String>> rows = mark(Zips.of(
                "ann/1.json",
                Zips.answer(3, "Why"),
                "ann/2.json",
                "{",
                "ann/3.txt",
                Zips.answer(5, ""),
                "ann/4.pdf",
                PDF,
                "ben/a.json",
                Zips.answer(3.5, ""),
                "ben/b.json",
                "",
                "ben/c.ipynb",
                "{\"cells\": []}",
                "cy/r.pdf",
                PDF,
                "cy/r.docx",
                Zips.of("a.json", RIGHT),
                "cy/slides",
                Zips.of("[Content_Types].xml", "", "a.json", RIGHT),
                "dee/w.zip",
                Zips.of("w/in.zip", Zips.of("a.json", Zips.answer(7, "Zipped"))),
                "eve/",
                "",
                "fay/w.rar",
                "Rar!",
                "gus/a.zip",
                Zips.answer(6.5, ""),
                "marks.csv",
                "student,passed,reason,file"));
        assertThat(rows).containsOnlyKeys("ann", "ben", "cy", "dee", "eve", "fay", "gus");
        assertThat(rows.get("ann"))
                .containsExactly("yes", "", Path.of("ann", "3.txt").toString(), "Why", "", "50");
        assertThat(rows.get("ben").get(1))
                .matches("a.json: .*\\(MCAP-NE\\) must be exactly 50%, but is 33.33%; b.json: The file is empty");
        assertThat(rows.get("cy"))
                .containsExactly("no", "No scenario was handed in, only r.docx, r.pdf, slides", "", "", "", "");
        assertThat(rows.get("dee"))
                .containsExactly(
                        "yes",
                        "",
                        Path.of("dee", "w.zip", "w", "in.zip", "a.json").toString(),
                        "Zipped",
                        "",
                        "50");
        assertThat(column(rows, 1))
                .containsEntry("eve", "No scenario was handed in")
                .containsEntry("fay", "This kind of archive cannot be opened; only a zip can")
                .containsEntry("gus", "");
        assertThat(folder.toFile().list()).containsExactly("class.zip");
    }

    @Test
    void theSameGameIsNamedWhateverItsNotesAndLayout() throws IOException {
        String given = Zips.answer(2, "");
        assertThat(column(
                        mark(Zips.of(
                                "ann.json",
                                RIGHT,
                                "ben.json",
                                Zips.answer(6, "Mine").replace("\n", ""),
                                "cy/a.json",
                                Zips.answer(5, ""),
                                "cy/b.json",
                                RIGHT,
                                "dee/a.json",
                                Zips.answer(7, ""),
                                "dee/given.json",
                                given,
                                "eve.json",
                                given,
                                "fay.json",
                                given)),
                        4))
                .isEqualTo(Map.of(
                        "ann", "ben; cy", "ben", "ann; cy", "cy", "ann; ben", "dee", "", "eve", "fay", "fay", "eve"));
    }

    void theExerciseInAFileExplainsAFailureAndCausesNone() throws IOException {
        Lesson other = Lessons.load("set-a-trap");
        String trap = ScenarioJson.format(other.scenario());
        Scenario earlier = LESSON.scenario().withSeed(5).withText("Old", "Old notes");
        Lesson old = new ExerciseDraft(
                        LESSON.title(),
                        "",
                        List.of(),
                        new Exercise(earlier, LESSON.exercise().orElseThrow().goals(), List.of()),
                        List.of())
                .toLesson();
        Map<String, List<String>> rows = mark(Zips.of(
                "ann.json",
                keyed(trap, other),
                "ben.json",
                keyed(RIGHT, other),
                "cy.json",
                trap,
                "dee.json",
                keyed(ScenarioJson.format(other.scenario().withText("", "A tie.")), other),
                "eve.json",
                keyed(ScenarioJson.format(earlier.withEverywhere(Parameter.BACKHAUL, 6)), old),
                "fay.json",
                keyed(RIGHT, old),
                "gus.json",
                keyed(Zips.answer(3.5, ""), Lessons.parse(LESSON.key().replace("share = 50", "share > 20")))));
        assertThat(column(rows, 1))
                .containsEntry("ann", "This is for another exercise: “Set a trap”")
                .containsEntry("ben", "")
                .containsEntry("fay", "");
        assertThat(rows.get("cy").get(1)).contains("may not change").doesNotContain("This is for");
        assertThat(rows.get("eve").get(1))
                .startsWith("This is for a version of the exercise with another scenario; Seed may not change");
        assertThat(rows.get("gus").get(1)).startsWith("This is for a version of the exercise with other goals; Users");
        assertThat(rows.get("gus")).endsWith("33.33");
        assertThat(column(rows, 3))
                .containsEntry("ann", "")
                .containsEntry("dee", "A tie.")
                .containsEntry("eve", "");
    }

    @Test
    void aBadZipSpoilsOnlyItsRow() throws IOException {
        byte[] one = Zips.of("a.json", RIGHT);
        Map<String, byte[]> byReason = Map.of(
                "The zip is damaged or incomplete (ben.zip)", Arrays.copyOf(one, 100),
                "The zip holds no files (ben.zip)", Zips.of(),
                "The file is locked with a password", Zips.withListed(one, FLAGS_AND_METHOD, 0x80001),
                "The file is packed by a method that cannot be read; make the zip again with the usual settings",
                        Zips.withListed(one, FLAGS_AND_METHOD, 93 << 16),
                "The file is damaged inside its zip", Zips.withListed(one, CHECKSUM, 1),
                "The file is larger than the limit of 20 MB", Zips.withListed(one, SIZE, Integer.MAX_VALUE),
                "The zip holds more than the limit of 200 MB when unpacked (ben.zip)",
                        Zips.withListed(Zips.ofEmptyFiles(11), SIZE, 19_000_000),
                "The zip holds more than the limit of 2,000 files (ben.zip)", Zips.ofEmptyFiles(2001),
                "Zips are nested deeper than the limit of 3 (3.zip)", Zips.of("2.zip", Zips.of("3.zip", one)),
                "The zip's list of files is longer than the limit of 4 MB (ben.zip)",
                        Zips.of(IntStream.range(0, 70)
                                .boxed()
                                .flatMap(n -> Stream.of(n + "x".repeat(60_000), ""))
                                .toArray()));
        for (Map.Entry<String, byte[]> bad : byReason.entrySet()) {
            Map<String, String> reasons =
                    column(mark(Zips.of("ann.zip", one, "ben.zip", bad.getValue(), "cy.zip", one)), 1);
            assertThat(reasons).hasSize(3).containsEntry("ann", "").containsEntry("cy", "");
            assertThat(reasons.get("ben")).isEqualTo(bad.getKey());
        }
    }

    @Test
    void aStoredEntryWhoseSizeFollowsItIsRead() throws IOException {
        byte[] content = RIGHT.getBytes(StandardCharsets.UTF_8);
        CRC32 sum = new CRC32();
        sum.update(content);
        ZipEntry entry = new ZipEntry("ann.json");
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(entry);
            zip.write(content);
        }
        // As a program that streams writes it: the flag is set, and the header before the content has no sizes.
        byte[] streamed = bytes.toByteArray();
        streamed[6] |= 8;
        Arrays.fill(streamed, 14, 26, (byte) 0);
        assertThat(column(mark(Zips.of("ann.zip", streamed, "ben.json", "")), 0))
                .containsEntry("ann", "yes");
    }

    @Test
    void noMoreIsUnpackedThanAZipDeclares() throws IOException {
        assertThat(column(mark(Zips.withListed(Zips.of("ann.json", RIGHT), SIZE, 10)), 1))
                .containsEntry("ann", "The file is damaged inside its zip");
    }

    @Test
    void aClassPastALimitIsRefused() {
        assertThatThrownBy(() -> mark(Zips.ofEmptyFiles(10_001)))
                .hasMessageEndingWith("class.zip: the zip holds more than the limit of 10,000 files");
    }

    @Test
    void aZipOfTooManyZipsInAFolderSpoilsOnlyItsRow() throws IOException {
        byte[] large = Zips.withListed(Zips.ofEmptyFiles(4), SIZE, 49_000_000);
        Files.write(
                folder.resolve("ann.zip"),
                Zips.of(IntStream.range(0, 26)
                        .boxed()
                        .flatMap(n -> Stream.<Object>of(n + ".zip", large))
                        .toArray()));
        Files.write(folder.resolve("ben.zip"), Zips.of("a.json", RIGHT));
        assertThat(column(mark(folder), 1))
                .isEqualTo(Map.of(
                        "ann",
                        "The zip and the zips in it hold more than the limit of 5,000 MB when unpacked (ann.zip)",
                        "ben",
                        ""));
    }

    @Test
    void oneStudentsFilesShareATimeLimit() throws IOException {
        Path zip = Files.write(
                folder.resolve("class.zip"), Zips.of("ann/a.json", "", "ann/b.json", RIGHT, "ben.json", ""));
        try (Grader grader = new Grader(LESSON, Duration.ZERO)) {
            Student ann = Students.of(HandedInFiles.among(List.of(zip), List.of(), Progress.NONE))
                    .get(0);
            assertThat(grader.grade(ann, Progress.NONE).reason())
                    .isEqualTo(
                            "a.json: The file is empty; b.json: Too slow: not marked within the 0 s for all of a student's files");
        }
    }

    @Test
    void aCancelledMarkIsNoMark() throws IOException {
        HandedInFile file = HandedInFiles.among(
                        List.of(Files.writeString(folder.resolve("a.json"), RIGHT)), List.of(), Progress.NONE)
                .get(0);
        AtomicInteger asked = new AtomicInteger();
        try (Grader grader = new Grader(LESSON, Duration.ofMinutes(5))) {
            assertThatThrownBy(() -> grader.grade(file, () -> asked.incrementAndGet() > 1))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void foldersWhoseNamesAreNotValidInTheLocaleAreMarked() throws IOException {
        for (String name : List.of("M%FCller", "M%F6ller", "Zo%C3%AB")) {
            Files.writeString(
                    Files.createDirectory(Path.of(URI.create(folder.toUri() + name)))
                            .resolve("a.json"),
                    RIGHT);
        }
        assertThat(column(mark(folder), 0)).isEqualTo(Map.of("Müller", "yes", "Möller", "yes", "Zoë", "yes"));
    }
}
