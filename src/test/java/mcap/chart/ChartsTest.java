package mcap.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.replay.Run;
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
import mcap.study.Tolls;
import mcap.study.WhoseOptimum;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.CategoryTextAnnotation;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.general.DatasetUtils;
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
        chart.build(Theme.DARK, 1).createBufferedImage(420, 260, info);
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
                    .containsExactlyInAnyOrder(paths);
            for (Method method : paths) {
                assertThat(PictureExport.svg(ComparisonCharts.iterations(comparison), ImageSize.SLIDE))
                        .contains(
                                "From " + method.start().orElseThrow().label() + "<",
                                "\u00a0" + steps(comparison, method) + "<");
                assertThat(subjects(ComparisonCharts.progress(comparison, method, 99), Method.class))
                        .contains(method);
            }
            assertThat(subjects(ComparisonCharts.convergence(comparison), Method.class))
                    .containsExactlyInAnyOrder(paths);
        }
        assertThat(steps(solved(SCENARIO, Method.RANDOM_NE), Method.RANDOM_NE)).isPositive();
    }

    private static int steps(Comparison comparison, Method method) {
        return comparison.path(method).orElseThrow().steps().size();
    }

    @Test
    void theStepChartIsScaledToTheRunThatIsPlayed() {
        Comparison both = solved(TableTwo.draw(40, 3, false, 1, 0), Method.MCAP_NE, Method.RANDOM_NE);
        XYPlot plot = ComparisonCharts.progress(both, Method.MCAP_NE, 0)
                .build(Theme.LIGHT, 1)
                .getXYPlot();
        Solution.Improved path = both.path(Method.MCAP_NE).orElseThrow();
        assertThat(steps(both, Method.RANDOM_NE)).isGreaterThan(3 * path.steps().size());
        assertThat(plot.getDomainAxis().getUpperBound()).isCloseTo(path.steps().size(), withinPercentage(5));
        assertThat(plot.getRangeAxis().getRange().getLength())
                .isCloseTo(path.costAfter(0) - path.cost(), withinPercentage(30));
        assertThat(plot.getLegendItems().get(0).getLabel()).isEqualTo("From MCAP");
    }

    @Test
    void theStepChartKeepsEveryLineInsideAndItsLegendToOneRow() {
        Set<Integer> legendSizes = new HashSet<>();
        for (int draw = 0; draw < 6; draw++) {
            Comparison all = solved(
                    TableTwo.draw(6, 2, false, 1, draw), Method.byDefault().toArray(Method[]::new));
            for (Method playing : Method.improving()) {
                JFreeChart chart = ComparisonCharts.progress(all, playing, 0).build(Theme.LIGHT, 1);
                XYPlot plot = chart.getXYPlot();
                assertThat(DatasetUtils.findRangeBounds(plot.getDataset()))
                        .matches(range -> plot.getRangeAxis().getRange().contains(range.getLowerBound())
                                && plot.getRangeAxis().getRange().contains(range.getUpperBound()));
                assertThat(DatasetUtils.findDomainBounds(plot.getDataset()).getUpperBound())
                        .isLessThan(plot.getDomainAxis().getUpperBound());
                ChartRenderingInfo info = new ChartRenderingInfo();
                chart.createBufferedImage(270, 150, info);
                assertThat(info.getPlotInfo().getDataArea().getHeight()).isGreaterThan(100);
                legendSizes.add(plot.getLegendItems().getItemCount());
            }
        }
        assertThat(legendSizes).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void theChartsOfOwnCostsSayThatTheyLeaveTheTollOut() {
        WhoseOptimum study = WhoseOptimum.of(SCENARIO, Progress.NONE);
        Tolls tolls = Tolls.reached(study.game(), Progress.NONE);
        Tolls.Point toll = tolls.points().get(1);
        assertThat(List.of(WelfareCharts.ownCosts(study, toll), WelfareCharts.tolls(study, tolls, toll)))
                .allSatisfy(chart -> {
                    assertThat(PictureExport.svg(chart, ImageSize.SLIDE)).contains("The toll is left out");
                    assertThat(PictureExport.svg(chart.bare().orElseThrow(), ImageSize.SLIDE))
                            .contains("before toll");
                });
    }

    @Test
    void anAnswerThatIsNoListedEquilibriumGetsNoRank() {
        Game game = new Game(SCENARIO);
        Equilibria found = Equilibria.find(game, SolveOptions.of(SCENARIO), Progress.NONE);
        Solution unsettled = Solution.Plain.random(game, 1);
        Comparison answers = new Comparison(game, Map.of(Method.RANDOM_NE, unsettled), Map.of(), Map.of());
        assertThat(found.cheapest()).map(Solution::profile).doesNotContain(unsettled.profile());
        assertThat(subjects(
                        EquilibriumCharts.costs(found, answers, Optional.empty(), Optional.of(unsettled)),
                        Solution.class))
                .isNotEmpty()
                .doesNotContain(unsettled);
    }

    @Test
    void aNarrowBarChartKeepsItsNamesAndTotalsWhole() {
        Chart chart = ComparisonCharts.iterations(solved(SCENARIO, Method.MCAP_NE, Method.RANDOM_NE));
        assertThat(PictureExport.svg(
                        (graphics, width, height, theme) -> chart.paint(graphics, 190, height, theme), ImageSize.SLIDE))
                .contains("Random<")
                .doesNotContain("...");
        JFreeChart built = chart.build(Theme.LIGHT, 1);
        ChartRenderingInfo info = new ChartRenderingInfo();
        Graphics2D graphics = built.createBufferedImage(190, 200, info).createGraphics();
        Rectangle2D area = info.getPlotInfo().getDataArea();
        for (Object found : built.getCategoryPlot().getAnnotations()) {
            CategoryTextAnnotation total = (CategoryTextAnnotation) found;
            assertThat(built.getCategoryPlot()
                                    .getRangeAxis()
                                    .valueToJava2D(total.getValue(), area, RectangleEdge.BOTTOM)
                            + graphics.getFontMetrics(total.getFont()).stringWidth(total.getText()))
                    .isLessThanOrEqualTo(area.getMaxX());
        }
    }

    @Test
    void anExportNamesItsScenarioAndSeedUnlessItIsBare() {
        Chart chart =
                ComparisonCharts.cost(solved(SCENARIO.withText("Lab 3", "").withSeed(77), Method.MCAP));
        assertThat(PictureExport.svg(chart, ImageSize.SLIDE)).contains(((PlotChart) chart).title(), "Lab 3", "seed 77");
        assertThat(PictureExport.svg(chart.bare().orElseThrow(), ImageSize.SLIDE))
                .contains("MCAP")
                .doesNotContain(((PlotChart) chart).title(), "Lab 3", "seed 77");
    }

    @Test
    void anEnlargedChartIsClickedWhereItIsDrawn() {
        Chart chart = ComparisonCharts.cost(solved(SCENARIO, Method.MCAP, Method.RANDOM));
        ChartRenderingInfo small = new ChartRenderingInfo();
        ChartRenderingInfo large = new ChartRenderingInfo();
        chart.build(Theme.LIGHT, 1).createBufferedImage(400, 300, small);
        chart.build(Theme.LIGHT, 2).createBufferedImage(800, 600, large);
        List<Optional<Method>> clicked = new ArrayList<>();
        for (int y = 5; y < 300; y += 10) {
            clicked.add(ChartClicks.subject(large.getEntityCollection().getEntity(300, 2 * y), Method.class));
            assertThat(clicked)
                    .endsWith(ChartClicks.subject(small.getEntityCollection().getEntity(150, y), Method.class));
        }
        assertThat(clicked).contains(Optional.of(Method.MCAP), Optional.of(Method.RANDOM));
    }

    @Test
    void ticksAreAllGroupedAlike() {
        Chart chart = SweepCharts.rounds(List.of(Map.of(Method.MCAP, 7000.0), Map.of(Method.MCAP, 12_000.0)), SCENARIO);
        assertThat(PictureExport.svg(chart, ImageSize.SLIDE))
                .contains(">8,000<", ">10,000<")
                .doesNotContain(">8000<");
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
                        SweepCharts.rounds(List.of(), Scenario.EMPTY)))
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
        assertThat(subjects(EquilibriumCharts.misreport(report, SCENARIO), Misreport.Lie.class))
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
        // Two points for each of five costs, and for each of four gaps.
        assertThat(subjects(chart, Figure.Mean.class)).hasSize(18);
        assertThat(PictureExport.svg(chart, ImageSize.ONE_COLUMN)).contains("β (10⁻⁷ J/bit)", ">0.6<");
    }

    @Test
    void theStepChartSaysByHandOnlyAfterAMoveByHand() {
        Comparison comparison = solved(SCENARIO, Method.MCAP_NE);
        Game game = comparison.game();
        Run opened = Run.from(game, Profile.allLocal(game.userCount()), "An answer");
        assertThat(Stream.of(
                        opened,
                        opened.continued(0, 1, Progress.NONE),
                        opened.withMove(0, game.option(0, Strategy.atCap(0))),
                        Run.of(comparison, Method.MCAP_NE)))
                .map(run -> {
                    LegendItemCollection legend = ComparisonCharts.progress(comparison, run, 0)
                            .build(Theme.LIGHT, 1)
                            .getPlot()
                            .getLegendItems();
                    return legend.get(legend.getItemCount() - 1).getLabel();
                })
                .containsExactly("This run", "This run", "By hand", "From MCAP");
    }
}
