package mcap.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcap.sdp.InteriorPoint;
import mcap.sdp.SdpFigures;
import mcap.sdp.SdpProblem;
import mcap.sdp.SdpResult;
import mcap.sdp.SdpSettings;
import mcap.sdp.SdpStatus;
import mcap.sdp.SdpaReader;
import mcap.text.Numbers;

/**
 * Solves every {@code .dat-s} file of a folder. Where the folder has an {@code optimal_values.csv}, with a problem's
 * name first and its published result last, each answer is held to that.
 */
final class SdplibRunner {
    private SdplibRunner() {}

    static void run(Path folder) throws IOException {
        Map<String, String> published = new HashMap<>();
        Path values = folder.resolve("optimal_values.csv");
        for (String line : Files.exists(values) ? Files.readAllLines(values) : List.<String>of()) {
            String[] cells = line.split(",");
            published.put(cells[0], cells[cells.length - 1].strip());
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".dat-s"))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString().replace(".dat-s", "");
                SdpProblem problem = SdpaReader.read(file);
                Timed<SdpResult> run = Timed.once(() -> InteriorPoint.solve(problem, SdpSettings.DEFAULT, () -> false));
                SdpResult result = run.result();
                Report.line(
                        name,
                        "%-18s %-13s error %.0e, %3d iterations, %s; %s",
                        answer(result),
                        hasSolution(result) ? result.status() : "",
                        SdpFigures.of(result).error(),
                        result.iterations(),
                        run,
                        published.containsKey(name) ? verdict(result, published.get(name)) : "nothing published");
            }
        }
    }

    /** In SDPA's terms, where primal and dual change places. */
    private static String answer(SdpResult result) {
        return switch (result.status()) {
            case SOLVED, NEARLY_SOLVED ->
                Numbers.significant(-SdpFigures.of(result).dualObjective(), 9);
            case PRIMAL_INFEASIBLE -> "dual infeasible";
            case DUAL_INFEASIBLE -> "primal infeasible";
            case OUT_OF_ITERATIONS, NUMERICAL_FAILURE, NO_PROGRESS, CANCELLED -> "no answer";
        };
    }

    /** A value agrees where it is within one unit of the last published digit. */
    private static String verdict(SdpResult result, String published) {
        boolean agrees = published.endsWith("infeasible")
                ? answer(result).equals(published)
                : hasSolution(result)
                        && Math.abs(SdpFigures.of(result).dualObjective() + Double.parseDouble(published))
                                <= new BigDecimal(published).ulp().doubleValue();
        return (agrees ? "agrees with " : "DIFFERS from ") + published;
    }

    private static boolean hasSolution(SdpResult result) {
        return result.status() == SdpStatus.SOLVED || result.status() == SdpStatus.NEARLY_SOLVED;
    }
}
