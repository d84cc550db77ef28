package mcap.ui.equilibria;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.ui.kit.Controls;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.Job;
import mcap.ui.state.WindowState;

/** The pieces that the pages of this view share. */
final class EquilibriaControls {
    private EquilibriaControls() {}

    /** The content once the work has its answer; until then its progress with Cancel, or a way to start again. */
    static Node awaiting(BackgroundResult<?> work, Node content) {
        Job job = work.job();
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(280);
        bar.progressProperty().bind(job.progressProperty());
        Node working = Controls.invitation(
                "Working it out…",
                "You can go on in another view meanwhile.",
                bar,
                Controls.button("inquiry-cancel", "Cancel", "Stop this work", job::cancel));
        Node stopped = Controls.invitation(
                "Stopped",
                "The work ended before it had an answer.",
                Controls.button("inquiry-retry", "Start again", "Do the work again", work::retry));
        BooleanExpression answered =
                BooleanExpression.booleanExpression(work.answerProperty().map(Optional::isPresent));
        return Controls.growing(new StackPane(
                Controls.shownWhen(content, answered),
                Controls.shownWhen(working, answered.not().and(job.runningProperty())),
                Controls.shownWhen(
                        stopped, answered.not().and(job.runningProperty().not()))));
    }

    /** The scenario under the paper's rule, which the equilibria do not depend on; empty while it has no users. */
    static ObservableValue<Optional<Scenario>> studied(WindowState state) {
        return state.document()
                .scenarioProperty()
                .map(scenario -> Optional.of(scenario.withMoves(MoveRule.PAPER))
                        .filter(game -> !game.users().isEmpty()));
    }

    /** A large number under its name. */
    static Node figure(String id, String name, String help, ObservableValue<String> value) {
        Label number = Controls.label("", "big-number");
        number.setId(id);
        number.textProperty().bind(value);
        return new VBox(Controls.explained(Controls.labelFor(name, number), help), Controls.explained(number, help));
    }

    static ComboBox<String> userChoice(String id) {
        ComboBox<String> box = Controls.choice(id, List.of(), Function.identity());
        box.setPrefWidth(120);
        return box;
    }

    /** Offers the scenario's users, keeping the choice where it can, and returns the chosen one's index. */
    static int offerUsers(ComboBox<String> box, Scenario scenario, int fallback) {
        List<String> ids = scenario.users().stream().map(User::id).toList();
        int kept = box.getValue() == null ? -1 : ids.indexOf(box.getValue());
        int chosen = kept >= 0 ? kept : Math.min(fallback, ids.size() - 1);
        if (!ids.equals(box.getItems())) {
            box.getItems().setAll(ids);
        }
        box.getSelectionModel().select(chosen);
        return chosen;
    }
}
