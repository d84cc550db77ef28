package mcap.ui.importing;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.importing.columns.TableNames;
import mcap.importing.rows.WorkbookRows;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;
import org.jspecify.annotations.Nullable;

/**
 * Makes a scenario from tables. Every change imports them afresh in the background, so that the outcome and its
 * warnings are on show while the controls that they name are still at hand.
 */
public final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private static final double REPORT_WIDTH = 270;
    private static final double MAP_HEIGHT = 140;

    private final UiContext context;
    private final Map<Scope, TablePane> panes = new EnumMap<>(Scope.class);
    private final ObjectProperty<Scope> shown = new SimpleObjectProperty<>(Scope.CAP);
    private final Tabs<Scope> tabs = new Tabs<>(shown);
    private final OptionsPane options = new OptionsPane();
    private final Set<Path> workbooksSeen = new HashSet<>();
    private final VBox outcome = new VBox(4);
    private final Job job = new Job(Platform::runLater, this::complain);
    private final ObjectProperty<Optional<Scenario>> result = new SimpleObjectProperty<>(Optional.empty());

    /** The files, if any, are put where their names suggest. */
    public ImportDialog(UiContext context, List<Path> files) {
        this.context = context;
        addPane(Scope.CAP, "CAP table", "CAPs", options.forCaps());
        addPane(Scope.USER, "User table", "users", options.forUsers());
        pane(Scope.CAP).offerToMove("These are users", () -> swap(Scope.USER));
        pane(Scope.USER).offerToMove("These are CAPs", () -> swap(Scope.CAP));
        addPane(Scope.LINK, "Channel table", "channels");
        pane(Scope.USER).tableProperty().subscribe(options::listColumns);
        List<ObservableValue<?>> sources = new ArrayList<>(options.sources());
        panes.values()
                .forEach(pane -> sources.addAll(List.of(
                        pane.fileProperty(), pane.tableProperty(), pane.refusalProperty(), pane.readingProperty())));
        Controls.follow(this::refresh, sources.toArray(ObservableValue<?>[]::new));
        panes.values().forEach(pane -> pane.tableProperty().subscribe(table -> table.ifPresent(this::openOtherSheets)));
        distribute(files);
    }

    private void distribute(List<Path> files) {
        files.stream()
                .sorted(Comparator.comparing(file -> suggested(file).isEmpty()))
                .forEach(file -> {
                    Scope wanted = suggested(file).orElse(Scope.CAP);
                    Stream.of(wanted, Scope.CAP, Scope.USER, Scope.LINK)
                            .filter(scope -> !hasFile(scope))
                            .findFirst()
                            .ifPresent(scope -> {
                                pane(scope).open(file);
                                shown.set(scope);
                            });
                });
    }

    /** Exchanges the files of the CAPs and the users, either of which may be missing. */
    private void swap(Scope toShow) {
        Optional<Path> caps = pane(Scope.CAP).fileProperty().get();
        pane(Scope.CAP).start(pane(Scope.USER).fileProperty().get());
        pane(Scope.USER).start(caps);
        shown.set(toShow);
    }

    /** A workbook also supplies the missing tables that its other sheets are named after. This is tried once. */
    private void openOtherSheets(InputTable table) {
        if (table.rows() instanceof WorkbookRows book && workbooksSeen.add(table.file())) {
            book.sheets().stream()
                    .filter(sheet -> !sheet.equals(book.sheet()))
                    .forEach(sheet -> TableNames.scopeOf(sheet)
                            .filter(scope -> !hasFile(scope))
                            .ifPresent(scope -> pane(scope).open(table.file())));
        }
    }

    private static Optional<Scope> suggested(Path file) {
        return TableNames.scopeOf(String.valueOf(file.getFileName()));
    }

    public Optional<Scenario> show() {
        outcome.setId("import-outcome");
        PictureView map = Controls.styled(
                new PictureView(context.theme()).showing(() -> result.get().map(ImportMap::new), result), "preview");
        map.setId("import-map");
        map.setAccessibleText("A map of the result");
        map.setMinHeight(MAP_HEIGHT);
        map.setPrefHeight(MAP_HEIGHT);
        VBox report = Controls.column(
                Controls.shownWhen(map, result.map(Optional::isPresent)),
                Controls.growing(Controls.scrolling(outcome)));
        report.setMinWidth(REPORT_WIDTH);
        report.setPrefWidth(REPORT_WIDTH);
        Region tables = Controls.growing(tabs.stacked());
        tables.setMinWidth(0);
        tables.setPrefWidth(0);
        HBox upper = Controls.growing(new HBox(14, tables, report));
        upper.setMinHeight(0);
        upper.setPrefHeight(0);
        VBox content = Controls.column(upper, options);
        content.setPrefSize(864, 450);
        content.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        content.setOnDragDropped(event -> {
            List<Path> dropped =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (dropped.size() == 1) {
                pane(shown.get()).open(dropped.get(0));
            } else {
                panes.values().forEach(pane -> pane.start(Optional.empty()));
                distribute(dropped);
            }
            event.setDropCompleted(true);
        });
        tabs.page().setPrefHeight(200);
        Dialog<ButtonType> dialog =
                context.dialogs().create("Make a new scenario from tables", content, IMPORT, ButtonType.CANCEL);
        dialog.setResizable(true);
        Node button = dialog.getDialogPane().lookupButton(IMPORT);
        button.setId("import");
        button.disableProperty().bind(result.map(Optional::isEmpty));
        // While the tables are read the focus falls to Cancel, where Enter would throw the import away.
        Node cancel = dialog.getDialogPane().lookupButton(ButtonType.CANCEL);
        button.disabledProperty().subscribe((was, disabled) -> {
            if (!disabled && cancel.equals(cancel.getScene().getFocusOwner())) {
                button.requestFocus();
            }
        });
        Optional<Scenario> imported =
                dialog.showAndWait().filter(IMPORT::equals).flatMap(yes -> result.get());
        panes.values().forEach(TablePane::close);
        job.abandon();
        return imported;
    }

    private void addPane(Scope scope, String label, String what, Node... option) {
        TablePane pane = new TablePane(context, scope, what, option);
        panes.put(scope, pane);
        tabs.add(scope, label, "The file of " + what, () -> pane);
    }

    private TablePane pane(Scope scope) {
        return Objects.requireNonNull(panes.get(scope));
    }

    private boolean hasFile(Scope scope) {
        return pane(scope).fileProperty().get().isPresent();
    }

    private @Nullable InputTable table(Scope scope) {
        return pane(scope).tableProperty().get().orElse(null);
    }

    private void refresh() {
        job.abandon();
        result.set(Optional.empty());
        options.offer(
                table(Scope.CAP) != null && !hasFile(Scope.USER), table(Scope.USER) != null && !hasFile(Scope.CAP));
        Optional<String> refusal = panes.values().stream()
                .map(pane -> pane.refusalProperty().get())
                .filter(text -> !text.isEmpty())
                .findFirst();
        if (refusal.isPresent()) {
            complain(refusal.get());
        } else if (!hasFile(Scope.CAP) && !hasFile(Scope.USER)) {
            say("Choose a table of CAPs, of users, or both. One is enough.");
        } else {
            say("Reading…");
            if (panes.keySet().stream()
                    .noneMatch(
                            scope -> pane(scope).readingProperty().get() || (hasFile(scope) && table(scope) == null))) {
                read();
            }
        }
    }

    private void read() {
        InputTable caps = table(Scope.CAP);
        InputTable users = table(Scope.USER);
        InputTable links = table(Scope.LINK);
        try {
            ImportOptions chosen = options.options();
            job.start("Importing", task -> {
                TableImport imported = TableImport.of(caps, users, links, chosen, task);
                task.deliver(() -> present(imported));
            });
        } catch (InputException refusal) {
            complain(String.valueOf(refusal.getMessage()));
        }
    }

    private void present(TableImport imported) {
        Scenario scenario = imported.scenario();
        outcome.getChildren()
                .setAll(Controls.paragraph(
                        imported.size()
                                + (imported.warnings().isEmpty()
                                        ? ""
                                        : ", with "
                                                + Numbers.count(
                                                        imported.warnings().size(), "warning")),
                        Styles.TEXT_BOLD));
        imported.warnings().forEach(warning -> outcome.getChildren().add(Controls.paragraph(warning, Styles.WARNING)));
        imported.notes().forEach(note -> outcome.getChildren().add(Controls.paragraph(note, Styles.TEXT_MUTED)));
        outcome.getChildren()
                .add(Controls.paragraph(
                        Stream.of(
                                        origin(Scope.CAP, "CAPs"),
                                        origin(Scope.USER, "Users"),
                                        origin(Scope.LINK, "Channels"))
                                .flatMap(Optional::stream)
                                .collect(Collectors.joining(" ")),
                        Styles.TEXT_MUTED));
        result.set(Optional.of(scenario.withText(title(), scenario.notes())));
    }

    /** The name of the first file, without its ending. */
    private String title() {
        String name = pane(Scope.CAP)
                .fileProperty()
                .get()
                .or(pane(Scope.USER).fileProperty()::get)
                .map(file -> String.valueOf(file.getFileName()))
                .orElse("");
        return name.replaceFirst("\\.[^.]*$", "");
    }

    private Optional<String> origin(Scope scope, String what) {
        return pane(scope).fileProperty().get().map(file -> what + " from " + file.getFileName() + ".");
    }

    private void say(String text) {
        outcome.getChildren().setAll(Controls.paragraph(text, Styles.TEXT_MUTED));
    }

    private void complain(String reason) {
        outcome.getChildren().setAll(Controls.paragraph(reason, Styles.DANGER));
    }
}
