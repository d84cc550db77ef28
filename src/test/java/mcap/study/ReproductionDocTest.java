package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mcap.solve.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ReproductionDocTest {
    private static final Pattern INTERVAL = Pattern.compile("−?[\\d.]+ ± [\\d.]*\\d");

    @Test
    void theFiguresVerdictsAndIntervalsAreThoseOfTheDefaultRun() throws IOException {
        Map<String, CheckedClaim> found = new HashMap<>();
        for (Figure figure : Experiment.run(PaperFigures.plan(SweepOptions.PAPER), Progress.NONE, partial -> {})) {
            PaperClaims.of(figure)
                    .forEach(claim -> assertThat(found.put(
                                    claim.statement() + ", "
                                            + figure.sweep().variable().label(),
                                    claim))
                            .isNull());
        }
        List<String[]> rows = Files.readAllLines(Path.of("docs/reproduction.md")).stream()
                .dropWhile(line -> !line.equals("## The ten figures"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Claim"))
                .map(line -> line.substring(2).split(" \\| ", -1))
                .toList();
        List<String> listed = new ArrayList<>();
        for (String[] row : rows) {
            List<String> keys = Arrays.stream(row[1].split(", ", -1))
                    .map(against -> row[0] + ", " + against)
                    .toList();
            assertThat(found).containsKeys(keys.toArray(String[]::new));
            assertThat(keys)
                    .allSatisfy(key ->
                            assertThat(found.get(key).verdict().label()).as(key).isEqualTo(row[2]));
            String findings = keys.stream()
                    .map(key -> found.get(key).findings())
                    .toList()
                    .toString()
                    .replace('\u00a0', ' ');
            INTERVAL.matcher(row[3])
                    .results()
                    .forEach(number -> assertThat(findings).as(row[0]).contains(number.group()));
            listed.addAll(keys);
        }
        assertThat(listed).containsExactlyInAnyOrderElementsOf(found.keySet());
    }
}
