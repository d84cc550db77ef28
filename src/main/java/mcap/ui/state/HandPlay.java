package mcap.ui.state;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import mcap.game.Board;
import mcap.game.Option;
import mcap.solve.Step;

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
                branch(now, option, true);
            }
        });
    }

    /** One step of Algorithm 2. */
    public void bestResponse() {
        onPath().ifPresent(now -> IntStream.range(0, now.game().userCount())
                .filter(user -> now.outcome().users().get(user).canGain())
                .findFirst()
                .ifPresent(
                        user -> branch(now, new Board(now.game(), now.outcome().profile()).bestResponse(user), false)));
    }

    public void runToEnd() {
        onPath().ifPresent(now -> job.start("Following best responses", run -> {
            Story story = now.story().finish(now.moves(), run);
            run.deliver(() -> playback.play(story, story.frameOfStep(now.moves())));
        }));
    }

    private void branch(Moment now, Option option, boolean byHand) {
        Story story = now.story().branch(now.moves(), option, byHand);
        playback.playMove(story, story.frameOfStep(now.moves()));
    }

    private void guess(Moment now, Option option) {
        Step step = now.story().path().steps().get(now.moves());
        boolean rightUser = step.user() == option.user();
        boolean right = rightUser && step.to().equals(option.strategy());
        guesses++;
        hits += right ? 1 : 0;
        score.set(hits + " of " + guesses + " right");
        verdictFrame = now.frame();
        playback.reveal();
        String user = now.game().userId(option.user());
        if (rightUser) {
            verdict.set(right ? "Right!" : "The right user, but another option is its best.");
        } else {
            verdict.set(
                    now.outcome().users().get(option.user()).canGain()
                            ? user + " could have gained too, but another was asked first."
                            : "No: before this step " + user + " had nothing to gain.");
        }
    }

    private Optional<Moment> onPath() {
        return playback.moment().filter(Moment::isOnPath);
    }
}
