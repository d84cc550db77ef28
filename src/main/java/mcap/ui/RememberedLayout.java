package mcap.ui;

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

    private final Stage stage;
    private final ExploreView explore;
    private final Preferences preferences;
    private final WindowLayout before;
    private final Rectangle2D screen = Screen.getPrimary().getVisualBounds();

    RememberedLayout(Stage stage, ExploreView explore, Preferences preferences) {
        this.stage = stage;
        this.explore = explore;
        this.preferences = preferences;
        before = preferences.settingsProperty().get().window();
    }

    /** The position is not restored, because the screen that it was on may be a projector that is gone. */
    void restore() {
        Rectangle2D bounds = fit(before, screen);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setMaximized(before.maximised());
        explore.sideShareProperty().set(before.sideShare());
        explore.tablesShareProperty().set(before.tablesShare());
        explore.tablesFoldedProperty().set(before.tablesFolded());
    }

    /** A window that fills the screen, by choice or because the screen is small, keeps the size that it had before. */
    void store() {
        Rectangle2D given = fit(before, screen);
        boolean resized = !stage.isMaximized()
                && !stage.isFullScreen()
                && !stage.isIconified()
                && Math.abs(stage.getWidth() - given.getWidth()) + Math.abs(stage.getHeight() - given.getHeight()) > 2;
        WindowLayout now = new WindowLayout(
                resized ? (int) Math.round(stage.getWidth()) : before.width(),
                resized ? (int) Math.round(stage.getHeight()) : before.height(),
                stage.isMaximized(),
                explore.sideShareProperty().get(),
                explore.tablesShareProperty().get(),
                explore.tablesFoldedProperty().get());
        preferences.change(settings -> settings.withWindow(now));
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
