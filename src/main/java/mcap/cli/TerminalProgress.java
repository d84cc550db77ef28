package mcap.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.text.Numbers;

/** Puts the progress of some work into words for the {@link ProgressLine}, if standard error has one. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final BooleanSupplier cancelled;
    private volatile String task;
    private volatile double fractionDone = Double.NaN;
    private volatile double gap = Double.NaN;

    TerminalProgress(PrintWriter err, String task, BooleanSupplier cancelled) {
        this.err = err;
        this.task = task;
        this.cancelled = cancelled;
        if (err instanceof ProgressLine.Messages messages) {
            messages.status.show(this::words);
        }
    }

    /** Goes on to another part of the work. */
    void begin(String next) {
        fractionDone = Double.NaN;
        gap = Double.NaN;
        task = next;
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void report(double fraction) {
        fractionDone = fraction;
    }

    @Override
    public void reportBounds(double lowerBound, double bestCost) {
        gap = lowerBound > 0 ? Solution.gap(bestCost, lowerBound) : Double.NaN;
    }

    private String words() {
        double fraction = fractionDone;
        double above = gap;
        if (fraction >= 0) {
            int filled = (int) (WIDTH * Math.min(1, fraction));
            return task + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (int) (100 * fraction) + "%";
        }
        return above >= 0 ? task + ", " + Numbers.significant(100 * above, 2) + "% above its bound" : task;
    }

    @Override
    public void close() {
        if (err instanceof ProgressLine.Messages messages) {
            messages.status.show(ProgressLine.WORKING);
        }
    }
}
