package mcap.ui.state;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Makes the window's background jobs, and knows them all, for the status bar and Cancel. */
public final class Jobs {
    private final Executor uiThread;
    private final List<Job> all = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Optional<Job>> busy = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Consumer<String> onRefusal;
    private InstantSource clock = InstantSource.system();

    public Jobs(Executor uiThread, Consumer<String> onRefusal) {
        this.uiThread = uiThread;
        this.onRefusal = onRefusal;
    }

    public Job create() {
        return create(() -> {});
    }

    /** A job that also does something of its own when its work is refused. */
    Job create(Runnable whenRefused) {
        Job job = new Job(uiThread, reason -> {
            whenRefused.run();
            onRefusal.accept(reason);
        });
        all.add(job);
        job.runningProperty()
                .subscribe(running -> busy.set(
                        running
                                ? Optional.of(job)
                                : all.stream().filter(Job::isRunning).findFirst()));
        return job;
    }

    /** A job that is running, the latest to start if possible. */
    public ReadOnlyObjectProperty<Optional<Job>> busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** The present time, for deciding whether work has taken long. */
    public Instant now() {
        return clock.instant();
    }

    /** For tests, which cannot wait for long work. */
    public void useClock(InstantSource other) {
        clock = other;
    }

    public void abandonAll() {
        all.forEach(Job::abandon);
    }
}
