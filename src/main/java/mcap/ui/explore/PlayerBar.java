package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Overflow;
import mcap.ui.state.Playback;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The narration, and the controls that move through the run. */
final class PlayerBar extends VBox {
    private static final List<Double> SPEEDS = List.of(0.5, 1.0, 2.0, 4.0, 16.0, 64.0);

    private static final double WIDE = 1200;
    private static final double NARROW = 760;

    private final WindowState state;
    private final Playback playback;
    private final Text verdict = Controls.styled(new Text(), "verdict");
    private final Text heading = Controls.styled(new Text(), "lead");
    private final Text sentence = new Text();
    private final TextFlow narration = new TextFlow(verdict, heading, sentence);
    private final Timeline timeline;
    private final BooleanProperty offerRandom = new SimpleBooleanProperty();

    PlayerBar(WindowState state) {
        this.state = state;
        playback = state.playback();
        timeline = Controls.growing(new Timeline(playback::seek));
        narration.setId("narration");
        narration.setAccessibleRole(AccessibleRole.TEXT);
        narration.setFocusTraversable(true);
        getStyleClass().add("player");
        Controls.narrowBelow(NARROW, this);
        widthProperty()
                .subscribe(width ->
                        pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), width.doubleValue() > WIDE));
        setMinHeight(Region.USE_PREF_SIZE);
        getChildren().addAll(narration, Overflow.sideways(transport()));
        Controls.follow(
                this::update,
                playback.momentProperty(),
                state.staleProperty(),
                state.solving().comparisonProperty(),
                state.hand().verdictProperty(),
                state.document().scenarioProperty());
    }

    private Node transport() {
        Button play =
                Controls.iconButton("play", Feather.PLAY, "Play or pause (Space on the map)", playback::togglePlay);
        play.graphicProperty()
                .bind(playback.playingProperty().map(playing -> new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
        ComboBox<Double> speed = Controls.explained(
                Controls.choice("speed", SPEEDS, factor -> Numbers.exact(factor) + "×"), "Playback speed");
        speed.setValue(playback.speedProperty().get());
        speed.setAccessibleText("Playback speed");
        speed.setMinWidth(Region.USE_PREF_SIZE);
        speed.valueProperty().subscribe(factor -> playback.speedProperty().set(factor));
        Button random = Controls.button(
                "from-random",
                "Try a random start",
                "The same scenario from a worse start, so that there are moves to watch",
                () -> {
                    state.methodProperty().set(Method.RANDOM_NE);
                    state.solve();
                });
        HBox row = Controls.row(
                Controls.iconButton("to-start", Feather.SKIP_BACK, "To the start", () -> playback.seek(0)),
                Controls.iconButton("step-back", Feather.CHEVRON_LEFT, "One step back (Page Up)", playback::back),
                play,
                Controls.iconButton(
                        "step-forward", Feather.CHEVRON_RIGHT, "One step forward (Page Down)", playback::forward),
                Controls.iconButton(
                        "to-end", Feather.SKIP_FORWARD, "Skip to the end", () -> playback.seek(Integer.MAX_VALUE)),
                timeline,
                Controls.shownWhen(Controls.styled(random, Styles.ACCENT, Styles.BUTTON_OUTLINED), offerRandom),
                Controls.shownWhen(speed, offerRandom.not()));
        row.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> state.shownMoment().isEmpty(), playback.momentProperty(), state.staleProperty()));
        return row;
    }

    private void update() {
        Optional<Moment> moment = state.shownMoment();
        Caption caption = moment.map(now -> Caption.of(now, state.search())).orElseGet(this::prompt);
        String said = state.hand().verdictProperty().get();
        verdict.setText(said.isEmpty() ? "" : said + " ");
        heading.setText(caption.heading() + " ");
        sentence.setText(Numbers.unbroken(caption.sentence()));
        narration.setAccessibleText(verdict.getText() + caption.text());
        offerRandom.set(moment.filter(now -> now.phase() == Phase.SETTLE
                        && now.run().iterations() == 0
                        && now.run()
                                .method()
                                .filter(method -> method != Method.RANDOM_NE)
                                .isPresent())
                .isPresent());
        timeline.show(moment);
    }

    private Caption prompt() {
        if (state.scenario().users().isEmpty()) {
            return new Caption("Nothing to solve yet.", "Add at least one user.");
        }
        return state.staleProperty().get()
                ? new Caption(
                        "Out of date.",
                        "The scenario has changed since this result. Press Solve again, or switch on Live.")
                : new Caption(
                        "Ready.",
                        state.scenario().caps().isEmpty()
                                ? "With no CAP every task runs on its device. Add one with + CAP, then press Solve."
                                : "Press Solve to watch each user choose where its task runs."
                                        + (state.scenario().moves().isPapers()
                                                ? ""
                                                : " " + state.scenario().moves().help()));
    }
}
