package mcap.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.io.OperatingSystem;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;

/** How long a paste of new users holds up the window: from the key to the end of the next layout, which paints the map. */
public final class PasteBenchmark extends WindowCase {
    private PasteBenchmark() {}

    /** The milliseconds of the first paste after the start, and of later ones. */
    public static List<Double> millis(int rows, int pastes) throws IOException, TimeoutException {
        Map.of("testfx.headless", "true", "glass.platform", "Monocle", "monocle.platform", "Headless")
                .forEach(System::setProperty);
        Map.of("prism.order", "sw", "headless.geometry", "1920x1200-32").forEach(System::setProperty);
        PasteBenchmark benchmark = new PasteBenchmark();
        benchmark.folder = Files.createDirectories(Path.of("target", "paste-benchmark-" + System.nanoTime()));
        benchmark.openWindow();
        try {
            return benchmark.measure(rows, pastes);
        } finally {
            benchmark.closeAll();
            Platform.exit();
        }
    }

    private List<Double> measure(int rows, int pastes) {
        String text = TableTwo.draw(rows, 1, false, 1, 0).users().stream()
                .map(user -> "new " + user.id() + "\t" + user.get(Parameter.INPUT) + "\t" + user.get(Parameter.OUTPUT)
                        + "\t1900\t2.39\t0.5\t1.7e-7\n")
                .collect(Collectors.joining("", "User\tInput\tOutput\tWork\tDevice CPU\tα\tβ\n", ""));
        Scenario opening = scenario();
        boolean mac = OperatingSystem.current() == OperatingSystem.MAC;
        List<Double> millis = new ArrayList<>();
        while (millis.size() < pastes) {
            load(opening);
            interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
            sleep(1000);
            millis.add(ask(() -> {
                long began = System.nanoTime();
                stage.getScene()
                        .lookup("#users")
                        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.V, false, !mac, false, mac));
                stage.getScene().getRoot().layout();
                return (System.nanoTime() - began) / 1e6;
            }));
            if (scenario().users().size() != opening.users().size() + rows) {
                throw new IllegalStateException("the rows were not pasted");
            }
        }
        return millis;
    }
}
