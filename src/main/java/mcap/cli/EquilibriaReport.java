package mcap.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mcap.chart.EquilibriumCharts;
import mcap.game.Game;
import mcap.solve.Solution;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import mcap.text.Numbers;

/** What {@code equilibria} prints. */
final class EquilibriaReport {
    private final Equilibria found;
    private final Game game;
    private final List<Solution.Plain> listed;
    private final Optional<PairProof> proof;

    EquilibriaReport(Equilibria found, int most, Optional<PairProof> proof) {
        this.found = found;
        this.proof = proof;
        game = found.game();
        listed = found.cheapest().subList(0, Math.min(most, found.cheapest().size()));
    }

    void printJson(PrintWriter out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject();
        json.name("complete").value(found.isComplete());
        json.name("count").value(found.count());
        json.name("listed").value(listed.size());
        json.name("starts").value(found.starts());
        json.name("bestCost").value(found.optimum());
        json.name("proven").value(found.optimumProven());
        json.name("priceOfAnarchy").value(found.priceOfAnarchy());
        json.name("priceOfStability").value(found.priceOfStability());
        if (proof.isPresent()) {
            json.name("pairs").beginObject();
            json.name("complete").value(proof.get().complete());
            json.name("count").value(proof.get().equilibria().size());
            json.name("priceOfAnarchy").value(proof.get().priceOfAnarchy().orElse(null));
            json.endObject();
        }
        print(found.worst(), json.name("worst"));
        json.name("equilibria").beginArray();
        for (Solution equilibrium : listed) {
            print(equilibrium, json);
        }
        json.endArray().endObject();
        out.write('\n');
    }

    private void print(Solution equilibrium, JsonWriter json) throws IOException {
        json.beginObject().name("profile").beginArray();
        for (String word : equilibrium.profile().words(game.scenario())) {
            json.value(word);
        }
        json.endArray().name("cost").value(equilibrium.cost());
        json.name("totalOwnCost").value(game.totalOwnCost(equilibrium.profile()));
        if (proof.isPresent()) {
            json.name("pairProof").value(proof.get().includes(equilibrium));
        }
        json.endObject();
    }

    void printTable(PrintWriter out) {
        out.print(found.summary() + "\n");
        proof.ifPresent(marks ->
                out.print(marks.summary() + (marks.equilibria().isEmpty() ? "" : " They are marked *.") + "\n"));
        out.print((found.optimumProven() ? "Optimum: " : "Best found, not proven optimal: ")
                + Numbers.seconds(found.optimum()) + " of system cost\n");
        out.print("Price of anarchy: " + (found.isComplete() ? "" : "at least ")
                + EquilibriumCharts.ratio(found.priceOfAnarchy()) + "\n");
        out.print("Price of stability: " + EquilibriumCharts.ratio(found.priceOfStability()) + "\n\n");
        printRow(out, "Rank", "System cost (s)", "Total own cost (s)", "Profile");
        for (int n = 0; n < listed.size(); n++) {
            printRow(out, n + 1L, listed.get(n));
        }
        if (listed.size() + 1 < found.count()) {
            printRow(out, "...", "", "", "(--limit lists more)");
        }
        if (listed.size() < found.count()) {
            printRow(out, found.count(), found.worst());
        }
    }

    private void printRow(PrintWriter out, long rank, Solution equilibrium) {
        printRow(
                out,
                (proof.filter(marks -> marks.includes(equilibrium)).isPresent() ? "*" : "") + rank,
                Numbers.readable(equilibrium.cost()),
                Numbers.readable(game.totalOwnCost(equilibrium.profile())),
                String.join(",", equilibrium.profile().words(game.scenario())));
    }

    /** Row by row, since there may be millions. */
    private void printRow(PrintWriter out, String rank, String cost, String total, String profile) {
        int width = Math.max(4, Long.toString(found.count()).length() + (proof.isPresent() ? 1 : 0));
        out.format(Locale.ROOT, "%" + width + "s  %15s  %18s  %s\n", rank, cost, total, profile);
    }
}
