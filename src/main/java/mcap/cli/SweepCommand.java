package mcap.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "sweep", description = "Sweep any one parameter.")
final class SweepCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("sweep is not built yet");
    }
}
