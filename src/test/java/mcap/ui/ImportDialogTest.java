package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import mcap.importing.columns.ColumnUnit;
import mcap.importing.rows.Encodings;
import mcap.io.Workbooks;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import org.junit.jupiter.api.Test;

/** Files that are dropped on the window, and the controls that the dialog's messages name. */
class ImportDialogTest extends WindowCase {
    private static final Path TABLES = Path.of("src/test/resources/mcap/cli/tables");

    private void drop(Path... files) {
        Platform.runLater(() -> window.openAny(List.of(files)));
    }

    /** Waits until the dialog says this, which it never does with a flag. */
    private void awaitOutcome(String text) {
        until(() -> outcome().contains(text));
        assertThat(ask(this::outcome)).doesNotContain("--");
    }

    private String outcome() {
        return lookup("#import-outcome .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    private Scenario confirm() {
        Scenario before = scenario();
        until(() -> !lookup("#import").query().isDisabled());
        answer("Import");
        until(() -> !state.scenario().equals(before));
        return scenario();
    }

    @Test
    void aLoneTableOfSitesBecomesASolvedScenario() {
        drop(TABLES.resolve("same-mast.csv"));
        awaitOutcome("use “Merge CAPs at one position”");
        clickOn("#merge-caps");
        fill("#scatter-count", "6");
        awaitOutcome("2 CAPs over 99 m by 100 m, and 6 users");
        assertThat(confirm().name()).isEqualTo("same-mast");
        solveToEnd();
        assertThat(narration()).contains("quilibrium");
    }

    @Test
    void aFileThatWasTakenForCapsMovesToTheUsersAndGetsItsUnit() throws IOException {
        drop(Files.writeString(folder.resolve("data.txt"), "id x y Input (Mb)\nann 0 0 16\nann 5 0 8\nbob 9 9 big\n"));
        awaitOutcome("3 CAPs");
        clickOn("#move-cap");
        awaitOutcome("use “Skip bad rows”");
        clickOn("#skip-bad-rows");
        awaitOutcome("set “One user per” under the user table to “id”");
        pick("#one-per", 1);
        awaitOutcome("may mean bits or bytes");
        pick("#unit-user-3", ColumnUnit.choices(ColumnRole.of(Parameter.INPUT)).indexOf("Mbit"));
        awaitOutcome("and 1 user, with 1 warning");
        assertThat(confirm().users()).containsExactly(new User("ann", 0, 0).with(Parameter.INPUT, 2));
    }

    @Test
    void aWrongUnitShowsInTheSizeAndTheAdviceMendsIt() {
        drop(TABLES.resolve("degrees-as-x-y.csv"));
        awaitOutcome("5 CAPs over 9 m by 50 m");
        awaitOutcome("choose “Longitude” above “X” and “Latitude” above “Y”");
        Node map = lookup("#import-map").query();
        assertThat(ask(map::isVisible)).isTrue();
        assertThat(ask(() -> map.getScene().getWidth())).isLessThanOrEqualTo(920);
        assertThat(ask(() -> map.getScene().getHeight())).isLessThanOrEqualTo(580);
        pick("#role-cap-1", ColumnRole.choices(Scope.CAP).indexOf(ColumnRole.LONGITUDE));
        pick("#role-cap-2", ColumnRole.choices(Scope.CAP).indexOf(ColumnRole.LATITUDE));
        awaitOutcome("km from the rest");
        interact(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "50.1, 8.6\0" + "77"));
            lookup("#near").queryAs(TextField.class).paste();
        });
        assertThat(lookup("#near").queryAs(TextField.class).getText()).isEqualTo("50.1, 8.6");
        fill("#radius", "1000");
        awaitOutcome("4 CAPs over 429 m by 445 m");
        List<Cap> caps = confirm().caps();
        assertThat(caps.get(0).distanceTo(caps.get(1))).isCloseTo(309, within(0.5));
    }

    @Test
    void anEncodingIsChosenByItsPreview() {
        drop(TABLES.resolve("cp1251-names.csv"), TABLES.resolve("people.csv"));
        awaitOutcome("set “Encoding”");
        pick(
                "#encoding-cap",
                1
                        + Encodings.USUAL.stream()
                                .map(Encodings.CodePage::name)
                                .toList()
                                .indexOf("Windows-1251"));
        until(() -> lookup("Мельница").tryQuery().isPresent());
        assertThat(confirm().caps()).extracting(Cap::id).containsExactly("Мельница", "Пристань");
    }

    @Test
    void aWorkbookSuppliesEachTableThatItHasASheetFor() throws IOException {
        drop(Files.write(
                folder.resolve("book.xlsx"),
                Workbooks.zip(Workbooks.parts("Users", "id|x|y/ann|5|5", "Sites", "id|x|y/mill|0|0"))));
        awaitOutcome("CAPs from book.xlsx. Users from book.xlsx.");
        push(KeyCode.ENTER);
        until(() -> state.scenario().name().equals("book"));
        Scenario scenario = scenario();
        assertThat(scenario.caps()).containsExactly(new Cap("mill", 0, 0));
        assertThat(scenario.users()).containsExactly(new User("ann", 5, 5));
    }

    @Test
    void aDroppedFileIsToldByItsContent() throws IOException {
        drop(TABLES.resolve("points.kml"));
        awaitOutcome("this is a KML file");
        answer("Cancel");
        drop(Files.writeString(
                folder.resolve("masts.json"),
                Files.readString(TABLES.resolve("points.geojson")).replaceFirst("\\{", "{\"version\":0.6,")));
        awaitOutcome("CAPs from masts.json");
        answer("Cancel");
        drop(TABLES.resolve("list.json"));
        awaitOutcome("2 CAPs over 72 m by 111 m");
        answer("Cancel");
        drop(Files.writeString(
                folder.resolve("saved.txt"), "{\"version\":1,\"name\":\"Mine\",\"caps\":[],\"users\":[]}"));
        until(() -> state.scenario().name().equals("Mine"));
    }

    @Test
    void anyScenarioCanBeFilledAsOneEdit() {
        Scenario before = scenario();
        for (String command : List.of("Scatter users…", "Place CAPs…")) {
            Platform.runLater(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                    .flatMap(menu -> menu.getItems().stream())
                    .filter(item -> command.equals(item.getText()))
                    .forEach(item -> item.fire()));
            until(() -> lookup("#fill-count").tryQuery().isPresent());
            fill("#fill-count", "4");
            answer("Add");
        }
        until(() -> state.scenario().caps().size() == before.caps().size() + 4);
        assertThat(scenario().users())
                .hasSize(before.users().size() + 4)
                .startsWith(before.users().toArray(User[]::new));
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(scenario()).isEqualTo(before);
    }
}
