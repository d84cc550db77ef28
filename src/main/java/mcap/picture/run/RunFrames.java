package mcap.picture.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.replay.Phase;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.text.Numbers;

/**
 * Draws the frames of a run on all cores, within the limits of an export. The frames that are no steps come first. The steps
 * follow in an order that covers the whole run ever more finely, so that wherever a limit ends it, those left out are spread evenly.
 */
final class RunFrames {
    static final int MOST_FRAMES = 1_000;

    /** The images that are being drawn may take this share of the heap. */
    private static final double HEAP_SHARE = 0.3;

    private RunFrames() {}

    /** Takes the frames one at a time, in the same order on any number of cores. */
    @FunctionalInterface
    interface Store<T> {
        /** Keeps the frame unless it needs more bytes than there is room for, and returns how many it needs. */
        long offer(int frame, T drawn, long room) throws IOException;
    }

    /**
     * The first step and the frames that are no steps are kept whatever their size.
     *
     * @param size the largest image that drawing a frame makes
     * @return a sentence that says how many steps were kept, if some were left out
     */
    static <T> Optional<String> draw(
            Run run, ImageSize size, long mostBytes, IntFunction<T> drawing, Store<T> store, Progress progress)
            throws IOException {
        List<Integer> order = coarseToFine(run);
        int others = run.frames() - run.iterations();
        int threads = threads(size);
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "frames");
            thread.setDaemon(true);
            return thread;
        });
        Queue<Future<T>> pending = new ArrayDeque<>();
        int kept = 0;
        try {
            for (long bytes = 0; kept < order.size(); kept++) {
                progress.checkCancelled();
                for (int next = kept + pending.size(); next < Math.min(order.size(), kept + 2 * threads); next++) {
                    int frame = order.get(next);
                    pending.add(pool.submit(() -> drawing.apply(frame)));
                }
                long room = kept <= others ? Long.MAX_VALUE : mostBytes - bytes;
                long needed = store.offer(order.get(kept), awaited(pending.remove()), room);
                if (needed > room) {
                    break;
                }
                bytes += needed;
                progress.report(Math.min(1, Math.max((double) bytes / mostBytes, (kept + 1.0) / order.size())));
            }
        } finally {
            // Not by an interrupt, which would close the file of a font that a frame is reading.
            pending.forEach(frame -> frame.cancel(false));
            pool.shutdown();
        }
        return kept == run.frames()
                ? Optional.empty()
                : Optional.of("To keep this export small, it shows " + (kept - others) + " of the run's "
                        + Numbers.count(run.iterations(), "step") + ".");
    }

    static List<Integer> coarseToFine(Run run) {
        return IntStream.range(0, run.frames())
                .boxed()
                .sorted(Comparator.comparingLong(frame -> run.phase(frame) == Phase.IMPROVE
                        ? Integer.toUnsignedLong(Integer.reverse(run.iterationsAt(frame) - 1))
                        : -1))
                .limit(MOST_FRAMES)
                .toList();
    }

    private static int threads(ImageSize size) {
        Runtime runtime = Runtime.getRuntime();
        double fitting = HEAP_SHARE * runtime.maxMemory() / ((double) size.width() * size.height() * Integer.BYTES);
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), fitting));
    }

    private static <T> T awaited(Future<T> frame) {
        try {
            return frame.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new CompletionException(failure);
        }
    }
}
