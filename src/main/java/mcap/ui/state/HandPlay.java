package mcap.ui.state;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import mcap.game.Option;
import mcap.replay.Guess;
import mcap.replay.Moment;
import mcap.replay.Run;

/** Playing the game by hand from the moment on show, and guessing the next move. */
public final class HandPlay {
    private final Playback playback;
    private final Job job;
    private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper score = new ReadOnlyStringWrapper("");
    private int verdictFrame = -1;
    private int guesses;
    private int hits;

    HandPlay(Playback playback, Jobs jobs) {
        this.playback = playback;
        job = jobs.create();
        playback.momentProperty().subscribe(() -> {
            job.abandon();
            if (playback.moment()
                    .filter(now -> now.frame() == verdictFrame && !now.asking())
                    .isEmpty()) {
                verdict.set("");
            }
        });
        playback.predictingProperty().subscribe(on -> {
            guesses = 0;
            hits = 0;
            score.set("");
        });
    }

    /** What came of the guess about the step on show; otherwise empty. */
    public ReadOnlyStringProperty verdictProperty() {
        return verdict.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty scoreProperty() {
        return score.getReadOnlyProperty();
    }

    /** Moves the option's user there; or, while a question is open, answers it. */
    public void choose(Option option) {
        onPath().ifPresent(now -> {
            if (now.asking()) {
                guess(now, option);
            } else if (!now.outcome().profile().get(option.user()).equals(option.strategy())) {
                branch(now, now.run().withMove(now.iterations(), option));
            }
        });
    }

    /** One step by the run's rule. */
    public void nextStep() {
        goOn(1, this::branch);
    }

    public void runToEnd() {
        goOn(Integer.MAX_VALUE, (now, run) -> playback.play(run, run.frameOfStep(now.iterations())));
    }

    private void goOn(int steps, BiConsumer<Moment, Run> show) {
        onPath().filter(now -> now.canGoOn() && !now.asking())
                .ifPresent(now -> job.start("Following the rule", task -> {
                    Run run = now.run().continued(now.iterations(), steps, task);
                    task.deliver(() -> show.accept(now, run));
                }));
    }

    private void branch(Moment now, Run run) {
        playback.playMove(run, run.frameOfStep(now.iterations()));
    }

    private void guess(Moment now, Option option) {
        Guess guess = Guess.of(now, option);
        guesses++;
        hits += guess.right() ? 1 : 0;
        score.set(hits + " of " + guesses + " right");
        verdictFrame = now.frame();
        playback.reveal();
        verdict.set(guess.verdict());
    }

    private Optional<Moment> onPath() {
        return playback.moment().filter(Moment::isOnPath);
    }
}
