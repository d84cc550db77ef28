package mcap.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import mcap.draw.Theme;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.study.Experiment;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.PaperFigures;
import mcap.study.SweepOptions;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.XYItemEntity;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FigurePlotTest {
    private static List<Figure> figures;

    @BeforeAll
    static void sweep() {
        figures = Experiment.run(
                PaperFigures.plan(SweepOptions.PAPER.withRounds(2).withSeed(5)), Progress.NONE, partial -> {});
    }

    private record Marker(Figure.Mean mean, Rectangle2D box, String tooltip) {}

    private static List<Marker> markers(Figure figure) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        SweepCharts.of(figure).build(Theme.LIGHT, 1).createBufferedImage(420, 360, info);
        List<Marker> markers = new ArrayList<>();
        for (Object found : info.getEntityCollection().getEntities()) {
            if (found instanceof XYItemEntity item && !item.getToolTipText().contains(", free")) {
                ChartClicks.subject(item, Figure.Mean.class)
                        .ifPresent(mean ->
                                markers.add(new Marker(mean, item.getArea().getBounds2D(), item.getToolTipText())));
            }
        }
        return markers;
    }

    @Test
    void everyMethodHasMarkersOfItsOwnThatNoOtherCovers() {
        for (Figure figure : figures) {
            List<Marker> markers = markers(figure);
            assertThat(markers)
                    .as(figure.name())
                    .map(marker -> marker.mean().method())
                    .containsAll(figure.metric().among(SweepOptions.PAPER.methods()));
            assertThat(markers)
                    .as(figure.name())
                    .allMatch(marker -> markers.stream()
                            .filter(other ->
                                    other.mean().method() != marker.mean().method())
                            .noneMatch(other -> other.box()
                                    .contains(
                                            marker.box().getCenterX(),
                                            marker.box().getCenterY())));
        }
    }

    @Test
    void aCostFigureHasASecondPanelWithEveryGap() {
        assertThat(figures)
                .filteredOn(figure ->
                        figure.metric() == Metric.COST && figure.results().size() == 1)
                .hasSize(5)
                .allSatisfy(figure -> assertThat(markers(figure))
                        .filteredOn(marker -> marker.tooltip().contains("above the optimum"))
                        .hasSize(4 * figure.sweep().values().size())
                        .allSatisfy(marker -> assertThat(
                                        marker.mean().estimate().mean())
                                .isCloseTo(
                                        marker.mean().point().rounds().stream()
                                                .mapToDouble(round -> 100
                                                        * (round.get(
                                                                                marker.mean()
                                                                                        .method(),
                                                                                Metric.COST)
                                                                        / round.get(Method.OPTIMAL, Metric.COST)
                                                                - 1))
                                                .average()
                                                .orElseThrow(),
                                        within(1e-9))));
    }

    @Test
    void theDifferenceIsThatOfTheTwoMeans() {
        Figure paired = figures.get(9);
        assertThat(markers(paired))
                .filteredOn(marker -> marker.tooltip().contains("more with the constraints"))
                .hasSize(5 * 7)
                .map(Marker::mean)
                .allSatisfy(mean -> {
                    int index = paired.sweep().values().indexOf(mean.point().x());
                    double[] costs = paired.results().stream()
                            .mapToDouble(result -> result.points()
                                    .get(index)
                                    .estimate(mean.method(), Metric.COST)
                                    .orElseThrow()
                                    .mean())
                            .toArray();
                    assertThat(mean.estimate().mean()).isCloseTo(costs[0] - costs[1], within(1e-9));
                });
    }

    @Test
    void theCaptionNamesWhatIsFixedAndNotWhatIsSwept() {
        assertThat(figures.stream().map(figure -> ChartSource.of(figure).replace('\u00a0', ' ')))
                .contains(
                        "Table II, 10 users, α = 0.5 s/J, β = 1.7e-7 J/bit, seed 5.",
                        "Table II, 10 users, 2 CAPs, β = 1.7e-7 J/bit, seed 5.",
                        "Table II with constraints, 2 CAPs, α = 0.5 s/J, β = 1.7e-7 J/bit, seed 5.");
    }
}
