package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.io.scenario.ScenarioJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "evaluate", description = "Show the outcome of one profile, with each user's regret.")
@SuppressWarnings("NullAway.Init")
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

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
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            ResultJson.write(out, game, profile);
        } else {
            out.print(ResultTables.outcome(game, Outcome.of(game, profile)));
        }
        return CommandRunner.DONE;
    }
}
