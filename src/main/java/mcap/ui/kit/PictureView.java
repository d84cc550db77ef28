package mcap.ui.kit;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Transform;
import mcap.draw.Picture;
import mcap.draw.Theme;
import org.jfree.fx.FXGraphics2D;

/** Shows a picture with the painter that also exports it. */
public class PictureView extends LazyPane {
    private final Canvas canvas = new Canvas();
    private final ObservableValue<Theme> theme;
    private Supplier<Optional<? extends Picture>> source = Optional::empty;

    private double designWidth = Double.POSITIVE_INFINITY;
    private double designHeight = Double.POSITIVE_INFINITY;

    public PictureView(ObservableValue<Theme> theme) {
        this.theme = theme;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        dependOn(
                theme,
                widthProperty(),
                heightProperty(),
                localToSceneTransformProperty().map(Transform::getMxx));
    }

    public final PictureView showing(Supplier<Optional<? extends Picture>> picture, ObservableValue<?>... sources) {
        source = picture;
        dependOn(sources);
        return this;
    }

    /** Enlarges the picture, type and all, where there is more room than this. */
    public final PictureView designedFor(double width, double height) {
        designWidth = width;
        designHeight = height;
        return this;
    }

    /** The room that the picture is laid out for, before it is enlarged. */
    public final Dimension2D designSize() {
        return new Dimension2D(
                (getWidth() - snappedLeftInset() - snappedRightInset()) / zoom(),
                (getHeight() - snappedTopInset() - snappedBottomInset()) / zoom());
    }

    /** What is painted just now. */
    public final Optional<? extends Picture> shownPicture() {
        return source.get();
    }

    protected final double zoom() {
        return Math.max(1, Math.min(getWidth() / designWidth, getHeight() / designHeight));
    }

    @Override
    protected void refresh() {
        Dimension2D size = designSize();
        if (size.getWidth() < 1 || size.getHeight() < 1) {
            return;
        }
        double factor = Enlarged.cover(this, canvas);
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        source.get().ifPresent(picture -> {
            context.save();
            FXGraphics2D graphics = new FXGraphics2D(context);
            graphics.scale(factor * zoom(), factor * zoom());
            picture.paint(graphics, size.getWidth(), size.getHeight(), theme.getValue());
            graphics.setClip(null);
            context.restore();
        });
    }
}
