package mcap.ui.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.ui.state.WindowState;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same cells give the same numbers, refusals and warnings, whether they are pasted or imported. */
class PasteAndImportTest {
    private static final List<Parameter> PARAMETERS =
            List.of(Parameter.INPUT, Parameter.CYCLES_PER_BYTE, Parameter.ALPHA);
    private static final Pattern FINDING = Pattern.compile(
            "row \\d++|\"[^\"]*+\" (?:is read as [^;]++|could mean [^;]++|leaves|is not a number)|and \\d++ more");

    private final PlaceTable users = new PlaceTable(new WindowState(Runnable::run, Assertions::fail), Scope.USER);

    /** The numbers are empty after a refusal. */
    private record Understood(List<Double> numbers, List<String> findings) {
        static Understood of(Scenario scenario, List<String> messages) {
            return new Understood(
                    scenario.users().stream()
                            .flatMap(user -> Stream.concat(
                                    Stream.of(user.x(), user.y()),
                                    PARAMETERS.stream().map(user::get)))
                            .toList(),
                    FINDING.matcher(String.join("\n", messages))
                            .results()
                            .map(MatchResult::group)
                            .toList());
        }
    }

    private Understood pasted(String text) {
        try {
            PastedCells<Integer> cells = PastedCells.read(text, users.columns(), 0);
            return Understood.of(
                    new Paste<>(users, users.columns(), cells).apply(Scenario.EMPTY, List.of()), cells.warnings());
        } catch (InputException refusal) {
            return Understood.of(Scenario.EMPTY, List.of());
        }
    }

    private static Understood imported(String text, Path file) throws IOException {
        try {
            InputTable table = InputTable.open(Files.writeString(file, text), Scope.USER, Frontend.WINDOW, null, null);
            TableImport imported = TableImport.of(null, table, null, ImportOptions.DEFAULT);
            // Only an import judges the map as a whole.
            return Understood.of(
                    imported.scenario(),
                    imported.warnings().stream()
                            .filter(warning -> !warning.contains("from the rest"))
                            .toList());
        } catch (InputException refusal) {
            return Understood.of(Scenario.EMPTY, List.of());
        }
    }

    private static String cell(Random random, char mark, String unit, boolean optional) {
        char other = mark == '.' ? ',' : '.';
        String lead = Integer.toString(1 + random.nextInt(12));
        String three = Integer.toString(100 + random.nextInt(900));
        List<String> usual = List.of(
                lead,
                lead,
                lead + mark + "5",
                lead + mark + three,
                lead + other + three,
                lead + " " + three,
                lead + other + three + mark + "25",
                "0" + mark + three,
                lead + mark + three + "E+00",
                " +" + lead,
                "'" + lead + mark + three,
                lead + mark + three + " " + unit,
                lead + "\u00a0" + three,
                "\uff11" + mark + three,
                optional ? "" : lead,
                optional ? "NA" : lead);
        return random.nextInt(25) > 0
                ? usual.get(random.nextInt(usual.size()))
                : random.ints(1 + random.nextInt(6), 0, 14)
                        .mapToObj(i -> "0123456789.,e-".substring(i, i + 1))
                        .collect(Collectors.joining("", "1", ""));
    }

    @Test
    void anyCellsReadTheSame(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        List<Understood> all = new ArrayList<>();
        for (int table = 0; table < 600; table++) {
            String separator = List.of("\t", "\t", ";", ",").get(random.nextInt(4));
            char mark = random.nextBoolean() ? '.' : ',';
            StringBuilder text = new StringBuilder(String.join(separator, "x", "y"));
            PARAMETERS.forEach(parameter -> text.append(separator).append(parameter.key()));
            for (int row = random.nextInt(2); row >= 0; row--) {
                text.append(Stream.concat(
                                Stream.of(cell(random, mark, "m", false), cell(random, mark, "m", false)),
                                PARAMETERS.stream().map(parameter -> cell(random, mark, parameter.unit(), true)))
                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator, "\n", "")));
            }
            Understood pasted = pasted(text.toString());
            assertThat(pasted).as("%s", text).isEqualTo(imported(text.toString(), folder.resolve("users.csv")));
            all.add(pasted);
        }
        assertThat(all.stream()
                        .collect(Collectors.groupingBy(
                                one -> one.numbers().isEmpty()
                                        ? "refused"
                                        : one.findings().isEmpty() ? "read" : "warned",
                                Collectors.counting())))
                .hasSize(3)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(30));
    }

    @Test
    void germanThousandsAreReadWithAWarning() {
        Understood pasted = pasted("x\ty\tWork\talpha\n0\t0\t1.900\t0,5");
        assertThat(pasted.numbers()).endsWith(1900.0, 0.5);
        assertThat(pasted.findings()).containsExactly("row 2", "\"1.900\" is read as 1900");
    }
}
