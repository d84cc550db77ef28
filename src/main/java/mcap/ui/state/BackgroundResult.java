package mcap.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.solve.Progress;

/** The answer to one question at a time, worked out in the background. Asking the same again costs nothing. */
public final class BackgroundResult<T> {
    private final Job job;
    private final ReadOnlyObjectWrapper<Optional<T>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private List<Object> question = List.of();
    private Runnable work = () -> {};

    public BackgroundResult(Jobs jobs) {
        job = jobs.create();
    }

    public Job job() {
        return job;
    }

    public Optional<T> answer() {
        return answer.get();
    }

    public ReadOnlyObjectProperty<Optional<T>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** The question is everything that the answer depends on. */
    public void ask(List<Object> asked, String activity, Function<Progress, T> compute) {
        if (!asked.equals(question)) {
            question = asked;
            work = () -> job.start(activity, task -> {
                T found = compute.apply(task);
                task.deliver(() -> answer.set(Optional.of(found)));
            });
            answer.set(Optional.empty());
            work.run();
        }
    }

    /** Stops working on a question that no longer matters. */
    public void drop() {
        if (job.isRunning()) {
            job.abandon();
            question = List.of();
        }
    }

    /** Starts again after a Cancel. */
    public void retry() {
        work.run();
    }
}
