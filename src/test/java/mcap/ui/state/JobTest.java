package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import mcap.solve.Progress;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;

/** The test's own thread plays the UI thread, and takes each delivery when it chooses. */
class JobTest {
    private final BlockingQueue<Runnable> deliveries = new LinkedBlockingQueue<>();
    private final List<String> heard = new ArrayList<>();
    private final Jobs jobs = new Jobs(deliveries::add, heard::add);
    private final Job job = jobs.create();

    private void finish(Job running) throws InterruptedException {
        while (running.isRunning()) {
            deliveries.take().run();
        }
    }

    private static void awaitCancel(Progress task, Semaphore started) {
        started.release();
        while (!task.isCancelled()) {
            Thread.yield();
        }
    }

    private Semaphore startUntilCancelled() {
        Semaphore started = new Semaphore(0);
        job.start("Old", task -> {
            awaitCancel(task, started);
            task.deliver(() -> heard.add("old"));
        });
        return started;
    }

    @Test
    void newWorkDropsWhatTheOldStillDelivers() throws InterruptedException {
        startUntilCancelled().acquire();
        job.start("New", task -> task.deliver(() -> heard.add("new")));
        assertThat(job.statusProperty().get()).isEqualTo("New");
        finish(job);

        assertThat(heard).containsExactly("new");
        assertThat(jobs.busyProperty().get()).isEmpty();
    }

    @Test
    void cancelledWorkMayStillDeliverItsBest() throws InterruptedException {
        startUntilCancelled().acquire();
        job.cancel();
        finish(job);

        assertThat(heard).containsExactly("old");
    }

    @Test
    void abandonedWorkDeliversNothing() throws InterruptedException {
        startUntilCancelled().acquire();
        job.abandon();
        assertThat(job.isRunning()).isFalse();
        deliveries.take().run();

        assertThat(heard).isEmpty();
    }

    @Test
    void aRefusalIsHeardAndEndsTheWork() throws InterruptedException {
        job.start("Solving", task -> {
            throw new InputException("too large");
        });
        finish(job);

        assertThat(heard).containsExactly("too large");
    }

    @Test
    void onlyTheLatestOfManyReportsWaitsForTheWindow() throws InterruptedException {
        Semaphore reported = new Semaphore(0);
        job.start("Solving", task -> {
            IntStream.rangeClosed(1, 1000).forEach(n -> task.report(n / 2000.0));
            awaitCancel(task, reported);
        });
        reported.acquire();
        assertThat(deliveries).hasSize(1);
        job.cancel();
        finish(job);

        assertThat(job.progressProperty().get()).isEqualTo(0.5);
    }

    @Test
    void aResultIsWorkedOutOnceForEachQuestionAndNeverOutlivesIt() throws InterruptedException {
        SimpleObjectProperty<Optional<Integer>> question = new SimpleObjectProperty<>(Optional.of(3));
        AtomicInteger runs = new AtomicInteger();
        BackgroundResult<Integer> square = new BackgroundResult<>(jobs, question, "Squaring", (n, progress) -> {
            runs.incrementAndGet();
            return n * n;
        });
        square.ask();
        finish(square.job());
        question.set(Optional.of(3));
        square.ask();
        assertThat(square.answer()).contains(9);
        assertThat(runs).hasValue(1);

        question.set(Optional.of(4));
        assertThat(square.answer()).isEmpty();
        assertThat(square.job().isRunning()).isFalse();
        square.ask();
        question.set(Optional.of(5));
        square.ask();
        finish(square.job());
        assertThat(square.answer()).contains(25);

        question.set(Optional.empty());
        square.ask();
        assertThat(square.job().isRunning()).isFalse();
        assertThat(square.answer()).isEmpty();
    }

    @Test
    void aCancelledResultWaitsForARetry() throws InterruptedException {
        Semaphore started = new Semaphore(0);
        AtomicInteger runs = new AtomicInteger();
        BackgroundResult<String> result = new BackgroundResult<>(
                jobs, new SimpleObjectProperty<>(Optional.of("asked")), "Waiting", (word, progress) -> {
                    if (runs.incrementAndGet() == 1) {
                        awaitCancel(progress, started);
                        progress.checkCancelled();
                    }
                    return word;
                });
        result.ask();
        started.acquire();
        result.job().cancel();
        finish(result.job());
        result.ask();
        assertThat(result.job().isRunning()).isFalse();
        assertThat(result.answer()).isEmpty();

        result.retry();
        finish(result.job());
        assertThat(result.answer()).contains("asked");
    }
}
