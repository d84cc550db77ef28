package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import mcap.game.Game;
import mcap.io.export.SdpaFile;
import mcap.io.scenario.ScenarioJson;
import mcap.sdp.SdpProblem;
import mcap.solve.relax.LiteralSdp;
import mcap.solve.relax.TightRelaxation;
import mcap.text.InputException;
import mcap.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export-sdp", description = "Write a relaxation in SDPA sparse format, for any outside solver.")
@SuppressWarnings("NullAway.Init")
final class ExportSdpCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path scenario;

    @Option(
            names = "--relaxation",
            required = true,
            paramLabel = "paper|tight",
            description = "The paper's literal SDP, or the relaxation of MCAP+.")
    private String relaxation;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write, usually named *.dat-s.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        boolean literal = switch (relaxation.toLowerCase(Locale.ROOT)) {
            case "paper" -> true;
            case "tight" -> false;
            default ->
                throw new InputException(
                        "--relaxation: there is no " + Numbers.quote(relaxation) + "; choose paper or tight");
        };
        Game game = new Game(ScenarioJson.read(scenario));
        if (game.userCount() == 0) {
            throw new InputException(scenario + ": there are no users, so there is nothing to export");
        }
        Outputs.check("-o", output, FileContent.SDPA);
        SdpProblem problem = literal ? LiteralSdp.problem(game) : TightRelaxation.problem(game);
        String title = (literal ? "The paper's literal SDP" : "The tight relaxation") + " for "
                + Numbers.count(game.userCount(), "user") + " and " + Numbers.count(game.capCount(), "CAP");
        SdpaFile.write(output, title, problem);
        err().println("Wrote " + Numbers.count(problem.constraintCount(), "constraint") + " to " + output);
        return CommandRunner.DONE;
    }
}
