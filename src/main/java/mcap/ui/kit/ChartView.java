package mcap.ui.kit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.transform.Transform;
import mcap.chart.Chart;
import mcap.chart.ChartClicks;
import mcap.draw.Theme;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;

/** A JFreeChart that follows the theme and its data, with tooltips and clicks. */
public final class ChartView extends LazyPane {
    private static final double USUAL_WIDTH = 1440;
    private static final double USUAL_HEIGHT = 780;
    private static final double LEAST_WIDTH = 330;
    private static final double LEAST_HEIGHT = 150;

    private final ObservableValue<Theme> theme;
    private final Supplier<Optional<? extends Chart>> source;
    private Consumer<ChartMouseEventFX> onClick = event -> {};

    public ChartView(
            ObservableValue<Theme> theme, Supplier<Optional<? extends Chart>> source, ObservableValue<?>... sources) {
        this.theme = theme;
        this.source = source;
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setFocusTraversable(true);
        getStyleClass().add("chart-view");
        dependOn(sources);
        dependOn(
                theme,
                widthProperty(),
                heightProperty(),
                localToSceneTransformProperty().map(Transform::getMxx));
    }

    public Optional<? extends Chart> chart() {
        return source.get();
    }

    /** Calls back with what a clicked bar or point stands for. */
    public <T> void onClick(Class<T> type, Consumer<T> listener) {
        onClick = event -> ChartClicks.subject(event.getEntity(), type).ifPresent(listener);
    }

    @Override
    protected void refresh() {
        Optional<? extends Chart> chart = chart().filter(present -> getWidth() > 0);
        setAccessibleText(chart.map(Chart::description).orElse("No chart yet"));
        getChildren().setAll(chart.map(this::canvas).stream().toList());
    }

    /** Type grows with the window, as far as the chart has room for it. */
    private double zoom() {
        Scene scene = getScene();
        double window = scene == null
                ? 1
                : Math.min(scene.getWidth() / USUAL_WIDTH, scene.getHeight() / USUAL_HEIGHT) / Enlarged.factorAt(this);
        return Math.max(1, Math.min(window, Math.min(getWidth() / LEAST_WIDTH, getHeight() / LEAST_HEIGHT)));
    }

    /** A canvas is used once: on a second drawing it believes that its font is still set, and falls back to the system's. */
    private ChartCanvas canvas(Chart chart) {
        ChartCanvas canvas = new ChartCanvas(null);
        double factor = Enlarged.cover(this, canvas);
        canvas.setChart(chart.build(theme.getValue(), factor * zoom()));
        canvas.setOnScroll(null);
        canvas.addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                onClick.accept(event);
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {}
        });
        return canvas;
    }
}
