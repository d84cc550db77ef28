package mcap.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.io.Fixtures;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableExportTest {
    @TempDir
    Path folder;

    private InputTable exported(Scenario scenario, Scope scope, CsvStyle style) throws IOException {
        Path file = folder.resolve(scope.key() + ".csv");
        TableExport.write(file, scenario, scope, style);
        return InputTable.open(file, scope, Frontend.COMMAND, null, null);
    }

    @ParameterizedTest
    @EnumSource
    void exportedTablesImportUnchanged(CsvStyle style) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("mcap.fuzz", 10_000) / 100; seed++) {
            Scenario scenario = Fixtures.scenario(seed);
            Scenario back = TableImport.of(
                            exported(scenario, Scope.CAP, style),
                            exported(scenario, Scope.USER, style),
                            exported(scenario, Scope.LINK, style),
                            ImportOptions.DEFAULT)
                    .scenario();
            assertThat(back.caps()).as("seed " + seed).isEqualTo(scenario.caps());
            assertThat(back.users()).as("seed " + seed).isEqualTo(scenario.users());
        }
    }

    @Test
    void namesStayTextInASpreadsheet() throws IOException {
        List<Cap> caps = Stream.of("=1+1", "<b>", "007", "-5", "a;=b", "12", "'t Hof")
                .map(id -> new Cap(id, -1.5, 0))
                .toList();
        assertThat(Files.readAllLines(
                        exported(Scenario.EMPTY.withPlaces(caps, List.of()), Scope.CAP, CsvStyle.DECIMAL_POINT)
                                .file()))
                .map(line -> line.replace(",-1.5,0,,,,", ""))
                .endsWith("'=1+1", "<b>", "'007", "'-5", "\"a;=b\"", "12", "'t Hof");
    }

    @Test
    void resultsKeepTheirNumbersAndGuardTheirText() throws IOException {
        Path file = folder.resolve("results.csv");
        Csv.write(file, List.of(List.of("α", "-1.5e-7", "@a", "a,b", "mean", "true")), 0, CsvStyle.DECIMAL_POINT);
        assertThat(Files.readString(file)).isEqualTo("\ufeffα,-1.5e-7,'@a,\"a,b\",mean,true\n");
    }

    @Test
    void decimalCommasChangeNumbersAndLeaveNames() throws IOException {
        Path file = folder.resolve("results.csv");
        Csv.write(
                file,
                List.of(List.of("1.5", "-1.5e-7", "12.345", "0.125", "7", "2.5%", "CAP 1.5", "a,=b")),
                1,
                CsvStyle.DECIMAL_COMMA);
        assertThat(Files.readString(file)).isEqualTo("'1.5;-1,5e-7;12,3450;0,125;7;2,5%;CAP 1.5;\"a,=b\"\n");
    }

    @Test
    void theClipboardGivesBackWhatItWasGiven() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            List<List<String>> rows = List.of(
                    List.of(Fixtures.text(random), "", Fixtures.text(random) + "\t\n."),
                    List.of("", Fixtures.text(random), ""));
            assertThat(Csv.parse(Csv.toClipboard(rows), '\t')).isEqualTo(rows);
        }
    }

    @Test
    void pastesWhatASpreadsheetCopies() {
        assertThat(Csv.parse("1,5\t 2 \r\n\r\n5\" mast\t\r\n", '\t'))
                .containsExactly(List.of("1,5", "2"), List.of(""), List.of("5\" mast", ""));
        assertThat(Csv.parse("\"Big\" mast\t2\n", '\t')).containsExactly(List.of("\"Big\" mast", "2"));
        assertThat(Csv.parse("", '\t')).isEmpty();
    }
}
