package mcap.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import mcap.chart.Theme;
import mcap.io.Lessons;
import mcap.io.Samples;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.ui.kit.Choosers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.PendingEdit;
import mcap.ui.map.MapView;
import mcap.ui.state.Job;
import mcap.ui.state.PlaceKey;
import mcap.ui.state.Playback;
import mcap.ui.state.View;
import mcap.ui.state.Workbench;

/** The menu bar, which also holds the shortcuts. */
final class Menus extends MenuBar {
    private final MainWindow window;
    private final Desk desk;
    private final Workbench bench;
    private final FileCommands files;

    Menus(MainWindow window, Desk desk, FileCommands files) {
        this.window = window;
        this.desk = desk;
        this.files = files;
        bench = desk.bench();
        getMenus().addAll(file(), edit(), view(), run(), samples(), lessons(), help());
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        files.recentProperty().subscribe(paths -> {
            recent.getItems()
                    .setAll(paths.stream()
                            .map(path -> item(path.toString(), "", () -> files.open(path)))
                            .toList());
            recent.setDisable(paths.isEmpty());
        });
        Menu tables = new Menu(
                "Export a table as CSV",
                null,
                item("Users…", "", () -> desk.exporter().table(bench.scenario(), Scope.USER)),
                item("CAPs…", "", () -> desk.exporter().table(bench.scenario(), Scope.CAP)),
                item("Channels…", "", () -> desk.exporter().table(bench.scenario(), Scope.LINK)));
        return new Menu(
                "_File",
                null,
                item("New", "Shortcut+N", () -> files.replace(Scenario.EMPTY, false)),
                item(
                        "New from Table II…",
                        "Shortcut+Shift+N",
                        () -> desk.attempt(
                                "Nothing was drawn",
                                () -> ScenarioDialogs.drawFromTableTwo(desk)
                                        .ifPresent(drawn -> files.replace(drawn, false)))),
                item("Open…", "Shortcut+O", files::open),
                recent,
                item("Import tables…", "Shortcut+I", () -> files.importTables(List.of())),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", files::save),
                item("Save as…", "Shortcut+Shift+S", files::saveAs),
                item("Export a picture…", "Shortcut+E", window::showExports),
                tables,
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::quit));
    }

    private Menu edit() {
        ObservableValue<Set<PlaceKey>> keys = bench.selection().keysProperty();
        ObservableValue<Boolean> exploring = bench.viewProperty().map(view -> view == View.EXPLORE);
        BooleanExpression any = BooleanExpression.booleanExpression(keys.map(picked -> !picked.isEmpty()))
                .and(BooleanExpression.booleanExpression(exploring));
        return new Menu(
                "_Edit",
                null,
                enabled(
                        item("Undo", "Shortcut+Z", bench.document()::undo),
                        bench.document().canUndoProperty()),
                enabled(
                        item("Redo", "Shortcut+Shift+Z", bench.document()::redo),
                        bench.document().canRedoProperty()),
                new SeparatorMenuItem(),
                enabled(item("Add a user", "Shortcut+U", () -> window.map().add(Scope.USER)), exploring),
                enabled(item("Add a CAP", "Shortcut+Shift+U", () -> window.map().add(Scope.CAP)), exploring),
                enabled(item("Select all", "Shortcut+A", bench.selection()::all), exploring),
                enabled(item("Duplicate", "Shortcut+D", () -> window.map().duplicate()), any),
                enabled(item("Rename…", "F2", () -> window.map().rename()), any),
                enabled(item("Delete", "Delete", bench.selection()::delete), any),
                new SeparatorMenuItem(),
                item("Name and notes…", "", () -> ScenarioDialogs.editNotes(desk)));
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        for (View view : View.values()) {
            menu.getItems()
                    .add(item(
                            view.label(),
                            "Shortcut+" + (view.ordinal() + 1),
                            () -> bench.viewProperty().set(view)));
        }
        BooleanProperty dark = new SimpleBooleanProperty();
        bench.themeProperty().subscribe(theme -> dark.set(theme == Theme.DARK));
        dark.subscribe(on -> bench.themeProperty().set(on ? Theme.DARK : Theme.LIGHT));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Go to the map", "Shortcut+M", () -> window.map().takeFocus()),
                        item("Zoom in", "Shortcut+Equals", () -> window.map().zoom(MapView.ZOOM_STEP)),
                        item("Zoom out", "Shortcut+Minus", () -> window.map().zoom(1 / MapView.ZOOM_STEP)),
                        item("Fit the map", "Shortcut+0", () -> window.map().fit()),
                        new SeparatorMenuItem(),
                        item("Present", "F5", window::present),
                        toggle("Dark theme", "Shortcut+T", dark),
                        toggle("Reduce motion", "", bench.playback().reducedMotionProperty()));
        return menu;
    }

    private Menu run() {
        Playback playback = bench.playback();
        BooleanExpression solved = Bindings.createBooleanBinding(
                () -> bench.freshMoment().isPresent(), playback.momentProperty(), bench.staleProperty());
        return new Menu(
                "_Run",
                null,
                item("Solve", "Shortcut+Enter", window::solve),
                toggle("Live", "Shortcut+L", bench.liveProperty()),
                enabled(
                        item(
                                "Cancel",
                                "Shortcut+Period",
                                () -> bench.jobs().busyProperty().get().ifPresent(Job::cancel)),
                        bench.jobs().busyProperty().map(Optional::isPresent)),
                new SeparatorMenuItem(),
                enabled(item("Play or pause", "Shortcut+P", playback::togglePlay), solved),
                enabled(item("Step forward", "Page Down", playback::forward), solved),
                enabled(item("Step back", "Page Up", playback::back), solved),
                enabled(item("Skip to the end", "Shortcut+End", () -> playback.seek(Integer.MAX_VALUE)), solved),
                new SeparatorMenuItem(),
                enabled(item("Best response", "Shortcut+B", bench.hand()::bestResponse), solved),
                toggle("Predict each step", "", playback.predictingProperty()));
    }

    private Menu samples() {
        return filledWhenShown(
                "_Samples",
                () -> Samples.NAMES.stream()
                        .map(Samples::load)
                        .map(sample -> item(sample.name(), "", () -> files.replace(sample, false)))
                        .toList());
    }

    private Menu lessons() {
        return filledWhenShown("_Lessons", () -> {
            List<MenuItem> items = new ArrayList<>();
            Lessons.builtIn()
                    .forEach(lesson -> items.add(
                            item((items.size() + 1) + ". " + lesson.title(), "", () -> window.teach(lesson))));
            items.add(new SeparatorMenuItem());
            items.add(item(
                    "Open a lesson…",
                    "",
                    () -> desk.choosers()
                            .open("Open a lesson", Choosers.Kind.LESSON)
                            .ifPresent(window::openLesson)));
            return items;
        });
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                item("Keyboard shortcuts", "F1", () -> Help.shortcuts(desk.dialogs(), this)),
                item("The paper's symbols", "", () -> Help.symbols(desk.dialogs())),
                item("About", "", () -> Help.about(desk.dialogs())));
    }

    /** Reading these files would delay the first frame. A menu without items never opens, so it starts with a blank. */
    private static Menu filledWhenShown(String title, Supplier<List<MenuItem>> items) {
        Menu menu = new Menu(title, null, new SeparatorMenuItem());
        menu.setOnShowing(event -> {
            if (menu.getItems().size() == 1) {
                menu.getItems().setAll(items.get());
            }
        });
        return menu;
    }

    private MenuItem item(String text, String keys, Runnable action) {
        return withKeys(
                Controls.item(text, () -> {
                    PendingEdit.commit(window.scene());
                    action.run();
                }),
                keys);
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(value);
        return withKeys(item, keys);
    }

    private static MenuItem withKeys(MenuItem item, String keys) {
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }

    private static MenuItem enabled(MenuItem item, ObservableValue<Boolean> condition) {
        item.disableProperty().bind(condition.map(holds -> !holds));
        return item;
    }
}
