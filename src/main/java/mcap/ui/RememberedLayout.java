package mcap.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import mcap.io.settings.WindowLayout;
import mcap.ui.explore.ExploreView;

/** Gives the window the size and the dividers that it had last time, as far as today's screen allows. */
final class RememberedLayout {
    /** It fits a 1024×768 projector with a task bar or a dock on any side. */
    static final int LEAST_WIDTH = 960;

    static final int LEAST_HEIGHT = 600;

    /** A window may be given the screen's size a moment before it is told that it is maximised. */
    static final int SETTLING_MILLIS = 300;

    private final Stage stage;
    private final ExploreView explore;
    private final Preferences preferences;
    private final WindowLayout before;
    /** The size that the window last had while it was neither maximised nor presenting. */
    private Dimension2D usual;

    private boolean justRestored;
    private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();

    RememberedLayout(Stage stage, ExploreView explore, Preferences preferences) {
        this.stage = stage;
        this.explore = explore;
        this.preferences = preferences;
        before = preferences.settingsProperty().get().window();
        usual = new Dimension2D(before.width(), before.height());
    }

    /** The position is not restored, because the screen that it was on may be a projector that is gone. */
    void restore() {
        place(fit(before, screen));
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setMaximized(before.maximised());
        PauseTransition settled = new PauseTransition(javafx.util.Duration.millis(SETTLING_MILLIS));
        settled.setOnFinished(event -> {
            if (justRestored
                    && !stage.isFullScreen()
                    && stage.getWidth() >= screen.getWidth()
                    && stage.getHeight() >= screen.getHeight()) {
                place(fit(layout(), screen));
            } else {
                noteSize();
            }
            justRestored = false;
        });
        // Some window managers, such as Openbox, leave a window that is no longer maximised at the screen's size.
        stage.maximizedProperty().subscribe((was, now) -> {
            justRestored = !now;
            settled.playFromStart();
        });
        stage.widthProperty().subscribe(settled::playFromStart);
        stage.heightProperty().subscribe(settled::playFromStart);
        explore.sideShareProperty().set(before.sideShare());
        explore.tablesShareProperty().set(before.tablesShare());
        explore.tablesFoldedProperty().set(before.tablesFolded());
    }

    void store() {
        noteSize();
        WindowLayout now = layout();
        preferences.change(settings -> settings.withWindow(now));
    }

    private WindowLayout layout() {
        return new WindowLayout(
                (int) Math.round(usual.getWidth()),
                (int) Math.round(usual.getHeight()),
                stage.isMaximized(),
                explore.sideShareProperty().get(),
                explore.tablesShareProperty().get(),
                explore.tablesFoldedProperty().get());
    }

    private void place(Rectangle2D bounds) {
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
    }

    /** A window that fills the screen, by choice or because the screen is small, keeps the size that it had before. */
    private void noteSize() {
        if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
            Rectangle2D given = fit(before, screen);
            boolean resized =
                    Math.abs(stage.getWidth() - given.getWidth()) + Math.abs(stage.getHeight() - given.getHeight()) > 2;
            usual = resized
                    ? new Dimension2D(stage.getWidth(), stage.getHeight())
                    : new Dimension2D(before.width(), before.height());
        }
    }

    static Rectangle2D fit(WindowLayout layout, Rectangle2D screen) {
        double width = Math.min(Math.max(LEAST_WIDTH, layout.width()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, layout.height()), screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 3,
                width,
                height);
    }
}
