package mcap.ui.explore;

import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.QuadCurveTo;
import mcap.replay.Moment;
import mcap.replay.Run;

/** The slider through a run. A cycle is an arrow above it, from the last step back to the frame that it repeats. */
final class Timeline extends StackPane {
    private static final int MOST_TICKS = 40;
    private static final double RISE = 15;
    private static final double CORNER = 6;

    private final Slider slider = new Slider(0, 1, 0);
    private final Path loop = new Path();
    private Optional<Run> run = Optional.empty();
    private boolean syncing;

    Timeline(IntConsumer seek) {
        slider.setId("scrubber");
        slider.setAccessibleText("Position in the run");
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        slider.valueProperty().subscribe((was, now) -> {
            if (!syncing) {
                seek.accept((int) Math.round(now.doubleValue()));
            }
        });
        loop.setId("loop");
        loop.setManaged(false);
        loop.setMouseTransparent(true);
        getChildren().addAll(slider, loop);
    }

    void show(Optional<Moment> moment) {
        run = moment.map(Moment::run);
        syncing = true;
        int frames = run.map(Run::frames).orElse(1);
        slider.setShowTickMarks(frames > 1 && frames <= MOST_TICKS);
        slider.setMax(Math.max(1, frames - 1));
        slider.setValue(moment.map(Moment::frame).orElse(0));
        syncing = false;
        boolean cycles = run.filter(shown -> shown.loopFrame().isPresent()).isPresent();
        loop.setVisible(cycles);
        setPadding(new Insets(cycles ? RISE - 5 : 0, 0, 0, 0));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        slider.layout();
        Node thumb = slider.lookup(".thumb");
        if (thumb != null) {
            run.ifPresent(shown -> shown.loopFrame().ifPresent(frame -> drawLoop(frame, shown.frames() - 2, thumb)));
        }
    }

    private void drawLoop(int toFrame, int fromFrame, Node thumb) {
        double inset = slider.getInsets().getLeft() + thumb.getLayoutBounds().getWidth() / 2;
        double pitch = (slider.getWidth() - 2 * inset) / slider.getMax();
        double from = slider.getLayoutX() + inset + pitch * fromFrame;
        double to = Math.min(from - 2 * CORNER, slider.getLayoutX() + inset + pitch * toFrame);
        double base = slider.getLayoutY()
                + thumb.getLayoutY()
                + thumb.getLayoutBounds().getHeight() / 2
                - 5;
        double top = base - RISE;
        loop.getElements()
                .setAll(
                        new MoveTo(from, base),
                        new LineTo(from, top + CORNER),
                        new QuadCurveTo(from, top, from - CORNER, top),
                        new LineTo(to + CORNER, top),
                        new QuadCurveTo(to, top, to, top + CORNER),
                        new LineTo(to, base),
                        new MoveTo(to - 4, base - 5),
                        new LineTo(to, base),
                        new LineTo(to + 4, base - 5));
    }
}
