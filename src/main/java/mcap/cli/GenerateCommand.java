package mcap.cli;

import java.io.IOException;
import java.nio.file.Path;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Draw a scenario from the paper's Table II.")
@SuppressWarnings("NullAway.Init")
final class GenerateCommand extends Subcommand {
    @Option(names = "--users", paramLabel = "N", description = "The number of users. Default: ${DEFAULT-VALUE}.")
    private int users = TableTwo.USERS;

    @Option(names = "--caps", paramLabel = "M", description = "The number of CAPs. Default: ${DEFAULT-VALUE}.")
    private int caps = TableTwo.CAPS;

    @Option(names = "--placement", description = "Draw placement constraints too.")
    private boolean placement;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the draw. Default: ${DEFAULT-VALUE}.")
    private long seed = Scenario.EMPTY.seed();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The scenario file to write.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        Outputs.check("-o", output, FileContent.SCENARIO);
        ScenarioJson.write(output, TableTwo.draw(users, caps, placement, seed, 0));
        err().println("Wrote " + Numbers.count(users, "user") + " and " + Numbers.count(caps, "CAP") + " to " + output);
        return CommandRunner.DONE;
    }
}
