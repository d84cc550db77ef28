package mcap.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mcap.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudentsTest {
    @TempDir
    Path folder;

    private static List<String> students(Path... places) {
        return Students.of(HandedInFiles.among(List.of(places), List.of(), Progress.NONE)).stream()
                .map(student -> student.name() + ":" + student.files().size())
                .toList();
    }

    private Path zip(String name, String files) throws IOException {
        return Files.write(
                folder.resolve(name),
                Zips.of(Stream.of(files.split(", *"))
                        .flatMap(file -> Stream.of(file, ""))
                        .toArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ann/a.json, ann/old/b.json, ben/a.json, cy/ | ann:2, ben:1, cy:1
            ann.json, ann.pdf, ann.lee.json.txt, ben/a.json, ben.docx | ann:2, ann.lee:1, ben:2
            hw/, hw/all/ann/a.json, hw/all/ben/a.json, __MACOSX/hw/._all, hw/.DS_Store | ann:1, ben:1
            hw/ann.json, hw/ben.json | ann:1, ben:1
            ann/answer.json, ann/report.pdf | ann:2
            ann/a.json, ben/.DS_Store | ann:1, ben:1
            Zed.json, s10.json, s9.json, Bo.json | Bo:1, s9:1, s10:1, Zed:1
            Ann Lee_1_assignsubmission_file/a.json, Ann Lee_1_assignsubmission_onlinetext/onlinetext.html | Ann Lee:2
            Ann Lee_1_assignsubmission_file_/a.json, Ann Lee_1_assignsubmission_file_/b.json | Ann Lee:2
            Ann Lee_1_assignsubmission_file_a.json, Ann Lee_2_assignsubmission_file_a.json | Ann Lee (1):1, Ann Lee (2):1
            Bo_1_assignsubmission_file/Al_2_assignsubmission_file_a.json, Al_2_assignsubmission_file/a.json | Al:1, Bo:1
            hw/Al_1_assignsubmission_file/a.json, hw/Bo_2_assignsubmission_file/a.json, list.txt | Al:1, Bo:1, list:1
            leeann_LATE_123_456_a.json, leeann_123_457_b_1_2_c.pdf, wu_9_text.html | leeann:2, wu:1
            leeann_1_4_a.json, leeann_2_5_a.json | leeann (1):1, leeann (2):1
            anon_Xb3kQ_4_a.json, LATE_anon_12345_5_a.json, anon_Xb3kQ_6_b.pdf | anon_12345:1, anon_Xb3kQ:2
            hw_1_11_a.json, hw_1_12_b.json, hw_1_13_c.json, hw_1_14_d.json | hw_1_11_a:1, hw_1_12_b:1, hw_1_13_c:1, hw_1_14_d:1
            ann/hw_1_2_a.json, ann/report_2026_12_01.pdf, ben/hw_1_2_a.json | ann:2, ben:1
            ece_101_2026_hw/ann.json, ece_101_2026_hw/ben.json | ann:1, ben:1
            HW_1_a_lee_attempt_2026-03-01-09-30-00.txt, HW_1_a_lee_attempt_2026-03-02-10-00-00_a.json, HW_1_awu_attempt_2026-03-01-09-31-00_a.json | a_lee:2, awu:1
            Opdracht 1_s123_poging_2026-03-01-09-30-00_a.json | s123:1
            """)
    void aFolderAndItsZipHaveTheSameStudents(String files, String expected) throws IOException {
        for (String file : files.split(", ")) {
            Path path = folder.resolve("in").resolve(file);
            Files.createDirectories(file.endsWith("/") ? path : path.getParent());
            if (!file.endsWith("/")) {
                Files.createFile(path);
            }
        }
        assertThat(students(zip("class.zip", files))).containsExactly(expected.split(", "));
        assertThat(students(folder.resolve("in"))).containsExactly(expected.split(", "));
    }

    @Test
    void severalPlacesAreStudentsUnlessEachHoldsAClass() throws IOException {
        assertThat(students(zip("ann.zip", "a.json, b.json"), zip("ben.zip", "a.json")))
                .containsExactly("ann:2", "ben:1");
        assertThat(students(zip("mon.zip", "ann/a.json, bo/a.json"), zip("tue.zip", "ann/a.json, cy/a.json")))
                .containsExactly("ann (mon.zip):1", "ann (tue.zip):1", "bo:1", "cy:1");
    }

    @Test
    void namesAreReadInTheEncodingThatTheyCameIn() throws IOException {
        String utf8AsBytes = new String("Zoe\u0308".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        byte[] zip = Zips.named(
                StandardCharsets.ISO_8859_1,
                "M\u0081ller\\a.json",
                "",
                "M\u0094ller\\a.json",
                "",
                utf8AsBytes + "/a.json",
                "",
                "../../up/a.json",
                "");
        assertThat(students(Files.write(folder.resolve("class.zip"), zip)))
                .containsExactly("Möller:1", "Müller:1", "up:1", "Zoë:1");
    }
}
