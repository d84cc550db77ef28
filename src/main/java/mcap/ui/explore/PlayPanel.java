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
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.state.Moment;
import mcap.ui.state.Workbench;

/** Playing by hand, and predicting the algorithm's moves. */
final class PlayPanel extends StackPane {
    private static final int MOST_NAMES = 12;

    private final Workbench bench;

    PlayPanel(Desk desk) {
        bench = desk.bench();
        Button begin = Controls.button(
                "all-local",
                "Start with all on their devices",
                "A fresh start for playing by hand",
                () -> desk.attempt("This scenario cannot be played", () -> {
                    Game game = new Game(bench.scenario());
                    bench.explore(game, Profile.allLocal(game.userCount()), "Every task runs on its own device");
                }));
        Button once = Controls.button(
                "best-response",
                "Best response",
                "The first user that can gain takes its best option",
                bench.hand()::bestResponse);
        Button finish = Controls.button(
                "run-to-end", "Run to the end", "Best responses from here until nobody gains", bench.hand()::runToEnd);
        CheckBox predict =
                Controls.check("predict", "Predict", "Pause before each step and ask who will move, and where");
        predict.selectedProperty().bindBidirectional(bench.playback().predictingProperty());
        Label score = Controls.label("", Styles.TEXT_BOLD);
        score.textProperty().bind(bench.hand().scoreProperty());
        Label state = Controls.paragraph("", Styles.TEXT_BOLD);
        state.setId("play-state");
        Controls.follow(
                () -> {
                    Optional<Moment> moment = bench.freshMoment().filter(Moment::isOnPath);
                    boolean stuck = moment.filter(
                                    now -> !now.asking() && !now.outcome().isEquilibrium())
                            .isEmpty();
                    once.setDisable(stuck);
                    finish.setDisable(stuck);
                    begin.setDisable(bench.scenario().users().isEmpty());
                    state.setText(moment.map(PlayPanel::state).orElse("Solve, or start with all on their devices."));
                },
                bench.playback().momentProperty(),
                bench.staleProperty(),
                bench.document().scenarioProperty());
        getChildren()
                .add(Controls.scrolling(Controls.styled(
                        Controls.column(
                                Controls.styled(new FlowPane(begin, once, finish, predict, score), "flow"),
                                state,
                                Controls.paragraph(
                                        "Select a user on the map, then click one of its options on the right to move it there. A user marked ! could gain by moving. Step back to take a move back.",
                                        Styles.TEXT_MUTED)),
                        "padded")));
    }

    private static String state(Moment moment) {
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
