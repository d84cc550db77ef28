package mcap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Tier;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static final SweepOptions FEW = SweepOptions.PAPER.withRounds(4).withPlus(true);
    private static final SweepVariable ALPHA = SweepVariable.of(Parameter.ALPHA);
    private static final Sweep SWEEP =
            new Sweep(new ScenarioSource.Drawn(5, 2, true), ALPHA, List.of(0.1, 0.3, 0.5), false, FEW);

    private static Figure run(Sweep sweep, int threads) {
        return Experiment.run(List.of(Figure.of(sweep, Metric.COST)), Progress.NONE, partial -> {}, threads)
                .get(0);
    }

    private static List<MeanEstimate> estimates(Figure figure) {
        return figure.series().stream()
                .flatMap(series -> series.means().stream())
                .map(Figure.Mean::estimate)
                .toList();
    }

    @Test
    void theCoresDoNotMatter() {
        assertThat(estimates(run(SWEEP, 5))).hasSize(21).isEqualTo(estimates(run(SWEEP, 1)));
    }

    @Test
    void aRoundsScenarioGivesItsMeasuresAgain() {
        SweepPoint point = run(SWEEP, 2).results().get(0).points().get(0);
        Scenario scenario = point.scenario(2);
        RoundMetrics measures = point.rounds().get(2);
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario), Progress.NONE);
        for (Method method : Method.byDefault()) {
            Outcome outcome = Outcome.of(game, solver.solve(method).profile());
            assertThat(measures.get(method, Metric.COST))
                    .isEqualTo(solver.solve(method).cost());
            assertThat(0.1 * measures.get(method, Metric.ENERGY) + measures.get(method, Metric.ROUND_TIME))
                    .isEqualTo(outcome.cost(), within(1e-9));
            assertThat((1 + measures.get(method, Metric.GAP) / 100)
                            * solver.solve(Method.OPTIMAL).cost())
                    .isEqualTo(outcome.cost(), within(1e-9));
            assertThat(measures.get(method, Metric.CLOUD_SHARE))
                    .isEqualTo(20.0 * outcome.profile().countOn(Tier.CLOUD));
        }
    }

    @Test
    void cancellingKeepsTheFinishedPoints() {
        List<List<Figure>> heard = new CopyOnWriteArrayList<>();
        Figure cut = Experiment.run(List.of(Figure.of(SWEEP, Metric.COST)), () -> heard.size() >= 2, heard::add, 1)
                .get(0);
        assertThat(cut.isComplete()).isFalse();
        assertThat(heard)
                .extracting(figures -> figures.get(0).results().get(0).points().size())
                .containsExactly(1, 2);
        assertThat(estimates(cut)).hasSize(14).isSubsetOf(estimates(run(SWEEP, 2)));
    }

    @Test
    void theTenFiguresShareFiveSweeps() {
        AtomicInteger points = new AtomicInteger();
        SweepOptions quick = SweepOptions.PAPER.withRounds(1).withMethods(List.of(Method.RANDOM_NE));
        List<Figure> figures =
                Experiment.run(PaperFigures.plan(quick), Progress.NONE, partial -> points.incrementAndGet());
        assertThat(figures).hasSize(10).allMatch(Figure::isComplete);
        assertThat(points).hasValue(5 + 7 + 10 + 7 + 7);
        assertThat(figures.get(9).series())
                .extracting(Figure.Series::key)
                .containsExactly("random-ne/constrained", "random-ne/free");
    }

    @Test
    void anUnprovenOptimumIsMarked() {
        SweepOptions hasty = new SweepOptions(
                2, 1, List.of(Method.RANDOM, Method.OPTIMAL), Duration.ZERO, ParameterValues.NONE, MoveRule.PAPER);
        Figure figure = run(
                new Sweep(
                        new ScenarioSource.Drawn(30, 3, false),
                        SweepVariable.of(Parameter.BETA),
                        List.of(0.0),
                        false,
                        hasty),
                2);
        assertThat(figure.series()).extracting(Figure.Series::label).containsExactly("Random", "Best found");
        assertThat(figure.series())
                .extracting(series -> series.means().get(0).unproven())
                .containsExactly(0, 2);
        assertThat(Figure.of(figure.results().get(0), Metric.GAP)
                        .series()
                        .get(0)
                        .means()
                        .get(0)
                        .unproven())
                .isEqualTo(2);
    }

    @Test
    void aGivenScenarioKeepsItsTasksUnlessAsked() {
        Scenario given = TableTwo.draw(4, 3, true, 9, 0);
        Sweep kept =
                new Sweep(new ScenarioSource.Given(given, false), SweepVariable.CAPS, List.of(0.0, 3.0), false, FEW);
        assertThat(kept.scenario(3, 2).users()).isEqualTo(given.users());
        assertThat(run(kept, 2).results().get(0).points())
                .allMatch(point -> point.estimate(Method.OPTIMAL, Metric.COST)
                                .orElseThrow()
                                .ci95()
                        == 0);
        Sweep fresh = new Sweep(new ScenarioSource.Given(given, true), SweepVariable.USERS, List.of(2.0), false, FEW);
        assertThat(fresh.scenario(2, 0).users())
                .hasSize(2)
                .isNotEqualTo(fresh.scenario(2, 1).users());
        assertThatThrownBy(() -> new Sweep(kept.source(), SweepVariable.USERS, List.of(5.0), false, FEW))
                .hasMessageContaining("only 4 users");
    }

    @Test
    void intervalsUseStudentsT() {
        // The published 97.5% quantiles for 1, 2, 9 and 49 degrees of freedom.
        Map.of(2, 12.7062, 3, 4.3027, 10, 2.2622, 50, 2.0096).forEach((count, quantile) -> {
            MeanEstimate estimate =
                    MeanEstimate.of(IntStream.range(0, count).asDoubleStream().toArray());
            assertThat(estimate.mean()).isEqualTo((count - 1) / 2.0);
            assertThat(estimate.ci95() / Math.sqrt((count + 1) / 12.0)).isEqualTo(quantile, within(1e-4));
        });
        assertThat(MeanEstimate.of(new double[] {3})).isEqualTo(new MeanEstimate(3, 0, 1));
    }
}
