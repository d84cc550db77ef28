package mcap.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mcap.chart.EquilibriumCharts;
import mcap.game.Game;
import mcap.io.export.GambitFile;
import mcap.io.scenario.ScenarioJson;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.model.Scenario;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "equilibria", description = "Find every pure equilibrium, and the prices of anarchy and stability.")
@SuppressWarnings("NullAway.Init")
final class EquilibriaCommand implements Callable<Integer> {
    private static final int TABLE_ROWS = 20;

    @Spec
    private CommandSpec spec;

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
            Arguments.checkApart("--nfg", gambitFile, file);
            GambitFile.check(game);
        }
        Equilibria found;
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr(), () -> false)) {
            int listed = limit != null ? limit : json ? Equilibria.DEFAULT_LISTED : TABLE_ROWS;
            found = Equilibria.find(game, options, listed, progress);
        }
        if (gambitFile != null) {
            GambitFile.write(gambitFile, game);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            printJson(found, out);
        } else {
            printTable(found, out);
        }
        return CommandRunner.DONE;
    }

    private static void printJson(Equilibria found, PrintWriter out) throws IOException {
        JsonWriter writer = new JsonWriter(out);
        writer.setIndent("  ");
        writer.beginObject();
        writer.name("complete").value(found.isComplete());
        writer.name("count").value(found.count());
        writer.name("listed").value(found.cheapest().size());
        writer.name("starts").value(found.starts());
        writer.name("bestCost").value(found.optimum());
        writer.name("proven").value(found.optimumProven());
        writer.name("priceOfAnarchy").value(found.priceOfAnarchy());
        writer.name("priceOfStability").value(found.priceOfStability());
        printEquilibrium(found.worst(), found.game(), writer.name("worst"));
        writer.name("equilibria").beginArray();
        for (Solution equilibrium : found.cheapest()) {
            printEquilibrium(equilibrium, found.game(), writer);
        }
        writer.endArray().endObject();
        out.write('\n');
    }

    private static void printEquilibrium(Solution equilibrium, Game game, JsonWriter writer) throws IOException {
        writer.beginObject().name("profile").beginArray();
        for (String word : equilibrium.profile().words(game.scenario())) {
            writer.value(word);
        }
        writer.endArray().name("cost").value(equilibrium.cost()).endObject();
    }

    private static void printTable(Equilibria found, PrintWriter out) {
        out.print(found.summary() + "\n");
        out.print((found.optimumProven() ? "Optimum: " : "Best found, not proven optimal: ")
                + Numbers.seconds(found.optimum()) + "\n");
        out.print("Price of anarchy: " + (found.isComplete() ? "" : "at least ")
                + EquilibriumCharts.ratio(found.priceOfAnarchy()) + "\n");
        out.print("Price of stability: " + EquilibriumCharts.ratio(found.priceOfStability()) + "\n\n");
        String row = "%" + Math.max(4, Long.toString(found.count()).length()) + "s  %9s  %s\n";
        out.format(Locale.ROOT, row, "Rank", "Cost (s)", "Profile");
        BiConsumer<Long, Solution> print = (rank, equilibrium) -> out.format(
                Locale.ROOT,
                row,
                rank,
                Numbers.readable(equilibrium.cost()),
                String.join(",", equilibrium.profile().words(found.game().scenario())));
        int listed = found.cheapest().size();
        IntStream.range(0, listed)
                .forEach(n -> print.accept(n + 1L, found.cheapest().get(n)));
        if (listed + 1 < found.count()) {
            out.format(Locale.ROOT, row, "...", "", "(--limit lists more)");
        }
        if (listed < found.count()) {
            print.accept(found.count(), found.worst());
        }
    }
}
