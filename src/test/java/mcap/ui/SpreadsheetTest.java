package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.game.UserOutcome;
import mcap.io.table.Csv;
import mcap.model.Parameter;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

/** The tables take keys, sort and export as a spreadsheet does. */
class SpreadsheetTest extends WindowCase {
    @Test
    void aBurstOfKeysLosesNoneEvenPastTheRowsAndColumnsOnShow() {
        load(TableTwo.draw(40, 2, false, 1, 0));
        clickOn(cell("#users", 0, "Input"));
        burst(IntStream.rangeClosed(1, 40).mapToObj(row -> row + ".5\n").collect(Collectors.joining()));
        assertThat(scenario().users())
                .map(user -> user.get(Parameter.INPUT))
                .isEqualTo(
                        IntStream.rangeClosed(1, 40).mapToObj(row -> row + 0.5).toList());
        burst("\t11\t12\t13\t14\t15\t16\t17\t18\t19\t20\t21\t22\n");
        User last = scenario().users().get(39);
        assertThat(List.of(last.get(Parameter.OUTPUT), last.x(), last.y(), last.get(Parameter.CLOUD_UTILITY_COST)))
                .containsExactly(11.0, 16.0, 17.0, 22.0);
    }

    @Test
    void aPickedUserJustPastAPartlyShownRowIsScrolledFullyIntoSight() {
        load(TableTwo.draw(40, 2, false, 1, 0));
        until(() -> true);
        VirtualFlow<?> flow = ask(() -> lookup("#users .virtual-flow").query());
        Node viewport = ask(() -> flow.lookup(".clipped-container"));
        interact(() -> flow.scrollPixels(3));
        int next = ask(() -> flow.getLastVisibleCell().getIndex() + 1);
        interact(() ->
                state.selection().only(PlaceKey.of(state.scenario().users().get(next))));
        until(() -> flow.getVisibleCell(next) != null);
        assertThat(ask(() -> flow.getVisibleCell(next).getBoundsInParent().getMaxY()))
                .isLessThanOrEqualTo(ask(() -> viewport.getLayoutBounds().getHeight()) + 1);
    }

    @Test
    void aFrameBetweenTwoKeysLosesNeither() {
        clickOn(cell("#users", 0, "Input"))
                .press(KeyCode.SHIFT)
                .clickOn(cell("#users", 1, "Input"))
                .release(KeyCode.SHIFT);
        burst("1");
        interact(() -> stage.getScene().snapshot(null));
        burst(".5\n");
        assertThat(scenario().users().get(1).get(Parameter.INPUT)).isEqualTo(1.5);
    }

    @Test
    void deleteAndBackspaceResetCellsAndRemoveNobody() {
        load(TableTwo.draw(3, 2, false, 1, 0));
        Scenario before = scenario();
        clickOn(cell("#users", 0, "Input")).type(KeyCode.DELETE);
        clickOn(cell("#users", 1, "Output")).type(KeyCode.BACK_SPACE);
        clickOn(cell("#users", 2, "User")).type(KeyCode.DELETE);
        assertThat(textOf(".rejection")).contains("u3", "no default", "right-click");
        assertThat(scenario().users()).hasSize(3).endsWith(before.users().get(2));
        assertThat(scenario().users().get(0).get(Parameter.INPUT)).isEqualTo(20);
        assertThat(scenario().users().get(1).get(Parameter.OUTPUT)).isEqualTo(2);
        interact(() -> lookup("#users").queryTableView().getContextMenu().show(stage));
        clickOn("Remove the selected rows");
        assertThat(scenario().users()).map(User::id).containsExactly("u1", "u2");
    }

    @Test
    void typingAGreyValuePinsItAndLookingAtItDoesNot() {
        clickOn("#tab-channels");
        clickOn(cell("#channels", 0, "Uplink η")).type(KeyCode.ENTER, 2);
        assertThat(shown("#channels", 0, "Channel")).isEqualTo("computed");
        clickOn(cell("#channels", 0, "Downlink η"));
        burst(shown("#channels", 0, "Downlink η") + "\n");
        assertThat(shown("#channels", 0, "Channel")).isEqualTo("half pinned");
        type(KeyCode.UP).type(KeyCode.BACK_SPACE);
        assertThat(shown("#channels", 0, "Channel")).isEqualTo("computed");
    }

    @Test
    void aSortedTableEditsAndPastesIntoTheRowsOnShow() {
        load(TableTwo.draw(12, 2, false, 1, 0));
        clickOn(heading(0)).sleep(600).clickOn(heading(0));
        assertThat(List.of(shown("#users", 0, "User"), shown("#users", 3, "User")))
                .containsExactly("u12", "u9");
        clickOn(heading(1));
        List<String> order = scenario().users().stream()
                .sorted(Comparator.comparingDouble(user -> user.get(Parameter.INPUT)))
                .map(User::id)
                .toList();
        clickOn(cell("#users", 0, "Input"));
        burst("900\n800\n");
        paste("700\n600\0junk");
        assertThat(scenario().users())
                .filteredOn(user -> user.get(Parameter.INPUT) > 100)
                .map(user -> order.indexOf(user.id()) + ": " + user.get(Parameter.INPUT))
                .containsExactlyInAnyOrder("0: 900.0", "1: 800.0", "2: 700.0", "3: 600.0");
    }

    @Test
    void anArrowNeverStandsOverUnsortedRows() {
        solveToEnd();
        TableView<Object> table = lookup("#users").queryTableView();
        TableColumn<Object, ?> cost = table.getColumns().stream()
                .filter(column -> ((Labeled) column.getGraphic()).getText().startsWith("Own cost"))
                .findFirst()
                .orElseThrow();
        interact(() -> table.getSortOrder().add(cost));
        Callable<List<Double>> costs = () -> table.getItems().stream()
                .map(row -> state.shownMoment()
                        .orElseThrow()
                        .outcome()
                        .users()
                        .get((Integer) row)
                        .cost())
                .toList();
        clickOn(cell("#users", 0, "Input"));
        burst("900\n");
        shortcut(KeyCode.ENTER);
        idle();
        interact(() -> lookup("#to-end").queryButton().fire());
        until(() -> cost.getSortNode() != null);
        clickOn("#seed");
        until(() -> cost.getSortNode() == null);
        assertThat(ask(costs)).isSorted();
    }

    @Test
    void whileLiveSolvesACopyHasNoResultOfTheOldInputs() {
        clickOn("#live");
        until(() -> state.freshMoment().isPresent());
        clickOn(cell("#users", 0, "Runs"));
        String copied = ask(() -> {
            state.document().edit(now -> now.withUser(0, now.users().get(0).with(Parameter.INPUT, 99)));
            assertThat(state.isLagging()).isTrue();
            lookup("#users")
                    .query()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.C, false, true, false, true));
            return Clipboard.getSystemClipboard().getString();
        });
        assertThat(copied.strip()).isEqualTo("–");
    }

    @Test
    void aComposedLetterStartsAnEdit() {
        clickOn(cell("#users", 0, "User"));
        interact(() -> stage.getScene()
                .getFocusOwner()
                .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "Á", 0)));
        burst("ngel\n");
        assertThat(scenario().users().get(0).id()).isEqualTo("Ángel");
    }

    @Test
    void aPasteSaysWhatItHadToDecide() {
        clickOn(cell("#users", 0, "Input"));
        paste("1.900\t0,5");
        assertThat(textOf("#users-warning")).contains("\"1.900\" is read as 1900");
    }

    @Test
    void aFieldPastesNothingAfterANul() {
        fill("#seed", "");
        clickOn("#seed");
        paste("42\0" + "77");
        type(KeyCode.ENTER);
        assertThat(scenario().seed()).isEqualTo(42);
    }

    @Test
    void seedAndTrialsShowTheirErrorsInPlace() {
        clickOn("#trials");
        fill("#trials", "0");
        type(KeyCode.ENTER);
        assertThat(ask(() ->
                        lookup(".in-place-error").lookup(".text").queryText().getText()))
                .contains("Trials: ", "from 1 to 1000", "It stays 10.");
        assertThat(lookup("#trials").query().getStyleClass()).contains("invalid");
        assertThat(lookup("#error-dialog").tryQuery()).isEmpty();
        fill("#trials", "3");
        type(KeyCode.ENTER);
        assertThat(lookup("#trials").query().getStyleClass()).doesNotContain("invalid");
        assertThat(scenario().trials()).isEqualTo(3);
    }

    @Test
    void aLongNameWidensItsColumnOnlyWhileItIsThereAndTheThumbCanBeGrabbed() {
        load(TableTwo.draw(800, 1, false, 1, 0));
        double usual = width(0);
        clickOn(cell("#users", 0, "User"));
        burst("a".repeat(100) + "\n");
        assertThat(width(0)).isBetween(usual + 50, 180.0);
        shortcut(KeyCode.Z);
        assertThat(width(0)).isEqualTo(usual);
        assertThat(ask(() -> lookup("#users .scroll-bar:vertical > .thumb")
                        .query()
                        .getLayoutBounds()
                        .getHeight()))
                .isGreaterThanOrEqualTo(30);
    }

    @Test
    void theResultsOnShowExportWithDecimalCommasAndPasteBack() throws IOException {
        solveToEnd();
        Path file = folder.resolve("results.csv");
        answers.add(file);
        clickOn("#export").clickOn("The table with the results on show as CSV…");
        pick("#export-numbers", 1);
        answer("Export");
        idle();
        List<List<String>> rows = Csv.parse(Files.readString(file), ';');
        for (int user = 0; user < 10; user++) {
            UserOutcome outcome = moment().outcome().users().get(user);
            List<String> row = rows.get(user + 1);
            assertThat(Stream.of("Uplink (MHz)", "Downlink (MHz)", "CPU share (GHz)", "Time (s)")
                            .map(heading -> row.get(rows.get(0).indexOf(heading)))
                            .mapToDouble(text -> text.isEmpty() ? 0 : Numbers.parse(text))
                            .toArray())
                    .containsExactly(
                            new double[] {
                                outcome.share().uplink() / 1e6,
                                outcome.share().downlink() / 1e6,
                                outcome.share().cpu() / 1e9,
                                outcome.time()
                            },
                            within(1e-12));
        }
        Scenario before = scenario();
        clickOn(cell("#users", 0, "Input"));
        burst("99\n");
        paste(Files.readString(file));
        assertThat(scenario()).isEqualTo(before);
    }

    @Test
    void comparesTableExportsWithEveryDigit() throws IOException {
        solveToEnd();
        clickOn("#tab-compare");
        export("The table as CSV…", folder.resolve("methods.csv"));
        List<List<String>> rows = Csv.parse(Files.readString(folder.resolve("methods.csv")), ',');
        assertThat(rows.get(0)).startsWith("Method", "System cost (s)");
        assertThat(rows)
                .filteredOn(row -> row.get(0).equals(Method.MCAP_NE.label()))
                .map(row -> Double.parseDouble(row.get(1)))
                .singleElement()
                .satisfies(cost -> assertThat(cost).isCloseTo(moment().outcome().cost(), within(1e-9)));
    }

    /** Sends all the keys within one event, so that no frame is drawn between them. */
    private void burst(String text) {
        interact(() -> text.chars().forEach(letter -> {
            KeyCode code = letter == '\n' ? KeyCode.ENTER : letter == '\t' ? KeyCode.TAB : KeyCode.UNDEFINED;
            stage.getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
            stage.getScene()
                    .getFocusOwner()
                    .fireEvent(new KeyEvent(
                            KeyEvent.KEY_TYPED,
                            Character.toString(letter),
                            "",
                            KeyCode.UNDEFINED,
                            false,
                            false,
                            false,
                            false));
        }));
    }

    private void paste(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        shortcut(KeyCode.V);
    }

    private String shown(String table, int row, String heading) {
        return ((Labeled) cell(table, row, heading)).getText();
    }

    private Node heading(int column) {
        return lookup("#users").queryTableView().getColumns().get(column).getGraphic();
    }

    private double width(int column) {
        until(() -> true);
        return ask(
                () -> lookup("#users").queryTableView().getColumns().get(column).getWidth());
    }
}
