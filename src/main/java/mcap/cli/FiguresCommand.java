package mcap.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "figures", description = "Reproduce the paper's ten figures.")
final class FiguresCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("figures is not built yet");
    }
}
