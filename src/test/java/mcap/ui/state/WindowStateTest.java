package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.picture.panel.OptionBars;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.replay.Run;
import mcap.solve.Move;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The state's rules, with a queue in place of the UI thread so that the order of events is the test's to choose. */
class WindowStateTest {
    private final BlockingQueue<Runnable> uiThread = new LinkedBlockingQueue<>();
    private final WindowState state = new WindowState(uiThread::add, Assertions::fail);
    private final Playback playback = state.playback();

    @BeforeEach
    void load() {
        state.document().load(Samples.load("first-minute"), false);
    }

    @Test
    void theOpeningSampleTakesFourStepsOrMoreAndEndsOnAllThreeTiers() throws InterruptedException {
        state.solveToEnd();
        settle();
        assertThat(moment().run().iterations()).isGreaterThanOrEqualTo(4);
        assertThat(Tier.values()).allMatch(tier -> moment().outcome().profile().countOn(tier) > 0);
    }

    @Test
    void aRunPlaysItsFourPhasesInOrderAndStops() throws InterruptedException {
        Set<Phase> seen = new LinkedHashSet<>();
        playback.momentProperty().subscribe(now -> now.ifPresent(moment -> seen.add(moment.phase())));
        state.solve();
        settle();
        playOut();
        assertThat(seen).containsExactly(Phase.RELAX, Phase.TRIALS, Phase.IMPROVE, Phase.SETTLE);
        assertThat(Caption.of(moment(), state.search()).sentence())
                .contains("Nobody gains by moving alone: this is a Nash equilibrium.");
        assertThat(playback.playingProperty().get()).isFalse();
    }

    @Test
    void everyFrameShowsTheCostOfItsStep() throws InterruptedException {
        state.solveToStart();
        settle();
        Run run = moment().run();
        for (int frame = run.frames() - 1; frame > 0; frame--) {
            playback.seek(frame);
            assertThat(moment().outcome().cost()).isEqualTo(run.path().costAfter(run.iterationsAt(frame)));
        }
    }

    @Test
    void anEditMakesTheResultStaleAndUndoRestoresIt() throws InterruptedException {
        state.solve();
        settle();
        state.document().edit(scenario -> scenario.withText("Another name", ""));
        assertThat(state.staleProperty().get()).isFalse();
        state.document().edit(scenario -> scenario.withEverywhere(Parameter.ALPHA, 0.9));
        assertThat(state.freshMoment()).isEmpty();
        assertThat(playback.playingProperty().get()).isFalse();
        state.document().undo();
        assertThat(state.freshMoment()).isPresent();
    }

    @Test
    void aLateResultNeverOverwritesANewerOne() throws InterruptedException {
        state.solveToEnd();
        Runnable late = uiThread.take();
        state.document().edit(scenario -> scenario.withEverywhere(Parameter.ALPHA, 0.9));
        state.solveToEnd();
        settle();
        late.run();
        assertThat(moment().scenario()).isEqualTo(state.scenario());
        assertThat(state.solving().comparison().orElseThrow().game().scenario()).isEqualTo(state.scenario());
    }

    @Test
    void liveEndsOnTheLastOfManyEdits() throws InterruptedException {
        state.liveProperty().set(true);
        for (int stop = 1; stop <= 50; stop++) {
            int at = stop;
            state.document().preview(scenario -> WhatIfSlider.ALPHA.turn(scenario, Set.of(), at));
            Optional.ofNullable(uiThread.poll()).ifPresent(Runnable::run);
            assertThat(state.staleProperty().get()).isFalse();
        }
        settle();
        assertThat(moment().scenario()).isEqualTo(state.scenario());
        assertThat(moment().outcome().isEquilibrium()).isTrue();
        assertThat(state.search()).isPresent();
    }

    @Test
    void bestResponsesFromAHandMadeProfileAgreeSinglyAndAtOnce() throws InterruptedException {
        Game game = new Game(state.scenario());
        Profile start = Profile.allLocal(game.userCount()).with(0, Strategy.cloudVia(0));
        state.explore(game, start, "");
        while (!moment().outcome().isEquilibrium()) {
            state.hand().nextStep();
            settle();
            playOut();
        }
        Solution.Improved singly = moment().run().path();
        playback.seek(0);
        state.hand().runToEnd();
        settle();
        assertThat(moment().run().path()).isEqualTo(singly);
        assertThat(singly.steps()).isNotEmpty();
    }

    @Test
    void aGuessIsJudgedAgainstTheRealMove() throws InterruptedException {
        playback.predictingProperty().set(true);
        state.solve();
        settle();
        playOut();
        assertThat(moment().step()).isEmpty();
        Move step = moment().run().path().steps().get(0).first();
        state.hand().choose(moment().game().option(step.user(), step.to()));
        assertThat(state.hand().verdictProperty().get()).isEqualTo("Right!");
        playOut();
        step = moment().run().path().steps().get(1).first();
        state.hand().choose(moment().game().option(step.user(), step.from()));
        assertThat(state.hand().scoreProperty().get()).isEqualTo("1 of 2 right");
    }

    @Test
    void withReducedMotionNothingIsDrawnInBetween() throws InterruptedException {
        Set<Double> shown = new HashSet<>();
        playback.reducedMotionProperty().set(true);
        playback.progressProperty().subscribe(progress -> shown.add(progress.doubleValue()));
        state.solve();
        settle();
        playOut();
        assertThat(shown).containsExactly(1.0);
        assertThat(moment().phase()).isEqualTo(Phase.SETTLE);
    }

    @Test
    void quickClicksOnNextRoundLoseNoRound() throws InterruptedException {
        for (int click = 0; click < 3; click++) {
            state.nextRound();
        }
        settle();
        List<Map<Method, Double>> costs = state.rounds().costsProperty().get();
        assertThat(costs).hasSize(4).doesNotHaveDuplicates();
        assertThat(costs.get(3))
                .containsEntry(Method.MCAP_NE, moment().outcome().cost());
    }

    private Moment moment() {
        return playback.moment().orElseThrow();
    }

    private void playOut() {
        while (playback.animatingProperty().get()) {
            playback.tick(0.25);
        }
    }

    private void settle() throws InterruptedException {
        while (state.jobs().busyProperty().get().isPresent()) {
            Objects.requireNonNull(uiThread.poll(1, TimeUnit.MINUTES), "the work never ended")
                    .run();
        }
    }

    @Test
    void aCycleEndsAsALoopAndPlaysRoundAgain() throws InterruptedException {
        state.document().load(Samples.load("paper-defaults").withMoves(MoveRule.of(MoveOrder.TOGETHER)), false);
        state.methodProperty().set(Method.RANDOM_NE);
        state.solveToEnd();
        settle();
        Run run = moment().run();
        assertThat(Caption.of(moment(), state.search()).text())
                .startsWith("Cycle (all at once).")
                .doesNotContain("equilibrium");
        assertThat(Moment.endOf(run, run.loopFrame().orElseThrow()).outcome()).isEqualTo(moment().outcome());
        playback.togglePlay();
        assertThat(moment().frame()).isEqualTo(run.loopFrame().orElseThrow() + 1);
        assertThat(Caption.of(moment(), state.search()).sentence()).contains("move at once");
    }

    @Test
    void aQuestionHidesEveryCostAndAnyMoverOfTheStepAnswersIt() throws InterruptedException {
        state.document().load(Samples.load("paper-defaults").withMoves(MoveRule.of(MoveOrder.TOGETHER)), false);
        state.methodProperty().set(Method.RANDOM_NE);
        playback.predictingProperty().set(true);
        state.solve();
        settle();
        playOut();
        Move last = moment().run().path().steps().get(0).moves().stream()
                .reduce((one, other) -> other)
                .orElseThrow();
        OptionBars bars = new OptionBars(moment(), last.user());
        assertThat(PictureExport.svg(bars, ImageSize.SLIDE))
                .contains("? s")
                .doesNotContainPattern(">\\d+\\.\\d")
                .doesNotContain("best");
        assertThat(bars.rows(0))
                .hasSize(3)
                .anyMatch(row -> row.option().strategy().equals(last.to()))
                .noneMatch(row -> bars.describe(row).matches("(?s).*\\d.*"));
        state.hand().choose(moment().game().option(last.user(), last.to()));
        assertThat(state.hand().verdictProperty().get()).isEqualTo("Right!");
    }

    @Test
    void byHandAPairLeavesAnEquilibriumThatNobodyLeavesAlone() throws InterruptedException {
        state.document().load(Samples.load("bad-equilibrium").withMoves(MoveRule.of(MoveOrder.PAIRS)), false);
        state.explore(new Game(state.scenario()), new Profile(List.of(Strategy.atCap(1), Strategy.atCap(0))), "");
        assertThat(moment().canGoOn()).isTrue();
        state.hand().nextStep();
        settle();
        assertThat(Caption.of(moment(), state.search()).sentence())
                .contains("two agree: u1 moves to CAP A and saves 5.5");
        playOut();
        assertThat(moment().phase()).isEqualTo(Phase.SETTLE);
    }

    @Test
    void onlyARefusalOfItsOwnSolveSwitchesLiveOff() throws InterruptedException {
        List<String> refusals = new ArrayList<>();
        WindowState other = new WindowState(uiThread::add, refusals::add);
        other.liveProperty().set(true);
        other.jobs().create().start("Something else", task -> {
            throw new InputException("no");
        });
        while (refusals.isEmpty()) {
            uiThread.take().run();
        }
        assertThat(other.liveProperty().get()).isTrue();
        other.document().load(TableTwo.draw(201, 1, false, 1, 0).withMoves(MoveRule.of(MoveOrder.PAIRS)), false);
        while (refusals.size() < 2) {
            uiThread.take().run();
        }
        assertThat(other.liveProperty().get()).isFalse();
    }

    @Test
    void undoTakesBackAMoveByHandBeforeAnOlderEdit() throws InterruptedException {
        Document document = state.document();
        document.edit(scenario -> scenario.withUser(0, scenario.users().get(0).with(Parameter.INPUT, 40)));
        Scenario edited = state.scenario();
        state.solveToEnd();
        settle();
        Profile solved = moment().outcome().profile();
        moveByHand(2);
        Profile moved = moment().outcome().profile();
        assertThat(moved).isNotEqualTo(solved);
        assertThat(document.undoName()).contains("the move of u3 by hand");

        document.undo();
        assertThat(moment().outcome().profile()).isEqualTo(solved);
        assertThat(state.scenario()).isEqualTo(edited);
        assertThat(document.undoName()).contains("the change of Input for u1");

        document.undo();
        assertThat(state.scenario()).isEqualTo(Samples.load("first-minute"));
        document.redo();
        document.redo();
        assertThat(state.freshMoment().orElseThrow().outcome().profile()).isEqualTo(moved);
    }

    @Test
    void aNewSolveLeavesNoMoveByHandToUndo() throws InterruptedException {
        state.solveToEnd();
        settle();
        moveByHand(2);
        state.hand().runToEnd();
        settle();
        assertThat(state.document().undoName()).contains("the run to the end");
        assertThat(state.document().modifiedProperty().get()).isFalse();
        state.solveToEnd();
        settle();
        assertThat(state.document().canUndoProperty().get()).isFalse();
    }

    @Test
    void whileLiveSolvesOnlyTheScreenLags() throws InterruptedException {
        state.liveProperty().set(true);
        settle();
        Moment old = moment();
        state.document().edit(scenario -> scenario.withEverywhere(Parameter.ALPHA, 0.9));
        assertThat(state.shownMoment()).contains(old);
        assertThat(state.freshMoment()).isEmpty();
        moveByHand(2);
        assertThat(moment()).isSameAs(old);

        state.pinBaseline();
        assertThat(state.baselineProperty().get()).isEmpty();
        settle();
        assertThat(state.baselineProperty().get().orElseThrow().cost())
                .isEqualTo(moment().outcome().cost())
                .isNotEqualTo(old.outcome().cost());
    }

    @Test
    void aMoveThatCannotBeMadeHasAReason() throws InterruptedException {
        User far = new User("far", 5000, 0);
        User barred = new User("barred", 10, 0).withLink("A", Link.UNSET.withForbidden(true));
        state.document().load(Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of(far, barred)), false);
        state.solveToEnd();
        settle();
        assertThat(state.hand().refusal(PlaceKey.of(far), 0).orElseThrow())
                .matches("far cannot use CAP A: it is 5000.0 m away, and the range is .* m\\.");
        assertThat(state.hand().refusal(PlaceKey.of(barred), 0).orElseThrow()).contains("forbidden");
        assertThat(state.hand().refusal(PlaceKey.of(far), -1)).isEmpty();
        state.document().edit(scenario -> scenario.withSeed(2));
        assertThat(state.hand().refusal(PlaceKey.of(far), -1).orElseThrow()).contains("out of date");
    }

    private void moveByHand(int user) {
        state.hand()
                .choose(moment().game().options(user).stream()
                        .filter(option -> !option.strategy()
                                .equals(moment().outcome().profile().get(user)))
                        .findFirst()
                        .orElseThrow());
        playOut();
    }
}
