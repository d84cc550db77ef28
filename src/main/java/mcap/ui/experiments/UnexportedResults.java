package mcap.ui.experiments;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import mcap.study.Figure;
import mcap.text.Numbers;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** Asks before the results of a long experiment are discarded, unless they have been exported. */
final class UnexportedResults {
    /** Anything quicker is as easily run again as asked about. */
    private static final Duration LONG = Duration.ofSeconds(10);

    private final UiContext context;
    private final Job job;
    private final ObservableValue<List<Figure>> figures;
    private final Supplier<Instant> now;
    private Instant began;
    private Instant ended;
    private List<Figure> exported = List.of();

    UnexportedResults(UiContext context, Job job, ObservableValue<List<Figure>> figures) {
        this.context = context;
        this.job = job;
        this.figures = figures;
        now = context.state().jobs()::now;
        began = now.get();
        ended = began;
        job.runningProperty().subscribe((was, running) -> {
            ended = now.get();
            if (running) {
                began = ended;
            }
        });
    }

    /** Returns what an export of the present results calls, from any thread, once it has succeeded. */
    Runnable receipt() {
        List<Figure> results = figures.getValue();
        return () -> Platform.runLater(() -> exported = results);
    }

    /** Whether the results may go: they are cheap, they are exported, or the user says so. */
    boolean mayDiscard(String verb) {
        Duration spent = Duration.between(began, job.isRunning() ? now.get() : ended);
        List<Figure> results = figures.getValue();
        boolean nothingNew = results.equals(exported) || results.stream().allMatch(Figure::isEmpty);
        if (spent.compareTo(LONG) < 0 || (nothingNew && !job.isRunning())) {
            return true;
        }
        String time = spent.toMinutes() < 2
                ? Numbers.count(spent.toSeconds(), "second")
                : Numbers.count(spent.toMinutes(), "minute");
        return context.dialogs()
                .agree(
                        "Discard the experiment's results?",
                        (job.isRunning() ? "The experiment has been running for " : "The last experiment took ")
                                + time
                                + ", and its results have not been exported. To keep them, cancel and use Export in the Experiments view.",
                        verb);
    }
}
