package mcap.ui.map;

import atlantafx.base.theme.Styles;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import mcap.io.lesson.View;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.picture.map.Camera;
import mcap.picture.map.MapLayout;
import mcap.picture.map.MapPicture;
import mcap.picture.run.RunDisplay;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Form;
import mcap.ui.kit.Locks;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.state.ScenarioDraft;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;

/** The map with its buttons. */
public final class MapView extends StackPane {
    public static final double ZOOM_STEP = 1.25;

    private final UiContext context;
    private final WindowState state;
    private final PictureView surface;
    private final ObjectProperty<Optional<Camera>> camera = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty following = new SimpleBooleanProperty(true);

    /** Whether the user has panned or zoomed. If not, a map of another size shows everything again. */
    private final BooleanProperty roaming = new SimpleBooleanProperty();

    /** The node that has just been added, while a click on the ground would still choose its spot. */
    private final ObjectProperty<Optional<PlaceKey>> placing = new SimpleObjectProperty<>(Optional.empty());

    public MapView(UiContext context) {
        this.context = context;
        state = context.state();
        surface = new PictureView(context.theme())
                .showing(
                        () -> Optional.of(
                                picture(state.playback().progressProperty().get())),
                        following,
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
        getChildren().addAll(surface, overlay, new MapNotes(state, placing), emptyHint());
        setMinSize(0, 0);
        new MapMouse(this, state, surface, overlay).install();
        surface.setOnKeyPressed(new MapKeys(this, state)::press);
        ContextMenu menu = new ContextMenu();
        surface.setOnContextMenuRequested(event -> {
            menu.getItems().setAll(menuItems(mapLayout().toMetres(event.getX(), event.getY())));
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
        state.document().onLoad(() -> {
            fit();
            following.set(true);
        });
        surface.layoutBoundsProperty()
                .subscribe((was, now) -> camera.set(camera.get().filter(held -> roaming.get())));
        Controls.follow(
                () -> placing.set(Optional.empty()),
                state.document().scenarioProperty(),
                state.selection().keysProperty(),
                surface.focusedProperty());
        Controls.follow(
                () -> surface.setAccessibleText(PlaceText.describeSelection(state, "Map")),
                state.selection().keysProperty(),
                state.playback().momentProperty(),
                state.document().scenarioProperty());
    }

    /** The whole map, whatever part of it the window shows. */
    public Exportable exportable() {
        return new Exportable(
                "Map",
                () -> Optional.of(new MapPicture(
                                state.scenario(),
                                state.playback().moment(),
                                1,
                                state.staleProperty().get(),
                                Set.of(),
                                state.baselineProperty().get(),
                                Optional.empty(),
                                false))
                        .filter(picture -> !state.isLagging()));
    }

    public MapLayout mapLayout() {
        return picture(1).layout(surface.getWidth(), surface.getHeight());
    }

    Node surface() {
        return surface;
    }

    public void takeFocus() {
        state.viewProperty().set(View.EXPLORE);
        state.displayProperty().set(RunDisplay.MAP);
        surface.requestFocus();
    }

    public void fit() {
        following.set(false);
        roaming.set(false);
        camera.set(Optional.empty());
    }

    public void zoom(double factor) {
        look(now -> now.zoomed(factor, 0, 0));
    }

    /** Changes the view. Until then it keeps everything in sight. */
    void look(UnaryOperator<Camera> change) {
        camera.set(Optional.of(change.apply(mapLayout().camera())));
        following.set(false);
        roaming.set(true);
    }

    /** Keeps the view still during an edit, which would otherwise shift the ground under the pointer. */
    void hold() {
        camera.set(Optional.of(mapLayout().camera()));
        following.set(false);
    }

    public void add(Scope scope) {
        add(scope, mapLayout().freeSpot());
    }

    void add(Scope scope, Point2D metres) {
        hold();
        context.attempt("Nothing was added", () -> state.selection().add(scope, metres.getX(), metres.getY()));
        takeFocus();
    }

    /** The node is there at once, on a free spot, so that nobody has to click a second time. */
    private void addAndPlace(Scope scope) {
        Set<PlaceKey> before = state.selection().keys();
        add(scope);
        placing.set(state.selection().single().filter(added -> !before.contains(added)));
    }

    boolean isPlacing() {
        return placing.get().isPresent();
    }

    /** Puts the node that has just been added here, within the same step of Undo. Tells whether there was one. */
    boolean placeNewNode(Point2D metres) {
        Optional<PlaceKey> added = placing.get();
        added.ifPresent(key -> {
            state.document().undo();
            add(key.scope(), metres);
        });
        return added.isPresent();
    }

    public void duplicate() {
        context.attempt("Nothing was duplicated", state.selection()::duplicate);
    }

    public void rename() {
        state.selection().single().ifPresent(key -> {
            Form form = new Form();
            TextField name = form.field(
                    "new-name", "Name", key.id(), text -> ScenarioDraft.renamed(state.scenario(), key, text.strip()));
            if (context.dialogs().confirm("Rename " + key.label(), "Rename", form)) {
                state.selection().rename(key, name.getText().strip());
            }
        });
    }

    private MapPicture picture(double progress) {
        return new MapPicture(
                state.scenario(),
                state.playback().moment(),
                progress,
                state.staleProperty().get(),
                state.selection().keys(),
                state.baselineProperty().get(),
                camera.get(),
                following.get(),
                true);
    }

    /** The map's own buttons, which stand beside the switch to Shares. */
    HBox toolbar() {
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
        ToggleButton follow =
                Controls.explained(new ToggleButton("Follow"), "Keep the mover of each step in the middle");
        follow.setId("follow");
        follow.setMinWidth(Region.USE_PREF_SIZE);
        follow.selectedProperty().bindBidirectional(following);
        ObservableValue<Boolean> canFollow = Bindings.createBooleanBinding(
                () -> state.playback().moment().isPresent() && (roaming.get() || MapLayout.isCity(state.scenario())),
                roaming,
                state.playback().momentProperty());
        Region gap = Controls.spacer();
        gap.setMouseTransparent(true);
        HBox bar = Controls.row(
                adding(Scope.USER, "+ User", "Add a user, then click its spot (U, or double-click the map)"),
                adding(Scope.CAP, "+ CAP", "Add a computing access point, then click its spot (C)"),
                gap,
                Controls.shownWhen(edits, keys.map(picked -> !picked.isEmpty())),
                Controls.shownWhen(follow, canFollow),
                Controls.button(
                        "fit",
                        "Fit",
                        "Show everything (F). Scroll or pinch to zoom, drag to pan, Shift+drag to select several",
                        this::fit));
        bar.setPickOnBounds(false);
        return bar;
    }

    private Node adding(Scope scope, String text, String help) {
        return Locks.on(
                Controls.button("add-" + scope.key(), text, help, () -> addAndPlace(scope)),
                state,
                exercise -> exercise.allowsAdding(scope));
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
