package mcap.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import mcap.draw.HintPicture;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.game.Option;
import mcap.game.Strategy;
import mcap.picture.panel.WorkingPicture;
import mcap.replay.Moment;
import mcap.replay.Working;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.map.SharesView;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The working for the user in focus, under whichever of its options is chosen. */
final class WorkingView extends PictureView {
    private final WindowState state;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Strategy> chosen = new SimpleObjectProperty<>();
    private final ObjectBinding<Optional<Working>> working;

    WorkingView(UiContext context) {
        super(context.theme());
        state = context.state();
        ObservableValue<Optional<Moment>> moment = state.playback().momentProperty();
        working = Bindings.createObjectBinding(this::workOut, moment, state.focusUserProperty(), chosen, open);
        // A selected CAP's card would stay in the working's place.
        open.addListener((property, was, on) -> {
            if (on && SharesView.selectedCap(state).isPresent()) {
                state.selection().clear();
            }
        });
        // A lesson expects the charts that the working would cover.
        state.document().onLoad(() -> open.set(false));
        setId("working");
        getStyleClass().addAll("panel", "last");
        showing(() -> Optional.of(picture()), working, moment);
        Controls.follow(
                () -> setAccessibleText(working.get().map(Working::text).orElseGet(this::hint)), working, moment);
        setMinHeight(USE_COMPUTED_SIZE);
        context.exporter().offer(this, this::exportable);
    }

    BooleanProperty openProperty() {
        return open;
    }

    /** The switch that opens it, and the choice of an option. */
    Node controls() {
        ToggleButton toggle = Controls.explained(
                new ToggleButton("Show the working"), "The paper's formulas with this user's numbers put in");
        toggle.setId("show-working");
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.selectedProperty().bindBidirectional(open);
        toggle.graphicProperty().bind(open.map(on -> new FontIcon(on ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        ComboBox<Strategy> choice =
                Controls.explained(Controls.choice("working-option", List.of(), this::label), "The option to work out");
        choice.setAccessibleText("The option to work out");
        choice.setPrefWidth(190);
        choice.valueProperty().bindBidirectional(chosen);
        Controls.follow(() -> offerOptions(choice), state.playback().momentProperty(), state.focusUserProperty(), open);
        FlowPane bar = new FlowPane(toggle, Controls.shownWhen(choice, working.map(Optional::isPresent)));
        bar.setMinWidth(0);
        return Controls.styled(bar, "working-bar", "ruled");
    }

    Exportable exportable() {
        return new Exportable(
                "The working",
                () -> state.freshMoment()
                        .flatMap(now -> working.get())
                        .map(lines -> new PaddedPicture(new WorkingPicture(lines))));
    }

    /** While a guess is open there is no working, since it would give the costs away. */
    private Optional<Moment> workable() {
        int user = state.focusUserProperty().get();
        return state.playback()
                .moment()
                .filter(now -> open.get()
                        && now.isOnPath()
                        && !now.hidesCostsOf(user)
                        && user >= 0
                        && user < now.game().userCount());
    }

    /** Each moment and each user begins with the option that the user has. */
    private void offerOptions(ComboBox<Strategy> choice) {
        int user = state.focusUserProperty().get();
        choice.setValue(null);
        choice.getItems()
                .setAll(workable()
                        .map(now -> now.game().options(user).stream()
                                .map(Option::strategy)
                                .toList())
                        .orElse(List.of()));
        workable().ifPresent(now -> choice.setValue(now.outcome().profile().get(user)));
    }

    private Optional<Working> workOut() {
        return workable()
                .flatMap(now -> now.game().options(state.focusUserProperty().get()).stream()
                        .filter(option -> option.strategy().equals(chosen.get()))
                        .findFirst()
                        .map(option -> Working.of(now.game(), now.outcome().profile(), option)));
    }

    private String label(Strategy strategy) {
        return workable()
                .filter(now -> strategy.cap() < now.game().capCount())
                .map(now -> now.game().userId(state.focusUserProperty().get()) + ": " + strategy.label(now.scenario()))
                .orElse("");
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    /** Enough for the working to keep its type. A least height that is set during layout would come too late for the scroll pane. */
    @Override
    protected double computeMinHeight(double width) {
        // The scroll pane asks without a width whether it may need its bar, so answer for the narrowest panel.
        double inner = width < 0 ? 200 : width - snappedLeftInset() - snappedRightInset();
        return working.get()
                .filter(lines -> inner > 0)
                .map(lines ->
                        Math.ceil(new WorkingPicture(lines).heightAt(inner)) + snappedTopInset() + snappedBottomInset())
                .orElse(0.0);
    }

    private Picture picture() {
        return working.get().<Picture>map(WorkingPicture::new).orElseGet(() -> new HintPicture("The working", hint()));
    }

    private String hint() {
        if (state.playback()
                .moment()
                .filter(now -> now.hidesCostsOf(state.focusUserProperty().get()))
                .isPresent()) {
            return "It would give the answer away, so it waits for your guess.";
        }
        return state.playback().moment().filter(Moment::isOnPath).isPresent()
                ? "Select a user to see the paper's formulas with its numbers put in."
                : "There is nothing to work out until every user has an option. Step forward.";
    }
}
