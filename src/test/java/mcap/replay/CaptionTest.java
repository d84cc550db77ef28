package mcap.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import mcap.game.Outcome;
import mcap.io.scenario.Samples;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.picture.Drawn;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

class CaptionTest {
    @Test
    void aFallingSystemCostIsExplainedWhenEveryMoverLoses() {
        Run run = Drawn.run(Samples.load("all-at-once"));
        Outcome before = Moment.endOf(run, 0).outcome();
        Moment step = Moment.endOf(run, 1);

        assertThat(Caption.of(step, Optional.empty()).sentence())
                .contains(
                        "but all lose. Yet the system cost falls by 9.49 s",
                        Numbers.seconds(before.energyCost() - step.outcome().energyCost())
                                + " worth of energy that they save",
                        Numbers.seconds(step.outcome().roundTime() - before.roundTime()) + " longer round only once");
    }

    @Test
    void aDealThatHelpsTheSystemTooNeedsNoExplanation() {
        Run run = Drawn.run(Samples.load("bad-equilibrium").withMoves(MoveRule.of(MoveOrder.PAIRS)));

        assertThat(Caption.of(Moment.endOf(run, run.iterations()), Optional.empty())
                        .sentence())
                .endsWith(". The system cost falls by 5.53 s.");
    }
}
