package mcap.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import mcap.solve.Progress;

/**
 * A progress bar on standard error. Where the work can be cut short, Ctrl+C cancels it, and the process stays until
 * this is closed, so that what is finished can be written.
 */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long QUIET_NANOS = 500_000_000;
    private static final int GRACE_SECONDS = 60;

    private final PrintWriter err;

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, which only makes a log untidy.
    private final boolean redraws = System.console() != null;

    private final long began = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread onInterrupt = new Thread(this::cancelAndWait, "interrupt");
    private volatile boolean cancelled;
    private int shown = -1;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    void cancelOnInterrupt() {
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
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
    synchronized void endLine() {
        if (redraws && shown >= 0) {
            err.println();
        }
        shown = -1;
    }

    @Override
    public void close() {
        endLine();
        closed.countDown();
        if (!cancelled) {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        }
    }

    private void cancelAndWait() {
        cancelled = true;
        try {
            if (!closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                err.println("Stopped before everything was written.");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
