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
 * What a toll on the round time does. With a toll τ each user acts as if its α were α / (1 + τ). A toll can be paid
 * back, so the costs here do not include it.
 *
 * @param points from no toll up to N − 1, at which a user pays for all the waiting that it causes
 */
public record Tolls(Game game, List<Point> points, boolean exact) {
    private static final int MOST_INTERVALS = 20;

    /**
     * All equilibria are examined under every toll if the total work is at most this. It always is for 10 users and 2
     * CAPs.
     */
    private static final double MOST_WORK = 4e8;

    private static final Duration SEARCH_LIMIT = Duration.ofMillis(200);

    /**
     * One toll.
     *
     * @param reached where best responses end when everybody starts on its device
     * @param best the equilibrium with the least total own cost, of all if the study is exact and otherwise of those found
     */
    public record Point(double toll, Outcome reached, Optional<Outcome> best) {}

    /** The quick part of the study: the equilibria that are reached. {@link #withBest} adds the best ones. */
    public static Tolls reached(Game game, Progress progress) {
        Profile local = Profile.allLocal(game.userCount());
        List<Point> points = steps(game.userCount() - 1).stream()
                .map(toll ->
                        new Point(toll, Outcome.of(game, settle(game.tolled(toll), local, progress)), Optional.empty()))
                .toList();
        return new Tolls(game, points, false);
    }

    /**
     * Adds the best equilibrium under each toll. The study's profiles and the best one so far are also used as starts,
     * so that a sampled result is never worse than an equilibrium that is shown beside it.
     */
    public Tolls withBest(WhoseOptimum study, Progress progress) {
        boolean small = points.stream()
                        .mapToDouble(point -> Equilibria.work(game.tolled(point.toll())))
                        .sum()
                <= MOST_WORK;
        SolveOptions options = SolveOptions.of(game.scenario()).withTimeLimit(SEARCH_LIMIT);
        Progress quiet = progress.quiet();
        boolean all = small;
        List<Profile> shown = WhoseOptimum.METHODS.stream()
                .map(method -> study.outcome(method).profile())
                .toList();
        Profile bestYet = leastTotal(outcomes().map(Outcome::profile));
        List<Point> done = new ArrayList<>();
        for (Point point : points) {
            Game tolled = game.tolled(point.toll());
            Equilibria found =
                    small ? Equilibria.find(tolled, options, quiet) : Equilibria.sample(tolled, options, quiet);
            all &= found.cheapest().size() == found.count();
            Stream<Profile> starts = Stream.concat(Stream.of(point.reached().profile(), bestYet), shown.stream());
            Profile best = leastTotal(Stream.concat(
                    starts.map(start -> settle(tolled, start, quiet)),
                    found.cheapest().stream().map(Solution::profile)));
            bestYet = leastTotal(Stream.of(bestYet, best));
            done.add(new Point(point.toll(), point.reached(), Optional.of(Outcome.of(game, best))));
            progress.report((double) done.size() / points.size());
        }
        return new Tolls(game, List.copyOf(done), all);
    }

    /** The equilibria of all tolls. */
    Stream<Outcome> outcomes() {
        return points.stream().flatMap(point -> Stream.concat(Stream.of(point.reached()), point.best().stream()));
    }

    private Profile leastTotal(Stream<Profile> profiles) {
        return profiles.map(profile -> Map.entry(profile, game.totalOwnCost(profile)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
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
