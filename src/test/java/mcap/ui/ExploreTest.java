package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.game.Strategy;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.Slide;
import mcap.picture.shares.SharesLayout;
import mcap.replay.Moment;
import mcap.replay.Working;
import mcap.ui.map.SharesView;
import org.junit.jupiter.api.Test;

/** Shares, the working, and the room that the map gets. */
class ExploreTest extends WindowCase {
    @Test
    void inSharesAUserIsSelectedAndMovedByHand() {
        solveToEnd();
        clickOn("#show-shares");
        int from = moment().outcome().profile().get(5).cap();
        int to = from == 0 ? 1 : 0;
        Point2D row = inShares(layout -> layout.rowBounds(from, 5));
        clickOn(row);
        assertThat(ask(() -> state.selection().keys())).containsExactly(new PlaceKey(Scope.USER, "u6"));
        assertThat(spoken("#shares")).contains("u6", "Gets");
        drag(row).moveBy(30, 20).dropTo(inShares(layout -> layout.cardBounds(to)));
        assertThat(moment().outcome().profile().get(5).cap()).isEqualTo(to);
        assertThat(narration()).contains("You move u6");
    }

    @Test
    void sharesIsExportedAndPresented() throws IOException {
        solveToEnd();
        shortcut(KeyCode.K);
        export("This step as a slide…", folder.resolve("slide.png"));
        Slide expected = new Slide(moment(), 1, ask(state::search), RunDisplay.SHARES);
        assertThat(folder.resolve("slide.png")).hasBinaryContent(PictureExport.png(expected, ImageSize.SLIDE_WIDE));
        type(KeyCode.F5, KeyCode.S, KeyCode.ESCAPE);
        assertThat(lookup("#map").tryQuery()).isPresent();
    }

    @Test
    void aSelectedCapShowsItsCardAndTheWorkingFollowsTheChosenOption() {
        solveToEnd();
        clickOn(onMap(scenario().caps().get(1)));
        assertThat(spoken("#cap-card")).startsWith("CAP B").contains("Serves");
        clickOn("#show-working").clickOn(onMap(scenario().users().get(0)));
        Moment before = moment();
        pick("#working-option", 2);
        assertThat(spoken("#working"))
                .isEqualTo(Working.of(
                                before.game(),
                                before.outcome().profile(),
                                before.game().option(0, Strategy.cloudVia(0)))
                        .text());
        assertThat(moment()).isSameAs(before);
    }

    @Test
    void theWorkingWaitsForAGuess() {
        solveToEnd();
        clickOn("#show-working");
        interact(() -> state.playback().predictingProperty().set(true));
        clickOn("#to-start")
                .clickOn("#step-forward")
                .clickOn("#step-forward")
                .clickOn(onMap(scenario().users().get(0)));
        assertThat(moment().asking()).isTrue();
        assertThat(spoken("#working")).contains("waits for your guess").doesNotContainPattern("\\d");
    }

    @Test
    void aNewUserGoesWhereTheNextClickIsInOneStepOfUndo() {
        Scenario before = scenario();
        clickOn("#add-user");
        User wanted = new User("u11", 85, -75);
        clickOn(onMap(new User("spot", wanted.x(), wanted.y())));
        assertThat(scenario().users()).hasSize(11);
        assertThat(scenario().users().get(10).distanceTo(wanted)).isLessThan(1.5);
        Scenario placed = scenario();
        clickOn(onMap(new User("elsewhere", 85, 60)));
        assertThat(scenario()).isEqualTo(placed);
        shortcut(KeyCode.Z);
        assertThat(scenario()).isEqualTo(before);
    }

    @Test
    void theTablesFoldAwayAndTheSidePanelResizes() {
        Bounds usual = mapBounds();
        clickOn("#fold-tables");
        until(() -> mapBounds().getHeight() > usual.getHeight() + 150);
        clickOn("#tab-users");
        until(() -> Math.abs(mapBounds().getHeight() - usual.getHeight()) < 2);
        drag(new Point2D(usual.getMaxX() + 1, usual.getCenterY()))
                .moveBy(-20, 0)
                .dropBy(-80, 0);
        until(() -> mapBounds().getWidth() < usual.getWidth() - 90);
        assertThat(window.explore().sideShareProperty().get()).isBetween(0.33, 0.45);
    }

    @Test
    void followBringsTheMoverToTheMiddle() {
        solveToEnd();
        clickOn("#step-back");

        interact(() -> window.map().zoom(20));
        clickOn("#follow");
        for (int step = 0; step < 3; step++) {
            clickOn("#step-back");
            User mover = scenario().users().get(moment().focusUser());
            assertThat(mapBounds().contains(onMap(mover))).isTrue();
        }
    }

    @Test
    void theMapShowsItsFocusOnceItIsUsed() {
        Node ring = lookup(".focus-ring").query();
        assertThat(ring.isVisible()).isFalse();
        type(KeyCode.N);
        assertThat(ring.isVisible()).isTrue();
        clickOn("#seed");
        assertThat(ring.isVisible()).isFalse();
    }

    @Test
    void noKeyMovesTheHiddenRunWhileChartsArePresented() {
        solveToEnd();
        clickOn("#step-back").clickOn("#tab-compare").type(KeyCode.F5);
        Moment hidden = moment();
        String first = spoken("#slide");
        type(KeyCode.END);
        assertThat(spoken("#slide")).isNotEqualTo(first);
        type(KeyCode.HOME);
        assertThat(spoken("#slide")).isEqualTo(first);
        type(KeyCode.SPACE, KeyCode.PAGE_DOWN, KeyCode.LEFT, KeyCode.S);
        shortcut(KeyCode.END);
        shortcut(KeyCode.P);
        shortcut(KeyCode.ENTER);
        idle();
        assertThat(moment()).isSameAs(hidden);
        assertThat(state.displayProperty().get()).isEqualTo(RunDisplay.MAP);
    }

    private Bounds mapBounds() {
        Node map = lookup("#map").query();
        return map.localToScreen(map.getLayoutBounds());
    }

    private String spoken(String query) {
        return ask(() -> lookup(query).query().getAccessibleText());
    }

    private Point2D inShares(Function<SharesLayout, Optional<Rectangle2D>> part) {
        until(() -> true);
        return ask(() -> {
            SharesView shares = lookup("#shares").query();
            Rectangle2D box = shares.sharesLayout().flatMap(part).orElseThrow();
            return shares.localToScreen(box.getCenterX(), box.getCenterY());
        });
    }
}
