package mcap.ui.map;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import mcap.picture.run.RunDisplay;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** The map or Shares, with the switch between them, and a frame while the keyboard goes there. */
public final class RunPane extends StackPane {
    private static final double ROOM_FOR_THE_BUTTONS = 580;

    private final WindowState state;
    private final MapView map;
    private final SharesView shares;

    public RunPane(UiContext context) {
        state = context.state();
        map = new MapView(context);
        shares = new SharesView(context);
        HBox bar = Controls.styled(
                Controls.row(
                        new HBox(
                                choice(RunDisplay.MAP, "Map", "Who is where (Ctrl+K)", Styles.LEFT_PILL),
                                choice(
                                        RunDisplay.SHARES,
                                        "Shares",
                                        "Who gets how much of each CAP (Ctrl+K)",
                                        Styles.RIGHT_PILL)),
                        Controls.shownWhen(
                                Controls.growing(map.toolbar()),
                                state.displayProperty().isEqualTo(RunDisplay.MAP))),
                "map-tools");
        Controls.narrowBelow(ROOM_FOR_THE_BUTTONS, bar);
        bar.setPickOnBounds(false);
        bar.setMinWidth(0);
        bar.setMaxHeight(Region.USE_PREF_SIZE);
        setAlignment(bar, Pos.TOP_LEFT);
        setMinSize(0, 0);
        getChildren().addAll(map, focusRing(), bar);
        state.displayProperty().subscribe((was, now) -> {
            boolean focused = map.surface().isFocused() || shares.isFocused();
            getChildren().set(0, now == RunDisplay.MAP ? map : shares);
            if (focused) {
                focusShown();
            }
        });
    }

    public MapView map() {
        return map;
    }

    public List<Exportable> exportables() {
        return List.of(map.exportable(), shares.exportable());
    }

    private void focusShown() {
        (state.displayProperty().get() == RunDisplay.MAP ? map.surface() : shares).requestFocus();
    }

    private ToggleButton choice(RunDisplay display, String label, String help, String side) {
        ToggleButton button = new ToggleButton(label) {
            /** One of the two always stays chosen. */
            @Override
            public void fire() {
                state.displayProperty().set(display);
                focusShown();
            }
        };
        button.setId("show-" + label.toLowerCase(Locale.ROOT));
        button.setMinWidth(Region.USE_PREF_SIZE);
        state.displayProperty().subscribe(now -> button.setSelected(now == display));
        return Controls.styled(Controls.explained(button, help), side);
    }

    /** The map has the focus from the start. The frame waits until the user has done something, to keep that screen calm. */
    private Node focusRing() {
        BooleanProperty used = new SimpleBooleanProperty();
        addEventFilter(KeyEvent.KEY_PRESSED, event -> used.set(true));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> used.set(true));
        Region ring = Controls.styled(new Region(), "focus-ring");
        ring.setMouseTransparent(true);
        Node surface = map.surface();
        ring.visibleProperty()
                .bind(surface.focusedProperty()
                        .or(shares.focusedProperty())
                        .and(used.or(surface.focusVisibleProperty())));
        return ring;
    }
}
