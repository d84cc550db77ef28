package mcap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import org.jspecify.annotations.Nullable;

/** What the app does where no window can open: it says why, and solves a scenario in the terminal. */
public final class HeadlessFallback {

    private HeadlessFallback() {}

    /** Solves the scenario, or else the opening sample, and returns the exit status. */
    public static int run(String reason, @Nullable Path scenario) {
        return CommandRunner.onTerminal((out, err) -> run(reason, scenario, out, err));
    }

    static int run(String reason, @Nullable Path file, PrintWriter out, PrintWriter err) throws IOException {
        err.println(reason);
        Scenario scenario = file == null ? Samples.opening() : ScenarioJson.read(file);
        err.println("Solving " + (file == null ? "the opening sample" : file) + " without a window.");
        err.println();
        List<Method> methods = scenario.users().isEmpty() ? List.of() : Method.byDefault();
        SolveRun run = SolveRun.of(scenario, SolveOptions.of(scenario), methods, err);
        out.print(ResultTables.comparison(run, false));
        out.flush();
        run.reportFailures(err, method -> false);
        if (!run.comparison().solutions().isEmpty()) {
            run.writeCharts(Files.createTempDirectory("mcap-explorer-"), false, out);
        }
        return CommandRunner.DONE;
    }
}
