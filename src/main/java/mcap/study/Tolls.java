package mcap.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.moves.ImprovementPath;

/**
 * What a toll on the round time does. With a toll τ each user acts as if its α were α / (1 + τ). Tolls are transfers, so all
 * outcomes here are priced without them.
 *
 * @param points from no toll up to N − 1, at which a user pays for all the waiting that it causes
 */
public record Tolls(Game game, List<Point> points, boolean exact) {
    private static final int MOST_INTERVALS = 20;

    /** All equilibria are examined under every toll while that makes no more profiles than this. */
    private static final double MOST_PROFILES = 1e7;

    private static final Duration SEARCH_LIMIT = Duration.ofMillis(200);

    /**
     * One toll.
     *
     * @param reached where best responses end when everybody starts on its device
     * @param best the equilibrium with the least total own cost, of all if the study is exact and otherwise of those found
     */
    public record Point(double toll, Outcome reached, Optional<Outcome> best) {}

    /** The quick half: the equilibria that are reached, and no best ones yet. */
    public static Tolls reached(Game game, Progress progress) {
        Profile local = Profile.allLocal(game.userCount());
        List<Point> points = steps(game.userCount() - 1).stream()
                .map(toll ->
                        new Point(toll, Outcome.of(game, settle(game.tolled(toll), local, progress)), Optional.empty()))
                .toList();
        return new Tolls(game, points, false);
    }

    /** With the best equilibrium under each toll. The profile that is best for the users is one more start. */
    public Tolls withBest(Profile bestForUsers, Progress progress) {
        boolean small = Equilibria.profileCount(game) * points.size() <= MOST_PROFILES && Equilibria.canEnumerate(game);
        SolveOptions options = SolveOptions.of(game.scenario()).withTimeLimit(SEARCH_LIMIT);
        Progress quiet = progress::isCancelled;
        boolean all = small;
        List<Point> done = new ArrayList<>();
        for (Point point : points) {
            Game tolled = game.tolled(point.toll());
            Equilibria found =
                    small ? Equilibria.find(tolled, options, quiet) : Equilibria.sample(tolled, options, quiet);
            all &= found.cheapest().size() == found.count();
            Profile best = Stream.concat(
                            Stream.of(point.reached().profile(), settle(tolled, bestForUsers, quiet)),
                            found.cheapest().stream().map(Solution::profile))
                    .map(profile -> Map.entry(profile, game.totalOwnCost(profile)))
                    .min(Map.Entry.comparingByValue())
                    .orElseThrow()
                    .getKey();
            done.add(new Point(point.toll(), point.reached(), Optional.of(Outcome.of(game, best))));
            progress.report((double) done.size() / points.size());
        }
        return new Tolls(game, List.copyOf(done), all);
    }

    private static Profile settle(Game tolled, Profile start, Progress progress) {
        return ImprovementPath.follow(tolled, Solution.Plain.of(tolled, start), progress)
                .profile();
    }

    /** Round values from 0 up to the greatest, which is always among them. */
    private static List<Double> steps(int greatest) {
        int tenths = IntStream.iterate(1, power -> 10 * power)
                .flatMap(power -> IntStream.of(power, 2 * power, 5 * power))
                .filter(step -> (long) step * MOST_INTERVALS >= 10L * greatest)
                .findFirst()
                .orElseThrow();
        return IntStream.concat(
                        IntStream.iterate(0, toll -> toll < 10 * greatest, toll -> toll + tenths),
                        IntStream.of(10 * greatest))
                .mapToObj(toll -> toll / 10.0)
                .toList();
    }
}
