package mcap.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import mcap.importing.rows.FileFormats;
import mcap.io.Resources;
import mcap.io.lesson.View;
import mcap.io.scenario.Samples;
import mcap.ui.compare.CompareView;
import mcap.ui.equilibria.EquilibriaView;
import mcap.ui.experiments.ExperimentsView;
import mcap.ui.explore.ExploreView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Dialogs;
import mcap.ui.kit.Enlarged;
import mcap.ui.kit.Exporter;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.Overflow;
import mcap.ui.kit.PendingEdit;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.map.MapView;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** Puts the window together. */
final class MainWindow {
    private static final String TITLE = "MCAP Explorer";
    private static final double LEAST_VIEW_WIDTH = 700;
    private static final double LEAST_VIEW_HEIGHT = 450;

    private final Stage stage;
    private final UiContext context;
    private final WindowState state;
    private final RememberedLayout layout;
    private final FileCommands files;
    private final LessonCommands lessons;
    private final CrashReport crashReport;
    private final Tabs<View> views;
    private final ExploreView explore;
    private final TopBar topBar;
    private final Presentation presenter;
    private final BorderPane workspace = new BorderPane();
    private final Scene scene;
    private Runnable onClosed = () -> {};
    private boolean quitting;

    MainWindow(Stage stage, Path appFolder, Function<Preferences, FileChoosers> chooserMaker) {
        this.stage = stage;
        Dialogs dialogs = new Dialogs(stage);
        Preferences preferences = new Preferences(appFolder);
        FileChoosers choosers = chooserMaker.apply(preferences);
        state = new WindowState(Platform::runLater, reason -> dialogs.error("That could not be done", reason));
        context = new UiContext(state, dialogs, choosers, new Exporter(dialogs, choosers, state.jobs()));
        preferences.tieTo(state);
        StackPane frame = Controls.styled(new StackPane(), "app");
        scene = new Scene(frame);
        // Before the first control, which would otherwise load JavaFX's own theme for nothing.
        Styling.install(scene, state.themeProperty());
        DoubleProperty textSize = Enlarged.factorOf(stage);
        textSize.bind(state.textPercentProperty().divide(100.0));
        Styling.enlargePopups(scene, textSize);
        state.document().load(Samples.opening(), false);
        files = new FileCommands(context, preferences, appFolder);
        lessons = new LessonCommands(context, files);
        crashReport = new CrashReport(appFolder, context, files.autosave());
        explore = new ExploreView(context);
        layout = new RememberedLayout(stage, explore, preferences);
        views = new Tabs<>(state.viewProperty());
        for (View view : View.values()) {
            views.add(view, view.label(), view.question(), () -> build(view));
        }
        topBar = new TopBar(context, views.strip(), this::exports);
        workspace.setTop(new VBox(new Menus(this, context, files), topBar));
        workspace.setCenter(viewsWithRoom());
        workspace.setBottom(
                new StatusLine(state, files.nameProperty(), state.document().modifiedProperty()));
        Node enlarged = new Enlarged(workspace, stage);
        frame.getChildren().add(enlarged);
        presenter = new Presentation(stage, state, frame, enlarged);

        PlaybackClock.drive(state.playback());
        listen();
    }

    /** Shows the window; what the first frame can do without follows it, after the callback. */
    void show(@Nullable Path file, Runnable onFirstFrame) {
        ObservableValue<Boolean> modified = state.document().modifiedProperty();
        Controls.follow(
                () -> stage.setTitle((modified.getValue() ? "*" : "")
                        + files.nameProperty().getValue().replaceAll("\\p{Cc}+", " ") + " - " + TITLE),
                files.nameProperty(),
                modified);
        for (String icon : List.of("icon-32.png", "icon-64.png", "icon.png")) {
            stage.getIcons().add(new Image(Resources.url("assets/icons/" + icon).toExternalForm()));
        }
        stage.setScene(scene);
        layout.restore();
        stage.show();
        map().takeFocus();
        afterFirstFrame(() -> {
            onFirstFrame.run();
            explore.showTables();
            files.recover();
            if (file != null) {
                openAny(List.of(file));
            }
        });
    }

    /** Calls back once the window has closed and has stored all that it keeps. */
    void whenClosed(Runnable action) {
        onClosed = action;
    }

    UiContext context() {
        return context;
    }

    Scene scene() {
        return scene;
    }

    ExploreView explore() {
        return explore;
    }

    MapView map() {
        return explore.map();
    }

    CrashReport crashReport() {
        return crashReport;
    }

    void solve() {
        PendingEdit.commit(scene);
        topBar.solve();
    }

    void present() {
        presenter.enter(state.viewProperty().get() == View.EXPLORE ? List.of() : views.slides(), views.firstSlide());
    }

    void showExports() {
        topBar.showExports();
    }

    LessonCommands lessons() {
        return lessons;
    }

    /** A second request while the first is being answered, as macOS can send, asks nothing. */
    void quit() {
        if (quitting) {
            return;
        }
        quitting = true;
        try {
            PendingEdit.commit(scene);
            if (context.exporter().mayQuit() && files.mayDiscard()) {
                layout.store();
                stage.hide();
            }
        } finally {
            quitting = false;
        }
    }

    /** Opens files by their kind, as when they are dropped on the window. */
    void openAny(List<Path> paths) {
        Path first = paths.get(0);
        if (FileChoosers.FileKind.LESSON.matches(first)) {
            lessons.open(first);
        } else if (FileFormats.isScenario(first)) {
            files.open(first);
        } else {
            files.importTables(paths);
        }
    }

    /** A view scrolls where it has too little room. In Explore the side panel is what goes out of sight, and the map stays whole. */
    private Node viewsWithRoom() {
        Overflow room = new Overflow(views.page());
        room.setId("views");
        Controls.follow(
                () -> views.page()
                        .setMinSize(
                                state.viewProperty().get() == View.EXPLORE
                                        ? ExploreView.leastWidth(room.getWidth())
                                        : LEAST_VIEW_WIDTH,
                                LEAST_VIEW_HEIGHT),
                room.widthProperty(),
                state.viewProperty());
        return room;
    }

    private void showLesson(Optional<? extends Region> lesson) {
        lesson.ifPresent(panel -> {
            panel.prefWidthProperty()
                    .bind(workspace
                            .widthProperty()
                            .map(width -> Math.max(240, Math.min(400, Math.floor(width.doubleValue() / 4)))));
            panel.setMinWidth(Region.USE_PREF_SIZE);
        });
        workspace.setLeft(lesson.orElse(null));
    }

    private void afterFirstFrame(Runnable action) {
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(action);
            }
        });
        Platform.requestNextPulse();
    }

    private Node build(View view) {
        return switch (view) {
            case EXPLORE -> explore;
            case COMPARE -> new CompareView(context);
            case EXPERIMENTS -> new ExperimentsView(context, scenario -> files.replace(scenario, false));
            case EQUILIBRIA -> new EquilibriaView(context);
        };
    }

    private List<MenuItem> exports() {
        return Stream.concat(context.exporter().items(views.exportables()).stream(), views.otherExports().stream())
                .toList();
    }

    private void listen() {
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            try {
                state.jobs().abandonAll();
                state.playback().pause();
                files.autosave().close();
            } finally {
                onClosed.run();
            }
        });
        PendingEdit.commitOnClicksElsewhere(scene);
        lessons.panelProperty().subscribe(this::showLesson);
        WindowKeys.install(this, workspace);
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!paths.isEmpty());
            if (!paths.isEmpty()) {
                PendingEdit.commit(scene);
                // A question asked during the drop would freeze the program that the files come from.
                Platform.runLater(() -> openAny(paths));
            }
        });
    }
}
