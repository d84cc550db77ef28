package mcap.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Limits;
import mcap.model.Parameter;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables below, a slash is a line end and a tilde a tab. */
class TableImportTest {
    private static final List<User> CLEAN =
            List.of(new User("René", -1200.5, 25).with(Parameter.INPUT, 1.234), new User("b", 3, 0.25));

    @TempDir
    Path folder;

    private InputTable table(String text, Scope scope) throws IOException {
        Path file = folder.resolve(scope.key() + ".csv");
        return InputTable.open(
                Files.writeString(file, text.replace('/', '\n').replace('~', '\t')),
                scope,
                Frontend.COMMAND,
                null,
                null);
    }

    private static ImportOptions options(District district, DecimalMark mark) {
        return new ImportOptions(district, mark, false, -1, false, 0, 0, 1);
    }

    private static ImportOptions near(double latitude, double longitude, double metres) {
        return options(new District(latitude, longitude, metres), DecimalMark.DETECT);
    }

    private TableImport users(String text) throws IOException {
        return TableImport.of(null, table(text, Scope.USER), null, ImportOptions.DEFAULT);
    }

    @Test
    void everyMixOfEncodingLineEndSeparatorAndClutterReadsAsTheCleanTable() throws IOException {
        String clean = "id|x|y|inputMB/René|-1200.5|25|1.234/b|3|0.25|/";
        List<UnaryOperator<String>> clutter = List.of(
                text -> text,
                text -> "\"Our\" users, 2024//" + text,
                text -> text.replace("/", "/|||// /"),
                text -> text.replace("|", " | "),
                text -> text.replaceAll("[^|/]+", " \"$0\" "),
                text -> text.replaceAll("-?\\d+\\.\\d+", "\"$0\"").replace('.', ','));
        Path file = folder.resolve("users.csv");
        for (String encoding : List.of("UTF-8", "\ufeffUTF-8", "\ufeffUTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (char separator : ",;\t".toCharArray()) {
                    for (UnaryOperator<String> change : clutter) {
                        String text =
                                change.apply(clean).replace('|', separator).replace("/", end);
                        String mark = encoding.startsWith("\ufeff") ? "\ufeff" : "";
                        Files.write(file, (mark + text).getBytes(encoding.substring(mark.length())));
                        assertThat(TableImport.of(
                                                null,
                                                InputTable.open(file, Scope.USER, Frontend.COMMAND, null, null),
                                                null,
                                                ImportOptions.DEFAULT)
                                        .scenario()
                                        .users())
                                .as(encoding + " " + text)
                                .isEqualTo(CLEAN);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Input (MB),Y [m],colour,POS_X,User ID/1.234,25,red,-1200.5,René/,0.25,,3,b",
                "sep=;/name;x (km);y;input_kb/René;-1,2005;25;1234/b;0,003;0,25;",
                "id,x,y,inputMB/René,\"-1,200.5\",25 m,1.234 MB/b,+3,.25,",
                "id;x;y;inputMB/René;\u22121\u00a0200,5;25;1,234/b;3;2,5E-01;",
                "id;x;y;inputMB/René;-1.200,5;25;1,234/b;3;0,25;",
                "Columns: id, x, y/id;x;y;inputMB/René;-1'200.5;25;1.234/b;3;0.25;",
                "# id,x,y,inputMB/# a remark, with commas, four, of, them/René,-1200.5,25,1.234/b,3,0.25,",
                "id,x,y,inputMB/René,-1200.5,25,1.234/id,x,y,inputMB/b,3,0.25,/\u001a",
                "id,x,y,inputMB/René,-1200.5,25,1.234,/b,3,0.25,,",
                "% id  x (m)  y inputMB/ René -1200.5 ~25 1.234/% a remark/\"b\" 3 0.25 \"\"",
                "Our users/id x y inputMB/René -1200,5 25 1,234/b 3 0,25 \"\"",
                "id;Position (x, y);inputMB/René;(-1200.5, 25);1.234/b;3 0.25;",
                "Nom;Abscisse;Ordonnée;Input (ko)/René;-1200,5;25;1234/b;3;0,25;",
                "id,x (km),y (km),x,y,inputMB/René,9,9,-1200.5,25,1.234/b,9,9,3,0.25,",
                "id,x,y,Breite,Länge,inputMB/René,-1200.5,25,2,3,1.234/b,3,0.25,2,3,",
                "id,x,y,Input/-,km,[m],(kB)/René,-1.2005,25,1234/b,0.003,0.25,",
                "id,x,y,Input (MB)/,,,size in kB/René,-1200.5,25,1234/b,3,0.25,",
                "id;Position (x, y);inputMB/;;-/René;(-1200.5, 25);1.234/b;3 0.25;",
                "\"id\" \"x\" \"y\" \"inputMB\"/\"1\" \"René\" -1200.5 25 1.234/\"2\" \"b\" 3 0.25 \"\"",
                "id,x,y,inputMB/René,－１２００．５,２５,1.234/b,3,0.25,",
                ",id,x,y,\"Input/(MB)\"/0,=\"René\",-1200.5,25,1.234/1,b,3,0.25,"
            })
    void readsUsualSpellingsWithoutAWarning(String text) throws IOException {
        TableImport imported = users(text);
        assertThat(imported.scenario().users()).isEqualTo(CLEAN);
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y/1,2/3,abc               | row 3, column 2 ("y"): "abc" is not a number
            Title//x,y/1,               | row 4, column 2 ("y"): a number is needed
            x,y/1,5,2,5                 | row 2: there are 4 cells for 2 columns
            x;y/1,234;5                 | row 2, column 1 ("x"): "1,234" could mean 1234 or 1.234
            x;y/1.234;5                 | "1.234" could mean 1.234 or 1234
            x;y/1,234;5.5/1;2,5         | "1,234" could mean
            x,y,alpha/1,2,-1            | row 2, column 3 ("alpha"): must be 0 or more
            x,y/1e999,2                 | must be a finite number
            x,y/1d,0x10                 | is not a number
            lat,lon/144.9,-37.8         | are latitude and longitude swapped?
            lat_deg,lat_min,lon/37,48.1,144.9 | column 2 ("lat_min") seems to hold minutes
            lat,lon/37.8 E,144.9        | "37.8 E" is not a number
            lat,lon,Latitude/1,2,3      | column 1 ("lat") and column 3 ("Latitude") both give latitude
            a,b/1,2                     | a position is needed, as columns x and y or latitude and longitude; row 1 has "a", "b"
            x (leagues),y (leagues)/1,2 | column 1 ("x (leagues)") is in "leagues", which cannot be converted to m
            x,y,inputMB/m,m,packets/1,2,3 | column 3 ("inputMB") is in "packets", which cannot be converted to MB
            x,y/m,m/1,2/km,km           | row 4, column 1 ("x"): "km" is not a number
            id x y z/a 1 2 3/b 1 2      | row 3: there are 3 cells for 4 columns
            n;at/a;47.1 and 8.2/b;47.2, 8.3 | row 2, column 2 ("at"): "47.1 and 8.2" is neither a point nor a pair
            name/Ann/Bob                 | no choice of columns would give that
            1,2/3,4                     | the table has 2 columns and no header
            id,x,y/a,1,2/"b,3,4/c,5,6   | row 3: a quote is opened and never closed
            id,x,y/"a"b,1,2             | row 2: text follows a closing quote
            id,x,y/a;1;2                | no row has a position
            x,y                         | there are no users in the table
            ` `                         | the file is empty
            """)
    void refusesWhatIsWrongOrAmbiguous(String text, String message) {
        assertThatThrownBy(() -> users(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("user.csv") + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,user,x,y/1,a,1,2/2,a,3,4         | 1 2   | column 2 ("user") repeats, with 1 value in 2 rows
            no,at,x,y/7,8:00,1,2/7,8:01,3,4     | u1 u2 | use --one-per no to keep
            time,x,y/0,1,2/1,3,4                | u1 u2 | as a trace of one person has
            x,y,Input (Mb)/1,2,3                | u1    | may mean bits or bytes, and is read as MB
            id,at/a,"47.1, 8.2"                 | a     | is read as "Latitude, longitude"
            id,x,y/a,1,2/合计,1,2               | a     | row of totals
            id,x,y/a,1,2/,3,4                   | u1 u2 | a name is needed
            id,x,y/a,1,2/b,,/c,NA,NA            | a     | row 3: there is no position, so the row is left out (and 1 more like it)
            id,x,y/Total,1,2/b,3,4/Total,4,6    | Total b | row 4: it is taken for a row of totals
            x,y,alpha/1,2,NA                    | u1    | "NA" leaves alpha at its default
            x,y,alpha/1,2                       | u1    | there are 2 cells for 3 columns
            x,y,alhpa/1,2,3                     | u1    | column 3 ("alhpa") is ignored; if it holds a value in s/J, use --user-column alpha=alhpa
            x,y,cpu (MIPS)/1,2,3                | u1    | is ignored: it is in "MIPS", which cannot be converted to GHz
            lat,NS,lon,EW/37.8,S,144.9,E        | u1    | column 2 ("NS") is ignored, but seems to be part of the latitude
            id,x,y/b,,/c,1,2                    | c     | row 2: there is no position
            x,y,cpu/1,2,3                       | u1    | names no unit, and is read as GHz
            x;y/1.900;2,5                       | u1    | "1.900" is read as 1900
            x~y/1.900~2                         | u1    | "1.900" is read as 1.9
            X,Y/144.96,-37.81/144.97,-37.82     | u1 u2 | look like degrees
            x,y,lat,lon/1,2,3,4                 | u1    | x and y are ignored
            id,x,y/#a,1,2                       | #a    | not taken for a comment
            x,y,note/1,2,"a/3,4,b"              | u1    | swallowed rows
            """)
    void warnsOfWhatItHadToDecide(String text, String ids, String warning) throws IOException {
        TableImport imported = users(text);
        assertThat(imported.scenario().users()).extracting(User::id).containsExactly(ids.split(" "));
        assertThat(imported.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void thePreviewCanBeCorrected() throws IOException {
        InputTable table = table("Survey//E;N;Name\n1,234;7;a\n5;6", Scope.CAP);
        assertThat(table.rows().description()).isEqualTo("UTF-8, semicolons, header in row 3");
        assertThat(table.header()).containsExactly("E", "N", "Name");
        assertThat(table.firstRows()).containsExactly(List.of("1,234", "7", "a"), List.of("5", "6", ""));
        assertThat(table.roles()).containsExactly(ColumnRole.IGNORED, ColumnRole.IGNORED, ColumnRole.ID);
        assertThat(table.problem()).isPresent();

        InputTable mapped =
                table.withRole(1, ColumnRole.X).withRole(0, ColumnRole.X).withRole(1, ColumnRole.Y);
        assertThat(mapped.problem()).isEmpty();
        assertThat(TableImport.of(mapped, null, null, options(null, DecimalMark.COMMA))
                        .scenario()
                        .caps())
                .containsExactly(new Cap("A", 1.234, 7), new Cap("B", 5, 6));
        assertThat(TableImport.of(mapped, null, null, options(null, DecimalMark.POINT))
                        .scenario()
                        .caps())
                .startsWith(new Cap("A", 1234, 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-37,815;144,975", "37.815 S;144.975°E", "37°48'54\"S;144° 58.5′", "S 37.815;144.975°"})
    void readsAnglesInTheirUsualForms(String row) throws IOException {
        String text = "lat;lon/" + row;
        User user = TableImport.of(null, table(text, Scope.USER), null, near(-37.815, 144.975, 10))
                .scenario()
                .users()
                .get(0);
        assertThat(Math.hypot(user.x(), user.y())).isZero();
    }

    @Test
    void aStrayPointGetsAWarningAndDoesNotBendTheRest() throws IOException {
        TableImport imported = users("lat,lon/0,0/60,10/60,10.01/60.01,10/60.005,10.005");
        List<User> users = imported.scenario().users();
        // At latitude 60, a degree is 55,800 m to the east and 111,412 m to the north.
        assertThat(users.get(2).x() - users.get(1).x()).isCloseTo(558.0, within(0.1));
        assertThat(users.get(3).y() - users.get(1).y()).isCloseTo(1114.1, within(0.1));
        assertThat(imported.warnings()).singleElement().asString().contains("row 2", "km from the rest");
    }

    @Test
    void aDistrictIsCutOutOfMoreRowsThanTheLimit() throws IOException {
        InputTable table = table(
                IntStream.rangeClosed(0, Limits.CAPS)
                        .mapToObj(i -> "s" + i + "," + i + "e-3,10")
                        .collect(Collectors.joining("/", "id,lat,lon/", "")),
                Scope.CAP);
        assertThat(TableImport.of(table, null, null, near(5, 10, 150))
                        .scenario()
                        .caps())
                .extracting(Cap::id)
                .containsExactly("s4999", "s5000", "s5001");
        assertThatThrownBy(() -> TableImport.of(table, null, null, ImportOptions.DEFAULT))
                .hasMessageContaining("more than 10,000 CAPs");
        assertThatThrownBy(() -> TableImport.of(table, null, null, near(-1, 10, 150)))
                .hasMessageContaining("the nearest is 111 km away");
    }

    @Test
    void tablesMustAgreeOnTheirPositions() throws IOException {
        InputTable caps = table("x,y/0,0", Scope.CAP);
        assertThatThrownBy(() -> TableImport.of(caps, table("lat,lon/1,2", Scope.USER), null, ImportOptions.DEFAULT))
                .hasMessageContaining("the same kind");
        assertThatThrownBy(() -> TableImport.of(caps, null, null, near(0, 0, 1)))
                .hasMessageContaining("only by latitude");
        assertThat(TableImport.of(caps, table("x,y,lat,lon/900,0,1,2", Scope.USER), null, ImportOptions.DEFAULT)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("no user is in range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u9,A,no         | row 2, column 1 ("user"): there is no user "u9"
            u1,Z,no         | row 2, column 2 ("cap"): there is no CAP "Z"
            u1,A,maybe      | "maybe" is neither yes nor no
            u1,A,no/u1,A,no | row 3: this user and this CAP are in an earlier row too
            """)
    void refusesABadLink(String rows, String message) throws IOException {
        InputTable caps = table("x,y/0,0", Scope.CAP);
        InputTable users = table("x,y/9,9", Scope.USER);
        InputTable links = table("user,cap,forbidden/" + rows, Scope.LINK);
        assertThatThrownBy(() -> TableImport.of(caps, users, links, ImportOptions.DEFAULT))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            緯度,経度/47.1,8.2
            경도,위도/8.2,47.1
            基站经度（度）,基站纬度（度）/8.2,47.1
            Широта, град;Долгота, град/47,1;8,2
            Geogr. Breite;Geogr. Länge/47,1;8,2
            Xlong;Ylat/8,2;47,1
            Latitud (WGS 84),Longitud (WGS 84)/47.1,8.2
            Latitude (GDA94),Longitude (GDA94),long_name/47.1,8.2,a
            latitudeE7,longitudeE7/471000000,82000000
            lat (rad),lon (rad)/0.82205007769,0.14311699866
            WKT/POINT (8.2 47.1)
            Sites/geom/SRID=4326;POINT Z (8.2 47.1 400)
            n wkt/a POINT (8.2 47.1)
            a,MULTIPOINT ((8.2 47.1))
            n;lng_lat/a;[8.2,47.1]
            n;at/a;47,1 8,2
            n~at/a~47°6'0"N 8°12'0"E
            n~at/a~8.2 E, 47.1 N
            """)
    void findsAPositionUnderItsManyHeadingsAndInOneColumn(String text) throws IOException {
        InputTable table = table(text.contains("SRID") ? text.replace("/SRID", "/\"SRID") + "\"" : text, Scope.CAP);
        assertThat(TableImport.of(table, null, null, near(47.1, 8.2, 0.01))
                        .scenario()
                        .caps())
                .hasSize(1);
    }

    @Test
    void aChosenPositionReplacesAGuessedOne() throws IOException {
        InputTable table = table("E,N,Breite,Länge/1,2,30,40", Scope.CAP)
                .withRole(0, ColumnRole.X)
                .withRole(1, ColumnRole.Y);
        assertThat(TableImport.of(table, null, null, ImportOptions.DEFAULT)
                        .scenario()
                        .caps())
                .containsExactly(new Cap("A", 1, 2));
    }

    @Test
    void skippingIsAdvisedOnlyWhereSomeRowIsGoodAndNeverSettlesADecimalMark() throws IOException {
        assertThatThrownBy(() -> users("x,y/a,1/2,3")).hasMessageContaining("--skip-bad-rows");
        assertThatThrownBy(() -> users("x,y/a,1/b,3")).hasMessageNotContaining("--skip-bad-rows");
        ImportOptions skipping = new ImportOptions(null, DecimalMark.DETECT, true, -1, false, 0, 0, 1);
        assertThatThrownBy(() -> TableImport.of(null, table("x;y/1;2/1,234;5", Scope.USER), null, skipping))
                .hasMessageContaining("could mean");
        TableImport imported =
                TableImport.of(null, table("x,y,alpha/1,2,-1/3,4,1/5,6,7,8/,9,", Scope.USER), null, skipping);
        assertThat(imported.scenario().users()).extracting(User::x).containsExactly(3.0);
        assertThat(imported.warnings()).singleElement().asString().contains("3 bad rows are left out", "row 2");
    }

    @Test
    void strayBytesMatterOnlyInAColumnThatIsRead() throws IOException {
        Path file = folder.resolve("mixed.csv");
        Files.write(file, "id,note,x,y\nRen\u00c3\u00a9,\u0081\0\u00ff,1,2\n".getBytes(StandardCharsets.ISO_8859_1));
        InputTable table = InputTable.open(file, Scope.CAP, Frontend.COMMAND, null, null);
        assertThat(TableImport.of(table, null, null, ImportOptions.DEFAULT)
                        .scenario()
                        .caps())
                .containsExactly(new Cap("René", 1, 2));
        assertThat(TableImport.of(table.withRole(1, ColumnRole.ID), null, null, ImportOptions.DEFAULT)
                        .warnings())
                .singleElement()
                .asString()
                .contains("--encoding", "numbered");
    }

    @Test
    void warnsOfAScenarioThatSolveWouldRefuse() throws IOException {
        InputTable caps = table(
                IntStream.range(0, 1001).mapToObj(i -> i + "e-2,0").collect(Collectors.joining("/", "x,y/", "")),
                Scope.CAP);
        TableImport tooMany =
                TableImport.of(caps, table("x,y" + "/1,1".repeat(1000), Scope.USER), null, ImportOptions.DEFAULT);
        assertThat(tooMany.warnings())
                .singleElement()
                .asString()
                .contains("past what solve accepts", "1,000,000 links");
        assertThat(TableImport.of(caps, table("x,y/1,1", Scope.USER), null, ImportOptions.DEFAULT)
                        .warnings())
                .singleElement()
                .asString()
                .contains("too large for MCAP+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x;y/1,234;5",
                "a,b/1,2",
                "x,y/1,2/a,b",
                "x (px),y/1,2",
                "x,y,cpu,alhpa/1,2,3,4",
                "user,t,x,y/a,1,1,2/a,2,1,2",
                "n;at/a;1.5, 2.5",
                "lat,lon/0,0/40,0/40,90/0,50"
            })
    void theWindowIsToldOfControlsAndNotOfFlags(String text) throws IOException {
        InputTable table = InputTable.open(table(text, Scope.USER).file(), Scope.USER, Frontend.WINDOW, null, null);
        String said;
        try {
            said = String.join(
                    " ",
                    TableImport.of(null, table, null, ImportOptions.DEFAULT).warnings());
        } catch (InputException refusal) {
            said = refusal.getMessage();
        }
        assertThat(said).doesNotContain("--", folder.toString()).containsAnyOf("“", "above");
    }
}
