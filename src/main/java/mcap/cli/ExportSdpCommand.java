package mcap.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "export-sdp", description = "Write a relaxation in SDPA sparse format, for any outside solver.")
final class ExportSdpCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new UnsupportedOperationException("export-sdp is not built yet");
    }
}
