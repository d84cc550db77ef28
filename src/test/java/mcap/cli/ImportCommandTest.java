package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import mcap.io.Workbooks;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented tables in the shapes of public ones. */
class ImportCommandTest {
    private static final Path TABLES = Path.of("src/test/resources/mcap/cli/tables");

    @TempDir
    Path folder;

    private String said = "";

    /** Runs an import in which @ marks one of the tables, and ~ a space. */
    private int run(String line) {
        StringWriter err = new StringWriter();
        Stream<String> words = Arrays.stream(line.split(" +"))
                .map(word -> word.startsWith("@")
                        ? (Files.exists(folder.resolve(word.substring(1))) ? folder : TABLES)
                                .resolve(word.substring(1))
                                .toString()
                        : word.replace('~', ' '));
        int status = CommandRunner.run(
                new StringWriter(),
                err,
                Stream.concat(
                                Stream.of(
                                        "import",
                                        "-o",
                                        folder.resolve("out.json").toString()),
                                words)
                        .toArray(String[]::new));
        said = err.toString();
        return status;
    }

    private Scenario imported(String line) {
        assertThat(run(line)).as(() -> said).isZero();
        return ScenarioJson.read(folder.resolve("out.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wkt.csv                                        | people.csv    | mill dock | 140.5
            one-column.csv --cap-column latlon=2           | people.csv    | mill dock | 140.5
            one-column-latlon.csv                          | people.csv    | mill dock | 140.5
            spaces.txt                                     | people-xy.csv | mill dock | 141.4
            matlab.dat --cap-column x=1 --cap-column y=2   | people-xy.csv | A B       | 141.4
            zh-utf8.csv                                    | people.csv    | 磨坊站 码头站 | 140.5
            zh-gbk.csv                                     | people.csv    | 磨坊站 码头站 | 140.5
            zh-gbk.csv --encoding gb2312                   | people.csv    | 磨坊站 码头站 | 140.5
            ru.csv                                         | people.csv    | Мельница Пристань | 140.5
            cp1251-names.csv --encoding caps=cp1251        | people.csv    | Мельница Пристань | 140.5
            de2.csv --encoding Windows-1252                | people.csv    | Mühle Steg | 140.5
            suffixed.csv                                   | people.csv    | mill dock | 140.5
            sjis-unused.csv                                | people.csv    | mill dock | 140.5
            points.geojson                                 | people.csv    | mill dock | 140.5
            same-mast.csv --merge-caps                     | people.csv    | A B       | 140.5
            """)
    void readsTwoCapsWithoutAWarning(String caps, String users, String names, double metres) {
        Scenario scenario = imported("--users @" + users + " --caps @" + caps);
        assertThat(scenario.caps()).extracting(Cap::id).containsExactly(names.split(" "));
        assertThat(scenario.caps().get(0).distanceTo(scenario.caps().get(1))).isCloseTo(metres, within(0.05));
        assertThat(said).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --caps @sites.csv --users @trace-taxi.csv                    | 2 | 5 | ("taxi_id") repeats, with 2 values in 5 rows, and each row becomes a user; use --one-per taxi_id
            --caps @sites.csv --users @trace-taxi.csv --one-per taxi_id  | 2 | 2 | 3 rows left out
            --caps @same-mast.csv --users @people.csv                    | 4 | 3 | 3 CAPs share the position of row 2, as the cells of one mast do; use --merge-caps
            --caps @one-column.csv --users @people.csv                   | 2 | 3 | is read as "Latitude, longitude"
            --caps @de2.csv --users @people.csv                          | 2 | 3 | "Mühle" is read as Windows-1252
            --caps @de3.csv --users @people-xy.csv                       | 2 | 2 | x from "Rechtswert" in m, y from "Hochwert" in m
            --caps @cp1251-names.csv --users @people.csv                 | 2 | 3 | set --encoding if it looks wrong
            --caps @ru.csv --cap-column latitude=2 --cap-column longitude=3 --cap-column id=1 --users @people.csv --encoding cp1251 | 2 | 3 | set --encoding if it looks wrong
            --caps @one-bad-row.csv --users @people.csv --skip-bad-rows  | 2 | 3 | 1 bad row is left out: row 4
            --caps @swapped.csv --users @people.csv                      | 2 | 3 | If here, use --cap-column latitude=lon --cap-column longitude=lat
            --caps @sites.csv --users @track.plt --user-column latitude=1 --user-column longitude=2 | 2 | 3 | no header
            --caps @sites.csv --scatter-users 12 --seed 5                | 2 | 12 | Scattered 12 users
            --users @people.csv --place-caps 2                           | 2 | 3 | Placed 2 CAPs
            --users @units-suffix.csv --place-caps 1                     | 1 | 2 | 1 user of 2 would need more CAPs
            """)
    void saysWhatItDid(String line, int caps, int users, String message) {
        Scenario scenario = imported(line);
        assertThat(scenario.caps()).hasSize(caps);
        assertThat(scenario.users()).hasSize(users);
        assertThat(said).contains(message).doesNotContain("district");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --caps @sites.csv                                        | --scatter-users N
            --users @people.csv                                      | --place-caps M
            --scatter-users 3 --place-caps 2                         | a table is needed
            --caps @sites.csv --scatter-users 0                      | --scatter-users: must be from 1 to 20000
            --caps @sites.csv --scatter-users 1 --one-per id         | --one-per is for the table of --users
            --caps @sites.csv --scatter-users 1 --sheet 2            | none of the tables is a workbook
            --caps @sites.csv --scatter-users 1 --encoding klingon   | the usual ones are UTF-8
            --caps @sites.csv --users @people.csv --one-per who      | --one-per: there is no column "who"
            --caps @one-bad-row.csv --users @people.csv              | swapped? Use --skip-bad-rows
            --caps @swapped.csv --scatter-users 1 --near 47.1,8.2 --radius 500 | are latitude and longitude swapped
            --caps @matlab.dat --users @people-xy.csv                | use --cap-column x=1 --cap-column y=2
            --caps @points.kml --users @people.csv                   | this is a KML file, and tables are read from
            --caps @devices.xml --users @people.csv                  | this is an XML file, and tables are read from
            """)
    void refusesWithAdviceThatWorks(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(said).contains(message);
        assertThat(folder.resolve("out.json")).doesNotExist();
    }

    @Test
    void unitsAreConvertedAndReported() {
        String sites = "--caps @sites-xy.csv --users @";
        assertThat(imported(
                                sites
                                        + "units-suffix.csv --user-column x=east_km --user-column y=north_km --user-column inputMB=data_size_bits --user-column cpuGHz=f_local_Hz")
                        .users())
                .startsWith(new User("ann", 10, 20).with(Parameter.INPUT, 0.5).with(Parameter.DEVICE_CPU, 1.2));
        assertThat(said)
                .contains(
                        "x from \"east_km\" in km",
                        "inputMB from \"data_size_bits\" in bit",
                        "cpuGHz from \"f_local_Hz\" in Hz",
                        "x in m");
        assertThat(imported(sites + "mbits.csv --user-column inputMB=Input~(Mbits)")
                        .users())
                .containsExactly(new User("ann", 10, 20).with(Parameter.INPUT, 2));
        assertThat(imported(sites + "mbits.csv --user-column inputMB:kB=4").users())
                .containsExactly(new User("ann", 10, 20).with(Parameter.INPUT, 0.016));
        assertThat(imported(sites + "units-unknown.csv --user-column x=2 --user-column y=3 --user-column inputMB=4")
                        .users())
                .containsExactly(new User("ann", 80.4672, 32.18688).with(Parameter.INPUT, 0.512));
    }

    @Test
    void aTraceKeepsEachUsersFirstRowAndTheSeedDecidesADraw() {
        Scenario first = imported(
                "--caps @sites.csv --users @trace-taxi.csv --one-per taxi_id --near 47.1002,8.2001 --radius 999");
        assertThat(first.users()).extracting(User::id).containsExactly("7", "9");
        assertThat(first.users().get(0)).isEqualTo(new User("7", 0, 0));
        String draw = "--caps @sites.csv --scatter-users 5 --seed ";
        assertThat(imported(draw + 3).users())
                .isEqualTo(imported(draw + 3).users())
                .isNotEqualTo(imported(draw + 4).users());
    }

    @Test
    void oneWorkbookMayHoldAllTables() throws IOException {
        Files.write(
                folder.resolve("all.xlsx"),
                Workbooks.zip(Workbooks.parts(
                        "One",
                        "id|x|y/m|0|0",
                        "Two",
                        "id|x|y/ann|5|5",
                        "Three",
                        "user|cap|forbidden/ann|m|<c t='b'><v>1</v></c>")));
        Scenario scenario =
                imported("--caps @all.xlsx --users @all.xlsx --links @all.xlsx --sheet users=Two --sheet caps=1");
        assertThat(scenario.users().get(0).link("m").forbidden()).isTrue();
        assertThat(said).doesNotContain("warning");
    }
}
