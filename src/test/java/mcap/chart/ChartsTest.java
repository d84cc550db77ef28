package mcap.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.study.Experiment;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.Misreport;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepVariable;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.ChartEntity;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private static final Scenario SCENARIO = TableTwo.draw(5, 2, false, 1, 0).withEverywhere(Parameter.ALPHA, 0.1);

    private static Comparison solved(Scenario scenario, Method... methods) {
        Game game = new Game(scenario);
        return Comparison.empty(game)
                .plus(new Solver(game, SolveOptions.of(scenario), Progress.NONE), List.of(methods));
    }

    /** Draws the chart at the window's smallest size, and returns what can be clicked on it, each with a tooltip. */
    private static <T> Set<T> subjects(Chart chart, Class<T> type) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.build(Theme.DARK).createBufferedImage(420, 260, info);
        assertThat(chart.description()).endsWith(".").doesNotContain("NaN");
        Set<T> subjects = new HashSet<>();
        for (Object found : info.getEntityCollection().getEntities()) {
            ChartEntity entity = (ChartEntity) found;
            if (entity.getToolTipText() != null) {
                ChartClicks.subject(entity, type).ifPresent(subjects::add);
            }
        }
        return subjects;
    }

    @Test
    void comparisonsShowAnySubsetOfMethods() {
        List<Method[]> subsets =
                new ArrayList<>(List.of(new Method[0], Method.byDefault().toArray(Method[]::new)));
        Method.byDefault().stream().forEach(method -> subsets.add(new Method[] {method}));
        for (Method[] methods : subsets) {
            Comparison comparison = solved(SCENARIO, methods);
            Method[] paths = Arrays.stream(methods)
                    .filter(method -> method.start().isPresent())
                    .toArray(Method[]::new);
            assertThat(subjects(ComparisonCharts.cost(comparison), Method.class))
                    .containsExactlyInAnyOrder(methods);
            assertThat(subjects(ComparisonCharts.iterations(comparison), Method.class))
                    .isSubsetOf(paths);
            assertThat(subjects(ComparisonCharts.convergence(comparison), Method.class))
                    .containsExactlyInAnyOrder(paths);
            assertThat(subjects(ComparisonCharts.progress(comparison, Method.MCAP_NE, 99), Method.class))
                    .containsExactlyInAnyOrder(paths);
        }
    }

    @Test
    void noUsersGiveEmptyCharts() {
        Comparison nobody = solved(Scenario.EMPTY, Method.byDefault().toArray(Method[]::new));
        Equilibria found = Equilibria.find(nobody.game(), SolveOptions.of(Scenario.EMPTY), Progress.NONE);
        assertThat(List.of(
                        ComparisonCharts.cost(nobody),
                        ComparisonCharts.iterations(nobody),
                        ComparisonCharts.convergence(nobody),
                        ComparisonCharts.progress(nobody, Method.MCAP_NE, 0),
                        EquilibriumCharts.costs(found, nobody, Optional.empty(), Optional.of(found.best())),
                        SweepCharts.rounds(List.of(), MoveRule.PAPER)))
                .allMatch(chart -> subjects(chart, Method.class).isEmpty());
    }

    @Test
    void anUnprovenSearchIsNeverCalledTheOptimum() {
        Game game = new Game(SCENARIO);
        Profile local = Profile.allLocal(5);
        Comparison cut = new Comparison(
                game, Map.of(Method.OPTIMAL, new Solution.Searched(local, game.cost(local), 1)), Map.of(), Map.of());
        for (Chart chart : List.of(
                ComparisonCharts.cost(cut),
                ComparisonCharts.convergence(cut),
                ComparisonCharts.progress(cut, Method.MCAP_NE, 0))) {
            assertThat(PictureExport.svg(chart, ImageSize.SLIDE))
                    .contains("Best found")
                    .doesNotContain("Optim");
        }
    }

    @Test
    void pointsLeadToWhatTheyStandFor() {
        Comparison answers = solved(SCENARIO, Method.byDefault().toArray(Method[]::new));
        Equilibria found = Equilibria.find(answers.game(), SolveOptions.of(SCENARIO), Progress.NONE);
        assertThat(subjects(
                        EquilibriumCharts.costs(found, answers, Optional.empty(), Optional.empty()), Solution.class))
                .containsAll(found.cheapest());

        Misreport report = Misreport.of(SCENARIO, 0, Misreport.Claim.ALPHA, Method.RANDOM_NE, Progress.NONE);
        assertThat(subjects(EquilibriumCharts.misreport(report), Misreport.Lie.class))
                .hasSameElementsAs(report.lies());

        Sweep sweep = new Sweep(
                new ScenarioSource.Drawn(3, 1, false),
                SweepVariable.of(Parameter.BETA),
                List.of(1e-8, 1e-7),
                false,
                SweepOptions.PAPER.withRounds(2));
        Figure planned = Figure.of(sweep, Metric.COST);
        assertThat(subjects(SweepCharts.of(planned), Figure.Mean.class)).isEmpty();
        Chart chart = SweepCharts.of(
                Experiment.run(List.of(planned), Progress.NONE, partial -> {}).get(0));
        assertThat(subjects(chart, Figure.Mean.class)).hasSize(10);
        assertThat(PictureExport.svg(chart, ImageSize.ONE_COLUMN)).contains("β (10⁻⁷ J/bit)", ">0.5<");
    }
}
