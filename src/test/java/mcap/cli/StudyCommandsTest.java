package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import mcap.io.table.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
    private static final String SAMPLE = "sample-scenarios/bad-equilibrium.json";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line, Path last) {
        return run(Arrays.stream(line.split(" ")), last);
    }

    private int run(Stream<String> words, Path last) {
        return CommandRunner.run(
                out, err, Stream.concat(words, Stream.of(last.toString())).toArray(String[]::new));
    }

    @Test
    void figuresWritesTenOfEachFileAndTheClaims() throws IOException {
        assertThat(run("figures --rounds 1 --methods random,random-ne --size 420x360 -o", folder))
                .isZero();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(41);
        }
        assertThat(folder.resolve("claims.md"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "## Iterations against β",
                        "| MCAP is near the optimum | Not tested | At every value, it is at most 5% above the optimum. | This run leaves out MCAP and Optimal. |",
                        "| More users noticeably add iterations | Too close to call |");
        assertThat(Files.readAllLines(folder.resolve("cost-vs-caps.csv")))
                .startsWith("x,series,mean,ci95,rounds,unproven")
                .hasSize(11);
    }

    @ParameterizedTest
    @CsvSource({
        "--users 3 --caps 1 --placement",
        SAMPLE + " --fresh-tasks",
        "--users 3 --bare --decimal-comma --each-round",
        "--users 4 --moves together --move-chance 0.5"
    })
    void theSavedSettingsMakeTheSameFilesAgain(String source) throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        String options = " --parameter cap.cpuGHz --values 1..9in3 --log --rounds 3 --seed -7 --plus --set alpha=0.2";
        assertThat(run("sweep " + source + options + " --metrics gap --size 500x400 -o", first))
                .isZero();
        assertThat(out.toString()).contains("System cost above the optimum (%)", "tight-ne", " ± ");
        String name = "gap-vs-cap-cpuGHz";
        Stream<String> saved = JsonParser.parseString(Files.readString(first.resolve(name + ".settings.json")))
                .getAsJsonObject()
                .getAsJsonArray("arguments")
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .map(word -> word.startsWith("./") ? first.resolve(word).toString() : word);
        assertThat(run(Stream.concat(saved, Stream.of("-o")), second)).isZero();
        for (String ending : List.of(".csv", ".png", ".svg", ".settings.json")) {
            assertThat(second.resolve(name + ending)).hasSameBinaryContentAs(first.resolve(name + ending));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figures --rounds 0                                              | rounds must be from 1
            figures --size big                                              | --size
            figures --size 40x40                                            | --size: a picture needs at least 75 by 45
            figures --set alpha                                             | needs a value
            sweep --parameter gamma --values 1                              | choose from users, caps
            sweep --parameter alpha --values ,                              | at least one value
            sweep --parameter alpha --values 1 --metrics joy                | choose from cost, gap
            sweep --parameter alpha --values 1 --metrics gap --methods mcap | the gap needs optimal
            sweep --parameter alpha --values 1..2in200 --rounds 10000       | too large a sweep
            sweep --parameter noiseDbm --values 1                           | whose channels are drawn
            sweep --parameter users --values 20000 --caps 6                 | users times CAPs
            """)
    void badValuesAreRefusedBeforeAnyWork(String line, String complaint) {
        assertThat(run(line + " -o", folder.resolve("new"))).isEqualTo(2);
        assertThat(err.toString()).contains(complaint);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSmallBarePictureAndDecimalCommasAreWrittenOnRequest() throws IOException {
        assertThat(run(
                        "sweep --parameter alpha --values 0.5 --rounds 1 --metrics cost --size 100x100 --bare --decimal-comma -o",
                        folder))
                .isZero();
        assertThat(ImageIO.read(folder.resolve("cost-vs-alpha.png").toFile()).getWidth())
                .isEqualTo(100);
        assertThat(folder.resolve("cost-vs-alpha.svg"))
                .content()
                .contains("MCAP-NE")
                .doesNotContain("against", "seed");
        assertThat(folder.resolve("cost-vs-alpha.csv"))
                .content()
                .startsWith("x;series;mean;ci95;rounds;unproven\n0,5;mcap;")
                .doesNotContain(".");
    }

    @Test
    void eachRoundIsWrittenOnRequestAndAveragesToTheMeans() throws IOException {
        String sweep = "sweep --parameter users --values 3,5 --rounds 4 --metrics gap --size 420x360 ";
        assertThat(run(sweep + "-o", folder)).isZero();
        assertThat(folder.resolve("gap-vs-users.rounds.csv")).doesNotExist();
        assertThat(run(sweep + "--each-round -o", folder)).isZero();
        List<List<String>> rounds = Csv.parse(Files.readString(folder.resolve("gap-vs-users.rounds.csv")), ',');
        List<List<String>> means = Csv.parse(Files.readString(folder.resolve("gap-vs-users.csv")), ',');
        assertThat(rounds).hasSize(1 + 2 * 4 * 4).first().isEqualTo(List.of("x", "series", "round", "value"));
        for (List<String> mean : means.subList(1, means.size())) {
            List<List<String>> own = rounds.stream()
                    .filter(row -> row.subList(0, 2).equals(mean.subList(0, 2)))
                    .toList();
            assertThat(own).extracting(row -> row.get(2)).containsExactly("1", "2", "3", "4");
            assertThat(own.stream()
                                    .mapToDouble(row -> Double.parseDouble(row.get(3)))
                                    .sum()
                            / 4)
                    .isCloseTo(Double.parseDouble(mean.get(2)), within(1e-9));
        }
    }

    @Test
    void equilibriaPrintsJsonAndWritesTheGame() {
        assertThat(run("equilibria " + SAMPLE + " --json --nfg", folder.resolve("game.nfg")))
                .isZero();
        JsonObject found = JsonParser.parseString(out.toString()).getAsJsonObject();
        assertThat(found.get("complete").getAsBoolean()).isTrue();
        assertThat(found.get("count").getAsInt()).isEqualTo(2);
        assertThat(found.getAsJsonArray("equilibria").get(1)).isEqualTo(found.get("worst"));
        assertThat(found.getAsJsonObject("worst").get("profile").toString()).isEqualTo("[\"cap:B\",\"cap:A\"]");
        assertThat(folder.resolve("game.nfg")).content().startsWith("NFG 1 R");
    }

    @Test
    void equilibriaPrintsATableThatEndsWithTheWorst() {
        assertThat(run("equilibria --limit 1", Path.of(SAMPLE))).isZero();
        assertThat(out.toString())
                .contains("2 pure equilibria among 25 profiles", "Price of anarchy: 1.397")
                .endsWith("19.5                33.9  cap:B,cap:A\n");
    }
}
