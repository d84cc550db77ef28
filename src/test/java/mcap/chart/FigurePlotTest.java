package mcap.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.draw.PictureExport;
import mcap.draw.Theme;
import mcap.picture.Drawn;
import mcap.solve.Progress;
import mcap.solve.methods.Method;
import mcap.study.Experiment;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.PaperClaims;
import mcap.study.PaperFigures;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepVariable;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.ui.RectangleEdge;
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
    void everyMarkerStandsAtItsValue() {
        for (Figure figure : figures) {
            List<Marker> markers = markers(figure);
            assertThat(markers)
                    .as(figure.name())
                    .map(marker -> marker.mean().method())
                    .containsAll(figure.metric().among(SweepOptions.PAPER.methods()));
            // The first and the last marker fix a linear axis, and all the others must be on it.
            List<Marker> sorted = markers.stream()
                    .sorted(Comparator.comparingDouble(
                            marker -> marker.mean().point().x()))
                    .toList();
            Marker first = sorted.get(0);
            Marker last = sorted.get(sorted.size() - 1);
            double scale = (last.box().getCenterX() - first.box().getCenterX())
                    / (last.mean().point().x() - first.mean().point().x());
            assertThat(markers)
                    .as(figure.name())
                    .allSatisfy(marker -> assertThat(marker.box().getCenterX())
                            .isCloseTo(
                                    first.box().getCenterX()
                                            + scale
                                                    * (marker.mean().point().x()
                                                            - first.mean()
                                                                    .point()
                                                                    .x()),
                                    within(0.01)));
        }
    }

    @Test
    void aMarkerIsNeverHiddenByTheOneThatIsDrawnOverIt() {
        Map<Method, Double> widths = new TreeMap<>();
        markers(figures.get(0))
                .forEach(marker -> widths.put(
                        marker.mean().method(), (double) Math.round(marker.box().getWidth())));
        assertThat(List.copyOf(widths.values()))
                .hasSize(5)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void anAxisThatIsNotLinearSaysSoEvenWhenBare() {
        Sweep sweep =
                new Sweep(ScenarioSource.TABLE_TWO, SweepVariable.USERS, List.of(2.0, 8.0), true, SweepOptions.PAPER);
        assertThat(bareSvg(Figure.of(sweep, Metric.COST))).contains(">Number of users, log scale<");
        assertThat(bareSvg(figures.get(0))).contains(">log scale above 1<");
        assertThat(bareSvg(figures.get(1))).doesNotContain("log scale");
        StretchedAxis axis = new StretchedAxis("", 100);
        DoubleUnaryOperator y =
                value -> axis.valueToJava2D(value, new Rectangle2D.Double(0, 0, 100, 100), RectangleEdge.LEFT);
        assertThat(y.applyAsDouble(10)).isCloseTo((y.applyAsDouble(1) + y.applyAsDouble(100)) / 2, within(1e-9));
        assertThat(y.applyAsDouble(0.5)).isCloseTo((y.applyAsDouble(0) + y.applyAsDouble(1)) / 2, within(1e-9));
    }

    private static String bareSvg(Figure figure) {
        return PictureExport.svg(SweepCharts.of(figure).bare().orElseThrow(), FigureFiles.DEFAULT_SIZE);
    }

    @Test
    void theDefaultExportGivesTheDataTheRoom() {
        // The upright axes are the only long runs of ink down a column of pixels.
        for (Figure figure : figures) {
            ImageSize size = FigureFiles.DEFAULT_SIZE;
            BufferedImage image =
                    new BufferedImage((int) size.widthPoints(), (int) size.heightPoints(), BufferedImage.TYPE_INT_RGB);
            SweepCharts.of(figure).paint(image.createGraphics(), image.getWidth(), image.getHeight(), Theme.LIGHT);
            long axes = IntStream.range(20, 90)
                    .mapToLong(x -> IntStream.range(0, image.getHeight())
                            .filter(y -> image.getRGB(x, y) != -1)
                            .count())
                    .max()
                    .orElseThrow();
            assertThat((double) axes / image.getHeight())
                    .as(figure.name())
                    .isGreaterThan(figure.results().size() > 1 ? 0.66 : 0.7);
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
                        "The paper's settings, 10 users, α = 0.5 s/J, β = 1.7e−7 J/bit, seed 5.",
                        "The paper's settings, 10 users, 2 CAPs, β = 1.7e−7 J/bit, seed 5.",
                        "The paper's settings, 2 CAPs, α = 0.5 s/J, β = 1.7e−7 J/bit, seed 5.");
    }

    @Test
    void aSlideHasItsClaimsAndKeepsClearOfTheEdges() {
        for (Figure figure : figures) {
            for (int height : new int[] {576, 768}) {
                List<Drawn.Word> words = Drawn.words(SweepCharts.slide(figure), 1024, height);
                assertThat(words)
                        .allMatch(word -> new Rectangle2D.Double(16, 16, 992, height - 24).contains(word.box()));
                List<String> texts = words.stream().map(Drawn.Word::text).toList();
                assertThat(PaperClaims.of(figure))
                        .isNotEmpty()
                        .allSatisfy(claim -> assertThat(texts)
                                .containsSequence(claim.verdict().label(), claim.statement()));
                assertThat(texts.stream().anyMatch(text -> text.contains("forbidden to use one CAP")))
                        .isEqualTo(figure.title().contains("placement"));
            }
        }
    }
}
