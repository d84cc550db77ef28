package mcap.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "equilibria", description = "List every pure equilibrium.")
final class EquilibriaCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("equilibria is not built yet");
    }
}
