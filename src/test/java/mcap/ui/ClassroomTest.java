package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import mcap.game.Game;
import mcap.game.Strategy;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.io.settings.SettingsFile;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.picture.Drawn;
import mcap.solve.Move;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.study.Misreport;
import mcap.text.Numbers;
import mcap.ui.kit.PictureView;
import org.junit.jupiter.api.Test;

/** Playing by hand, what-if, equilibria, lies, lessons, presenting, and the keyboard. */
class ClassroomTest extends WindowCase {
    @Test
    void aUserIsMovedByHandAndBestResponsesGoOnFromThere() {
        clickOn("#tab-play").clickOn("#all-local");
        assertThat(textOf("#play-state")).contains("could gain");
        clickOn(onMap(scenario().users().get(0)));
        chooseOption(2);
        assertThat(moment().outcome().profile().get(0)).isEqualTo(Strategy.cloudVia(0));
        assertThat(narration()).contains("You move u1 from its device to cloud via A");
        clickOn("#best-response");
        assertThat(moment().iterations()).isEqualTo(2);
        clickOn("#run-to-end");
        idle();
        clickOn("#to-end");
        assertThat(narration()).contains("this is a Nash equilibrium", "the optimum");
    }

    @Test
    void predictModeAsksBeforeEachStep() {
        solveToEnd();
        Move first = moment().run().path().steps().get(0).first();
        clickOn("#tab-play")
                .clickOn("#predict")
                .clickOn("#to-start")
                .clickOn("#step-forward")
                .clickOn("#step-forward");
        assertThat(narration()).contains("Who will move");
        clickOn(onMap(scenario().users().get(first.user())));
        chooseOption(
                moment().game().options(first.user()).indexOf(moment().game().option(first.user(), first.to())));
        assertThat(narration()).startsWith("Right!");
    }

    @Test
    void liveFollowsASliderAndTheBaselineTellsWhatChanged() {
        clickOn("#live").clickOn("#tab-what-if");
        idle();
        clickOn("#pin-baseline");
        Scenario before = scenario();
        drag(lookup("#knob-cap_cpu .thumb").<Node>query()).moveBy(40, 0).dropBy(120, 0);
        idle();
        assertThat(moment().scenario().caps().get(0).get(Parameter.CAP_CPU)).isGreaterThan(10);
        assertThat(moment().outcome().isEquilibrium()).isTrue();
        assertThat(textOf("#baseline-changes")).contains("moved:", " → CAP");
        shortcut(KeyCode.Z);
        idle();
        assertThat(scenario()).isEqualTo(before);
        assertThat(textOf("#baseline-changes")).contains("Nobody moved");
    }

    @Test
    void nextRoundDrawsFreshTasksForTheSameUsers() {
        Scenario before = scenario();
        clickOn("#tab-rounds").clickOn("#next-round");
        idle();
        assertThat(moment().scenario()).isEqualTo(TableTwo.withFreshTasks(before, before.seed(), 1));
        assertThat(ask(() -> lookup("#rounds-chart").query().getAccessibleText()))
                .contains("2 rounds");
    }

    @Test
    void anEquilibriumIsPickedShownAndExportedForGambit() {
        load(TableTwo.draw(4, 2, false, 3, 0).withEverywhere(Parameter.ALPHA, 0.05));
        Equilibria expected = Equilibria.find(new Game(scenario()), SolveOptions.of(scenario()), Progress.NONE);
        clickOn("#tab-equilibria");
        until(() -> !lookup("#equilibria-list").queryTableView().getItems().isEmpty());
        assertThat(textOf("#equilibrium-count")).isEqualTo(String.valueOf(expected.count()));
        answers.add(folder.resolve("game.nfg"));
        clickOn("#export").clickOn("The game as a Gambit file…");
        idle();
        assertThat(folder.resolve("game.nfg")).content().startsWith("NFG 1 R");
        clickOn(cell("#equilibria-list", 1, "Device,")).clickOn("#open-equilibrium");
        assertThat(moment().outcome().profile())
                .isEqualTo(expected.cheapest().get(1).profile());
    }

    @Test
    void thePayoffMatrixMarksAnEquilibriumAndTheLabPricesALie() {
        load(TableTwo.draw(3, 1, false, 1, 0));
        clickOn("#tab-equilibria").clickOn("#tab-payoff-matrix").clickOn("#payoff-solve");
        until(() -> lookup("#payoffs").queryTableView().getItems().size() == 3);
        assertThat(ask(() -> lookup(".table-cell:present").queryLabeled().getText()))
                .matches("★.*\n★.*");
        clickOn("#tab-misreport-lab");
        pick("#liar", 1);
        Misreport expected = Misreport.of(scenario(), 1, Misreport.Claim.INPUT, Method.MCAP_NE, Progress.NONE);
        until(() -> lookup("#verdict").queryLabeled().getText().startsWith(expected.verdict()));
        assertThat(textOf("#staying-out")).isEqualTo(Numbers.seconds(expected.stayingOut()));
    }

    @Test
    void lessonsFollowOneAnotherAndATeachersOwnStaysText() throws IOException {
        List<Lesson> lessons = Lessons.builtIn();
        clickOn("_Lessons").clickOn("1. " + lessons.get(0).title());
        for (Lesson next : lessons.subList(1, lessons.size())) {
            clickOn("#next-lesson");
            assertThat(scenario()).isEqualTo(next.scenario());
        }
        Path own = Files.writeString(
                folder.resolve("own.md"), "---\nscenario: first-minute\n---\n# Mine\n\nA <b>bold</b> claim.\n");
        interact(() -> window.openAny(List.of(own)));
        assertThat(ask(() -> lookup("#lesson .scroll-pane").query().getAccessibleText()))
                .isEqualTo("A <b>bold</b> claim.");
    }

    @Test
    void aClickerDrivesThePresentation() {
        type(KeyCode.F5);
        idle();
        type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);
        assertThat(stage.isFullScreen()).isTrue();
        assertThat(ask(() -> lookup("#slide").query().getAccessibleText())).startsWith("Step 1 of");
        type(KeyCode.SPACE);
        assertThat(state.playback().playingProperty().get()).isTrue();
        type(KeyCode.ESCAPE);
        assertThat(lookup("#map").tryQuery()).isPresent();
    }

    @Test
    void aPresentedQuestionTakesAGuessAndTheWorkingFollowsIt() {
        interact(() -> state.playback().predictingProperty().set(true));
        interact(() -> state.playback().reducedMotionProperty().set(true));
        type(KeyCode.F5);
        idle();
        type(KeyCode.PAGE_DOWN, 2);
        Move first = moment().run().path().steps().get(0).first();

        clickOnSlide("Your guess");
        assertThat(moment().asking()).isTrue();
        clickOnSlide(moment().game().userId(first.user()));
        type(KeyCode.W);
        assertThat(onSlide()).extracting(Drawn.Word::text).doesNotContain("Own cost");
        clickOnSlide(first.to().label(scenario()));

        assertThat(onSlide())
                .extracting(Drawn.Word::text)
                .contains("Right! Step 1 of " + moment().run().iterations() + ".", "Own cost");
        clickOnSlide("its device");
        assertThat(onSlide()).anyMatch(word -> word.text().endsWith("runs its task on its device."));
        type(KeyCode.W, KeyCode.PAGE_DOWN, KeyCode.N, KeyCode.DIGIT1);
        assertThat(ask(() -> state.hand().scoreProperty().get())).endsWith("of 2 right");
    }

    private List<Drawn.Word> onSlide() {
        return ask(() -> {
            PictureView slide = lookup("#slide").query();
            return Drawn.words(slide.shownPicture().orElseThrow(), slide.getWidth(), slide.getHeight());
        });
    }

    private void clickOnSlide(String text) {
        Rectangle2D box = onSlide().stream()
                .filter(word -> word.text().equals(text))
                .findFirst()
                .orElseThrow()
                .box();
        clickOn(ask(() -> lookup("#slide").query().localToScreen(box.getCenterX(), box.getCenterY())));
    }

    @Test
    void spaceTurnsThePageWhenChartsArePresented() {
        solveToEnd();
        clickOn("#tab-compare").type(KeyCode.F5, KeyCode.SPACE);
        assertThat(ask(() -> lookup("#slide").query().getAccessibleText())).startsWith("Iterations, by start");
        assertThat(state.playback().playingProperty().get()).isFalse();
    }

    @Test
    void aRunExportsAsAPageAsAGifAndAsOnePngAStep() throws IOException {
        load(TableTwo.draw(2, 1, false, 1, 0));
        solveToEnd();
        int frames = moment().run().frames();
        answers.add(folder.resolve("run.html"));
        clickOn("#export").clickOn("The run as a web page…");
        idle();
        assertThat(folder.resolve("run.html")).content().contains("MCAP-NE with 2 users and 1 CAP");
        export("The run as an animated GIF…", folder.resolve("run.gif"));
        export("The run as one PNG a step…", folder);
        assertThat(inked(image(folder.resolve("run.gif")))).isGreaterThan(0.05);
        assertThat(folder.resolve("run").toFile().list()).hasSize(frames).contains("step-01.png");
    }

    @Test
    void nodesAreAddedSelectedMovedAndSpokenByKeyboard() {
        Scenario before = scenario();
        type(KeyCode.N, KeyCode.N, KeyCode.N, KeyCode.RIGHT, KeyCode.UP);
        assertThat(scenario().users().get(0).x())
                .isGreaterThan(before.users().get(0).x());
        assertThat(scenario().users().get(0).y())
                .isGreaterThan(before.users().get(0).y());
        assertThat(ask(() -> lookup("#map").query().getAccessibleText())).startsWith("u1 at");
        type(KeyCode.DELETE, KeyCode.C);
        assertThat(scenario().users()).hasSize(9);
        assertThat(scenario().caps()).hasSize(3);
        type(KeyCode.F1);
        assertThat(lookup("Present").tryQuery()).isPresent();
        answer("Close");
        clickOn("_Help").clickOn("The paper's symbols");
        assertThat(lookup(Parameter.ALPHA.symbol()).tryQuery()).isPresent();
    }

    @Test
    void withReducedMotionAFrameAppearsWhole() {
        clickOn("_View").clickOn("Reduce motion");
        solveToEnd();
        clickOn("#to-start").clickOn("#step-forward");
        assertThat(moment().isLastBeat()).isTrue();
        assertThat(new SettingsFile(folder.resolve("home")).load().reducedMotion())
                .isTrue();
    }

    private void chooseOption(int row) {
        interact(() -> lookup("#options").query().requestFocus());
        type(KeyCode.DOWN, row).type(KeyCode.ENTER);
    }
}
