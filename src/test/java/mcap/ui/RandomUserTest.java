package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.game.Option;
import mcap.io.lesson.View;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.replay.Moment;
import mcap.ui.kit.PendingEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * A seeded random user, who edits, drags, deletes, moves by hand, undoes, solves, exports, cancels and switches views,
 * in mid-play and with Live on too. For a long run: {@code mvn test -Dtest=RandomUserTest -Dactions=10000}, which also prints the retained memory.
 */
class RandomUserTest extends WindowCase {
    private static final int ACTIONS = Integer.getInteger("actions", 160);
    private static final List<String> BUTTONS = List.of(
            "solve",
            "solve",
            "solve",
            "cancel",
            "live",
            "reseed",
            "add-user",
            "add-cap",
            "delete",
            "duplicate",
            "fit",
            "unpin",
            "play",
            "step-forward",
            "step-back",
            "to-end",
            "tab-explore",
            "tab-explore",
            "tab-explore",
            "tab-compare",
            "tab-experiments",
            "tab-equilibria",
            "tab-users",
            "tab-caps",
            "tab-channels",
            "tab-cloud-and-radio",
            "tab-what-if",
            "tab-play",
            "tab-rounds",
            "all-local",
            "best-response",
            "run-to-end",
            "predict",
            "pin-baseline",
            "next-round",
            "open-answer",
            "tab-all-equilibria",
            "tab-whose-optimum",
            "open-profile",
            "mark-pairs",
            "tab-payoff-matrix",
            "tab-misreport-lab",
            "open-equilibrium",
            "payoff-solve",
            "inquiry-cancel");
    private static final List<String> TYPED = List.of("0", "0,5", "12", "1e-9", "1e9", "-3", ".5*", "", "u1", "<b>");
    private static final int MOST_NODES = 12;

    private int laggingChecks;
    private int movesUndone;
    private final Random random = new Random(Long.getLong("seed", 1));

    @Override
    boolean needsPixels() {
        return true;
    }

    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    void nothingThrowsAndNoResultIsPassedOffAsFresh() {
        assertEveryButtonExists();
        int liveChecks = 0;
        for (int action = 1; action <= ACTIONS; action++) {
            if (action % 60 == 30) {
                interact(() -> state.liveProperty().set(true));
            }
            ask(() -> {
                act();
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                assertThat(showsThisGameOrNothing()).isTrue();
                // Only while Live is solving may the screen show an earlier scenario's result.
                assertThat(!state.isLagging()
                                || (state.liveProperty().get()
                                        && state.jobs().busyProperty().get().isPresent()))
                        .isTrue();
                if (state.isLagging()) {
                    assertOnlyTheScenarioCanBeExported();
                }
                return true;
            });
            if (action % 5 == 0
                    && ask(() -> state.liveProperty().get()
                            && !state.scenario().users().isEmpty())) {
                idle();
                assertThat(ask(() -> state.freshMoment().isPresent() && showsThisGameOrNothing()))
                        .as("Live has caught up")
                        .isTrue();
                liveChecks++;
            }
            if (action % 1000 == 0) {
                idle();
                System.gc();
                System.out.println(action + " actions: "
                        + (Runtime.getRuntime().totalMemory()
                                        - Runtime.getRuntime().freeMemory())
                                / 1_000_000 + " MB retained");
            }
        }
        assertThat(List.of(liveChecks, laggingChecks, movesUndone))
                .as("how often each case came up")
                .doesNotContain(0);
        assertThat(lookup("#error-dialog").tryQuery()).isEmpty();
    }

    /** A view is built when it is first shown, so each is opened once. The random choice itself skips what is hidden. */
    private void assertEveryButtonExists() {
        Set<String> missing = new TreeSet<>(BUTTONS);
        interact(state::solveToEnd);
        idle();
        for (String view : List.of("tab-compare", "tab-equilibria", "tab-explore")) {
            interact(() -> lookup("#" + view).queryAs(ButtonBase.class).fire());
            Node page = ask(() -> lookup("#" + view).query());
            for (Node tab : ask(() -> lookup(".tab-button").queryAll())) {
                if (tab.getParent() != page.getParent()) {
                    interact(((ButtonBase) tab)::fire);
                }
                until(() -> true);
                interact(() -> missing.removeIf(id -> stage.getScene().lookup("#" + id) instanceof ButtonBase));
            }
        }
        interact(() -> lookup("#tab-users").queryAs(ButtonBase.class).fire());
        assertThat(missing).as("the ids that no button has").isEmpty();
    }

    private boolean showsThisGameOrNothing() {
        return state.freshMoment().stream().allMatch(now -> now.scenario().isSameGame(state.scenario()));
    }

    private void act() {
        List<Place> places = PlaceKey.places(state.scenario());
        if (places.size() > MOST_NODES || random.nextInt(150) == 0) {
            state.document()
                    .load(
                            TableTwo.draw(
                                    1 + random.nextInt(6),
                                    random.nextInt(3),
                                    random.nextBoolean(),
                                    random.nextInt(100),
                                    0),
                            false);
            return;
        }
        switch (random.nextInt(17)) {
            case 0 -> undo();
            case 8, 9 -> moveByHand();
            case 10, 11 -> export();
            case 1 -> state.document().redo();
            case 2, 3 ->
                shown("#map")
                        .filter(map -> !places.isEmpty())
                        .ifPresent(map -> dragOn(map, window.map().mapLayout().at(any(places))));
            case 4 -> shown(".editable").ifPresent(table -> edit((TableView<?>) table));
            case 5 ->
                shown("#options")
                        .ifPresent(options -> mouse(options, MouseEvent.MOUSE_CLICKED, 100, 40 + random.nextInt(100)));
            case 6 -> state.playback().tick(3 * random.nextDouble());
            case 7 ->
                state.document().edit(scenario -> scenario.withMoves(MoveRule.of(any(List.of(MoveOrder.values())))));
            default ->
                any(BUTTONS.stream()
                                .flatMap(id -> shown("#" + id).stream())
                                .map(ButtonBase.class::cast)
                                .toList())
                        .fire();
        }
    }

    /** Half of the moves are taken back at once, which must leave the scenario alone. */
    private void moveByHand() {
        Optional<Moment> shown = state.shownMoment().filter(now -> now.isOnPath() && !now.asking());
        shown.ifPresent(before -> {
            Scenario scenario = state.scenario();
            boolean fresh = state.freshMoment().isPresent();
            Option option = any(before.game().allOptions());
            state.hand().choose(option);
            boolean moved = state.shownMoment().orElseThrow().run() != before.run();
            assertThat(moved)
                    .isEqualTo(fresh
                            && !before.outcome().profile().get(option.user()).equals(option.strategy()));
            if (moved && random.nextBoolean()) {
                movesUndone++;
                state.document().undo();
                assertThat(state.freshMoment().orElseThrow().run()).isSameAs(before.run());
                assertThat(state.scenario()).isEqualTo(scenario);
            }
        });
    }

    /** Undo changes the scenario exactly when the menu does not speak of the run. */
    private void undo() {
        state.document().commit();
        Scenario before = state.scenario();
        Optional<String> name = state.document().undoName();
        state.document().undo();
        assertThat(state.scenario().equals(before))
                .as("undoing %s", name)
                .isEqualTo(name.map(phrase -> phrase.matches(".* (by hand|by the rule|to the end)"))
                        .orElse(true));
    }

    /** Draws one of Explore's pictures, as an export does. */
    private void export() {
        any(window.explore().exportables())
                .picture()
                .get()
                .ifPresent(picture -> assertThat(inked(PictureExport.render(picture, new ImageSize(480, 270, 48))))
                        .isPositive());
    }

    private void assertOnlyTheScenarioCanBeExported() {
        laggingChecks++;
        MenuButton menu = lookup("#export").queryAs(MenuButton.class);
        menu.getOnShowing().handle(null);
        if (state.viewProperty().get() == View.EXPLORE || state.viewProperty().get() == View.COMPARE) {
            assertThat(menu.getItems())
                    .filteredOn(item -> item.getText() != null && !item.isDisable() && !(item instanceof Menu))
                    .extracting(MenuItem::getText)
                    .isSubsetOf("The table as CSV…", "Cost over the rounds…");
        }
    }

    private void dragOn(Node map, Point2D from) {
        double right = random.nextInt(3) * (random.nextDouble() - 0.5) * 120;
        double down = (random.nextDouble() - 0.5) * Math.abs(right);
        mouse(map, MouseEvent.MOUSE_PRESSED, from.getX(), from.getY());
        mouse(map, MouseEvent.MOUSE_DRAGGED, from.getX() + right, from.getY() + down);
        mouse(map, MouseEvent.MOUSE_RELEASED, from.getX() + right, from.getY() + down);
    }

    /** Half of the edits are left open, for the next action to run into. */
    private <R> void edit(TableView<R> table) {
        table.edit(
                random.nextInt(Math.max(1, Math.min(4, table.getItems().size()))),
                table.getColumns()
                        .get(random.nextInt(Math.min(7, table.getColumns().size()))));
        if (stage.getScene().getFocusOwner() instanceof TextField field && field.getParent() instanceof TableCell) {
            field.setText(any(TYPED));
            if (random.nextBoolean()) {
                PendingEdit.commit(stage.getScene());
            }
        }
    }

    private static void mouse(Node node, EventType<MouseEvent> type, double x, double y) {
        javafx.geometry.Point2D at = node.localToScene(x, y);
        node.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                true,
                null));
    }

    private Optional<Node> shown(String query) {
        return Optional.ofNullable(stage.getScene().lookup(query))
                .filter(node -> !node.isDisabled()
                        && Stream.iterate(node, Objects::nonNull, Node::getParent)
                                .allMatch(Node::isVisible));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
