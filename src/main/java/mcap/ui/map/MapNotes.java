package mcap.ui.map;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.model.PlaceKey;
import mcap.picture.map.MapLayout;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The notes in the map's lower corner: that channels are pinned, and that a click places the new node. */
final class MapNotes extends VBox {
    private static final double ROOM_FOR_A_SENTENCE = 1050;
    private static final double ROOM_FOR_A_NOUN = 760;

    /** In less width only the lock and the button fit beside the legend. */
    private static final double ROOM_FOR_WORDS = 640;

    MapNotes(WindowState state, ObservableValue<Optional<PlaceKey>> placing) {
        Label place = Controls.label("", "map-prompt");
        place.setId("placing");
        place.setMouseTransparent(true);
        place.textProperty()
                .bind(placing.map(
                        key -> key.map(added -> "Click a spot for " + added.label() + ", or leave it where it is")
                                .orElse("")));
        Label text = Controls.explained(
                new Label("", new FontIcon(Feather.LOCK)),
                "A channel is the radio link between a user and a CAP. A pinned one keeps its speed, wherever the two are dragged");
        Button unpin = Controls.button(
                "unpin",
                "Unpin",
                "Let every channel follow the distance on the map",
                () -> state.document().edit(ScenarioEdits::unpin));
        HBox pinned = Controls.styled(Controls.row(text, Controls.styled(unpin, Styles.SMALL)), "map-note");
        pinned.managedProperty().bind(pinned.visibleProperty());
        Controls.follow(
                () -> {
                    long count = ScenarioEdits.pinnedLinks(state.scenario());
                    pinned.setVisible(count > 0);
                    text.setText(
                            (getWidth() < ROOM_FOR_A_NOUN ? String.valueOf(count) : Numbers.count(count, "channel"))
                                    + " pinned"
                                    + (getWidth() < ROOM_FOR_A_SENTENCE
                                            ? ""
                                            : ": dragging does not change " + (count == 1 ? "it" : "them")));
                    boolean aboveScale = MapLayout.distancesMatter(state.scenario());
                    boolean brief = !aboveScale && getWidth() < ROOM_FOR_WORDS;
                    text.setContentDisplay(brief ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
                    setPadding(new Insets(0, 0, aboveScale ? 36 : 4, brief ? 2 : 8));
                },
                state.document().scenarioProperty(),
                widthProperty());
        getChildren().addAll(Controls.shownWhen(place, placing.map(Optional::isPresent)), pinned);
        setSpacing(4);
        setAlignment(Pos.BOTTOM_LEFT);
        setFillWidth(false);
        setPickOnBounds(false);
    }
}
