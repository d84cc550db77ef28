package mcap.ui.state;

import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import mcap.solve.Progress;

/**
 * The answer to a question that may change, computed in the background. When the question changes, the answer is
 * discarded and the work stops, so the answer always belongs to the present question.
 */
public final class BackgroundResult<T> {
    private final Job job;
    private final ObservableValue<?> question;
    private final Runnable work;
    private final ReadOnlyObjectWrapper<Optional<T>> answer = new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean asked;

    /** The question is everything that the answer depends on, or empty while there is nothing to ask. */
    public <Q> BackgroundResult(
            Jobs jobs, ObservableValue<Optional<Q>> question, String activity, BiFunction<Q, Progress, T> compute) {
        this.question = question;
        job = jobs.create();
        work = () -> question.getValue()
                .ifPresent(now -> job.start(activity, task -> {
                    T found = compute.apply(now, task);
                    task.deliver(() -> answer.set(Optional.of(found)));
                }));
        question.subscribe((was, now) -> {
            asked = false;
            job.abandon();
            answer.set(Optional.empty());
        });
    }

    public Job job() {
        return job;
    }

    public ObservableValue<?> question() {
        return question;
    }

    public Optional<T> answer() {
        return answer.get();
    }

    public ReadOnlyObjectProperty<Optional<T>> answerProperty() {
        return answer.getReadOnlyProperty();
    }

    /** Starts on the present question, unless it was asked already. */
    public void ask() {
        if (!asked) {
            retry();
        }
    }

    /** Starts again after a Cancel. */
    public void retry() {
        asked = true;
        work.run();
    }
}
