package mcap.ui;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import mcap.io.OperatingSystem;
import mcap.io.Resources;
import mcap.io.settings.AppFolder;
import mcap.io.settings.ErrorLog;
import mcap.model.Parameter;
import mcap.ui.help.Browser;
import mcap.ui.help.Manual;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Dialogs;
import mcap.ui.kit.Exporter;
import mcap.ui.kit.FileChoosers;
import mcap.ui.state.Job;

/** The Help menu's pages: the manual, the shortcuts, the paper's symbols, and About. */
final class HelpPages {
    private static final List<List<String>> OTHER_KEYS = List.of(
            List.of("Tab, Shift+Tab", "Move between controls"),
            List.of("Map: N, P", "Select the next or the previous node"),
            List.of("Map: arrows", "Move the selection, or pan; farther with Shift"),
            List.of("Map: U, C", "Add a user, add a CAP"),
            List.of("Map: +, −, F", "Zoom in, zoom out, fit"),
            List.of("Map: Space", "Play or pause"),
            List.of("Map: Shift+drag", "Select several"),
            List.of("Shares: arrows, N, P", "Select the next or the previous user"),
            List.of("Options: Up, Down, Enter", "Choose a strategy by hand; N and P change the user"),
            List.of("Tables: type, or Enter", "Edit a cell; Esc discards"),
            List.of("Tables: Ctrl+C, Ctrl+V", "Copy to and paste from a spreadsheet"),
            List.of("Presenting: Space, S, Esc", "Play or pause, switch between Map and Shares, leave"));

    private static final List<List<String>> TERMS = List.of(
            List.of("N, M", "The numbers of users and of CAPs"),
            List.of("aᵢ = (xᵢ, θᵢ)", "A user's strategy: its device or a CAP (x), and whether on to the cloud (θ)"),
            List.of("Kᵢ", "The CAPs that a user may not use"),
            List.of("cᵢⱼᵘ, cᵢⱼᵈ, fᵢⱼᵃ", "A user's shares of a CAP's uplink, downlink and processor"),
            List.of("t", "The round time: when the last task is done"),
            List.of("uᵢ", "A user's own cost: α × its energy + the round time"),
            List.of("φ", "The potential, which is the system cost: all weighted energy + the round time"),
            List.of("Σ uᵢ", "The total own cost, in which every user counts the round time; not in the paper"),
            List.of("K", "The number of trials: random profiles from the relaxation, of which the cheapest stays"),
            List.of("NE", "Nash equilibrium: nobody gains by moving alone"));

    private static final double ABOUT_WIDTH = 480;

    private HelpPages() {}

    static void shortcuts(Dialogs dialogs, MenuBar menus) {
        Stream<List<String>> inMenus = menus.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> List.of(
                        item.getAccelerator().getDisplayText(), item.getText().replace("…", "")));
        table(
                dialogs,
                "Keyboard shortcuts",
                Stream.concat(inMenus, OTHER_KEYS.stream())
                        .map(row -> row.stream()
                                .map(OperatingSystem.current()::keyNames)
                                .toList())
                        .toList());
    }

    static void symbols(Dialogs dialogs) {
        Stream<List<String>> parameters = Arrays.stream(Parameter.values())
                .filter(parameter -> !parameter.symbol().isEmpty())
                .map(parameter -> List.of(parameter.symbol(), parameter.heading() + ". " + parameter.help()));
        table(
                dialogs,
                "The paper's symbols",
                Stream.concat(TERMS.stream(), parameters).toList());
    }

    /** Writes the manual into the app's folder, and opens it from there. */
    static void manual(Dialogs dialogs) {
        Path page = AppFolder.path().resolve("manual.html");
        dialogs.notice("Opening the manual in your web browser");
        Job.worker().execute(() -> {
            try {
                Manual.write(page);
                Browser.show(page);
            } catch (IOException | InterruptedException failure) {
                Platform.runLater(() -> dialogs.error(
                        "The manual did not open",
                        failure.getMessage()
                                + "\n\nChoose Help → Save the manual, and open the saved file in a web browser."));
            }
        });
    }

    static void saveManual(Exporter exporter) {
        exporter.file(
                FileChoosers.FileKind.of("Web page", "html"),
                "mcap-explorer-manual",
                (file, progress) -> Manual.write(file));
    }

    static void about(Dialogs dialogs) {
        String facts = ErrorLog.forBugReport(AppFolder.path());
        Label credits = Controls.paragraph("""
        An app for teaching game-theoretic task offloading. It implements “Task Offloading and Resource Allocation \
        with Multiple CAPs and Selfish Users” by Eric Jiang, Meng-Hsi Chen, Ben Liang and Min Dong.

        The map, the radio model, the local energy of 1.37 J per gigacycle and MCAP+ are ours, not the paper's.""");
        Label shown = Controls.paragraph(facts, Styles.TEXT_MUTED);
        shown.setId("about-facts");
        VBox content = Controls.column(credits, new Separator(), shown);
        content.setPrefWidth(ABOUT_WIDTH);
        ButtonType copy = new ButtonType("Copy for a bug report", ButtonBar.ButtonData.LEFT);
        Dialog<ButtonType> dialog =
                dialogs.create("MCAP Explorer " + Resources.version(), content, copy, ButtonType.CLOSE);
        ButtonBar.setButtonUniformSize(dialog.getDialogPane().lookupButton(copy), false);
        if (dialog.showAndWait().filter(copy::equals).isPresent()) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, facts));
            dialogs.notice("Copied. Paste it into your bug report.");
        }
    }

    private static void table(Dialogs dialogs, String title, List<List<String>> rows) {
        GridPane grid = Controls.styled(new GridPane(), "form");
        for (List<String> row : rows) {
            Label term = Controls.label(row.get(0), Styles.TEXT_BOLD);
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(grid.getRowCount(), term, Controls.paragraph(row.get(1)));
        }
        ScrollPane page = Controls.scrolling(grid);
        page.setPrefSize(640, 460);
        page.setFocusTraversable(true);
        Dialog<ButtonType> dialog = dialogs.create(title, page, ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.show();
        page.requestFocus();
    }
}
