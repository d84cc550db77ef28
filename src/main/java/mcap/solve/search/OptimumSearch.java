package mcap.solve.search;

import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.moves.ImprovementPath;
import mcap.solve.relax.PaperRelaxation;
import mcap.solve.relax.RandomizedRounding;
import mcap.solve.relax.TightRelaxation;

/**
 * Branch and bound on the dual of the tight relaxation. The search takes the region with the lowest bound, finds prices
 * for it, removes what those prices exclude, and enumerates a limited number of nodes. If that does not finish the
 * region, it is split by round time or by one user's choice. Only the time limit depends on the clock.
 */
public final class OptimumSearch {
    static final int NODES_PER_REGION = 5_000;

    /** The search stops using {@link BalancingScan} once its failures outnumber its successes by this many. */
    static final int BALANCING_CREDIT = 10;

    /** With a gap below this fraction of the cost, new prices help little. What remains is to balance the CAPs. */
    private static final double BALANCING_GAP = 2e-3;

    /** Such a region also gets a {@link BalancingScan}, with this many times the usual number of nodes. */
    private static final long BALANCING_FACTOR = 50;

    /** The round time is split where its interval's width causes more than this fraction of the gap. */
    private static final double MOST_LOOSENESS = 0.5;

    /** After this much work, about half a second, the proof will not be quick, so the search runs the other methods. */
    private static final long WORK_BEFORE_ASKING = 200_000_000;

    /** With more options than this, the search runs the other methods first. */
    private static final int MANY_OPTIONS = 2_000;

    /** With more CAPs than this, the tight relaxation can use the whole time limit, so it runs last. */
    private static final int MANY_CAPS = 300;

    /**
     * Once the waiting regions use this much memory, regions are enumerated to the end instead of being split. So a
     * long search needs more time, but no more memory.
     */
    private static final long QUEUE_BYTES = 48_000_000;

    private static final long NANOS_BETWEEN_REPORTS = 20_000_000;

    private final Game game;
    private final SolveOptions options;
    private final Progress progress;
    private final Progress deadline;
    private final int nodesPerRegion;
    private final long mostRegions;
    private final SearchSpace space;
    private final Incumbent incumbent;
    private final PriorityQueue<SearchRegion> regions = new PriorityQueue<>();
    private double relaxedBound;
    private long work;
    private boolean asked;
    private long lastReport;

    private int balancingCredit;

    private OptimumSearch(Game game, SolveOptions options, Progress progress, int nodesPerRegion, int balancingCredit) {
        this.balancingCredit = balancingCredit;
        this.nodesPerRegion = nodesPerRegion;
        this.game = game;
        this.options = options;
        this.progress = progress;
        mostRegions = QUEUE_BYTES / SearchRegion.bytes(game);
        long began = System.nanoTime();
        long limit = TimeUnit.NANOSECONDS.convert(options.timeLimit());
        deadline = () -> progress.isCancelled() || System.nanoTime() - began >= limit;
        space = new SearchSpace(game);
        incumbent = new Incumbent(space, deadline);
    }

    /** The best profile found when the search ends, is cancelled or runs out of time, with a valid lower bound. */
    public static Solution.Searched run(Game game, SolveOptions options, Progress progress) {
        return run(game, options, progress, NODES_PER_REGION, BALANCING_CREDIT);
    }

    /**
     * The same, but enumerates about {@code nodesPerRegion} nodes of a region before splitting it. With a credit of 0,
     * it never uses {@link BalancingScan}.
     */
    static Solution.Searched run(Game game, SolveOptions options, Progress progress, int nodesPerRegion, int credit) {
        return new OptimumSearch(game, options, progress, nodesPerRegion, credit).search();
    }

    private Solution.Searched search() {
        add(new SearchRegion(space));
        report();
        if (game.optionCount() > MANY_OPTIONS) {
            askOtherMethods();
        }
        incumbent.polish();
        while (lowerBound() < incumbent.cutoff() && !deadline.isCancelled()) {
            if (System.nanoTime() - lastReport >= NANOS_BETWEEN_REPORTS) {
                report();
            }
            if (!asked && work > WORK_BEFORE_ASKING) {
                askOtherMethods();
            } else {
                explore(regions.remove());
            }
            incumbent.polish();
        }
        report();
        return new Solution.Searched(incumbent.profile(), incumbent.cost(), lowerBound());
    }

    private double lowerBound() {
        double unexplored = regions.isEmpty() ? Double.POSITIVE_INFINITY : regions.element().bound;
        return Math.min(incumbent.cutoff(), Math.max(relaxedBound, unexplored));
    }

    private void report() {
        lastReport = System.nanoTime();
        progress.reportBounds(lowerBound(), incumbent.cost());
    }

    /** Runs the other methods, the quickest first, so that a search that stops early is no worse than their answers. */
    private void askOtherMethods() {
        asked = true;
        Optional<Profile> paper = ask(() -> rounded(PaperRelaxation.solve(game, deadline)));
        Supplier<Solution> randomStart = () -> Solution.Plain.random(game, options.seed());
        Optional<Profile> random = Optional.empty();
        if (game.capCount() > MANY_CAPS) {
            random = ask(randomStart);
            incumbent.polish();
        }
        Optional<Profile> tight = ask(() -> rounded(TightRelaxation.solve(game, deadline)));
        Stream.of(tight, paper, random.or(() -> ask(randomStart)))
                .flatMap(Optional::stream)
                .forEach(incumbent::improveFrom);
    }

    private Solution rounded(Relaxation relaxation) {
        relaxedBound = Math.max(relaxedBound, relaxation.lowerBound());
        return RandomizedRounding.round(game, relaxation, options, deadline);
    }

    /**
     * The equilibrium that a method's answer leads to. Empty if the method fails or time runs out; the search then
     * continues without it.
     */
    private Optional<Profile> ask(Supplier<Solution> method) {
        try {
            deadline.checkCancelled();
            Solution start = method.get();
            incumbent.offer(start);
            Solution equilibrium = ImprovementPath.follow(game, start, deadline);
            incumbent.offer(equilibrium);
            report();
            return Optional.of(equilibrium.profile());
        } catch (SolverException | CancellationException | OutOfMemoryError unavailable) {
            return Optional.empty();
        }
    }

    private void explore(SearchRegion region) {
        if (!region.tighten(space, incumbent.cutoff())) {
            return;
        }
        DualBound dual = new DualBound(space, region);
        region.bound = Math.max(region.bound, dual.maximise(incumbent.cutoff(), deadline));
        work += dual.work();
        if (region.bound >= incumbent.cutoff()) {
            return;
        }
        dual.narrow(space, incumbent.cutoff());
        if (!region.tighten(space, incumbent.cutoff())) {
            return;
        }
        RegionScan enumeration = new RegionScan(space, region, dual, incumbent);
        boolean finished = enumeration.run(nodesPerRegion);
        double gap = incumbent.cost() - region.bound;
        boolean loose = !finished && dual.looseness(space, gap) > MOST_LOOSENESS * gap;
        if (!finished && !loose && gap < BALANCING_GAP * incumbent.cost() && balancingCredit > 0) {
            BalancingScan balancing = new BalancingScan(space, region, dual, incumbent);
            finished = balancing.run(BALANCING_FACTOR * nodesPerRegion);
            work += 4 * balancing.nodes();
            balancingCredit += finished ? 1 : -1;
        }
        while (!finished && regions.size() > mostRegions && !deadline.isCancelled()) {
            finished = enumeration.run(NODES_PER_REGION);
        }
        work += 4 * enumeration.nodes();
        if (!finished) {
            split(region, loose, enumeration.firstUndecided());
        }
    }

    private void split(SearchRegion region, boolean byTime, int user) {
        if (user == SearchSpace.NOBODY) {
            incumbent.offer(region.open.stream().mapToObj(space.options::get).toArray(Option[]::new));
        } else if (byTime) {
            SearchRegion upper = new SearchRegion(region);
            upper.low = (region.low + region.high) / 2;
            region.high = upper.low;
            add(region);
            add(upper);
        } else {
            int from = space.firstOption[user];
            int to = space.firstOption[user + 1];
            for (int option = from; option < to; option++) {
                if (region.open.get(option)) {
                    SearchRegion part = new SearchRegion(region);
                    part.open.clear(from, to);
                    part.open.set(option);
                    add(part);
                }
            }
        }
    }

    private void add(SearchRegion region) {
        if (region.tighten(space, incumbent.cutoff())) {
            regions.add(region);
        }
    }
}
