package mcap.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Runs the sweeps behind some figures on all cores, each sweep once. A round depends only on its own indices and is
 * stored by them, so the result does not depend on the number of cores.
 */
public final class Experiment {
    private static final long WARM_UP_NANOS = 1_500_000_000;

    private final List<Figure> plan;
    private final List<Sweep> sweeps;
    private final List<SweepResult> results = new ArrayList<>();
    private final Progress progress;
    private final Consumer<List<Figure>> listener;
    private final Queue<Round> waiting = new ConcurrentLinkedQueue<>();
    private final int total;
    private int done;
    private volatile boolean abandoned;

    private record Round(Pending point, int index) {}

    /** A point whose rounds are not all finished. */
    private static final class Pending {
        final int sweep;
        final double x;
        final Map<Integer, RoundMetrics> rounds = new TreeMap<>();
        private @Nullable Comparison searched;

        Pending(int sweep, double x) {
            this.sweep = sweep;
            this.x = x;
        }

        /** Where all rounds have the same game, the exact searches run once and the rounds share their answers. */
        synchronized Comparison searches(Game game, Solver solver, List<Method> methods) {
            if (searched == null) {
                searched = Comparison.empty(game).plus(solver, methods);
            }
            return searched;
        }
    }

    private Experiment(List<Figure> plan, Progress progress, Consumer<List<Figure>> listener) {
        this.plan = List.copyOf(plan);
        this.progress = progress;
        this.listener = listener;
        sweeps = plan.stream()
                .flatMap(figure -> figure.results().stream())
                .map(SweepResult::sweep)
                .distinct()
                .toList();
        for (Sweep sweep : sweeps) {
            for (double x : sweep.values()) {
                Pending point = new Pending(results.size(), x);
                IntStream.range(0, sweep.options().rounds()).forEach(round -> waiting.add(new Round(point, round)));
            }
            results.add(SweepResult.empty(sweep));
        }
        total = waiting.size();
    }

    /**
     * Returns the planned figures filled in; when cancelled or interrupted, with the points that were finished.
     *
     * @param listener gets all the figures each time a point is finished, on a worker thread, one call at a time
     */
    public static List<Figure> run(List<Figure> plan, Progress progress, Consumer<List<Figure>> listener) {
        return run(plan, progress, listener, Runtime.getRuntime().availableProcessors());
    }

    static List<Figure> run(List<Figure> plan, Progress progress, Consumer<List<Figure>> listener, int threads) {
        return new Experiment(plan, progress, listener).runOn(threads);
    }

    private List<Figure> runOn(int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "experiment");
            thread.setDaemon(true);
            return thread;
        });
        try {
            CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
            IntStream.range(0, threads).forEach(n -> start(workers));
            for (int n = 0; n < threads; n++) {
                workers.take().get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new CompletionException(failure.getCause());
        } finally {
            abandoned = true;
            pool.shutdown();
        }
        return figures();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the future from the service.
    private void start(CompletionService<Boolean> workers) {
        workers.submit(this::work);
    }

    /** Plays rounds until none is left. Returns false if it is cancelled first. */
    private boolean work() {
        try {
            if (plan.stream().anyMatch(figure -> figure.metric() == Metric.SOLVE_TIME)) {
                warmUp();
            }
            for (Round round = waiting.poll(); round != null; round = waiting.poll()) {
                store(round, play(round));
            }
            return true;
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    /**
     * The solvers are many times slower until Java has compiled them. So run them for a while before measuring, or the
     * first point's time would be too high.
     */
    private void warmUp() {
        long began = System.nanoTime();
        Round first = waiting.peek();
        while (first != null && System.nanoTime() - began < WARM_UP_NANOS) {
            play(new Round(new Pending(first.point().sweep, first.point().x), first.index()));
        }
    }

    /** If a round is refused, its result holds the reason, and the other rounds continue. */
    private RoundMetrics play(Round round) {
        Sweep sweep = sweeps.get(round.point().sweep);
        try {
            return new RoundMetrics(solve(sweep, round));
        } catch (InputException | OutOfMemoryError refusal) {
            String reason =
                    refusal instanceof InputException ? refusal.getMessage() : "Java has too little memory for it";
            return new RoundMetrics(
                    sweep.options().methods(),
                    "draw " + (round.index() + 1) + " with " + sweep.variable().describe(round.point().x)
                            + " was refused: " + reason);
        }
    }

    private Comparison solve(Sweep sweep, Round round) {
        Progress stop = () -> abandoned || progress.isCancelled();
        stop.checkCancelled();
        Scenario scenario = sweep.scenario(round.point().x, round.index());
        Game game = new Game(scenario);
        Solver solver = new Solver(
                game, SolveOptions.of(scenario).withTimeLimit(sweep.options().timeLimit()), stop);
        List<Method> methods = new ArrayList<>(sweep.options().methods());
        List<Method> shared = methods.stream()
                .filter(method -> sweep.repeatsGame() && method.isExactSearch())
                .toList();
        methods.removeAll(shared);
        Comparison known =
                shared.isEmpty() ? Comparison.empty(game) : round.point().searches(game, solver, shared);
        Comparison comparison = known.plus(solver, methods);
        // A cancelled search returns its best answer so far, which must not be stored as the round's result.
        stop.checkCancelled();
        return comparison;
    }

    private synchronized void store(Round round, RoundMetrics measures) {
        Pending point = round.point();
        Sweep sweep = sweeps.get(point.sweep);
        point.rounds.put(round.index(), measures);
        done++;
        progress.report((double) done / total);
        if (point.rounds.size() == sweep.options().rounds()) {
            SweepPoint finished = new SweepPoint(sweep, point.x, List.copyOf(point.rounds.values()));
            results.set(point.sweep, results.get(point.sweep).plus(finished));
            listener.accept(figures());
        }
    }

    private synchronized List<Figure> figures() {
        return plan.stream()
                .map(figure -> figure.withResults(figure.results().stream()
                        .map(planned -> results.get(sweeps.indexOf(planned.sweep())))
                        .toList()))
                .toList();
    }
}
