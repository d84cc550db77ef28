package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import mcap.exercise.Changeable;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.UserOutcome;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Locks;
import mcap.ui.kit.MoveRuleChoice;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** The rule for who moves, playing by hand, and predicting the steps. */
final class PlayPanel extends StackPane {
    private static final int MOST_NAMES = 12;
    private static final double NARROW = 760;
    private static final double HEIGHT_FOR_HELP = 165;
    private static final double HEIGHT_FOR_NARROW_HELP = 230;
    private static final String BY_HAND =
            "To move a user by hand, click it on the map, then click one of its options on the right. A user marked ! could gain by moving.";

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
                "best-response", "Next step", "One step by the rule for who moves (Ctrl+B)", state.hand()::nextStep);
        once.textProperty()
                .bind(state.document()
                        .scenarioProperty()
                        .map(scenario -> scenario.moves().isPapers() ? "Best response" : "Next step"));
        Button finish = Controls.button(
                "run-to-end",
                "Run to the end",
                "Steps by the rule from here, until the users settle or go round in a cycle",
                state.hand()::runToEnd);
        CheckBox predict = Controls.check(
                "predict",
                "Predict",
                "Pause before each step and ask who will move, and where. The ! marks are hidden meanwhile.");
        predict.selectedProperty().bindBidirectional(state.playback().predictingProperty());
        Label score = Controls.label("", Styles.TEXT_BOLD);
        score.textProperty().bind(state.hand().scoreProperty());
        Label help = Controls.paragraph("", Styles.TEXT_MUTED);
        help.textProperty()
                .bind(state.document()
                        .scenarioProperty()
                        .map(scenario -> scenario.moves().help() + " " + BY_HAND));
        Label hint = Controls.paragraph("", Styles.TEXT_BOLD);
        hint.setId("play-state");
        Tooltip helpTip = Controls.tooltip("");
        helpTip.textProperty().bind(help.textProperty());
        hint.setTooltip(helpTip);
        Stream.of(begin, once, finish).forEach(button -> Controls.styled(button, Styles.SMALL));
        Controls.follow(
                () -> {
                    Optional<Moment> moment = state.shownMoment().filter(Moment::isOnPath);
                    boolean stuck =
                            moment.filter(now -> !now.asking() && now.canGoOn()).isEmpty();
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
                                Controls.styled(new FlowPane(rule(), predict, score), "flow"),
                                Controls.styled(new FlowPane(begin, once, finish), "flow"),
                                hint,
                                Controls.shownWhen(help, roomForHelp())),
                        "padded")));
    }

    /** A low panel would cut the explanation in half. The caption and the panel beside the map say the same. */
    private ObservableValue<Boolean> roomForHelp() {
        return Bindings.createBooleanBinding(
                () -> getHeight() >= (getWidth() < NARROW ? HEIGHT_FOR_NARROW_HELP : HEIGHT_FOR_HELP),
                widthProperty(),
                heightProperty());
    }

    private Node rule() {
        MoveRuleChoice choice = new MoveRuleChoice("moves");
        choice.setMinWidth(Region.USE_PREF_SIZE);
        state.document()
                .scenarioProperty()
                .subscribe(scenario -> choice.ruleProperty().set(scenario.moves()));
        choice.ruleProperty().subscribe((was, now) -> {
            if (!now.equals(state.scenario().moves())) {
                state.document().edit(scenario -> scenario.withMoves(now));
            }
        });
        return Controls.row(
                Locks.on(Controls.labelFor("Who moves", choice), state, exercise -> exercise.allows(Changeable.MOVES)),
                choice);
    }

    private static String hint(Moment moment) {
        if (moment.asking()) {
            return "Your guess: click a user, then the option that it will take. Step forward to give up.";
        }
        if (!moment.marksWhoCouldGain()) {
            return "Predict hides who could gain. Step forward for the next question.";
        }
        List<String> restless = moment.outcome().users().stream()
                .filter(UserOutcome::canGain)
                .map(user -> moment.game().userId(user.option().user()))
                .toList();
        if (restless.isEmpty()) {
            return moment.canGoOn()
                    ? "Nobody gains by moving alone, but a pair may."
                    : "This is a Nash equilibrium: nobody gains by moving alone.";
        }
        return (restless.size() > MOST_NAMES ? Numbers.count(restless.size(), "user") : String.join(", ", restless))
                + " could gain by moving.";
    }
}
