package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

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
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.io.Samples;
import mcap.model.Parameter;
import mcap.solve.Method;
import mcap.solve.Solution;
import mcap.solve.Step;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The state's rules, with a queue in place of the UI thread so that the order of events is the test's to choose. */
class WorkbenchTest {
    private final BlockingQueue<Runnable> uiThread = new LinkedBlockingQueue<>();
    private final Workbench bench = new Workbench(uiThread::add, Assertions::fail);
    private final Playback playback = bench.playback();

    @BeforeEach
    void load() {
        bench.document().load(Samples.load("first-minute"), false);
    }

    @Test
    void theOpeningSampleTakesFourStepsOrMoreAndEndsOnAllThreeTiers() throws InterruptedException {
        bench.solveToEnd();
        settle();
        assertThat(moment().story().stepCount()).isGreaterThanOrEqualTo(4);
        assertThat(Tier.values()).allMatch(tier -> moment().outcome().profile().countOn(tier) > 0);
    }

    @Test
    void aRunPlaysItsFourPhasesInOrderAndStops() throws InterruptedException {
        Set<Phase> seen = new LinkedHashSet<>();
        playback.momentProperty().subscribe(now -> now.ifPresent(moment -> seen.add(moment.phase())));
        bench.solve();
        settle();
        playOut();
        assertThat(seen).containsExactly(Phase.RELAX, Phase.ROUND, Phase.IMPROVE, Phase.SETTLE);
        assertThat(Caption.of(moment(), bench.search()).sentence())
                .contains("Nobody gains by moving alone: this is a Nash equilibrium.");
        assertThat(playback.playingProperty().get()).isFalse();
    }

    @Test
    void everyFrameShowsTheCostOfItsStep() throws InterruptedException {
        bench.solveToStart();
        settle();
        Story story = moment().story();
        for (int frame = story.frames() - 1; frame > 0; frame--) {
            playback.seek(frame);
            assertThat(moment().outcome().cost()).isEqualTo(story.path().costAfter(story.movesAt(frame)));
        }
    }

    @Test
    void anEditMakesTheResultStaleAndUndoRestoresIt() throws InterruptedException {
        bench.solve();
        settle();
        bench.document().edit(scenario -> scenario.withText("Another name", ""));
        assertThat(bench.staleProperty().get()).isFalse();
        bench.document().edit(scenario -> scenario.withEverywhere(Parameter.ALPHA, 0.9));
        assertThat(bench.freshMoment()).isEmpty();
        assertThat(playback.playingProperty().get()).isFalse();
        bench.document().undo();
        assertThat(bench.freshMoment()).isPresent();
    }

    @Test
    void aLateResultNeverOverwritesANewerOne() throws InterruptedException {
        bench.solveToEnd();
        Runnable late = uiThread.take();
        bench.document().edit(scenario -> scenario.withEverywhere(Parameter.ALPHA, 0.9));
        bench.solveToEnd();
        settle();
        late.run();
        assertThat(moment().scenario()).isEqualTo(bench.scenario());
        assertThat(bench.solving().comparison().orElseThrow().game().scenario()).isEqualTo(bench.scenario());
    }

    @Test
    void liveEndsOnTheLastOfManyEdits() throws InterruptedException {
        bench.liveProperty().set(true);
        for (int stop = 1; stop <= 50; stop++) {
            int at = stop;
            bench.document().preview(scenario -> Knob.ALPHA.turn(scenario, Set.of(), at));
            Optional.ofNullable(uiThread.poll()).ifPresent(Runnable::run);
            assertThat(bench.staleProperty().get()).isFalse();
        }
        settle();
        assertThat(moment().scenario()).isEqualTo(bench.scenario());
        assertThat(moment().outcome().isEquilibrium()).isTrue();
        assertThat(bench.search()).isPresent();
    }

    @Test
    void bestResponsesFromAHandMadeProfileAgreeSinglyAndAtOnce() throws InterruptedException {
        Game game = new Game(bench.scenario());
        Profile start = Profile.allLocal(game.userCount()).with(0, Strategy.cloudVia(0));
        bench.explore(game, start, "");
        while (!moment().outcome().isEquilibrium()) {
            bench.hand().bestResponse();
            playOut();
        }
        Solution.Improved singly = moment().story().path();
        playback.seek(0);
        bench.hand().runToEnd();
        settle();
        assertThat(moment().story().path()).isEqualTo(singly);
        assertThat(singly.steps()).isNotEmpty();
    }

    @Test
    void aGuessIsJudgedAgainstTheRealMove() throws InterruptedException {
        playback.predictingProperty().set(true);
        bench.solve();
        settle();
        playOut();
        assertThat(moment().step()).isEmpty();
        Step step = moment().story().path().steps().get(0);
        bench.hand().choose(moment().game().option(step.user(), step.to()));
        assertThat(bench.hand().verdictProperty().get()).isEqualTo("Right!");
        playOut();
        step = moment().story().path().steps().get(1);
        bench.hand().choose(moment().game().option(step.user(), step.from()));
        assertThat(bench.hand().scoreProperty().get()).isEqualTo("1 of 2 right");
    }

    @Test
    void withReducedMotionNothingIsDrawnInBetween() throws InterruptedException {
        Set<Double> shown = new HashSet<>();
        playback.reducedMotionProperty().set(true);
        playback.progressProperty().subscribe(progress -> shown.add(progress.doubleValue()));
        bench.solve();
        settle();
        playOut();
        assertThat(shown).containsExactly(1.0);
        assertThat(moment().phase()).isEqualTo(Phase.SETTLE);
    }

    @Test
    void quickClicksOnNextRoundLoseNoRound() throws InterruptedException {
        for (int click = 0; click < 3; click++) {
            bench.nextRound();
        }
        settle();
        List<Map<Method, Double>> costs = bench.rounds().costsProperty().get();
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
        while (bench.jobs().busyProperty().get().isPresent()) {
            Objects.requireNonNull(uiThread.poll(1, TimeUnit.MINUTES), "the work never ended")
                    .run();
        }
    }
}
