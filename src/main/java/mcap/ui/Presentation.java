package mcap.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import mcap.chart.Chart;
import mcap.draw.HintPicture;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.io.lesson.View;
import mcap.picture.run.Slide;
import mcap.replay.Caption;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.PictureView;
import mcap.ui.state.Playback;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** The run as full-screen slides in large type, driven by a clicker. */
final class Presentation {
    private static final double STILL_WIDTH = 900;

    private final Stage stage;
    private final WindowState state;
    private final StackPane frame;
    private final Node workspace;
    private @Nullable PictureView slide;
    private List<Picture> stills = List.of();
    private int still;

    Presentation(Stage stage, WindowState state, StackPane frame, Node workspace) {
        this.stage = stage;
        this.state = state;
        this.frame = frame;
        this.workspace = workspace;
        stage.setFullScreenExitHint("Page Down and Page Up step, Space plays, S shows the shares, Esc leaves");
        // Ahead of the scene, whose Ctrl+Enter would solve again and play the run behind the charts.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (workspace.getParent() == null && !stills.isEmpty()) {
                press(event);
            }
        });
        stage.fullScreenProperty().subscribe((was, full) -> {
            if (!full) {
                leave();
            }
        });
    }

    /** Presents these pictures one after another, or the run if there are none. */
    void enter(List<Exportable> exportables) {
        stills = exportables.stream()
                .<Picture>flatMap(exportable -> exportable.picture().get().stream())
                .toList();
        turnTo(0);
        if (stills.isEmpty()) {
            if (state.freshMoment().isEmpty()) {
                state.solveToStart();
            }
            state.viewProperty().set(View.EXPLORE);
        } else {
            // A run that was playing would otherwise play on unseen.
            state.playback().pause();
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
            Playback playback = state.playback();
            PictureView view = new PictureView(state.themeProperty())
                    .showing(
                            this::picture,
                            playback.momentProperty(),
                            playback.progressProperty(),
                            state.staleProperty(),
                            state.displayProperty(),
                            state.jobs().busyProperty(),
                            state.solving().comparisonProperty());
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
            state.playback().forward();
        } else {
            state.playback().back();
        }
    }

    private void jumpTo(int index) {
        if (stills.isEmpty()) {
            state.playback().seek(index);
        } else {
            turnTo(index);
        }
    }

    private void turnTo(int index) {
        still = Math.max(0, Math.min(stills.size() - 1, index));
        slide().outdate();
        slide().setAccessibleText(spoken());
    }

    private String spoken() {
        if (stills.isEmpty()) {
            return state.playback()
                    .moment()
                    .map(now -> Caption.of(now, state.search()).text())
                    .orElse("");
        }
        return stills.get(still) instanceof Chart chart ? chart.description() : "A map";
    }

    private Optional<Picture> picture() {
        if (!stills.isEmpty()) {
            return Optional.of(stills.get(still));
        }
        return Optional.of(state.freshMoment()
                .<Picture>map(moment -> new Slide(
                        moment,
                        state.playback().progressProperty().get(),
                        state.search(),
                        state.displayProperty().get()))
                .orElseGet(() -> new PaddedPicture(new HintPicture(
                        state.jobs().busyProperty().get().isPresent() ? "Solving…" : "There is no result to show",
                        "Esc leaves the presentation."))));
    }

    private void press(KeyEvent event) {
        Playback playback = state.playback();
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
            case S -> {
                if (stills.isEmpty()) {
                    state.displayProperty().set(state.displayProperty().get().other());
                }
            }
            case HOME -> jumpTo(0);
            case END -> jumpTo(Integer.MAX_VALUE);
            case ESCAPE, F5 -> leave();
            default -> {}
        }
        // The hidden workspace's shortcuts must not edit the scenario behind the slide.
        event.consume();
    }
}
