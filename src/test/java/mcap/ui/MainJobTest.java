package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import mcap.draw.ImageSize;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.methods.Method;
import mcap.study.Metric;
import org.junit.jupiter.api.Test;

/** Place, edit, solve, watch, compare, export. */
class MainJobTest extends WindowCase {
    @Test
    void fromAnEmptyMapToAnExportedChart() throws IOException {
        assertThat(stage.getTitle()).endsWith("MCAP Explorer");
        shortcut(KeyCode.N);
        clickOn("#add-cap").clickOn("#add-user").clickOn("#add-user");
        User second = scenario().users().get(1);
        drag(onMap(second)).dropBy(120, -40);
        assertThat(scenario().users().get(1).x()).isGreaterThan(second.x() + 10);
        clickOn(cell("#users", 0, "Input")).write("12,5");
        solveToEnd();
        assertThat(moment().scenario().users().get(0).get(Parameter.INPUT)).isEqualTo(12.5);
        assertThat(narration()).contains("this is a Nash equilibrium");
        clickOn("#tab-compare");
        until(() -> lookup("#methods").queryTableView().getItems().size()
                == Method.builtIn().size());
        export("Cost by method…", folder.resolve("cost.png"));
        BufferedImage chart = image(folder.resolve("cost.png"));
        assertThat(chart.getWidth()).isEqualTo(ImageSize.SLIDE_WIDE.width());
        assertThat(inked(chart)).isGreaterThan(0.05);
    }

    @Test
    void aBadValueIsMarkedWithItsReasonAndTheOldOneStays() {
        Scenario before = scenario();
        clickOn(cell("#users", 1, "α")).write(".5*").type(KeyCode.ENTER);
        assertThat(textOf(".rejection")).contains("u2, α (s/J)", "\".5*\" is not a number");
        assertThat(cell("#users", 1, "α").getPseudoClassStates()).contains(PseudoClass.getPseudoClass("rejected"));
        doubleClickOn(cell("#users", 0, "Work")).type(KeyCode.ENTER);
        clickOn(cell("#users", 2, "α")).write("9").type(KeyCode.ESCAPE);
        assertThat(scenario()).isEqualTo(before);
        clickOn(cell("#users", 2, "α")).write("9").clickOn(".formula");
        assertThat(scenario().users().get(2).get(Parameter.ALPHA)).isEqualTo(9);
    }

    @Test
    void aDragUndoesAsOneStepAndMarksTheResultStale() {
        solveToEnd();
        Scenario before = scenario();
        drag(onMap(before.caps().get(0))).moveBy(20, 10).dropBy(20, 10);
        assertThat(narration()).startsWith("Out of date");
        shortcut(KeyCode.Z);
        assertThat(scenario()).isEqualTo(before);
        assertThat(narration()).startsWith("Settle");
    }

    @Test
    void insideAFieldUndoBelongsToTheField() {
        clickOn("#add-user");
        clickOn(cell("#users", 10, "Input")).write("77");
        shortcut(KeyCode.Z);
        assertThat(scenario().users()).hasSize(11);
    }

    @Test
    void severalNodesAreSelectedDuplicatedAndDeletedInMidPlay() {
        clickOn("#solve");
        idle();
        Scenario before = scenario();
        clickOn(onMap(before.caps().get(0)))
                .press(KeyCode.SHIFT)
                .clickOn(onMap(before.users().get(0)))
                .release(KeyCode.SHIFT);
        assertThat(cell("#users", 0, "User").getParent().getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("picked"));
        clickOn("#delete");
        assertThat(scenario().caps()).hasSize(1);
        clickOn(cell("#users", 0, "User")).clickOn("#duplicate").clickOn("#rename");
        fill("#new-name", "<b>_=1+1");
        answer("Rename");
        assertThat(scenario().users()).hasSize(10).last().extracting(User::id).isEqualTo("<b>_=1+1");
        solveToEnd();
        assertThat(moment().outcome().isEquilibrium()).isTrue();
    }

    @Test
    void aTableTwoDrawSaysThatItIsPinnedAndOffersARandomStartAfterNoMoves() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        fill("#draw-users", "1");
        answer("Draw");
        assertThat(scenario()).isEqualTo(TableTwo.draw(1, 2, false, 1, 0));
        clickOn("#tab-channels");
        assertThat(((Labeled) cell("#channels", 0, "Channel")).getText()).isEqualTo("pinned");
        clickOn("#unpin").clickOn(cell("#channels", 1, "Forbidden"));
        assertThat(((Labeled) cell("#channels", 0, "Channel")).getText()).isEqualTo("computed");
        assertThat(((Labeled) cell("#channels", 1, "Channel")).getText()).isEqualTo("forbidden");
        solveToEnd();
        assertThat(narration()).contains("needed no step");
        clickOn("#from-random");
        idle();
        assertThat(moment().run().method()).contains(Method.RANDOM_NE);
    }

    @Test
    void theRunStepsEitherWayWithTheSeedAndDrawsThatWereTyped() {
        fill("#trials", "3");
        clickOn("#trials").clickOn("#reseed");
        shortcut(KeyCode.ENTER);
        idle();
        clickOn("#to-start");
        assertThat(narration()).startsWith("Relax");
        clickOn("#step-forward").clickOn("#step-forward").clickOn("#step-back");
        assertThat(narration()).startsWith("Trials. Of 3 trials");
        assertThat(moment().scenario().seed()).isNotEqualTo(1);
    }

    @Test
    void theMapExportsAtTheChosenSizeAndCopies() throws IOException {
        solveToEnd();
        answers.add(folder.resolve("map.png"));
        clickOn("#export").clickOn("Map…");
        fill("#export-width", "0");
        until(() -> textOf(".dialog-pane .complaint", "must be from 1"));
        fill("#export-width", "2400");
        until(() -> lookup(".dialog-pane .complaint").queryLabeled().getText().isEmpty());
        answer("Export");
        idle();
        assertThat(image(folder.resolve("map.png")).getWidth()).isEqualTo(2400);
        interact(() -> lookup("#map")
                .query()
                .fireEvent(
                        new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 200, 200, 200, 200, true, null)));
        clickOn("Copy picture");
        assertThat(ask(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    @Test
    void aRoundOfASweepOpensInExploreWithTheSameAnswer() {
        clickOn("#tab-experiments").clickOn("#tab-any-sweep");
        fill("#sweep-values", "");
        until(() -> lookup("#sweep-run").query().isDisabled());
        fill("#sweep-values", "1, 5");
        fill("#sweep-rounds", "3");
        until(() -> !lookup("#sweep-run").query().isDisabled());
        clickOn("#sweep-run");
        idle();
        export("Figure…", folder.resolve("figure.png"));
        assertThat(folder)
                .isDirectoryContaining("glob:**figure.png")
                .isDirectoryContaining("glob:**figure.settings.json");
        String listed = ((Labeled) cell("#sweep-round-table", 1, "MCAP-NE")).getText();
        clickOn(cell("#sweep-round-table", 1, "Draw")).clickOn("#sweep-open");
        idle();
        assertThat(Metric.COST.format(moment().outcome().cost())).isEqualTo(listed);
    }

    @Test
    void thePapersFiguresRunInOneClick() {
        clickOn("#tab-experiments");
        fill("#paper-rounds", "1");
        clickOn("#paper-run");
        idle();
        clickOn("#figure-iterations-vs-alpha").clickOn("#tab-draws");
        until(() -> lookup("#paper-point").queryComboBox().getItems().size() == 10);
        assertThat(ask(() -> lookup("#paper-chart").query().getAccessibleText()))
                .contains("Iterations");
        export("The figure's numbers as CSV…", folder.resolve("mine.csv"));
        assertThat(folder.resolve("mine.rounds.csv")).content().startsWith("x,series,round,value\n0.1,mcap-ne,1,");
    }

    private boolean textOf(String query, String part) {
        return lookup(query).queryLabeled().getText().contains(part);
    }
}
