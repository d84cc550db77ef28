package mcap.ui.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import mcap.io.OperatingSystem;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.picture.map.Camera;
import mcap.picture.map.MapLayout;
import mcap.ui.kit.Controls;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.Selection;
import mcap.ui.state.WindowState;

/** The mouse on the map: select, drag nodes, pan, zoom, and sweep a band over several. */
final class MapMouse {
    private static final double CLICK_SLOP = 3;

    private final MapView map;
    private final WindowState state;
    private final Region surface;
    private final Rectangle band = Controls.styled(new Rectangle(), "band");
    private final Tooltip hint = Controls.tooltip("");

    private final ScrollReader scrolls = new ScrollReader(OperatingSystem.current());

    private Consumer<MouseEvent> onDrag = event -> {};
    private Runnable onClick = () -> {};
    private Point2D pressed = new Point2D.Double();
    private boolean dragging;

    MapMouse(MapView map, WindowState state, Region surface, Pane overlay) {
        this.map = map;
        this.state = state;
        this.surface = surface;
        band.setVisible(false);
        overlay.getChildren().add(band);
    }

    void install() {
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::drag);
        surface.setOnMouseReleased(event -> release());
        surface.setOnMouseMoved(this::hover);
        surface.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                if (under(event).isPresent()) {
                    map.rename();
                } else {
                    map.add(Scope.USER, map.mapLayout().toMetres(event.getX(), event.getY()));
                }
            }
        });
        surface.addEventHandler(ScrollEvent.ANY, this::scroll);
        surface.setOnZoom(event -> {
            letGo();
            zoom(event.getZoomFactor(), event.getX(), event.getY());
        });
    }

    private void scroll(ScrollEvent event) {
        switch (scrolls.meaningOf(event, System.nanoTime() / 1_000_000)) {
            case PAN -> {
                letGo();
                map.look(now -> now.panned(event.getDeltaX(), event.getDeltaY()));
            }
            case ZOOM -> zoom(ScrollReader.zoomFactor(event), event.getX(), event.getY());
            case NOTHING -> {}
        }
    }

    /** On a touch screen the first finger also acts as the mouse. Once a second joins it, it must not drag too. */
    private void letGo() {
        onDrag = event -> {};
        onClick = () -> {};
    }

    private void press(MouseEvent event) {
        surface.requestFocus();
        pressed = new Point2D.Double(event.getX(), event.getY());
        dragging = false;
        Camera start = map.mapLayout().camera();
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        boolean adding = event.isShiftDown() || event.isShortcutDown();
        Optional<PlaceKey> hit = under(event).map(PlaceKey::of);
        Selection selection = state.selection();
        Set<PlaceKey> before = selection.keys();
        onClick = () -> {};
        onDrag = to -> map.look(now -> start.panned(to.getX() - pressed.getX(), to.getY() - pressed.getY()));
        if (hit.isPresent() && adding) {
            selection.toggle(hit.get());
        } else if (hit.isPresent()) {
            if (!before.contains(hit.get())) {
                selection.only(hit.get());
            }
            if (primary) {
                onClick = () -> selection.only(hit.get());
                onDrag = to -> moveSelection(to, start);
            }
        } else if (adding) {
            onDrag = to -> sweep(to, before);
        } else if (primary) {
            onClick = () -> {
                if (!map.placeNewNode(map.mapLayout().toMetres(event.getX(), event.getY()))) {
                    selection.clear();
                }
            };
        }
    }

    private void drag(MouseEvent event) {
        dragging |= pressed.distance(event.getX(), event.getY()) > CLICK_SLOP;
        if (dragging) {
            onDrag.accept(event);
        }
    }

    private void release() {
        band.setVisible(false);
        state.document().commit();
        if (!dragging) {
            onClick.run();
        }
    }

    /** A node stays on the map however far the pointer goes. */
    private void moveSelection(MouseEvent to, Camera start) {
        double right = Math.max(0, Math.min(surface.getWidth(), to.getX())) - pressed.getX();
        double down = Math.max(0, Math.min(surface.getHeight(), to.getY())) - pressed.getY();
        map.hold();
        Point2D way = start.metres(right, down);
        state.document()
                .preview(scenario ->
                        ScenarioEdits.move(scenario, state.selection().keys(), way.getX(), way.getY()));
    }

    private void sweep(MouseEvent to, Set<PlaceKey> before) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(pressed.getX(), pressed.getY(), to.getX(), to.getY());
        band.setVisible(true);
        band.relocate(box.getX(), box.getY());
        band.setWidth(box.getWidth());
        band.setHeight(box.getHeight());
        MapLayout layout = map.mapLayout();
        Stream<PlaceKey> inside = PlaceKey.places(state.scenario()).stream()
                .filter(place -> box.contains(layout.at(place)))
                .map(PlaceKey::of);
        state.selection().set(Stream.concat(before.stream(), inside).toList());
    }

    private void hover(MouseEvent event) {
        Optional<Place> place = under(event);
        surface.setCursor(place.isPresent() ? Cursor.HAND : map.isPlacing() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        if (place.isPresent()) {
            hint.setText(PlaceText.describe(state, place.get()));
            Tooltip.install(surface, hint);
        } else {
            hint.hide();
            Tooltip.uninstall(surface, hint);
        }
    }

    private void zoom(double factor, double x, double y) {
        map.look(now -> now.zoomed(factor, x - surface.getWidth() / 2, y - surface.getHeight() / 2));
    }

    private Optional<Place> under(MouseEvent event) {
        return map.mapLayout().placeAt(event.getX(), event.getY());
    }
}
