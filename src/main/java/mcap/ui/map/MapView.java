package mcap.ui.map;

import atlantafx.base.theme.Styles;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import mcap.game.UserOutcome;
import mcap.model.Cap;
import mcap.model.Numbers;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.picture.Camera;
import mcap.picture.MapLayout;
import mcap.picture.MapPicture;
import mcap.replay.View;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Form;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;

/** The map with its buttons. */
public final class MapView extends StackPane {
    public static final double ZOOM_STEP = 1.25;

    private final UiContext context;
    private final WindowState state;
    private final PictureView surface;
    private final ObjectProperty<Optional<Camera>> camera = new SimpleObjectProperty<>(Optional.empty());

    public MapView(UiContext context) {
        this.context = context;
        state = context.state();
        surface = new PictureView(context.theme())
                .showing(
                        () -> Optional.of(picture(
                                camera.get(),
                                state.selection().keys(),
                                state.playback().progressProperty().get())),
                        camera,
                        state.document().scenarioProperty(),
                        state.selection().keysProperty(),
                        state.playback().momentProperty(),
                        state.playback().progressProperty(),
                        state.staleProperty(),
                        state.baselineProperty());
        surface.setId("map");
        surface.setFocusTraversable(true);
        surface.setAccessibleHelp(
                "N and P select the next and the previous node, arrow keys move it, U adds a user and C a CAP");
        Pane overlay = new Pane();
        overlay.setMouseTransparent(true);
        getChildren().addAll(surface, overlay, toolbar(), emptyHint());
        setMinSize(0, 0);
        new MapMouse(this, state, surface, overlay).install();
        surface.setOnKeyPressed(new MapKeys(this, state)::press);
        ContextMenu menu = new ContextMenu();
        surface.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(menuItems(mapLayout().toMetres(event.getX(), event.getY())));
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        state.document().onLoad(this::fit);
        Controls.follow(
                () -> surface.setAccessibleText(describeSelection()),
                state.selection().keysProperty(),
                state.playback().momentProperty(),
                state.document().scenarioProperty());
    }

    /** The whole map, whatever part of it the window shows. */
    public Exportable exportable() {
        return new Exportable("Map", () -> Optional.of(picture(Optional.empty(), Set.of(), 1)));
    }

    public MapLayout mapLayout() {
        return picture(camera.get(), Set.of(), 1).layout(surface.getWidth(), surface.getHeight());
    }

    public void takeFocus() {
        state.viewProperty().set(View.EXPLORE);
        surface.requestFocus();
    }

    public void fit() {
        camera.set(Optional.empty());
    }

    public void zoom(double factor) {
        look(now -> now.zoomed(factor, 0, 0));
    }

    /** Changes the view. Until then it keeps everything in sight; an edit on the map holds it still. */
    void look(UnaryOperator<Camera> change) {
        camera.set(Optional.of(change.apply(mapLayout().camera())));
    }

    public void add(Scope scope) {
        add(scope, mapLayout().freeSpot());
    }

    void add(Scope scope, Point2D metres) {
        look(UnaryOperator.identity());
        context.attempt("Nothing was added", () -> state.selection().add(scope, metres.getX(), metres.getY()));
        surface.requestFocus();
    }

    public void duplicate() {
        context.attempt("Nothing was duplicated", state.selection()::duplicate);
    }

    public void rename() {
        state.selection().single().ifPresent(key -> {
            Form form = new Form();
            TextField name = form.field(
                    "new-name", "Name", key.id(), text -> ScenarioEdits.rename(state.scenario(), key, text.strip()));
            if (context.dialogs().confirm("Rename " + key.label(), "Rename", form)) {
                state.selection().rename(key, name.getText().strip());
            }
        });
    }

    /** A place, where it is, and what it does in the result on show. */
    String describe(Place place) {
        PlaceKey key = PlaceKey.of(place);
        String where = key.label() + " at " + Numbers.readable(place.x()) + " m, " + Numbers.readable(place.y()) + " m";
        return state.freshMoment()
                .filter(moment -> moment.hasProfile() && key.indexIn(moment.scenario()) >= 0)
                .map(moment -> {
                    int index = key.indexIn(moment.scenario());
                    if (place instanceof Cap) {
                        return where + "\nFinishes in "
                                + Numbers.seconds(moment.outcome().capTimes().get(index));
                    }
                    UserOutcome own = moment.outcome().users().get(index);
                    return where + "\nRuns: " + own.strategy().label(moment.scenario()) + "\nOwn cost "
                            + Numbers.seconds(own.cost())
                            + (own.canGain() && !moment.asking()
                                    ? "\nCould gain " + Numbers.seconds(own.regret()) + " by moving"
                                    : "");
                })
                .orElse(where);
    }

    private String describeSelection() {
        Scenario scenario = state.scenario();
        return state.selection()
                .single()
                .flatMap(key -> PlaceKey.places(scenario).stream()
                        .filter(place -> PlaceKey.of(place).equals(key))
                        .findFirst())
                .map(this::describe)
                .orElse("Map of " + Numbers.count(scenario.users().size(), "user") + " and "
                        + Numbers.count(scenario.caps().size(), "CAP") + ", "
                        + state.selection().keys().size() + " selected");
    }

    private MapPicture picture(Optional<Camera> view, Set<PlaceKey> selected, double progress) {
        return new MapPicture(
                state.scenario(),
                state.playback().moment(),
                progress,
                state.staleProperty().get(),
                selected,
                state.baselineProperty().get(),
                view);
    }

    private Node toolbar() {
        ObservableValue<Set<PlaceKey>> keys = state.selection().keysProperty();
        Button rename = Controls.iconButton("rename", Feather.EDIT_2, "Rename (F2)", this::rename);
        rename.disableProperty().bind(keys.map(picked -> picked.size() != 1));
        HBox edits = Controls.row(
                rename,
                Controls.iconButton("duplicate", Feather.COPY, "Duplicate (Ctrl+D)", this::duplicate),
                Controls.styled(
                        Controls.button(
                                "delete", "Delete", "Delete what is selected (Delete)", state.selection()::delete),
                        Styles.DANGER));
        Region gap = Controls.spacer();
        gap.setMouseTransparent(true);
        HBox bar = Controls.styled(
                Controls.row(
                        Controls.button(
                                "add-user", "+ User", "Add a user (U, or double-click the map)", () -> add(Scope.USER)),
                        Controls.button("add-cap", "+ CAP", "Add a computing access point (C)", () -> add(Scope.CAP)),
                        Controls.button(
                                "fit",
                                "Fit",
                                "Show everything (F). Scroll to zoom, drag to pan, Shift+drag to select several",
                                this::fit),
                        gap,
                        Controls.shownWhen(edits, keys.map(picked -> !picked.isEmpty()))),
                "map-tools");
        bar.setPickOnBounds(false);
        bar.setMaxHeight(Region.USE_PREF_SIZE);
        StackPane.setAlignment(bar, Pos.TOP_LEFT);
        return bar;
    }

    private Node emptyHint() {
        Node hint = Controls.invitation(
                "An empty map", "Add a CAP and a few users with the buttons above, or open one of the Samples.");
        hint.setMouseTransparent(true);
        return Controls.shownWhen(
                hint,
                state.document()
                        .scenarioProperty()
                        .map(now -> now.users().isEmpty() && now.caps().isEmpty()));
    }

    private List<MenuItem> menuItems(Point2D metres) {
        List<MenuItem> items = new ArrayList<>(List.of(
                Controls.item("Add a user here", () -> add(Scope.USER, metres)),
                Controls.item("Add a CAP here", () -> add(Scope.CAP, metres))));
        if (state.selection().single().isPresent()) {
            items.add(Controls.item("Rename…", this::rename));
        }
        if (!state.selection().keys().isEmpty()) {
            items.addAll(List.of(
                    Controls.item("Duplicate", this::duplicate), Controls.item("Delete", state.selection()::delete)));
        }
        items.add(new SeparatorMenuItem());
        items.addAll(context.exporter().items(exportable()));
        return items;
    }
}
