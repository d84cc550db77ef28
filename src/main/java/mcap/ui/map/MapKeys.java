package mcap.ui.map;

import java.awt.geom.Point2D;
import java.util.Set;
import javafx.scene.input.KeyEvent;
import mcap.model.PlaceKey;
import mcap.model.Scope;
import mcap.picture.map.MapLayout;
import mcap.ui.state.ScenarioEdits;
import mcap.ui.state.WindowState;

/** The keyboard on the map: whatever the mouse can do there. */
final class MapKeys {
    private static final double STEP_POINTS = 8;

    private final MapView map;
    private final WindowState state;

    MapKeys(MapView map, WindowState state) {
        this.map = map;
        this.state = state;
    }

    void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double step = event.isShiftDown() ? 5 * STEP_POINTS : STEP_POINTS;
        switch (event.getCode()) {
            case LEFT -> nudge(-step, 0);
            case RIGHT -> nudge(step, 0);
            case UP -> nudge(0, -step);
            case DOWN -> nudge(0, step);
            case N -> cycle(1);
            case P -> cycle(-1);
            case U -> map.add(Scope.USER);
            case C -> map.add(Scope.CAP);
            case F -> map.fit();
            case PLUS, ADD, EQUALS -> map.zoom(MapView.ZOOM_STEP);
            case MINUS, SUBTRACT -> map.zoom(1 / MapView.ZOOM_STEP);
            case DELETE, BACK_SPACE -> state.selection().delete();
            case ESCAPE -> state.selection().clear();
            case SPACE ->
                state.freshMoment().ifPresent(moment -> state.playback().togglePlay());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void nudge(double right, double down) {
        Set<PlaceKey> keys = state.selection().keys();
        if (keys.isEmpty()) {
            map.look(now -> now.panned(-4 * right, -4 * down));
            return;
        }
        map.hold();
        Point2D way = map.mapLayout().camera().metres(right, down);
        state.document().edit(scenario -> ScenarioEdits.move(scenario, keys, way.getX(), way.getY()));
    }

    private void cycle(int by) {
        state.selection().cycle(by);
        MapLayout layout = map.mapLayout();
        PlaceKey.places(state.scenario()).stream()
                .filter(place ->
                        state.selection().keys().contains(PlaceKey.of(place)) && !layout.shows(layout.at(place), -20))
                .findFirst()
                .ifPresent(place -> map.look(now -> now.centredOn(place.x(), place.y())));
    }
}
