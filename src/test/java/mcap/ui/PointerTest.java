package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import mcap.model.Cap;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.picture.shares.SharesLayout;
import mcap.ui.kit.Enlarged;
import mcap.ui.map.SharesView;
import org.junit.jupiter.api.Test;

/** Drags and double clicks, also with large text. */
class PointerTest extends WindowCase {
    @Test
    void withLargeTextABoxKeepsItsWidthAndAColumnsEdgeStaysUnderThePointer() {
        interact(() -> state.textPercentProperty().set(150));
        until(() -> Enlarged.factorAt(lookup("#start-from").query()) == 1.5);
        Region box = lookup("#start-from").query();
        double width = ask(() -> box.prefWidth(-1));
        clickOn(box).type(KeyCode.ESCAPE);
        interact(box::requestLayout);
        assertThat(ask(() -> box.prefWidth(-1))).isEqualTo(width);

        Node input = cell("#users", 0, "Input");
        Bounds before = ask(() -> input.localToScreen(input.getLayoutBounds()));
        drag(new Point2D(before.getMaxX(), before.getMinY() - 20)).moveBy(10, 0).dropBy(50, 0);
        until(() -> input.localToScreen(input.getLayoutBounds()).getMaxX() > before.getMaxX());
        assertThat(ask(() -> input.localToScreen(input.getLayoutBounds()).getMaxX()))
                .isCloseTo(before.getMaxX() + 60, within(3.0));
    }

    @Test
    void aUserDraggedToACapOutOfItsRangeIsToldWhy() {
        load(Scenario.EMPTY.withPlaces(
                List.of(new Cap("A", 0, 0), new Cap("B", 900, 0)),
                List.of(new User("near", 5, 0), new User("far", 905, 0))));
        solveToEnd();
        shortcut(KeyCode.K);
        until(() -> true);
        SharesView shares = lookup("#shares").query();
        SharesLayout layout = ask(() -> shares.sharesLayout().orElseThrow());
        Function<Rectangle2D, Point2D> centre =
                box -> ask(() -> shares.localToScreen(box.getCenterX(), box.getCenterY()));
        drag(centre.apply(layout.rowBounds(0, 0).orElseThrow()))
                .dropTo(centre.apply(layout.cardBounds(1).orElseThrow()));
        until(() -> lookup(".notice-text").tryQuery().isPresent());
        assertThat(textOf(".notice-text")).startsWith("near cannot use CAP B: it is 895.0 m away");
    }

    @Test
    void shiftDragSelectsSeveralAndADoubleClickAddsAUser() {
        load(Scenario.EMPTY.withPlaces(
                List.of(new Cap("A", 0, 0)),
                List.of(new User("u1", 60, 20), new User("u2", 80, -20), new User("u3", -80, 0))));
        until(() -> true);
        List<User> users = scenario().users();
        Point2D from = onMap(users.get(0)).subtract(45, 45);
        press(KeyCode.SHIFT).drag(from).dropTo(onMap(users.get(1)).add(45, 45)).release(KeyCode.SHIFT);
        assertThat(ask(() -> state.selection().keys()))
                .containsExactlyInAnyOrder(PlaceKey.of(users.get(0)), PlaceKey.of(users.get(1)));

        doubleClickOn(onMap(users.get(2)).midpoint(onMap(scenario().caps().get(0))));
        assertThat(scenario().users()).hasSize(4);
        assertThat(scenario().users().get(3).x()).isCloseTo(-40, within(2.0));
    }
}
