package mcap.sdp;

import static mcap.sdp.SdpProblem.OBJECTIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
    private final SdpProblem.Builder builder = new SdpProblem.Builder();

    private SdpResult solve() {
        return InteriorPoint.solve(builder.build(), SdpSettings.DEFAULT, () -> false);
    }

    /** Lovász's number of the five-cycle, which is √5, as a minimum of −√5. */
    private void buildPentagon() {
        Block x = builder.semidefinite(5);
        int trace = builder.constraint(1);
        for (int row = 0; row < 5; row++) {
            builder.set(trace, x, row, 1);
            builder.set(builder.constraint(0), x, row, (row + 1) % 5, 1);
            for (int column = row; column < 5; column++) {
                builder.set(OBJECTIVE, x, row, column, -1);
            }
        }
    }

    @Test
    void itFindsTheLovaszNumberOfThePentagon() {
        buildPentagon();

        SdpResult result = solve();

        assertThat(result.status()).isEqualTo(SdpStatus.SOLVED);
        assertThat(SdpFigures.of(result).primalObjective()).isCloseTo(-Math.sqrt(5), within(1e-8));
        assertThat(SdpFigures.of(result).dualObjective()).isCloseTo(-Math.sqrt(5), within(1e-8));
    }

    @Test
    void itEndsInTheMiddleOfAnOptimalFaceDespiteARepeatedConstraint() {
        Block x = builder.nonnegative(3);
        for (int copy = 0; copy < 2; copy++) {
            int sum = builder.constraint(1);
            IntStream.range(0, 3).forEach(n -> builder.set(sum, x, n, 1));
        }
        builder.set(OBJECTIVE, x, 2, 1);

        SdpResult result = solve();

        assertThat(result.status()).isEqualTo(SdpStatus.SOLVED);
        assertThat(result.primal(x, 0, 0)).isCloseTo(0.5, within(1e-8));
        assertThat(result.primal(x, 1, 1)).isCloseTo(0.5, within(1e-8));
    }

    @Test
    void aNumberThatEveryConstraintSharesDoesNotFillTheNewtonSystem() {
        int count = 5_000;
        Block slacks = builder.nonnegative(count);
        Block largest = builder.nonnegative(1);
        builder.set(OBJECTIVE, largest, 0, 1);
        for (int n = 0; n < count; n++) {
            int atLeast = builder.constraint(n % 7);
            builder.set(atLeast, largest, 0, 1);
            builder.set(atLeast, slacks, n, -1);
        }

        assertThat(solve().primal(largest, 0, 0)).isCloseTo(6, within(1e-6));
    }

    @Test
    void itTellsWhenNoMatrixIsFeasible() {
        Block x = builder.semidefinite(2);
        builder.set(builder.constraint(1), x, 0, 1);
        builder.set(builder.constraint(1), x, 1, 1);
        builder.set(builder.constraint(4), x, 0, 1, 1);

        assertThat(solve().status()).isEqualTo(SdpStatus.PRIMAL_INFEASIBLE);
    }

    @Test
    void itTellsWhenTheObjectiveIsUnbounded() {
        Block x = builder.semidefinite(2);
        builder.set(builder.constraint(1), x, 0, 1);
        builder.set(OBJECTIVE, x, 1, -1);

        assertThat(solve().status()).isEqualTo(SdpStatus.DUAL_INFEASIBLE);
    }

    @Test
    void aRunThatStopsEarlySaysHowFarItGot() {
        buildPentagon();
        int needed = solve().iterations();

        assertThat(statusAfter(1)).isEqualTo(SdpStatus.OUT_OF_ITERATIONS);
        assertThat(statusAfter(needed - 1)).isEqualTo(SdpStatus.NEARLY_SOLVED);
        assertThat(InteriorPoint.solve(builder.build(), SdpSettings.DEFAULT, () -> true)
                        .status())
                .isEqualTo(SdpStatus.CANCELLED);
    }

    @Test
    void aRunThatGetsNowhereIsToldFromOneThatBreaksDown() {
        buildPentagon();
        SdpSettings standsStill = new SdpSettings(1e-9, 1e-5, 1e-8, 200, 3, 0, 1e-14, 12);
        SdpSettings leavesTheCone = new SdpSettings(1e-9, 1e-5, 1e-8, 200, 15, 50, 1e-14, 12);

        assertThat(InteriorPoint.solve(builder.build(), standsStill, () -> false)
                        .status())
                .isEqualTo(SdpStatus.NO_PROGRESS);
        assertThat(InteriorPoint.solve(builder.build(), leavesTheCone, () -> false)
                        .status())
                .isEqualTo(SdpStatus.NUMERICAL_FAILURE);
    }

    private SdpStatus statusAfter(int iterations) {
        SdpSettings settings = new SdpSettings(1e-9, 1e-5, 1e-8, iterations, 15, 0.99, 1e-14, 12);
        return InteriorPoint.solve(builder.build(), settings, () -> false).status();
    }
}
