package mcap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.sdp.Block;
import mcap.sdp.InteriorPoint;
import mcap.sdp.SdpFigures;
import mcap.sdp.SdpProblem;
import mcap.sdp.SdpResult;
import mcap.sdp.SdpSettings;
import mcap.sdp.SdpaReader;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.solve.relax.LiteralSdp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportSdpCommandTest {
    @TempDir
    private Path folder;

    private final StringWriter errors = new StringWriter();

    private int export(Scenario scenario, String relaxation, String output) throws IOException {
        Path file = folder.resolve("scenario.json");
        ScenarioJson.write(file, scenario);
        return CommandRunner.run(
                new StringWriter(),
                errors,
                "export-sdp",
                file.toString(),
                "--relaxation",
                relaxation,
                "-o",
                folder.resolve(output).toString());
    }

    @Test
    void theTightFileHasTheValueThatTheMethodReports() throws IOException {
        Scenario scenario = TableTwo.draw(8, 3, true, 1, 0).withEverywhere(Parameter.TOTAL_BANDWIDTH, 22);
        Solver solver = new Solver(new Game(scenario), SolveOptions.of(scenario), Progress.NONE);
        double bound =
                ((Solution.Rounded) solver.solve(Method.TIGHT)).relaxation().lowerBound();

        assertThat(export(scenario, "tight", "new/p.dat-s")).isZero();

        SdpResult result =
                InteriorPoint.solve(SdpaReader.read(folder.resolve("new/p.dat-s")), SdpSettings.DEFAULT, () -> false);
        assertThat(SdpFigures.of(result).primalObjective()).isCloseTo(bound, within(1e-6 * bound));
    }

    @Test
    void thePaperFileReadsBackAsTheLiteralSdp() throws IOException {
        Scenario scenario = TableTwo.draw(3, 2, true, 1, 0);

        assertThat(export(scenario, "paper", "p.dat-s")).isZero();

        SdpProblem read = SdpaReader.read(folder.resolve("p.dat-s"));
        assertThat(read.blocks().get(0)).isEqualTo(new Block(0, 7 * 2 * 3 + 2 * 3 + 2, true));
        assertThat(contents(read)).isEqualTo(contents(LiteralSdp.problem(new Game(scenario))));
    }

    private static List<Object> contents(SdpProblem problem) {
        List<Object> contents = new ArrayList<>(problem.blocks());
        IntStream.range(0, problem.constraintCount()).forEach(n -> contents.add(problem.rightSide(n)));
        problem.forEachEntry((constraint, block, row, column, value) ->
                contents.add(List.of(constraint, block, row, column, value)));
        return contents;
    }

    @ParameterizedTest
    @CsvSource({
        "50, paper, p.dat-s, 'order 1852 and more than 1,714,026 constraints'",
        "0, tight, p.dat-s, there are no users",
        "3, loose, p.dat-s, choose paper or tight",
        "3, tight, scenario.json, holds a scenario"
    })
    void whatCannotBeExportedIsRefusedAndNothingIsWritten(int users, String relaxation, String output, String reason)
            throws IOException {
        Scenario scenario = TableTwo.draw(users, 5, false, 1, 0);

        assertThat(export(scenario, relaxation, output)).isEqualTo(2);

        assertThat(errors.toString()).contains(reason);
        assertThat(folder.toFile().list()).containsExactly("scenario.json");
        assertThat(ScenarioJson.read(folder.resolve("scenario.json"))).isEqualTo(scenario);
    }
}
