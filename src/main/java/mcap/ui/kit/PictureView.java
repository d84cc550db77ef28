package mcap.ui.kit;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import mcap.chart.Picture;
import mcap.chart.Theme;
import org.jfree.fx.FXGraphics2D;

/** Shows a picture with the painter that also exports it. */
public class PictureView extends LazyPane {
    private final Canvas canvas = new Canvas();
    private final ObservableValue<Theme> theme;
    private Supplier<Optional<? extends Picture>> source = Optional::empty;

    public PictureView(ObservableValue<Theme> theme) {
        this.theme = theme;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        dependOn(theme, widthProperty(), heightProperty());
    }

    public final PictureView showing(Supplier<Optional<? extends Picture>> picture, ObservableValue<?>... sources) {
        source = picture;
        dependOn(sources);
        return this;
    }

    @Override
    protected void refresh() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        if (width < 1 || height < 1) {
            return;
        }
        canvas.relocate(snappedLeftInset(), snappedTopInset());
        canvas.setWidth(width);
        canvas.setHeight(height);
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, width, height);
        source.get().ifPresent(picture -> {
            context.save();
            FXGraphics2D graphics = new FXGraphics2D(context);
            picture.paint(graphics, width, height, theme.getValue());
            graphics.setClip(null);
            context.restore();
        });
    }
}
