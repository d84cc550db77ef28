package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import mcap.draw.Theme;
import mcap.io.Fixtures;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.Recovery;
import mcap.io.settings.SettingsFile;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.model.User;
import org.junit.jupiter.api.Test;

/** Files, imports, the clipboard, and what happens when things go wrong. */
class NothingLostTest extends WindowCase {
    @Test
    void saveTakesAValueThatIsStillBeingTyped() {
        Path file = folder.resolve("mine.json");
        answers.add(file);
        clickOn(cell("#users", 0, "Input")).write("33");
        shortcut(KeyCode.S);
        assertThat(ScenarioJson.read(file).users().get(0).get(Parameter.INPUT)).isEqualTo(33);
        assertThat(new SettingsFile(folder.resolve("home")).load().recentFiles())
                .containsExactly(file);
    }

    @Test
    void unsavedWorkGoesOnlyWithConsentAndAFailedSaveIsNoConsent() throws IOException {
        clickOn("#add-user");
        shortcut(KeyCode.N);
        answer("Cancel");
        answers.add(Files.createFile(folder.resolve("a-file")).resolve("inside.json"));
        shortcut(KeyCode.N);
        answer("Save");
        answer("OK");
        assertThat(scenario().users()).hasSize(11);
        shortcut(KeyCode.N);
        answer("Don't save");
        assertThat(scenario()).isEqualTo(Scenario.EMPTY);
    }

    @Test
    void aFileChangedOnDiskIsNotSilentlyOverwritten() throws IOException {
        Path file = folder.resolve("shared.json");
        ScenarioJson.write(file, TableTwo.draw(2, 1, false, 1, 0));
        interact(() -> window.openAny(List.of(file)));
        Scenario theirs = TableTwo.draw(5, 1, false, 2, 0);
        ScenarioJson.write(file, theirs);
        clickOn("#add-user");
        shortcut(KeyCode.S);
        answer("Cancel");
        assertThat(ScenarioJson.read(file)).isEqualTo(theirs);
        shortcut(KeyCode.S);
        answer("Overwrite");
        assertThat(ScenarioJson.read(file).users()).hasSize(3);
    }

    @Test
    void aBadFileNamesThePlaceAndCostsNothing() throws IOException {
        Scenario before = scenario();
        answers.add(Files.writeString(
                folder.resolve("bad.json"),
                "{\"version\":1,\"caps\":[],\"users\":[{\"id\":\"u\",\"x\":0,\"y\":0,\"inputMb\":1}]}"));
        shortcut(KeyCode.O);
        assertThat(dialogText()).contains("users[0].inputMb");
        assertThat(scenario()).isEqualTo(before);
    }

    @Test
    void editsAreKeptOnDiskAndWorkLeftBehindIsOfferedBack() throws IOException {
        clickOn("#add-user");
        until(() -> {
            try (Stream<Path> kept = Files.walk(folder)) {
                return kept.anyMatch(file -> file.toString().endsWith(".json"));
            }
        });
        closeAll();
        Scenario left = TableTwo.draw(4, 1, false, 7, 0);
        try (Recovery killed = new Recovery(folder.resolve("home"))) {
            killed.keep(Fixtures.untitled(left));
        }
        Files.writeString(folder.resolve("home").resolve("settings.json"), "{ not json");
        launch();
        answer("Restore");
        assertThat(scenario()).isEqualTo(left);
        assertThat(state.document().modifiedProperty().get()).isTrue();
    }

    @Test
    void anUnexpectedExceptionGetsADialogAndALog() {
        clickOn("#add-user");
        window.crashReport().uncaughtException(Thread.currentThread(), new IllegalStateException("out of the blue"));
        until(() -> lookup("#error-dialog").tryQuery().isPresent());
        assertThat(dialogText()).contains("out of the blue", "safe");
        assertThat(folder.resolve("home").resolve("logs")).isNotEmptyDirectory();
        answer("OK");
        assertThat(scenario().users()).hasSize(11);
    }

    @Test
    void tablesAreImportedWithAMappingChosenInTheDialog() throws IOException {
        answers.add(Files.writeString(folder.resolve("sites.csv"), "name;x;y;speed\nRoof;0;0;7,5\n"));
        answers.add(Files.writeString(folder.resolve("people.csv"), "x,y\n10,20\n-30,5\n"));
        shortcut(KeyCode.I);
        clickOn("#choose-cap");
        until(() -> lookup("#role-cap-3").tryQuery().isPresent());
        pick("#role-cap-3", ColumnRole.choices(Scope.CAP).indexOf(ColumnRole.of(Parameter.CAP_CPU)));
        clickOn("#tab-user-table").clickOn("#choose-user");
        until(() -> !lookup("#import").query().isDisabled());
        clickOn("#import");
        until(() -> state.scenario().users().size() == 2);
        assertThat(scenario().caps()).containsExactly(new Cap("Roof", 0, 0).with(Parameter.CAP_CPU, 7.5));
    }

    @Test
    void aPasteIsOneEditThatMayAddRowsAndIsRefusedWhole() {
        load(TableTwo.draw(2, 1, false, 1, 0));
        Scenario before = scenario();
        clickOn(cell("#users", 1, "User"));
        paste("=1+1\t11,5\t1\r\nAda\t12\tx\r\n");
        assertThat(dialogText()).contains("pasted row 2, Output (MB)");
        answer("OK");
        assertThat(scenario()).isEqualTo(before);
        paste("=1+1\t11,5\t1\r\nAda\t12\t2\r\n");
        assertThat(scenario().users()).extracting(User::id).containsExactly("u1", "=1+1", "Ada");
        clickOn(cell("#users", 1, "User"))
                .press(KeyCode.SHIFT)
                .clickOn(cell("#users", 1, "Input"))
                .release(KeyCode.SHIFT);
        shortcut(KeyCode.C);
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString()).strip())
                .isEqualTo("'=1+1\t11.5");
        shortcut(KeyCode.Z);
        assertThat(scenario()).isEqualTo(before);
    }

    @Test
    void theThemeIsRemembered() {
        shortcut(KeyCode.T);
        closeAll();
        launch();
        assertThat(state.themeProperty().get()).isEqualTo(Theme.DARK);
    }

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        shortcut(KeyCode.V);
    }

    private String dialogText() {
        return ask(() -> lookup("#error-dialog .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    @Test
    void aFolderThatCannotKeepUnsavedWorkIsReported() throws IOException {
        Files.createDirectories(folder.resolve("home"));
        Files.writeString(folder.resolve("home").resolve("recovery"), "a file in the folder's place");
        interact(() -> state.document().edit(scenario -> scenario.withSeed(5)));
        until(() -> lookup(".notice-text").tryQuery().isPresent());
        assertThat(textOf(".notice-text")).startsWith("Unsaved work would not survive a crash");
    }
}
