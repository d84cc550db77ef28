package mcap.solve.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.moves.Deals;

/**
 * The listed equilibria in which no two users can both gain by a deal. A game may have none.
 *
 * @param equilibria cheapest first
 * @param complete whether all of the game's equilibria were examined; if not, the count and the price are lower bounds
 * @param optimum the least system cost known
 */
public record PairProof(List<Solution.Plain> equilibria, Set<Profile> profiles, boolean complete, double optimum) {

    /** Examines the listed equilibria and the most costly one. Refuses a game that is too large to search for deals. */
    public static PairProof among(Equilibria found, Progress progress) {
        Deals.checkSize(found.game());
        List<Solution.Plain> examined = found.cheapest();
        List<Solution.Plain> proof = new ArrayList<>();
        for (int n = 0; n < examined.size(); n++) {
            keepIfProof(found.game(), examined.get(n), proof, progress);
            progress.report((n + 1.0) / examined.size());
        }
        if (examined.size() < found.count()) {
            keepIfProof(found.game(), found.worst(), proof, progress);
        }
        return new PairProof(
                List.copyOf(proof),
                proof.stream().map(Solution::profile).collect(Collectors.toUnmodifiableSet()),
                found.isComplete() && examined.size() + 1 >= found.count(),
                found.optimum());
    }

    private static void keepIfProof(
            Game game, Solution.Plain equilibrium, List<Solution.Plain> proof, Progress progress) {
        if (Deals.first(game, equilibrium.profile(), progress).isEmpty()) {
            proof.add(equilibrium);
        }
    }

    public boolean includes(Solution equilibrium) {
        return profiles.contains(equilibrium.profile());
    }

    /** The system cost of the most costly one, divided by the optimum. */
    public Optional<Double> priceOfAnarchy() {
        return equilibria.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Solution.ratio(equilibria.get(equilibria.size() - 1).cost(), optimum));
    }

    public String summary() {
        String atLeast = complete ? "" : "at least ";
        return priceOfAnarchy()
                .map(price -> String.format(
                        Locale.ROOT,
                        "No pair can improve on %s%,d of them, whose price of anarchy is %s%.3f.",
                        atLeast,
                        equilibria.size(),
                        atLeast,
                        price))
                .orElse(
                        complete
                                ? "A pair can improve on every one of them."
                                : "A pair can improve on every one that was examined.");
    }
}
