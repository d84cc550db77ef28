package mcap.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mcap.io.Fixtures;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableExportTest {
    @TempDir
    Path folder;

    private InputTable exported(Scenario scenario, Scope scope) throws IOException {
        Path file = folder.resolve(scope.key() + ".csv");
        TableExport.write(file, scenario, scope);
        return InputTable.open(file, scope);
    }

    @Test
    void exportedTablesImportUnchanged() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("mcap.fuzz", 10_000) / 100; seed++) {
            Scenario scenario = Fixtures.scenario(seed);
            Scenario back = TableImport.of(
                            exported(scenario, Scope.CAP),
                            exported(scenario, Scope.USER),
                            exported(scenario, Scope.LINK),
                            null)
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
        assertThat(Files.readAllLines(exported(Scenario.EMPTY.withPlaces(caps, List.of()), Scope.CAP)
                        .file()))
                .map(line -> line.replace(",-1.5,0,,,,", ""))
                .endsWith("'=1+1", "<b>", "'007", "'-5", "\"a;=b\"", "12", "'t Hof");
    }

    @Test
    void resultsKeepTheirNumbersAndGuardTheirText() throws IOException {
        Path file = folder.resolve("results.csv");
        Csv.write(file, List.of(List.of("α", "-1.5e-7", "@a", "a,b", "mean", "true")));
        assertThat(Files.readString(file)).isEqualTo("\ufeffα,-1.5e-7,'@a,\"a,b\",mean,true\n");
    }

    @Test
    void theClipboardGivesBackWhatItWasGiven() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            List<List<String>> rows = List.of(
                    List.of(Fixtures.text(random), "", Fixtures.text(random) + "\t\n."),
                    List.of("", Fixtures.text(random), ""));
            assertThat(Csv.fromClipboard(Csv.toClipboard(rows))).isEqualTo(rows);
        }
    }

    @Test
    void pastesWhatASpreadsheetCopies() {
        assertThat(Csv.fromClipboard("1,5\t 2 \r\n\r\n5\" mast\t\r\n"))
                .containsExactly(List.of("1,5", "2"), List.of(""), List.of("5\" mast", ""));
        assertThat(Csv.fromClipboard("\"Big\" mast\t2\n")).containsExactly(List.of("\"Big\" mast", "2"));
        assertThat(Csv.fromClipboard("")).isEmpty();
    }
}
