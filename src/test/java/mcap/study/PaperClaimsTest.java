package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.solve.methods.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each verdict on made-up results. */
class PaperClaimsTest {
    private static final SweepOptions TEN = SweepOptions.PAPER.withRounds(10);
    private static final String NEAR = "MCAP is near the optimum";

    /** A method's result at the nth value of a sweep. */
    private interface Results {
        double of(Method method, int n, int draw);
    }

    private static Figure figure(String name, SweepOptions options, Set<Method> unproven, Results... sweeps) {
        Figure plan = PaperFigures.plan(options).stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
        return plan.withResults(IntStream.range(0, sweeps.length)
                .mapToObj(index -> {
                    Sweep sweep = plan.results().get(index).sweep();
                    return new SweepResult(
                            sweep,
                            IntStream.range(0, sweep.values().size())
                                    .mapToObj(n -> new SweepPoint(
                                            sweep,
                                            sweep.values().get(n),
                                            IntStream.range(0, options.rounds())
                                                    .mapToObj(draw -> new RoundMetrics(
                                                            plan.metric(),
                                                            options.methods().stream()
                                                                    .collect(Collectors.toMap(
                                                                            method -> method,
                                                                            method ->
                                                                                    sweeps[index].of(method, n, draw))),
                                                            unproven))
                                                    .toList()))
                                    .toList());
                })
                .toList());
    }

    private static CheckedClaim claim(Figure figure, String statement) {
        return PaperClaims.of(figure).stream()
                .filter(claim -> claim.statement().startsWith(statement))
                .findFirst()
                .orElseThrow();
    }

    private static ClaimVerdict verdict(String name, String statement, Results... sweeps) {
        return claim(figure(name, TEN, Set.of(), sweeps), statement).verdict();
    }

    /** Draws that differ tenfold, in which one method is this many per cent above the others. */
    private static Results above(Method costly, Results percent) {
        return (method, n, draw) -> 100.0 * (1 + draw) * (method == costly ? 1 + percent.of(method, n, draw) / 100 : 1);
    }

    private static int sign(int draw) {
        return draw % 2 == 0 ? 1 : -1;
    }

    @ParameterizedTest
    @CsvSource({
        "3, 3, 1, HOLDS",
        "7, 7, 1, FAILS",
        "7, 3, 1, IN_PART",
        "4.5, 3, 1, TOO_CLOSE",
        "5.5, 3, 1, TOO_CLOSE",
        "5.5, 7, 1, FAILS",
        "4.5, 3, 0.1, HOLDS",
        "5.5, 3, 0.1, IN_PART"
    })
    void theIntervalOfThePairedGapDecides(double first, double others, double noise, ClaimVerdict expected) {
        assertThat(verdict(
                        "cost-vs-caps",
                        NEAR,
                        above(Method.MCAP, (method, n, draw) -> (n == 0 ? first : others) + noise * sign(draw))))
                .isEqualTo(expected);
    }

    @Test
    void theFindingsGiveTheNumbersAndTheirPlaces() {
        CheckedClaim claim = claim(
                figure(
                        "cost-vs-caps",
                        TEN,
                        Set.of(),
                        above(Method.MCAP, (method, n, draw) -> (n == 4 ? 8 : n) + sign(draw))),
                NEAR);
        // Ten values of ±1 have a standard error of 1/3, and Student's t for 9 degrees of freedom is 2.262.
        assertThat(claim.findings())
                .map(text -> text.replace('\u00a0', ' '))
                .containsExactly(
                        "Not met: 8.00 ± 0.75% at 5 CAPs.",
                        "Met in 4 of 5 cases: from 0.00 ± 0.75% at 1 CAP to 3.00 ± 0.75% at 4 CAPs.");
        assertThat(claim.rule()).contains("at most 5%");
    }

    @Test
    void aRuleNamesTheMethodsThatItCounts() {
        assertThat(PaperClaims.of(figure("cost-vs-caps", TEN, Set.of(), above(Method.MCAP, (method, n, draw) -> 1))))
                .anyMatch(claim -> claim.rule().endsWith(" Only MCAP, MCAP-NE and Optimal are counted."));
    }

    @Test
    void fewDrawsOrAnUnprovenOptimumDecideNothing() {
        Results near = above(Method.MCAP, (method, n, draw) -> 1);
        Map.of(
                        "at least 5 draws",
                        figure("cost-vs-caps", TEN.withRounds(4), Set.of(), near),
                        "no answer at 1",
                        figure(
                                "cost-vs-caps",
                                TEN,
                                Set.of(),
                                above(Method.MCAP, (method, n, draw) -> n == 0 ? Double.NaN : 1)),
                        "not proven",
                        figure("cost-vs-caps", TEN, Set.of(Method.OPTIMAL), near))
                .forEach((reason, figure) -> {
                    assertThat(claim(figure, NEAR).verdict()).isEqualTo(ClaimVerdict.TOO_CLOSE);
                    assertThat(claim(figure, NEAR).findings()).anyMatch(text -> text.contains(reason));
                });
    }

    @Test
    void aMissingMethodOrPointLeavesAClaimUntested() {
        Figure without = figure(
                "cost-vs-users",
                TEN.withMethods(List.of(Method.MCAP, Method.RANDOM_NE)),
                Set.of(),
                (method, n, draw) -> 1 + n);
        assertThat(claim(without, NEAR))
                .extracting(CheckedClaim::verdict, CheckedClaim::findings)
                .containsExactly(ClaimVerdict.NOT_TESTED, List.of("This run leaves out Optimal."));
        assertThat(claim(without, "Cost rises").verdict()).isEqualTo(ClaimVerdict.HOLDS);
        Figure begun = without.withResults(List.of(new SweepResult(
                without.sweep(), without.results().get(0).points().subList(0, 6))));
        assertThat(claim(begun, "Cost rises").verdict()).isEqualTo(ClaimVerdict.NOT_TESTED);
        assertThat(PaperFigures.plan(TEN))
                .allSatisfy(plan -> assertThat(PaperClaims.of(plan))
                        .isNotEmpty()
                        .allMatch(claim -> claim.verdict() == ClaimVerdict.NOT_TESTED));
        assertThat(PaperClaims.of(Figure.of(without.results().get(0), Metric.COST)))
                .isEmpty();
    }

    @Test
    void oneSavingShowsAnImprovementUnlessAnotherDrawLoses() {
        String improves = "MCAP-NE improves";
        assertThat(verdict("cost-vs-users", improves, above(Method.MCAP, (method, n, draw) -> draw == 0 ? 1 : 0)))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("cost-vs-users", improves, above(Method.MCAP, (method, n, draw) -> sign(draw))))
                .isEqualTo(ClaimVerdict.TOO_CLOSE);
        assertThat(verdict("cost-vs-users", improves, above(Method.MCAP, (method, n, draw) -> 0)))
                .isEqualTo(ClaimVerdict.FAILS);
    }

    @ParameterizedTest
    @CsvSource({"11, HOLDS", "9, FAILS"})
    void farWorseIsOverTenPerCent(double percent, ClaimVerdict expected) {
        assertThat(verdict("cost-vs-alpha", "Random", above(Method.RANDOM, (method, n, draw) -> percent)))
                .isEqualTo(expected);
    }

    @Test
    void aTrendNeedsItsEndsAndNoStepBack() {
        Results rising = (method, n, draw) -> 100.0 * (1 + draw) + n;
        assertThat(verdict("cost-vs-beta", "Cost rises", rising)).isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("cost-vs-caps", "Cost falls", rising)).isEqualTo(ClaimVerdict.FAILS);
        assertThat(verdict("cost-vs-caps", "Cost falls", (method, n, draw) -> 100 - n))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("cost-vs-beta", "Cost rises", (method, n, draw) -> method == Method.MCAP ? 100 : 100 + n))
                .isEqualTo(ClaimVerdict.IN_PART);
        assertThat(verdict("cost-vs-beta", "Cost rises", (method, n, draw) -> n == 3 ? 90 : 100 + n))
                .isEqualTo(ClaimVerdict.IN_PART);
        assertThat(verdict("cost-vs-beta", "The rise levels", (method, n, draw) -> 100 + Math.min(n, 3)))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("cost-vs-beta", "The rise levels", (method, n, draw) -> 100 + n))
                .isEqualTo(ClaimVerdict.FAILS);
    }

    @Test
    void iterationsAreHeldToTwiceAndToOneMore() {
        assertThat(verdict("iterations-vs-beta", "A random", (method, n, draw) -> method == Method.RANDOM_NE ? 7 : 3))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("iterations-vs-beta", "A random", (method, n, draw) -> method == Method.RANDOM_NE ? 6 : 3))
                .isEqualTo(ClaimVerdict.FAILS);
        Results falling = (method, n, draw) -> 30 + draw - 2 * n;
        assertThat(verdict("iterations-vs-caps", "More CAPs", falling)).isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("iterations-vs-caps", "More CAPs", (method, n, draw) -> 2 * n))
                .isEqualTo(ClaimVerdict.FAILS);
        assertThat(verdict("iterations-vs-alpha", "α has no", falling)).isEqualTo(ClaimVerdict.FAILS);
        assertThat(verdict("iterations-vs-alpha", "α has no", (method, n, draw) -> draw))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("iterations-vs-users", "More users", falling)).isEqualTo(ClaimVerdict.FAILS);
        assertThat(verdict("iterations-vs-users", "More users", (method, n, draw) -> n))
                .isEqualTo(ClaimVerdict.HOLDS);
    }

    @Test
    void constraintsAreComparedWithTheSameDrawsWithoutThem() {
        Results free = (method, n, draw) -> 100.0 * (1 + draw);
        Results constrained = (method, n, draw) -> free.of(method, n, draw) + 1;
        assertThat(verdict("placement-vs-free", "Constraints", constrained, free))
                .isEqualTo(ClaimVerdict.HOLDS);
        assertThat(verdict("placement-vs-free", "Constraints", free, constrained))
                .isEqualTo(ClaimVerdict.FAILS);
    }
}
