package mcap.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import mcap.chart.Chart;
import mcap.draw.HintPicture;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.game.Option;
import mcap.game.Strategy;
import mcap.io.lesson.View;
import mcap.model.PlaceKey;
import mcap.model.User;
import mcap.picture.run.Slide;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.PictureView;
import mcap.ui.state.Playback;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** The run as full-screen slides in large type, driven by a clicker; or the charts of a view, one after another. */
final class Presentation {
    private static final double STILL_WIDTH = 900;

    private final Stage stage;
    private final WindowState state;
    private final StackPane frame;
    private final Node workspace;
    private @Nullable PictureView slide;
    private final SlideFoot foot = new SlideFoot();
    private List<Still> stills = List.of();
    private int still;
    private boolean working;

    /** The option whose working the presenter has asked for, until the moment or the user changes. */
    private Optional<Strategy> worked = Optional.empty();

    /** A slide that is not of the run, and how to bring the same on show in the window. */
    private record Still(Picture picture, Runnable reveal) {}

    Presentation(Stage stage, WindowState state, StackPane frame, Node workspace) {
        this.stage = stage;
        this.state = state;
        this.frame = frame;
        this.workspace = workspace;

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

    /** Presents those of these that have a picture, beginning at the one with this index; or the run if none has. */
    void enter(List<Exportable> exportables, int first) {
        List<Optional<Still>> pictures = exportables.stream()
                .map(exportable -> exportable
                        .picture()
                        .get()
                        .map(picture -> new Still(
                                picture instanceof Chart chart ? chart.slide() : picture, exportable.reveal())))
                .toList();
        stills = pictures.stream().flatMap(Optional::stream).toList();
        working = false;
        turnTo((int) pictures.stream().limit(first).filter(Optional::isPresent).count());
        // JavaFX would show its own hint in the middle of the slide.
        stage.setFullScreenExitHint("");
        foot.showKeys(
                stills.isEmpty()
                        ? "Page Down steps, Space plays, S shows the shares, W shows the working, and Esc leaves."
                        : stills.size() > 1 ? "Page Down and Page Up turn the page, and Esc leaves." : "Esc leaves.");
        if (stills.isEmpty()) {
            if (state.shownMoment().isEmpty()) {
                state.solveToStart();
            }
            state.viewProperty().set(View.EXPLORE);
        } else {
            // A run that was playing would otherwise play on unseen.
            state.playback().pause();
        }
        frame.getChildren().setAll(foot.beneath(slide()));
        slide().requestFocus();
        stage.setFullScreen(true);
    }

    private void leave() {
        if (workspace.getParent() == null) {
            if (!stills.isEmpty()) {
                stills.get(still).reveal().run();
            }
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
                            state.focusUserProperty(),
                            state.hand().verdictProperty(),
                            state.jobs().busyProperty(),
                            state.solving().comparisonProperty());
            view.setId("slide");
            view.designedFor(STILL_WIDTH, STILL_WIDTH * 9 / 16);
            view.setOnKeyPressed(this::press);
            view.setOnMouseClicked(this::click);
            Controls.follow(
                    () -> {
                        worked = Optional.empty();
                        view.setAccessibleText(spoken());
                    },
                    playback.momentProperty(),
                    state.focusUserProperty(),
                    state.hand().verdictProperty());
            slide = view;
        }
        return slide;
    }

    /** A click goes on to the next step, unless it picks a user or an option. Only a key gives up a guess. */
    private void click(MouseEvent event) {
        double width = slide().getWidth();
        double height = slide().getHeight();
        Optional<Slide> shown = runSlide();
        boolean asking = shown.filter(now -> now.moment().asking()).isPresent();
        Optional<Option> option = shown.flatMap(now -> now.optionAt(event.getX(), event.getY(), width, height));
        if (option.isPresent() && choose(option.get())) {
            return;
        }
        if (asking) {
            shown.flatMap(now -> now.userAt(event.getX(), event.getY(), width, height))
                    .ifPresent(state.selection()::only);
        } else {
            step(1);
        }
    }

    /** Takes an option as the guess, or as the one to work out. Tells whether it was either. */
    private boolean choose(Option option) {
        if (state.playback()
                .moment()
                .filter(now -> now.hidesCostsOf(option.user()))
                .isPresent()) {
            // Or the next question would begin with this user's options, as if it were a hint.
            state.selection().clear();
            state.hand().choose(option);
            return true;
        }
        worked = Optional.of(option.strategy());
        slide().outdate();
        return working;
    }

    private void pickUser(int by) {
        List<User> users = state.scenario().users();
        int from = state.focusUserProperty().get();
        state.selection().clear();
        state.selection()
                .only(PlaceKey.of(users.get(Math.floorMod(from < 0 ? Math.min(0, by) : from + by, users.size()))));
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
        foot.showPage(still, stills.size());
        slide().outdate();
        slide().setAccessibleText(spoken());
    }

    private String spoken() {
        if (stills.isEmpty()) {
            return runSlide().map(now -> now.caption().text()).orElse("");
        }
        String description = stills.get(still).picture().description();
        return description.isEmpty() ? "A map" : description;
    }

    private Optional<Picture> picture() {
        if (!stills.isEmpty()) {
            return Optional.of(stills.get(still).picture());
        }
        return Optional.of(runSlide()
                .map(Picture.class::cast)
                .orElseGet(() -> new PaddedPicture(new HintPicture(
                        state.jobs().busyProperty().get().isPresent() ? "Solving…" : "There is no result to show",
                        "Esc leaves the presentation."))));
    }

    /** The slide of the moment, if it is the run that is presented. */
    private Optional<Slide> runSlide() {
        int user = state.focusUserProperty().get();
        return state.shownMoment()
                .filter(moment -> stills.isEmpty())
                .map(moment -> new Slide(
                        moment,
                        state.playback().progressProperty().get(),
                        state.search(),
                        state.displayProperty().get(),
                        new Slide.Focus(
                                user < moment.game().userCount() ? user : -1,
                                working,
                                worked,
                                state.hand().verdictProperty().get())));
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case PAGE_DOWN, RIGHT, DOWN, ENTER -> step(1);
            case PAGE_UP, LEFT, UP -> step(-1);
            case SPACE -> {
                if (stills.isEmpty()) {
                    state.playback().togglePlay();
                } else {
                    step(1);
                }
            }
            case HOME -> jumpTo(0);
            case END -> jumpTo(Integer.MAX_VALUE);
            case ESCAPE, F5 -> leave();
            default -> runSlide().ifPresent(shown -> pressOnRun(event.getCode(), shown));
        }
        foot.showKeys("");
        // The hidden workspace's shortcuts must not edit the scenario behind the slide.
        event.consume();
    }

    private void pressOnRun(KeyCode key, Slide shown) {
        switch (key) {
            case S -> {
                working = false;
                state.displayProperty().set(state.displayProperty().get().other());
            }
            case W -> {
                working = !working;
                slide().outdate();
            }
            case N -> pickUser(1);
            case P -> pickUser(-1);
            default -> {
                if (key.isDigitKey()) {
                    int row = Character.digit(key.getName().charAt(key.getName().length() - 1), 10) - 1;
                    shown.optionInRow(row, slide().getWidth(), slide().getHeight())
                            .ifPresent(this::choose);
                }
            }
        }
    }
}
