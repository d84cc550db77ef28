package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import org.junit.jupiter.api.Test;

class MisreportTest {
    @Test
    void aLoneLiarAtACapPaysItsTrueCost() {
        // It has all of the CAP whatever it reports: η = 8, so 1 s up, 0.1 s down and 7.6 s of computing.
        Scenario scenario = Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of(new User("u1", 10, 0)));
        Misreport report = Misreport.of(scenario, 0, Misreport.Claim.INPUT, Method.MCAP_NE, Progress.NONE);
        double local = 0.5 * 38 * 1.37 + 38 / 2.39;
        assertThat(report.truthful()).isEqualTo(0.5 * 176e6 * 1.42e-7 + 8.7, within(1e-9));
        assertThat(report.stayingOut()).isEqualTo(local, within(1e-9));
        for (Misreport.Lie lie : report.lies()) {
            assertThat(lie.unpunished()).isEqualTo(report.truthful(), within(1e-9));
            assertThat(lie.punished()).isEqualTo(lie.factor() == 1 ? report.truthful() : local, within(1e-9));
        }
        assertThat(report.verdict()).contains("none of these lies pays", "none of them pays");
    }

    @Test
    void sharesFollowTheReportAndTimesTheTruth() {
        // With boundless bandwidth the CPU is split by reported cycles, 38 gigacycles each in truth, at 20 GHz.
        Scenario scenario = Scenario.EMPTY
                .withPlaces(List.of(new Cap("A", 0, 0)), List.of(new User("u1", 10, 0), new User("u2", 0, 10)))
                .withEverywhere(Parameter.UPLINK, 1e13)
                .withEverywhere(Parameter.DOWNLINK, 1e13)
                .withEverywhere(Parameter.TOTAL_BANDWIDTH, 2e13)
                .withEverywhere(Parameter.LOCAL_ENERGY, 100)
                .withEverywhere(Parameter.CAP_CPU, 20);
        for (Misreport.Lie lie : Misreport.of(scenario, 0, Misreport.Claim.CYCLES, Method.OPTIMAL, Progress.NONE)
                .lies()) {
            double smallerShare = Math.min(lie.factor(), 1) / (1 + lie.factor());
            assertThat(lie.unpunished()).isEqualTo(0.5 * 176e6 * 1.42e-7 + 38 / (20 * smallerShare), within(1e-6));
        }
    }

    @Test
    void atTheOptimumNoPunishedLieBeatsStayingOut() {
        for (int seed = 0; seed < 6; seed++) {
            Scenario scenario = TableTwo.draw(4, 2, false, seed, 0).withEverywhere(Parameter.ALPHA, 0.1);
            Misreport report = Misreport.of(scenario, seed % 4, Misreport.Claim.INPUT, Method.OPTIMAL, Progress.NONE);
            assertThat(report.bestLie(Misreport.Lie::punished, report.stayingOut()))
                    .isEmpty();
        }
    }
}
