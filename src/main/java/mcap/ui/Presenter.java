package mcap.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import mcap.chart.Chart;
import mcap.chart.Picture;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.PictureView;
import mcap.ui.picture.Hint;
import mcap.ui.picture.Padded;
import mcap.ui.picture.Slide;
import mcap.ui.state.Caption;
import mcap.ui.state.Playback;
import mcap.ui.state.View;
import mcap.ui.state.Workbench;
import org.jspecify.annotations.Nullable;

/** The run as full-screen slides in large type, driven by a clicker. */
final class Presenter {
    private static final double STILL_WIDTH = 900;

    private final Stage stage;
    private final Workbench bench;
    private final StackPane frame;
    private final Node workspace;
    private @Nullable PictureView slide;
    private List<Picture> stills = List.of();
    private int still;

    Presenter(Stage stage, Workbench bench, StackPane frame, Node workspace) {
        this.stage = stage;
        this.bench = bench;
        this.frame = frame;
        this.workspace = workspace;
        stage.setFullScreenExitHint("Page Down and Page Up step, Space plays, Esc leaves");
        stage.fullScreenProperty().subscribe((was, full) -> {
            if (!full) {
                leave();
            }
        });
    }

    /** Presents these pictures one after another, or the run if there are none. */
    void enter(List<Exhibit> exhibits) {
        stills = exhibits.stream()
                .<Picture>flatMap(exhibit -> exhibit.picture().get().stream())
                .toList();
        turnTo(0);
        if (stills.isEmpty()) {
            if (bench.freshMoment().isEmpty()) {
                bench.solveToStart();
            }
            bench.viewProperty().set(View.EXPLORE);
        }
        frame.getChildren().setAll(slide());
        slide().requestFocus();
        stage.setFullScreen(true);
    }

    private void leave() {
        if (workspace.getParent() == null) {
            frame.getChildren().setAll(workspace);
            stage.setFullScreen(false);
        }
    }

    private PictureView slide() {
        if (slide == null) {
            Playback playback = bench.playback();
            PictureView view = new PictureView(bench.themeProperty())
                    .showing(
                            this::picture,
                            playback.momentProperty(),
                            playback.progressProperty(),
                            bench.staleProperty(),
                            bench.jobs().busyProperty(),
                            bench.solving().comparisonProperty());
            view.setId("slide");
            view.designedFor(STILL_WIDTH, STILL_WIDTH * 9 / 16);
            view.setOnKeyPressed(this::press);
            view.setOnMouseClicked(event -> step(1));
            playback.momentProperty().subscribe((was, now) -> view.setAccessibleText(spoken()));
            slide = view;
        }
        return slide;
    }

    private void step(int by) {
        if (!stills.isEmpty()) {
            turnTo(still + by);
        } else if (by > 0) {
            bench.playback().forward();
        } else {
            bench.playback().back();
        }
    }

    private void turnTo(int index) {
        still = Math.max(0, Math.min(stills.size() - 1, index));
        slide().outdate();
        slide().setAccessibleText(spoken());
    }

    private String spoken() {
        if (stills.isEmpty()) {
            return bench.playback()
                    .moment()
                    .map(now -> Caption.of(now, bench.search()).text())
                    .orElse("");
        }
        return stills.get(still) instanceof Chart chart ? chart.description() : "A map";
    }

    private Optional<Picture> picture() {
        if (!stills.isEmpty()) {
            return Optional.of(stills.get(still));
        }
        return Optional.of(bench.freshMoment()
                .<Picture>map(moment ->
                        new Slide(moment, bench.playback().progressProperty().get(), bench.search()))
                .orElseGet(() -> new Padded(new Hint(
                        bench.jobs().busyProperty().get().isPresent() ? "Solving…" : "There is no result to show",
                        "Esc leaves the presentation."))));
    }

    private void press(KeyEvent event) {
        Playback playback = bench.playback();
        switch (event.getCode()) {
            case PAGE_DOWN, RIGHT, DOWN, ENTER -> step(1);
            case PAGE_UP, LEFT, UP -> step(-1);
            case SPACE -> {
                if (stills.isEmpty()) {
                    playback.togglePlay();
                } else {
                    step(1);
                }
            }
            case HOME -> playback.seek(0);
            case END -> playback.seek(Integer.MAX_VALUE);
            case ESCAPE, F5 -> leave();
            default -> {}
        }
        // The hidden workspace's shortcuts must not edit the scenario behind the slide.
        event.consume();
    }
}
