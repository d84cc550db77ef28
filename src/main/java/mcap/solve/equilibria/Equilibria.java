package mcap.solve.equilibria;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The pure equilibria of a game.
 *
 * @param starts 0 where all equilibria were found, otherwise the number of random starts that were followed
 * @param count how many there are, or how many different ones the starts found
 * @param cheapest the cheapest of them in rising order; all of them unless there are more than were asked for
 * @param optimum the least cost known of any profile
 */
public record Equilibria(
        Game game,
        int starts,
        long count,
        List<Solution.Plain> cheapest,
        Solution.Plain worst,
        double optimum,
        boolean optimumProven) {
    public static final int DEFAULT_LISTED = 100_000;
    public static final int MOST_LISTED = 2_000_000;

    private static final int MOST_DIGITS = 15;

    /**
     * Finds all equilibria where the game is small enough, and otherwise samples them.
     *
     * @param options the seed of the random starts, and the time limit of a sampled game's optimum
     * @throws java.util.concurrent.CancellationException when cancelled
     */
    public static Equilibria find(Game game, SolveOptions options, Progress progress) {
        return find(game, options, DEFAULT_LISTED, progress);
    }

    /**
     * As above, but lists at most {@code listed} equilibria. That does not change the count or the prices of anarchy
     * and stability.
     */
    public static Equilibria find(Game game, SolveOptions options, int listed, Progress progress) {
        if (listed < 1 || listed > MOST_LISTED) {
            throw new InputException("from 1 to " + MOST_LISTED + " equilibria can be listed, not " + listed);
        }
        ReducedGame reduced = new ReducedGame(game);
        return Double.isFinite(reduced.work())
                ? new EquilibriumScan(reduced, listed).run(progress)
                : EquilibriumSample.run(game, options, listed, progress);
    }

    /** The equilibria that best responses reach from random starts, however small the game is. */
    public static Equilibria sample(Game game, SolveOptions options, Progress progress) {
        return EquilibriumSample.run(game, options, DEFAULT_LISTED, progress);
    }

    /**
     * The work of finding all equilibria, where examining one profile counts as 1. Infinite if the game is too large.
     */
    public static double work(Game game) {
        return new ReducedGame(game).work();
    }

    /** The number of profiles, which is infinite where a double cannot hold it. */
    public static double profileCount(Game game) {
        return IntStream.range(0, game.userCount())
                .mapToDouble(user -> game.options(user).size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Adds equilibria that were found in another way, since a sample may have missed them. */
    public Equilibria including(Collection<? extends Solution> others) {
        return isComplete() ? this : EquilibriumSample.including(this, others);
    }

    /** Whether the figures are exact. If not, the count and the price of anarchy are lower bounds. */
    public boolean isComplete() {
        return starts == 0;
    }

    public Solution.Plain best() {
        return cheapest.get(0);
    }

    public double priceOfAnarchy() {
        return Solution.ratio(worst.cost(), optimum);
    }

    public double priceOfStability() {
        return Solution.ratio(best().cost(), optimum);
    }

    /** How many were found and how, in a sentence. */
    public String summary() {
        String found = String.format(Locale.ROOT, "%,d pure %s", count, count == 1 ? "equilibrium" : "equilibria");
        return isComplete()
                ? found + " among " + profiles() + "."
                : "At least " + found + ", from " + Numbers.count(starts, "random start")
                        + ". The game is too large to examine in full, so these figures are only estimates.";
    }

    private String profiles() {
        BigDecimal exact = IntStream.range(0, game.userCount())
                .mapToObj(user -> BigDecimal.valueOf(game.options(user).size()))
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        return exact.precision() <= MOST_DIGITS
                ? Numbers.count(exact.longValue(), "profile")
                : String.format(Locale.ROOT, "about %.1e profiles", exact).replace("e+", "e");
    }
}
