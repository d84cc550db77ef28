package mcap.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Tells on standard error what a slow command is doing. It goes by the clock, so no work can stay silent. On a terminal
 * one line is redrawn, and wiped before any other text; a log gets whole lines, fewer as time goes on.
 */
final class ProgressLine implements AutoCloseable {
    static final Supplier<String> WORKING = () -> "Working";

    private static final long TICK_MILLIS = 200;
    private static final long TERMINAL_QUIET_MILLIS = 1_000;
    private static final long LOG_QUIET_MILLIS = 2_000;

    /** A line that wraps cannot be redrawn. */
    private static final int MOST_LETTERS = 70;

    private final Writer messages;
    private final boolean redraws;
    private final LongSupplier clockMillis;
    private final long began;
    private final Timer timer = new Timer("status line", true);
    private volatile Supplier<String> activity = WORKING;
    private long quietSince;
    private int drawn;
    private boolean midLine;
    private boolean closed;

    /** Standard error, through which a command reaches its status line. */
    static final class Messages extends PrintWriter {
        final ProgressLine status;

        Messages(ProgressLine status) {
            super(new BufferedWriter(status.new Watched(status.messages, true)), true);
            this.status = status;
        }
    }

    ProgressLine(Writer messages, boolean redraws, LongSupplier clockMillis) {
        this.messages = messages;
        this.redraws = redraws;
        this.clockMillis = clockMillis;
        began = clockMillis.getAsLong();
        quietSince = began;
    }

    static ProgressLine ticking(Writer messages) {
        ProgressLine status = new ProgressLine(messages, Terminal.isAttached(), () -> System.nanoTime() / 1_000_000);
        TimerTask tick = new TimerTask() {
            @Override
            public void run() {
                status.tick();
            }
        };
        status.timer.schedule(tick, TICK_MILLIS, TICK_MILLIS);
        return status;
    }

    /** Standard output, which the status line keeps out of the way of. */
    Writer beside(Writer results) {
        return new BufferedWriter(new Watched(results, redraws));
    }

    void show(Supplier<String> now) {
        activity = now;
    }

    synchronized void tick() {
        long now = clockMillis.getAsLong();
        long quiet = redraws ? TERMINAL_QUIET_MILLIS : Math.max(LOG_QUIET_MILLIS, (now - began) / 10);
        if (closed || midLine || now - quietSince < quiet) {
            return;
        }
        String doing = activity.get();
        String line = doing.substring(0, Math.min(doing.length(), MOST_LETTERS)) + ", " + (now - began) / 1000 + " s";
        if (redraws) {
            print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        } else {
            print(line + System.lineSeparator());
            quietSince = now;
        }
    }

    private void wipe() {
        if (drawn > 0) {
            print("\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
        }
    }

    private void print(String text) {
        try {
            messages.write(text);
            messages.flush();
        } catch (IOException nobodyReads) {
            closed = true;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        wipe();
    }

    /** Passes text on at once, and tells the status line of it. */
    private final class Watched extends Writer {
        private final Writer target;
        private final boolean sharesLines;

        Watched(Writer target, boolean sharesLines) {
            this.target = target;
            this.sharesLines = sharesLines;
        }

        @Override
        public void write(char[] text, int from, int length) throws IOException {
            synchronized (ProgressLine.this) {
                wipe();
                long before = clockMillis.getAsLong();
                target.write(text, from, length);
                target.flush();
                long after = clockMillis.getAsLong();
                // Output that had to wait is being read in a pager, whose screen is best left alone.
                quietSince = (sharesLines || after - before > TICK_MILLIS) ? after : quietSince;
                midLine = (sharesLines && length > 0) ? text[from + length - 1] != '\n' : midLine;
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
