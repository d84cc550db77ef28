package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.UserOutcome;
import mcap.model.Numbers;
import mcap.replay.Moment;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** Playing by hand, and predicting the algorithm's moves. */
final class PlayPanel extends StackPane {
    private static final int MOST_NAMES = 12;

    private final WindowState state;

    PlayPanel(UiContext context) {
        state = context.state();
        Button begin = Controls.button(
                "all-local",
                "Start with all on their devices",
                "A fresh start for playing by hand",
                () -> context.attempt("This scenario cannot be played", () -> {
                    Game game = new Game(state.scenario());
                    state.explore(game, Profile.allLocal(game.userCount()), "Every task runs on its own device");
                }));
        Button once = Controls.button(
                "best-response",
                "Best response",
                "The first user that can gain takes its best option",
                state.hand()::bestResponse);
        Button finish = Controls.button(
                "run-to-end", "Run to the end", "Best responses from here until nobody gains", state.hand()::runToEnd);
        CheckBox predict =
                Controls.check("predict", "Predict", "Pause before each step and ask who will move, and where");
        predict.selectedProperty().bindBidirectional(state.playback().predictingProperty());
        Label score = Controls.label("", Styles.TEXT_BOLD);
        score.textProperty().bind(state.hand().scoreProperty());
        Label hint = Controls.paragraph("", Styles.TEXT_BOLD);
        hint.setId("play-state");
        Controls.follow(
                () -> {
                    Optional<Moment> moment = state.freshMoment().filter(Moment::isOnPath);
                    boolean stuck = moment.filter(
                                    now -> !now.asking() && !now.outcome().isEquilibrium())
                            .isEmpty();
                    once.setDisable(stuck);
                    finish.setDisable(stuck);
                    begin.setDisable(state.scenario().users().isEmpty());
                    hint.setText(moment.map(PlayPanel::hint).orElse("Solve, or start with all on their devices."));
                },
                state.playback().momentProperty(),
                state.staleProperty(),
                state.document().scenarioProperty());
        getChildren()
                .add(Controls.scrolling(Controls.styled(
                        Controls.column(
                                Controls.styled(new FlowPane(begin, once, finish, predict, score), "flow"),
                                hint,
                                Controls.paragraph(
                                        "Select a user on the map, then click one of its options on the right to move it there. A user marked ! could gain by moving. Step back to take a move back.",
                                        Styles.TEXT_MUTED)),
                        "padded")));
    }

    private static String hint(Moment moment) {
        if (moment.asking()) {
            return "Your guess: select a user, then click the option that it will take. Step forward to give up.";
        }
        List<String> restless = moment.outcome().users().stream()
                .filter(UserOutcome::canGain)
                .map(user -> moment.game().userId(user.option().user()))
                .toList();
        if (restless.isEmpty()) {
            return "This is a Nash equilibrium: nobody gains by moving alone.";
        }
        return (restless.size() > MOST_NAMES ? Numbers.count(restless.size(), "user") : String.join(", ", restless))
                + " could gain by moving.";
    }
}
