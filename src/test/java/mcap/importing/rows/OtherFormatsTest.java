package mcap.importing.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.io.Workbooks;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks, GeoJSON, and the files that are only named. Every file is called "table", since the content decides. */
class OtherFormatsTest {
    private static final String MILL =
            "{'type':'Feature','properties':{'name':'mill','cpuGHz':1.234,'lat':1,'tags':{}},"
                    + "'geometry':{'coordinates':[8.2,47.1,400],'type':'Point'}}";

    @TempDir
    Path folder;

    private TableImport caps(byte[] content, String sheet) throws IOException {
        InputTable table = InputTable.open(
                Files.write(folder.resolve("table"), content), Scope.CAP, Frontend.COMMAND, null, sheet);
        return TableImport.of(table, null, null, ImportOptions.DEFAULT);
    }

    private TableImport book(String... namesAndRows) throws IOException {
        return caps(Workbooks.zip(Workbooks.parts(namesAndRows)), null);
    }

    private TableImport json(String text) throws IOException {
        return caps(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8), null);
    }

    @Test
    void aSheetIsReadAsItsValuesAreStored() throws IOException {
        TableImport imported = book(
                "Notes",
                "Read me/Nothing|here",
                "Users",
                "x|y/9|9",
                "Data",
                "|Our masts//|id|x|y|CPU (MHz)/|1.0003026E7|1.234|'2,5/|b|<c><f>1+2</f><v>3</v></c>|47.100000000000001|7500/|Total|4.234|49.6");
        assertThat(imported.scenario().caps())
                .containsExactly(new Cap("10003026", 1.234, 2.5), new Cap("b", 3, 47.1).with(Parameter.CAP_CPU, 7.5));
        assertThat(imported.warnings()).singleElement().asString().contains("row 6", "totals");
    }

    @Test
    void theZeroThatAScriptStoresForAFormulaIsNoResult() throws IOException {
        Map<String, String> parts = Workbooks.parts("Data", "x|y/1|<c><f>A2*2</f><v>0</v></c>");
        assertThat(caps(Workbooks.zip(parts), null).scenario().caps()).containsExactly(new Cap("A", 1, 0));
        parts.compute(
                "xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
        assertThatThrownBy(() -> caps(Workbooks.zip(parts), null))
                .hasMessageContaining("\"=A2*2\" is not a number; open the file in a spreadsheet");
    }

    @Test
    void anotherSheetIsPointedOutAndCanBeChosen() throws IOException {
        byte[] book = Workbooks.zip(Workbooks.parts("North", "x|y/1|2", "South", "x|y/3|4"));
        assertThat(caps(book, null).warnings())
                .singleElement()
                .asString()
                .contains("\"North\" is read, and not \"South\"", "--sheet");
        for (String sheet : List.of("south", "2")) {
            assertThat(caps(book, sheet).scenario().caps()).containsExactly(new Cap("A", 3, 4));
            assertThat(caps(book, sheet).warnings()).isEmpty();
        }
        assertThatThrownBy(() -> caps(book, "West")).hasMessageEndingWith("the workbook has \"North\", \"South\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            <c s='1'><v>45413</v></c>       ; "2024-05-01" is not a number
            <c><f>A2*2</f></c>              ; "=A2*2" is not a number
            <c t='e'><v>#REF!</v></c>       ; "#REF!" is not a number
            '1,234                          ; could mean
            <c t='s'><v>2000000000</v></c>  ; damaged
            """)
    void aCellThatOnlyLooksLikeANumberIsRefused(String cell, String message) {
        assertThatThrownBy(() -> book("Sheet1", "x|y|cpuGHz/1|2|" + cell)).hasMessageContaining(message);
    }

    @Test
    void aDamagedSheetMattersOnlyIfItIsRead() throws IOException {
        Map<String, String> parts = Workbooks.parts("Data", "x|y/1|2", "Other", "x|y/3|4");
        parts.put("xl/worksheets/sheet2.xml", "<worksheet><sheetData><row><c r='?'>");
        assertThat(caps(Workbooks.zip(parts), null).scenario().caps()).containsExactly(new Cap("A", 1, 2));
        assertThatThrownBy(() -> caps(Workbooks.zip(parts), "Other")).hasMessageContaining("damaged");
    }

    @Test
    void aFilledDownFormulaIsReadByItsResult() throws IOException {
        String first =
                "id|x|y/R&amp;D é|1|<c><f t='shared' ref='C2:C3' si='0'>ATAN2(B2,1)</f><v>7</v></c>/b|2|<c><f t='shared' si='0'/>";
        assertThat(book("Data", first + "<v>8</v></c>").scenario().caps())
                .containsExactly(new Cap("R&D é", 1, 7), new Cap("b", 2, 8));
        assertThatThrownBy(() -> book("Data", first + "</c>"))
                .hasMessageContaining("to store the results of its formulas");
    }

    @Test
    void theMembersOfAGeometryCollectionAreRead() throws IOException {
        String points =
                "{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[1,2]},{'type':'Point','coordinates':[1,2.001]}]}";
        assertThat(json(points).scenario().caps()).hasSize(2);
        assertThat(json("{'type':'Feature','geometry':" + points + "}")
                        .scenario()
                        .caps())
                .hasSize(2);
        assertThatThrownBy(() -> json("{'type':'Feature','geometry':" + points.replaceFirst("Point", "Polygon") + "}"))
                .hasMessageContaining("only points");
    }

    @Test
    void aHiddenRowIsPointedOut() throws IOException {
        Map<String, String> parts = Workbooks.parts("Sheet1", "x|y/1|2/3|4");
        parts.compute(Workbooks.FIRST_SHEET, (name, xml) -> xml.replace("<row r='3'", "<row hidden='1' r='3'"));
        assertThat(caps(Workbooks.zip(parts), null).warnings())
                .singleElement()
                .asString()
                .contains("row 3", "hidden");
    }

    @Test
    void aWorkbookResolvesNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "private words");
        byte[] book = Workbooks.with(
                Workbooks.TEXTS,
                "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + outside.toUri()
                        + "'>]><sst><si><t>&e;</t></si><si><t>y</t></si></sst>");
        assertThatThrownBy(() -> caps(book, null))
                .hasMessageContaining("entities")
                .hasMessageNotContaining("private words");
    }

    @Test
    void geoJsonPointsAreReadWithTheirProperties() throws IOException {
        String dock =
                "{'type':'Feature','id':7,'geometry':{'type':'MultiPoint','coordinates':[[8.2013,47.1009]]},'properties':{'name':'dock','cpuGHz':null}}";
        TableImport imported = json("{'features':[" + MILL + "," + dock
                + ",{'type':'Feature','geometry':null,'properties':null}],'type':'FeatureCollection',"
                + "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}}");
        List<Cap> caps = imported.scenario().caps();
        assertThat(caps).extracting(Cap::id).containsExactly("mill", "dock");
        assertThat(caps.get(0).distanceTo(caps.get(1))).isCloseTo(140.5, within(0.05));
        assertThat(caps).extracting(cap -> cap.get(Parameter.CAP_CPU)).containsExactly(1.234, 5.0);
        assertThat(imported.warnings()).singleElement().asString().contains("feature 3: there is no position");
        assertThat(json(MILL).scenario().caps()).hasSize(1);
        assertThat(json("{'type':'MultiPoint','coordinates':[[1,2],[1,2.001]]}")
                        .scenario()
                        .caps())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'features':[MILL,{'geometry':{'type':'LineString','coordinates':[[1,2],[3,4]]}}]} | feature 2: it is a "LineString", and only points are read; use --skip-bad-rows
            {'features':[MILL],'crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::3857'}}}     | export it again in WGS 84
            {'type':'Point','coordinates':[8,2,47,1]}                                          | with decimal points
            {'type':'Point','coordinates':[-37.8,144.9]}                                       | swapped?
            {'type':'Point','coordinates':[8.2]}                                               | a number is needed
            {'features':[MILL                                                                  | ends too soon
            {'version':1,'caps':[],'users':[]}                                                 | this is a scenario
            [[1,2],[3,4]]                                                                      | a JSON file but neither GeoJSON nor a list of objects
            // sites {'type':'FeatureCollection','features':[MILL]}                            | not valid JSON
            {'type':'Topology'}                                                                | a TopoJSON file
            <gpx><wpt lat='1' lon='2'/></gpx>                                                  | a GPX file
            <!DOCTYPE html><html></html>                                                       | a web page
            %PDF-1.7                                                                           | a PDF document
            """)
    void otherTextIsRefusedForWhatItIs(String text, String message) {
        assertThatThrownBy(() -> json(text.replace("MILL", MILL))).hasMessageContaining(message);
    }

    @Test
    void otherBytesAreNamedForWhatTheyAre() {
        Map.of(
                        "\u00d0\u00cf\u0011\u00e0",
                        "old Excel workbook",
                        "\u0089PNG\r\n",
                        "a picture",
                        "\0\0\u0027\n\0",
                        "a shapefile",
                        "SQLite format 3\0",
                        "GeoPackage",
                        "\u001f\u008b",
                        "compressed",
                        "PK\3\4cut",
                        "damaged",
                        "\1\2\0\3",
                        "not a text file")
                .forEach((bytes, kind) -> assertThatThrownBy(
                                () -> caps(bytes.getBytes(StandardCharsets.ISO_8859_1), null))
                        .hasMessageContaining(kind));
        Map.of(
                        "content.xml",
                        "OpenDocument",
                        "doc.kml",
                        "KMZ",
                        "sites.shp",
                        "shapefile",
                        "word/document.xml",
                        "Word",
                        "a.csv",
                        "ZIP archive")
                .forEach((entry, kind) -> assertThatThrownBy(() -> caps(Workbooks.zip(Map.of(entry, "")), null))
                        .hasMessageContaining(kind)
                        .hasMessageContaining(FileFormats.WHAT_IS_READ));
    }
}
