package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import mcap.io.lesson.Lessons;
import mcap.io.lesson.View;
import mcap.marking.Zips;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.TableTwo;
import mcap.picture.run.RunDisplay;
import mcap.study.Figure;
import mcap.study.PaperFigures;
import mcap.study.SweepOptions;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Overflow;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.util.WaitForAsyncUtils;

/** Every view, tab, dialog and lesson on a small projector, and on a large one with large text. */
@Tag("slow")
class FitTest extends WindowCase {
    /** What a title bar and a task bar take of the screen's height. */
    private static final int BARS = 70;

    private final Map<String, String> faults = new TreeMap<>();
    private final Set<String> seen = new TreeSet<>();
    private int seenDialogs;
    private int width;
    private int height;

    @ParameterizedTest
    @CsvSource({"1024, 768, 100", "1920, 1080, 150"})
    void nothingIsCutOffOrOutOfReach(int screenWidth, int screenHeight, int textPercent) throws IOException {
        width = screenWidth;
        height = screenHeight - BARS;
        now(() -> {
            state.textPercentProperty().set(textPercent);
            state.playback().reducedMotionProperty().set(true);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        until(() -> stage.getScene().getWidth() == width);
        everyTab("before Solve", view -> true);
        solveAndLook("the opening sample", view -> true);
        everyDialog();
        dialogsWithContent();
        resultsOfExperiments();
        for (MenuItem lesson : items("_Lessons").stream()
                .filter(item -> item.getText().matches("\\d+\\. .*"))
                .toList()) {
            choose(lesson);
            now(() -> lookup("#lesson .button").queryAllAs(ButtonBase.class).stream()
                    .filter(button -> String.valueOf(button.getId()).startsWith("fold-"))
                    .toList()
                    .forEach(ButtonBase::fire));
            look(lesson.getText());
            String text = ask(() -> lookup("#lesson .scroll-pane").query().getAccessibleText());
            View own = ask(state.viewProperty()::get);
            solveAndLook(
                    lesson.getText(),
                    view -> lesson.getText().startsWith("1.")
                            || (view != View.EXPLORE && (view == own || text.contains(view.label()))));
        }
        load(TableTwo.draw(40, 4, false, 1, 0).withSeed(3));
        now(state::solveToEnd);
        until(() -> state.freshMoment().isPresent());
        explore("40 users");

        assertThat(seen.stream().filter(place -> place.matches("\\d+\\. [^:]*")).count())
                .isGreaterThanOrEqualTo(Lessons.NAMES.size());
        assertThat(seenDialogs).isGreaterThanOrEqualTo(25);
        assertThat(String.join(
                        "\n",
                        faults.entrySet().stream()
                                .map(fault -> fault.getKey() + "   <- " + fault.getValue())
                                .toList()))
                .isEmpty();
    }

    @Test
    void theCheckFindsAShortenedLabelAndAButtonOutOfReach() {
        Label label = new Label("Far too long for its room");
        Button button = Controls.button("lost", "Lost", "", () -> {});
        Button scrolled = Controls.button("scrolled", "Reached by scrolling", "", () -> {});
        assertThat(ask(() -> CutOff.in(
                        new Scene(
                                new VBox(
                                        new HBox(label),
                                        new HBox(Controls.label("Takes all the room"), button),
                                        new Overflow(new HBox(scrolled))),
                                100,
                                200),
                        List.of())))
                .anyMatch(fault -> fault.startsWith("shortened: \"Far too long"))
                .anyMatch(fault -> fault.endsWith("#lost"))
                .noneMatch(fault -> fault.contains("crol"));
    }

    private void solveAndLook(String place, Predicate<View> visited) {
        now(state::solveToEnd);
        idle();
        explore(place);
        everyTab(place, visited);
    }

    /** The states of Explore that put the most on the screen. */
    private void explore(String place) {
        now(() -> state.viewProperty().set(View.EXPLORE));
        int frames = moment().run().frames();
        for (int frame : new TreeSet<>(List.of(0, 1, frames / 2, frames - 1))) {
            now(() -> state.playback().seek(frame));
            look(place + ": frame " + frame);
        }
        for (RunDisplay display : List.of(RunDisplay.SHARES, RunDisplay.MAP)) {
            now(() -> state.displayProperty().set(display));
            for (Place selected : Stream.<Place>concat(
                            scenario().caps().stream().limit(1),
                            scenario().users().stream().limit(1))
                    .toList()) {
                now(() -> state.selection().set(List.of(PlaceKey.of(selected))));
                look(place + ": " + display + " with " + selected.id());
            }
        }
        now(() -> lookup("#show-working").queryAs(ToggleButton.class).setSelected(true));
        look(place + ": the working");
        now(() -> lookup("#show-working").queryAs(ToggleButton.class).setSelected(false));
    }

    private void everyTab(String place, Predicate<View> visited) {
        for (View view : Arrays.stream(View.values()).filter(visited).toList()) {
            now(() -> state.viewProperty().set(view));
            idle();
            look(place + ": " + view.label());
            for (Node tab : ask(() -> lookup("#views .tab-button").queryAll())) {
                now(((ButtonBase) tab)::fire);
                now(() -> stage.getScene().getRoot().layout());
                idle();
                look(place + ": " + tab.getId());
            }
        }
    }

    /** Each menu item that asks something first. File dialogs are the system's, and are cancelled. */
    private void everyDialog() {
        now(() -> state.viewProperty().set(View.EXPLORE));
        for (MenuItem item : items("")) {
            if (item.getText().endsWith("…")
                    || List.of("Keyboard shortcuts", "The paper's symbols", "About")
                            .contains(item.getText())) {
                choose(item);
                lookAtDialogs(item.getText());
            }
        }
        now(() -> window.showExports());
        List<MenuItem> exports = ask(
                () -> List.copyOf(lookup("#export").queryAs(MenuButton.class).getItems()));
        now(() -> lookup("#export").queryAs(MenuButton.class).hide());
        for (MenuItem item : exports) {
            choose(item);
            lookAtDialogs("Export: " + item.getText());
        }
    }

    private void dialogsWithContent() throws IOException {
        now(() -> state.selection()
                .set(List.of(PlaceKey.of(state.scenario().users().get(0)))));
        choose(item("Rename…"));
        lookAtDialogs("Rename");

        Path table = Files.writeString(
                folder.resolve("sites.csv"), "name,x,y\nGate,144.96,-37.81\nHall,144.97,-37.82\nPark,0,0\n");
        later(() -> window.openAny(List.of(table)));
        until(() -> lookup(".table-view.mapping .table-cell").tryQuery().isPresent());
        idle();
        lookAtDialogs("Import");

        choose(item("New exercise…"));
        Stream.of("#add-goal", "#add-change", "#add-hint").forEach(this::press);
        lookAtDialogs("New exercise");

        choose(item("Mark…"));
        pick("#mark-exercise", 0);
        answers.add(Files.write(
                folder.resolve("class.zip"),
                Zips.of("Ann Lee/a.json", Zips.answer(3, "My answer. ".repeat(50)), "Ben/a.pdf", "%PDF")));
        press("#mark-zip");
        idle();
        now(() -> lookup("#marks").queryTableView().getSelectionModel().select(0));
        until(() -> lookup("#student-open").query().isVisible());
        lookAtDialogs("Mark");

        now(() -> state.document().edit(scenario -> scenario.withSeed(2)));
        choose(item("New"));
        lookAtDialogs("Save your changes?");
        now(state.document()::undo);

        now(() -> state.viewProperty().set(View.COMPARE));
        idle();
        choose(ask(() -> lookup("#program-menu").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Add a command…".equals(item.getText()))
                .findFirst()
                .orElseThrow()));
        lookAtDialogs("Add a command");
    }

    /** They stay, so the first lesson meets them again with less room. */
    private void resultsOfExperiments() {
        now(() -> state.viewProperty().set(View.EXPERIMENTS));
        until(() -> lookup("#views .tab-button").tryQuery().isPresent());
        now(() -> lookup("#views .tab-button").queryAs(ButtonBase.class).fire());
        until(() -> lookup("#paper-run").tryQuery().isPresent());
        fill("#paper-rounds", "5");
        press("#paper-run");
        idle();
        for (Figure figure : PaperFigures.plan(SweepOptions.PAPER)) {
            press("#figure-" + figure.name());
            look(figure.title());
        }
    }

    private void press(String button) {
        later(() -> lookup(button).queryAs(ButtonBase.class).fire());
    }

    private MenuItem item(String text) {
        return items("").stream()
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private List<MenuItem> items(String title) {
        return ask(() -> lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .filter(menu -> menu.getText().startsWith(title))
                .flatMap(FitTest::leaves)
                .toList());
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        if (item instanceof Menu menu) {
            Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
            return menu.getItems().stream().flatMap(FitTest::leaves);
        }
        return item.getText() == null ? Stream.of() : Stream.of(item);
    }

    private void choose(MenuItem item) {
        later(item::fire);
    }

    /** Does not wait for the action to end, since it may wait for a dialog. */
    private static void later(Runnable action) {
        Platform.runLater(action);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void lookAtDialogs(String place) {
        for (Window dialog : ask(() -> Window.getWindows().stream()
                .filter(open -> open instanceof Stage && open != stage)
                .toList())) {
            now(() -> {
                dialog.setWidth(Math.min(width, dialog.getWidth()));
                dialog.setHeight(Math.min(height, dialog.getHeight()));
            });
            seenDialogs++;
            look(dialog, place);
            now(dialog::hide);
        }
    }

    private void now(Runnable action) {
        ask(Executors.callable(action));
    }

    private void look(String place) {
        look(stage, place);
    }

    private void look(Window shown, String place) {
        seen.add(place);
        List<String> names = PlaceKey.places(scenario()).stream().map(Place::id).toList();
        ask(() -> CutOff.in(shown.getScene(), names)).forEach(fault -> faults.putIfAbsent(fault, place));
    }
}
