package mcap.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import mcap.solve.Progress;

/** A progress bar on standard error. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long QUIET_NANOS = 500_000_000;

    private final PrintWriter err;
    private final BooleanSupplier cancelled;
    private final boolean redraws = Terminal.isAttached();
    private final long began = System.nanoTime();
    private int shown = -1;

    TerminalProgress(PrintWriter err, BooleanSupplier cancelled) {
        this.err = err;
        this.cancelled = cancelled;
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** On a terminal one line is redrawn at each per cent. A log gets a line at each tenth, and quick work none. */
    @Override
    public synchronized void report(double fraction) {
        int percent = redraws ? (int) (100 * fraction) : 10 * (int) (10 * fraction);
        if (percent > shown && System.nanoTime() - began > QUIET_NANOS) {
            shown = percent;
            int filled = WIDTH * percent / 100;
            String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + "%";
            err.print(redraws ? "\r" + bar : bar + System.lineSeparator());
            err.flush();
        }
    }

    /** Leaves the bar's line, so that other text can follow. */
    @Override
    public synchronized void close() {
        if (redraws && shown >= 0) {
            err.println();
        }
    }
}
