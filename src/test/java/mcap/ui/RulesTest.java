package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import mcap.io.scenario.Samples;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.TableTwo;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import org.junit.jupiter.api.Test;

/** Changing the rules in the window, and stopping its work. */
class RulesTest extends WindowCase {

    private String shown(String table, int row, int column) {
        return ask(() -> read(table, row, column));
    }

    private String read(String table, int row, int column) {
        return String.valueOf(
                lookup(table).queryTableView().getColumns().get(column).getCellData(row));
    }

    private int rows(String table) {
        return lookup(table).queryTableView().getItems().size();
    }

    @Test
    void aRuleIsAnEditAndItsCycleIsALoopThatCompareNames() {
        load(Samples.load("all-at-once").withMoves(MoveRule.PAPER));
        clickOn("#tab-play");
        pick("#start-from", 1);
        pick("#moves", MoveOrder.TOGETHER.ordinal());
        solveToEnd();
        assertThat(narration()).startsWith("Cycle (all at once). The users are back where they were after step 1");
        until(() -> lookup("#loop").query().isVisible()
                && lookup("#loop").query().getLayoutBounds().getWidth() > 50);

        clickOn("#tab-compare");
        until(() -> rows("#methods") == Method.builtIn().size());
        assertThat(List.of(shown("#methods", 3, 0), shown("#methods", 3, 5)))
                .containsExactly("Random → all at once", "cycle");

        interact(() -> state.document().undo());
        assertThat(scenario().moves()).isEqualTo(MoveRule.PAPER);
    }

    @Test
    void compareMeasuresEveryMethodEitherWay() {
        load(Samples.load("dilemma"));
        clickOn("#tab-compare").clickOn("#compare-solve");
        until(() -> rows("#methods") == Method.builtIn().size());
        assertThat(List.of(shown("#methods", 4, 3), shown("#methods", 8, 3))).containsExactly("0%", "10.2%");
        pick("#measure", 1);
        until(() -> read("#methods", 8, 3).equals("0%"));
        assertThat(shown("#methods", 4, 3)).isEqualTo("30.7%");
    }

    @Test
    void theTollMovesTheEquilibriumWhichOpensInExplore() {
        load(Samples.load("dilemma"));
        clickOn("#tab-equilibria").clickOn("#tab-whose-optimum");
        until(() -> rows("#profiles") == 6);
        assertThat(textOf("#who-wins")).contains("every user pays more at the paper's optimum");
        assertThat(shown("#profiles", 4, 1)).isEqualTo("196.2");
        interact(() -> lookup("#toll").queryAs(Slider.class).setValue(3));
        assertThat(List.of(shown("#profiles", 4, 0), shown("#profiles", 4, 1)))
                .containsExactly("Toll 3, from all local", "150.2");
        clickOn("#open-profile");
        assertThat(moment().outcome().totalOwnCost()).isCloseTo(150.2, within(0.05));
        assertThat(narration()).contains("without the toll");
    }

    @Test
    void aClickerStillStepsRightAfterPredictIsTicked() {
        interact(state::solveToStart);
        idle();
        clickOn("#tab-play").clickOn("#predict").type(KeyCode.PAGE_DOWN, 2);
        assertThat(moment().asking()).isTrue();
    }

    @Test
    void pairsAreMarkedAmongTheEquilibria() {
        load(Samples.load("second-cap"));
        clickOn("#tab-equilibria");
        until(() -> !lookup("#equilibria-summary").queryLabeled().getText().isEmpty());
        clickOn("#mark-pairs");
        until(() -> lookup("#pair-count").queryLabeled().getText().equals("20"));
        assertThat(textOf("#pair-anarchy")).isEqualTo("1.060");
        assertThat(shown("#equilibria-list", 0, 0)).startsWith("◆");
        assertThat(shown("#equilibria-list", 157, 0)).doesNotContain("◆");
    }

    @Test
    void cancelStopsTheSearchAndKeepsTheBestFound() {
        load(TableTwo.draw(150, 12, false, 1, 0).withEverywhere(Parameter.BETA, 1e-8));
        interact(() -> state.playback().reducedMotionProperty().set(true));
        interact(state::solveToEnd);
        until(() -> state.jobs()
                .busyProperty()
                .get()
                .filter(job -> job.statusProperty().get().contains("between"))
                .isPresent());
        clickOn("#cancel");
        idle();
        Comparison comparison = ask(() -> state.solving().comparison().orElseThrow());
        assertThat(comparison.label(Method.OPTIMAL)).isEqualTo("Best found");
        assertThat(ask(() -> lookup("#cancel").query().isVisible())).isFalse();
    }

    @Test
    void cancelEndsWorkThatWouldNeverEndByItself() {
        interact(() -> state.jobs().create().start("Waiting", task -> {
            while (true) {
                task.checkCancelled();
                LockSupport.parkNanos(1_000_000);
            }
        }));
        until(() -> lookup("#cancel").query().isVisible());
        clickOn("#cancel");
        idle();
        assertThat(ask(() -> lookup("#cancel").query().isVisible())).isFalse();
    }
}
