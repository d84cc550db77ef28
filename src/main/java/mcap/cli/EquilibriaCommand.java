package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import mcap.game.Game;
import mcap.io.export.GambitFile;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import mcap.solve.moves.Deals;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "equilibria", description = "Find every pure equilibrium, and the prices of anarchy and stability.")
@SuppressWarnings("NullAway.Init")
final class EquilibriaCommand extends Subcommand {
    private static final int TABLE_ROWS = 20;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path file;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "List only the N cheapest; all are counted. Default: 20, or 100000 with --json.")
    private @Nullable Integer limit;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the random starts, where the game is sampled. Default: the scenario's.")
    private @Nullable Long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Bounds the search for the optimum, where the game is sampled. Default: 10.")
    private @Nullable String timeLimit;

    @Option(names = "--nfg", paramLabel = "FILE", description = "Also write the game as a Gambit file.")
    private @Nullable Path gambitFile;

    @Option(names = "--pairs", description = "Mark the equilibria that no pair of users can improve on.")
    private boolean pairs;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = ScenarioJson.read(file);
        if (scenario.users().isEmpty()) {
            throw new InputException(file + ": there are no users, so there is no game");
        }
        Game game = new Game(scenario);
        SolveOptions options = new SolveOptions(
                seed == null ? scenario.seed() : seed,
                scenario.trials(),
                timeLimit == null ? SolveOptions.DEFAULT_TIME_LIMIT : Arguments.timeLimit(timeLimit));
        if (gambitFile != null) {
            GambitFile.check(game);
            Outputs.check("--nfg", gambitFile, FileContent.GAMBIT);
        }
        int listed = limit != null ? limit : json ? Equilibria.DEFAULT_LISTED : TABLE_ROWS;
        if (pairs) {
            Deals.checkSize(game);
        }
        Equilibria found;
        Optional<PairProof> proof;
        try (TerminalProgress progress = new TerminalProgress(err(), "Finding the equilibria", () -> false)) {
            found = Equilibria.find(
                    game,
                    options,
                    pairs && listed > 0 ? Math.max(listed, Equilibria.DEFAULT_LISTED) : listed,
                    progress);
            progress.begin("Looking for deals between pairs");
            proof = pairs ? Optional.of(PairProof.among(found, progress)) : Optional.empty();
        }
        if (gambitFile != null) {
            GambitFile.write(gambitFile, game);
        }
        EquilibriaReport report = new EquilibriaReport(found, listed, proof);
        if (json) {
            report.printJson(out());
        } else {
            report.printTable(out());
        }
        return CommandRunner.DONE;
    }
}
