package mcap.ui.state;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import mcap.solve.Progress;
import mcap.solve.SolverException;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Work off the UI thread, one piece at a time. New work replaces the old, whose results are then never delivered. */
public final class Job {
    private final Executor uiThread;
    private final Consumer<String> onRefusal;
    private final Executor worker = worker();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private @Nullable Task current;

    /**
     * {@code onRefusal} gets the reason when work is refused or has no answer. Any other failure is a bug, and is
     * thrown.
     */
    public Job(Executor uiThread, Consumer<String> onRefusal) {
        this.uiThread = uiThread;
        this.onRefusal = onRefusal;
    }

    /** One background thread, which ends when idle and never keeps the app from quitting. */
    public static Executor worker() {
        return new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "background");
            thread.setDaemon(true);
            return thread;
        });
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    public boolean isRunning() {
        return running.get();
    }

    /** From 0 to 1. It is never indeterminate, since that bar moves all the time, even with reduced motion. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty statusProperty() {
        return status.getReadOnlyProperty();
    }

    public void start(String activity, Consumer<Task> work) {
        cancel();
        Task task = new Task();
        current = task;
        progress.set(0);
        status.set(activity);
        running.set(true);
        worker.execute(() -> task.perform(work));
    }

    /** Asks the work to stop. Any result that it still delivers is used. */
    public void cancel() {
        if (current != null) {
            current.cancelled = true;
        }
    }

    /** Asks the work to stop, and ignores any result that it still delivers. */
    public void abandon() {
        cancel();
        current = null;
        running.set(false);
    }

    /** What the running work uses to report progress and to deliver its results. */
    public final class Task implements Progress {
        private final AtomicReference<@Nullable Runnable> news = new AtomicReference<>();
        private volatile boolean cancelled;

        /** Runs on the UI thread, unless newer work has started by then. */
        public void deliver(Runnable result) {
            uiThread.execute(() -> {
                if (current == this) {
                    result.run();
                }
            });
        }

        public void describe(String activity) {
            deliver(() -> status.set(activity));
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        @Override
        public void report(double fraction) {
            deliverLatest(() -> progress.set(fraction));
        }

        @Override
        public void reportBounds(double lowerBound, double bestCost) {
            deliverLatest(() -> status.set("Searching for the optimum: between " + Numbers.significant(lowerBound, 6)
                    + " and " + Numbers.significant(bestCost, 6) + " s"));
        }

        /** Reports can come far faster than frames are drawn, so only the latest waits in the UI thread's queue. */
        private void deliverLatest(Runnable report) {
            if (news.getAndSet(report) == null) {
                deliver(() -> Optional.ofNullable(news.getAndSet(null)).ifPresent(Runnable::run));
            }
        }

        private void perform(Consumer<Task> work) {
            try {
                checkCancelled();
                work.accept(this);
            } catch (CancellationException stopped) {
                describe("Cancelled");
            } catch (InputException | SolverException refusal) {
                deliver(() -> onRefusal.accept(String.valueOf(refusal.getMessage())));
            } finally {
                deliver(Job.this::abandon);
            }
        }
    }
}
