package mcap.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import mcap.draw.Theme;
import mcap.io.OperatingSystem;
import mcap.io.lesson.View;
import mcap.io.scenario.Samples;
import mcap.io.settings.Settings;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.ui.importing.FillDialogs;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PendingEdit;
import mcap.ui.kit.UiContext;
import mcap.ui.map.MapView;
import mcap.ui.state.Document;
import mcap.ui.state.Job;
import mcap.ui.state.Playback;
import mcap.ui.state.WindowState;

/** The menu bar, which also holds the shortcuts. */
final class Menus extends MenuBar {
    private final MainWindow window;
    private final UiContext context;
    private final WindowState state;
    private final FileCommands files;

    Menus(MainWindow window, UiContext context, FileCommands files) {
        this.window = window;
        this.context = context;
        this.files = files;
        state = context.state();
        getMenus()
                .addAll(
                        file(),
                        edit(),
                        view(),
                        run(),
                        samples(),
                        filledWhenShown("_Lessons", () -> window.lessons().menuItems(this::item)),
                        help());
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
                item("Users…", "", () -> context.exporter().table(state.scenario(), Scope.USER)),
                item("CAPs…", "", () -> context.exporter().table(state.scenario(), Scope.CAP)),
                item("Channels…", "", () -> context.exporter().table(state.scenario(), Scope.LINK)));
        return new Menu(
                "_File",
                null,
                item("New", "Shortcut+N", () -> files.replace(Scenario.EMPTY, false)),
                item(
                        "New random scenario…",
                        "Shortcut+Shift+N",
                        () -> context.attempt(
                                "Nothing was drawn",
                                () -> ScenarioDialogs.drawFromTableTwo(context)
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
                item("Quit", OperatingSystem.current().ownsQuitKey() ? "" : "Shortcut+Q", window::quit));
    }

    private Menu edit() {
        ObservableValue<Set<PlaceKey>> keys = state.selection().keysProperty();
        ObservableValue<Boolean> exploring = state.viewProperty().map(view -> view == View.EXPLORE);
        BooleanExpression any = BooleanExpression.booleanExpression(keys.map(picked -> !picked.isEmpty()))
                .and(BooleanExpression.booleanExpression(exploring));
        Document document = state.document();
        MenuItem undo = enabled(item("Undo", "Shortcut+Z", document::undo), document.canUndoProperty());
        MenuItem redo = enabled(item("Redo", "Shortcut+Shift+Z", document::redo), document.canRedoProperty());
        Menu menu = new Menu(
                "_Edit",
                null,
                undo,
                redo,
                new SeparatorMenuItem(),
                enabled(item("Add a user", "Shortcut+U", () -> window.map().add(Scope.USER)), exploring),
                enabled(item("Add a CAP", "Shortcut+Shift+U", () -> window.map().add(Scope.CAP)), exploring),
                enabled(
                        item("Scatter users…", "", () -> fill(FillDialogs::scatterUsers)),
                        state.document()
                                .scenarioProperty()
                                .map(now -> !now.caps().isEmpty())),
                enabled(
                        item("Place CAPs…", "", () -> fill(FillDialogs::placeCaps)),
                        state.noUsers().map(none -> !none)),
                enabled(item("Select all", "Shortcut+A", state.selection()::all), exploring),
                enabled(item("Duplicate", "Shortcut+D", () -> window.map().duplicate()), any),
                enabled(item("Rename…", "F2", () -> window.map().rename()), any),
                enabled(item("Delete", OperatingSystem.current().deleteKey(), state.selection()::delete), any),
                new SeparatorMenuItem(),
                item("Name and notes…", "", () -> ScenarioDialogs.editNotes(context)));
        menu.setOnShowing(event -> {
            PendingEdit.commit(window.scene());
            undo.setText(document.undoName().map(name -> "Undo " + name).orElse("Undo"));
            redo.setText(document.redoName().map(name -> "Redo " + name).orElse("Redo"));
        });
        // The list of shortcuts reads the plain names.
        menu.setOnHidden(event -> {
            undo.setText("Undo");
            redo.setText("Redo");
        });
        return menu;
    }

    private void fill(Predicate<UiContext> dialog) {
        if (dialog.test(context) && state.viewProperty().get() == View.EXPLORE) {
            window.map().fit();
        }
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        for (View view : View.values()) {
            menu.getItems()
                    .add(item(
                            view.label(),
                            "Shortcut+" + (view.ordinal() + 1),
                            () -> state.viewProperty().set(view)));
        }
        BooleanProperty dark = new SimpleBooleanProperty();
        state.themeProperty().subscribe(theme -> dark.set(theme == Theme.DARK));
        dark.subscribe(on -> state.themeProperty().set(on ? Theme.DARK : Theme.LIGHT));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Go to the map", "Shortcut+M", () -> window.map().takeFocus()),
                        item("Zoom in", "Shortcut+Equals", () -> window.map().zoom(MapView.ZOOM_STEP)),
                        item("Zoom out", "Shortcut+Minus", () -> window.map().zoom(1 / MapView.ZOOM_STEP)),
                        item("Fit the map", "Shortcut+0", () -> window.map().fit()),
                        item(
                                "Switch between Map and Shares",
                                "Shortcut+K",
                                () -> state.displayProperty()
                                        .set(state.displayProperty().get().other())),
                        toggle(
                                "Fold the tables away",
                                "Shortcut+J",
                                window.explore().tablesFoldedProperty()),
                        new SeparatorMenuItem(),
                        item("Present", "F5", window::present),
                        textSizes(),
                        toggle("Dark theme", "Shortcut+T", dark),
                        toggle("Reduce motion", "", state.playback().reducedMotionProperty()));
        return menu;
    }

    private Menu textSizes() {
        Menu menu = new Menu("Text size");
        ToggleGroup sizes = new ToggleGroup();
        for (int percent : Settings.TEXT_PERCENTS) {
            RadioMenuItem item = new RadioMenuItem(percent + "%");
            item.setToggleGroup(sizes);
            item.setOnAction(event -> state.textPercentProperty().set(percent));
            state.textPercentProperty().subscribe(now -> item.setSelected(now.intValue() == percent));
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu run() {
        Playback playback = state.playback();
        BooleanExpression solved = Bindings.createBooleanBinding(
                () -> state.shownMoment().isPresent(), playback.momentProperty(), state.staleProperty());
        return new Menu(
                "_Run",
                null,
                item("Solve", "Shortcut+Enter", window::solve),
                toggle("Live", "Shortcut+L", state.liveProperty()),
                enabled(
                        item(
                                "Cancel",
                                "Shortcut+Period",
                                () -> state.jobs().busyProperty().get().ifPresent(Job::cancel)),
                        state.jobs().busyProperty().map(Optional::isPresent)),
                new SeparatorMenuItem(),
                enabled(item("Play or pause", "Shortcut+P", playback::togglePlay), solved),
                enabled(item("Step forward", "Page Down", playback::forward), solved),
                enabled(item("Step back", "Page Up", playback::back), solved),
                enabled(item("Skip to the end", "Shortcut+End", () -> playback.seek(Integer.MAX_VALUE)), solved),
                new SeparatorMenuItem(),
                enabled(item("Next step by the rule", "Shortcut+B", state.hand()::nextStep), solved),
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

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                item("Manual", "", () -> HelpPages.manual(context.dialogs())),
                item("Save the manual…", "", () -> HelpPages.saveManual(context.exporter())),
                new SeparatorMenuItem(),
                item("Keyboard shortcuts", "F1", () -> HelpPages.shortcuts(context.dialogs(), this)),
                item("The paper's symbols", "", () -> HelpPages.symbols(context.dialogs())),
                item("About", "", () -> HelpPages.about(context.dialogs())));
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

    private MenuItem item(String text, Runnable action) {
        return item(text, "", action);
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
