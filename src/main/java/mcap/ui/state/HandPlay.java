package mcap.ui.state;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import mcap.game.Option;
import mcap.model.Channel;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.replay.Guess;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.text.Numbers;

/** Playing the game by hand from the moment on show, and guessing the next move. */
public final class HandPlay {
    private final Playback playback;
    private final Document document;
    private final Job job;
    private final ReadOnlyStringWrapper verdict = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper score = new ReadOnlyStringWrapper("");
    private int verdictFrame = -1;
    private int guesses;
    private int hits;

    HandPlay(Playback playback, Document document, Jobs jobs) {
        this.document = document;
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

    /** Moves the option's user there; or, where Predict hides its costs, takes that as a guess. */
    public void choose(Option option) {
        onPath().ifPresent(now -> playback.askAbout(option.user()));
        onPath().ifPresent(now -> {
            if (now.asking()) {
                guess(now, option);
            } else if (!now.outcome().profile().get(option.user()).equals(option.strategy())) {
                Run run = now.run().withMove(now.iterations(), option);
                branch(now, run);
                remember(
                        "the move of " + now.game().userId(option.user()) + " by hand",
                        now,
                        run,
                        run.frameOfStep(now.iterations()));
            }
        });
    }

    /** Why this user cannot be moved to this CAP now, if it cannot. A negative index is its device. */
    public Optional<String> refusal(PlaceKey user, int cap) {
        if (onPath().isEmpty()) {
            return playback.moment()
                    .map(now -> now.isOnPath()
                            ? "This result is out of date. Press Solve, and then move " + user.id() + "."
                            : "The users have no options yet. Step forward, and then move " + user.id() + ".");
        }
        Scenario scenario = document.scenario();
        int index = user.indexIn(scenario);
        if (cap < 0 || index < 0) {
            return Optional.empty();
        }
        Channel channel =
                Channel.between(scenario.users().get(index), scenario.caps().get(cap), scenario.radio());
        String cannot =
                user.id() + " cannot use CAP " + scenario.caps().get(cap).id() + ": ";
        if (channel.link().forbidden()) {
            return Optional.of(cannot + "this link is forbidden in Channels.");
        }
        return channel.inRange()
                ? Optional.empty()
                : Optional.of(cannot + "it is " + Numbers.readable(channel.metres()) + " m away, and the range is "
                        + Numbers.readable(scenario.radio().rangeMetres()) + " m.");
    }

    /** One step by the run's rule. */
    public void nextStep() {
        goOn("the step by the rule", 1, this::branch);
    }

    public void runToEnd() {
        goOn(
                "the run to the end",
                Integer.MAX_VALUE,
                (now, run) -> playback.play(run, run.frameOfStep(now.iterations())));
    }

    private void goOn(String name, int steps, BiConsumer<Moment, Run> show) {
        onPath().filter(now -> now.canGoOn() && !now.asking())
                .ifPresent(now -> job.start("Following the rule", task -> {
                    Run run = now.run().continued(now.iterations(), steps, task);
                    task.deliver(() -> {
                        show.accept(now, run);
                        remember(name, now, run, run.frames() - 1);
                    });
                }));
    }

    private void branch(Moment now, Run run) {
        playback.playMove(run, run.frameOfStep(now.iterations()));
    }

    private void remember(String name, Moment before, Run run, int frame) {
        Run old = before.run();
        int oldFrame = before.frame();
        document.played(name, () -> playback.show(old, oldFrame), () -> playback.show(run, frame));
    }

    private void guess(Moment now, Option option) {
        Guess guess = Guess.of(now, option);
        guesses++;
        hits += guess.right() ? 1 : 0;
        score.set(hits + " of " + guesses + " right");
        verdictFrame = now.frame();
        // The run stops after the move, so that the verdict stays for the class to discuss.
        playback.reveal(false);
        verdict.set(guess.verdict());
    }

    private Optional<Moment> onPath() {
        return playback.moment().filter(now -> now.isOnPath() && now.scenario().isSameGame(document.scenario()));
    }
}
