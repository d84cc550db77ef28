package mcap.solve.equilibria;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.SeededRandom;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.solve.moves.ImprovementPath;

/** The equilibria that best responses reach from random starts, and from the best profile that the search finds. */
final class EquilibriumSample {
    private static final int LEAST_STARTS = 10;
    private static final int MOST_STARTS = 2_000;

    /**
     * The work of one path grows with about the square of the number of users, so the number of starts is this divided
     * by that square.
     */
    private static final double WORK = 2e6;

    private EquilibriumSample() {}

    static Equilibria run(Game game, SolveOptions options, int listed, Progress progress) {
        int starts = (int) Math.max(LEAST_STARTS, Math.min(MOST_STARTS, WORK / Math.pow(game.userCount(), 2)));
        Progress quiet = progress.quiet();
        SeededRandom random = new SeededRandom(options.seed()).of("starts");
        Set<Profile> found = new LinkedHashSet<>();
        for (int start = 0; start < starts; start++) {
            found.add(ImprovementPath.follow(
                            game, Solution.Plain.random(game, random.at(start).seed()), quiet)
                    .profile());
            progress.report(0.9 * (start + 1) / starts);
        }
        Optional<Solution.Searched> searched = search(game, options, quiet);
        searched.ifPresent(
                best -> found.add(ImprovementPath.follow(game, best, quiet).profile()));
        progress.checkCancelled();
        progress.report(1);
        return of(
                game,
                starts,
                found,
                listed,
                searched.filter(Solution.Searched::isProven).isPresent());
    }

    /**
     * Adds other equilibria to a sample. The sample must list all that it found, since unlisted ones are not counted.
     */
    static Equilibria including(Equilibria sample, Collection<? extends Solution> others) {
        Set<Profile> found = new LinkedHashSet<>();
        sample.cheapest().forEach(known -> found.add(known.profile()));
        others.forEach(other -> found.add(other.profile()));
        return of(sample.game(), sample.starts(), found, found.size(), sample.optimumProven());
    }

    private static Equilibria of(Game game, int starts, Set<Profile> found, int listed, boolean proven) {
        List<Solution.Plain> sorted = found.stream()
                .map(profile -> Solution.Plain.of(game, profile))
                .sorted(Comparator.comparingDouble(Solution::cost))
                .toList();
        return new Equilibria(
                game,
                starts,
                sorted.size(),
                sorted.subList(0, Math.min(listed, sorted.size())),
                sorted.get(sorted.size() - 1),
                sorted.get(0).cost(),
                proven);
    }

    private static Optional<Solution.Searched> search(Game game, SolveOptions options, Progress progress) {
        try {
            return Optional.of((Solution.Searched) new Solver(game, options, progress).solve(Method.OPTIMAL));
        } catch (SolverException tooLarge) {
            return Optional.empty();
        }
    }
}
