package mcap.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.cli.CommandRunner;
import mcap.importing.columns.ColumnUnit;
import mcap.io.Workbooks;
import mcap.io.scenario.ScenarioJson;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the advice of the command and of the window to the letter, and checks where it leads. */
class ImportAdviceTest {
    private static final Path TABLES = Path.of("src/test/resources/mcap/cli/tables");
    private static final Pattern OPTIONS = Pattern.compile("use (--[\\w-]++ [^\\s;]++(?: --[\\w-]++ [^\\s;]++)*+)");
    private static final Pattern LIST = Pattern.compile("(?:“(?!in )([^”]++)” )?(?:“in ([^”]++)” )?above “([^”]++)”");

    @TempDir
    Path folder;

    /** The scenario is null after a refusal. */
    private record Said(Scenario scenario, String text) {
        double firstTwoApart() {
            assertThat(scenario).as(text).isNotNull();
            return scenario.caps().get(0).distanceTo(scenario.caps().get(1));
        }
    }

    /** One of the tables, or else the text of one, in which a slash is a line end. */
    private Path file(String table) throws IOException {
        return table.matches("[\\w-]+\\.\\w+")
                ? TABLES.resolve(table)
                : Files.writeString(folder.resolve("table.csv"), table.replace('/', '\n'));
    }

    private Said command(Path file, Scope scope, String... more) {
        Path output = folder.resolve("out.json");
        List<String> line =
                new ArrayList<>(List.of("import", "-o", output.toString(), "--" + scope.key() + "s", file.toString()));
        line.addAll(scope == Scope.CAP ? List.of("--scatter-users", "3") : List.of("--place-caps", "1"));
        line.addAll(List.of(more));
        StringWriter err = new StringWriter();
        int status = CommandRunner.run(new StringWriter(), err, line.toArray(String[]::new));
        return new Said(status == 0 ? ScenarioJson.read(output) : null, err.toString());
    }

    private static InputTable open(Path file, Scope scope) {
        return InputTable.open(file, scope, Frontend.WINDOW, null, null);
    }

    private static Said window(InputTable table) {
        boolean caps = table.scope() == Scope.CAP;
        try {
            TableImport imported = TableImport.of(
                    caps ? table : null,
                    caps ? null : table,
                    null,
                    new ImportOptions(
                            null,
                            DecimalMark.DETECT,
                            false,
                            -1,
                            false,
                            caps ? 3 : 0,
                            caps ? 0 : 1,
                            ImportOptions.DEFAULT.seed()));
            return new Said(
                    imported.scenario(),
                    imported.warnings().stream()
                            .map(text -> "\nwarning: " + text)
                            .collect(Collectors.joining("", imported.size(), "")));
        } catch (InputException refusal) {
            return new Said(null, refusal.getMessage());
        }
    }

    private List<Said> both(String table, Scope scope) throws IOException {
        Said command = command(file(table), scope);
        Said window = window(open(file(table), scope));
        assertThat(window.scenario()).isEqualTo(command.scenario());
        assertThat(window.text()).doesNotContain("--");
        return List.of(command, window);
    }

    private static String[] options(Said said) {
        Matcher advice = OPTIONS.matcher(said.text());
        assertThat(advice.find()).as(said.text()).isTrue();
        return advice.group(1).split(" ");
    }

    /** Makes the first choices that the text advises, as the lists above the columns would. */
    private static InputTable follow(InputTable table, String text) {
        InputTable changed = table;
        for (Matcher choice =
                        LIST.matcher(text.substring(text.indexOf("choose “")).split("[;\n]", -1)[0]);
                choice.find(); ) {
            int column = IntStream.range(0, table.header().size())
                    .mapToObj(table::label)
                    .toList()
                    .indexOf(choice.group(3));
            for (ColumnRole role : ColumnRole.choices(table.scope())) {
                changed = role.label().equals(choice.group(1)) ? changed.withRole(column, role) : changed;
            }
            if (choice.group(2) != null) {
                assertThat(ColumnUnit.choices(changed.roles().get(column))).contains(choice.group(2));
                changed = changed.withUnit(column, choice.group(2));
            }
        }
        return changed;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            degrees-as-x-y.csv   | look like degrees       | 309
            feet.csv             | metres are assumed      | 100
            no-header.csv        | a position is needed    | 309
            swapped-headings.csv | swapped?                | 142
            projected.geojson    | look projected          | 141
            lat,lon/126.9701,37.5501/126.9711,37.5511/0,0 | swapped? | 142
            x,y/37.5501,126.9701/37.5511,126.9711 | look like degrees | 142
            n;Position (x, y)/a;8.6001, 50.1001/b;8.6011, 50.1011 | look like degrees | 132
            n;Position (lat, lon)/a;126.9701, 37.5501/b;126.9711, 37.5511 | swapped? | 142
            n;WKT (lon lat)/a;POINT (471400.5 5549800.5)/b;POINT (471500.5 5549900.5) | look projected | 141
            no,a,b/1,0,0/2,30,40 | a position is needed    | 50
            x,y,pos_x,pos_y/0,0,1,1/30,40,2,2 | both give x | 50
            x (px),y/0,0/30,40   | cannot be converted     | 50
            x_in,y/0,0/1000,0    | may be in inches        | 25
            """)
    void theFirstAdviceLeadsToTheRightDistance(String table, String complaint, double metres) throws IOException {
        List<Said> first = both(table, Scope.CAP);
        assertThat(first).allSatisfy(said -> assertThat(said.text()).contains(complaint));
        Said command = command(file(table), Scope.CAP, options(first.get(0)));
        Said window = window(follow(open(file(table), Scope.CAP), first.get(1).text()));
        assertThat(List.of(command, window)).allSatisfy(said -> {
            assertThat(said.firstTwoApart()).isCloseTo(metres, within(0.5));
            assertThat(said.text()).doesNotContain(complaint);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            row-numbers.csv             | A B C    | 132
            dict-pair.csv               | S1 S2    | 132
            list.json                   | a b      | 132
            korean-x-y.csv              | 가나공원 다라광장 마바시장    | 141
            formula.xlsx                | s2 s3 s4 | 131
            formula-on-other-sheet.xlsx | s2 s3 s4 | 131
            iso-date.xlsx               | s2 s3 s4 | 131
            x,y,note/1,0,0,a/2,30,40,   | A B      | 50
            id,x,y/1,0,0,/2,30,40,      | 1 2      | 50
            """)
    void readsRightlyAtOnce(String table, String names, double metres) throws IOException {
        for (Said said : both(table, Scope.CAP)) {
            assertThat(said.firstTwoApart()).isCloseTo(metres, within(0.5));
            assertThat(said.scenario().caps()).extracting(Cap::id).containsExactly(names.split(" "));
            assertThat(said.text().lines().filter(line -> line.startsWith("warning")))
                    .allMatch(line -> line.contains("metres are assumed") || line.contains("and not \"Calc\""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geometries.geojson | CAP  | 1 | 1 CAP, and 3 users over
            degrees-as-x-y.csv | CAP  | 5 | 5 CAPs over 9 m by 50 m
            trace-empty-id.csv | USER | 3 | as a trace of one person has
            slash-pair.xlsx    | USER | 4 | ("user id") repeats, with 3 values in 4 rows
            id,x,y,note/1,7,0,0,/2,8,30,40, | CAP | 2 | if the first is a row number, give it a heading
            """)
    void saysWhatItRead(String table, Scope scope, int rows, String text) throws IOException {
        for (Said said : both(table, scope)) {
            assertThat(said.text()).contains(text);
            assertThat(
                            scope == Scope.CAP
                                    ? said.scenario().caps().size()
                                    : said.scenario().users().size())
                    .isEqualTo(rows);
        }
    }

    @Test
    void anAngleInSeveralColumnsIsRefusedUntilItIsJoined() throws IOException {
        Path split = file("split-angles.csv");
        List<Said> refusals = new ArrayList<>(both("split-angles.csv", Scope.CAP));
        refusals.add(command(split, Scope.CAP, "--cap-column", "latitude=2", "--cap-column", "longitude=6"));
        refusals.add(
                window(open(split, Scope.CAP).withRole(1, ColumnRole.LATITUDE).withRole(5, ColumnRole.LONGITUDE)));
        assertThat(refusals).allSatisfy(said -> {
            assertThat(said.scenario()).isNull();
            assertThat(said.text()).contains("degrees + minutes/60 + seconds/3600 with a minus for S and W");
        });
        double west = -(1 + 40 / 60.0 + 10 / 3600.0);
        String joined = "LAT;LON/" + (47 + 59 / 60.0 + 58 / 3600.0) + ";" + west + "/" + (48 + 2 / 3600.0) + ";" + west;
        assertThat(command(file(joined), Scope.CAP).firstTwoApart()).isCloseTo(124, within(0.5));
    }

    @Test
    void theOtherOptionsAreFilledInToo() throws IOException {
        assertThat(followed(file("slash-pair.xlsx"), Scope.USER).users())
                .extracting(User::id)
                .containsExactly("aa01", "aa02", "aa04");
        assertThat(followed(file("x;y/1.900;2,5"), Scope.CAP).caps()).containsExactly(new Cap("A", 1.9, 2.5));
        assertThat(followed(file("x;y/1,234;5"), Scope.CAP).caps()).containsExactly(new Cap("A", 1234, 5));
        assertThat(followed(file("x,y,Input (Mb)/1,2,16"), Scope.USER)
                        .users()
                        .get(0)
                        .get(Parameter.INPUT))
                .isEqualTo(2);
        assertThat(followed(file("lat,lon/-10,0/-40,0/-40,90/-10,50"), Scope.CAP)
                        .caps())
                .hasSize(1);
        Path book = Files.write(
                folder.resolve("book.xlsx"),
                Workbooks.zip(Workbooks.parts("North", "x|y/1|2", "The south", "x|y/3|4")));
        assertThat(followed(book, Scope.CAP).caps()).containsExactly(new Cap("A", 3, 4));
    }

    private Scenario followed(Path file, Scope scope) {
        Said said = command(file, scope, options(command(file, scope)));
        assertThat(said.scenario()).as(said.text()).isNotNull();
        return said.scenario();
    }

    @Test
    void aTableWithoutAHeaderIsShownWithItsColumnsNumbered() throws IOException {
        assertThat(command(file("no-header.csv"), Scope.CAP).text())
                .contains(
                        "7: \"8.6001\", 8: \"50.1001\"",
                        "use --cap-column longitude=7 --cap-column latitude=8",
                        "use --cap-column latitude=7 --cap-column longitude=8");
    }

    @Test
    void adviceOnAUnitCoversBothTables() throws IOException {
        String users = Files.writeString(folder.resolve("users.csv"), "x,y\n8.6002,50.1002")
                .toString();
        Path caps = file("degrees-as-x-y.csv");
        String[] line = Stream.concat(
                        Stream.of("--users", users), Stream.of(options(command(caps, Scope.CAP, "--users", users))))
                .toArray(String[]::new);
        assertThat(command(caps, Scope.CAP, line).firstTwoApart()).isCloseTo(309, within(0.5));
    }

    @Test
    void aHeadingInAnUnknownCodePageIsPointedOut() throws IOException {
        Path file = Files.write(
                folder.resolve("greek.csv"), "Όνομα,x,y\nΜύλος,1,2".getBytes(Charset.forName("windows-1253")));
        assertThat(command(file, Scope.CAP).text()).contains("set --encoding");
    }
}
