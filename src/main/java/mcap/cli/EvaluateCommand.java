package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.io.scenario.ScenarioJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "evaluate", description = "Show the outcome of one profile, with each user's regret.")
@SuppressWarnings("NullAway.Init")
final class EvaluateCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path file;

    @Option(
            names = "--profile",
            required = true,
            paramLabel = "LIST",
            description = "For each user in order, local, cap:ID or cloud:ID, with commas between them.")
    private String list;

    @Option(names = "--json", description = "Print the outcome as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Game game = new Game(ScenarioJson.read(file));
        Profile profile = Arguments.of("--profile", () -> ProfileText.parse(list, game));
        if (json) {
            ResultJson.write(out(), game, profile);
        } else {
            out().print(ResultTables.outcome(game, Outcome.of(game, profile)));
        }
        return CommandRunner.DONE;
    }
}
