package mcap.benchmark;

import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** The yardstick for start-up: JavaFX with nothing in it, quitting after its first frame as the app does. */
public final class EmptyWindow {
    private EmptyWindow() {}

    public static void main(String[] arguments) {
        Platform.startup(new Runnable() {
            @Override
            public void run() {
                Scene scene = new Scene(new StackPane(), 1440, 900);
                scene.addPostLayoutPulseListener(() -> Platform.runLater(() -> {
                    new Group().snapshot(null, null);
                    Runtime.getRuntime().halt(0);
                }));
                Stage stage = new Stage();
                stage.setScene(scene);
                stage.show();
            }
        });
    }
}
