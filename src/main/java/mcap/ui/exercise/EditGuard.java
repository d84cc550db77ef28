package mcap.ui.exercise;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import mcap.exercise.Exercise;
import mcap.model.Scenario;
import mcap.ui.kit.Dialogs;

/** Refuses an edit that the open exercise does not allow, and says why. */
public final class EditGuard implements BiPredicate<Scenario, Scenario> {
    /** A key that is held down would otherwise fill the screen with one notice. */
    private final PauseTransition quiet = new PauseTransition(javafx.util.Duration.seconds(4));

    private final Supplier<Optional<Exercise>> open;
    private final Dialogs dialogs;
    private String said = "";

    public EditGuard(Supplier<Optional<Exercise>> open, Dialogs dialogs) {
        this.open = open;
        this.dialogs = dialogs;
        quiet.setOnFinished(event -> said = "");
    }

    @Override
    public boolean test(Scenario before, Scenario after) {
        Optional<String> reason = open.get()
                .flatMap(exercise -> exercise.refusal(before, after)
                        .map(change -> "That was taken back. " + change.what().label() + " " + change.rule()
                                + " in this exercise."
                                + (exercise.allows(change.what()) ? "" : " " + exercise.permissions())));
        reason.filter(text -> !text.equals(said)).ifPresent(text -> {
            said = text;
            quiet.playFromStart();
            dialogs.notice(text);
        });
        return reason.isEmpty();
    }
}
