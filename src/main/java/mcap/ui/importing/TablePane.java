package mcap.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.importing.Frontend;
import mcap.importing.ImportControl;
import mcap.importing.InputTable;
import mcap.importing.rows.Encodings;
import mcap.importing.rows.WorkbookRows;
import mcap.io.table.ColumnRole;
import mcap.model.Scope;
import mcap.ui.kit.Controls;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;
import org.jspecify.annotations.Nullable;

/** One file of an import: its encoding or its sheet, its first rows, and above each column a choice of what it holds. */
final class TablePane extends VBox {
    /** Each has two lists above it, and a sheet may be thousands of columns wide. */
    private static final int MOST_COLUMNS_SHOWN = 200;

    private static final FileChoosers.FileKind READABLE = new FileChoosers.FileKind(
            "Table", List.of("csv", "tsv", "txt", "dat", "plt", "xlsx", "xlsm", "geojson", "json"));

    private final Scope scope;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<InputTable>> table = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty refusal = new SimpleStringProperty("");
    private final Label about = Controls.styled(new Label(), Styles.TEXT_MUTED);
    private final ComboBox<Optional<Encodings.CodePage>> encoding;
    private final ComboBox<String> sheet;
    private final HBox fileRow;
    private final TableView<List<String>> preview = Controls.growing(new TableView<>());
    private final List<ColumnHeader> headers = new ArrayList<>();
    private final Job job = new Job(Platform::runLater, this::refuse);
    private boolean showing;

    /** @param option a control that concerns only this table, if any */
    TablePane(UiContext context, Scope scope, String what, Node... option) {
        this.scope = scope;
        Button choose = Controls.button(
                "choose-" + scope.key(),
                "Choose a file…",
                "The " + what + " as CSV or other text, an Excel workbook, GeoJSON or a JSON list",
                () -> context.choosers().open("The table of " + what, READABLE).ifPresent(this::open));
        Button remove = Controls.button(
                "remove-" + scope.key(), "Remove", "Import without this file", () -> start(Optional.empty()));
        encoding = Controls.choice(
                "encoding-" + scope.key(),
                Stream.concat(
                                Stream.of(Optional.<Encodings.CodePage>empty()),
                                Encodings.USUAL.stream().map(Optional::of))
                        .toList(),
                page -> page.map(known -> known.name() + " (" + known.script() + ")")
                        .orElse("detect"));
        Controls.explained(encoding, "Choose the one in which the names below look right")
                .setPrefWidth(200);
        sheet = Controls.choice("sheet-" + scope.key(), List.of(), name -> name);
        sheet.setPrefWidth(200);
        encoding.valueProperty()
                .subscribe((was, now) ->
                        reopen(now.map(Encodings.CodePage::charset).orElse(null), null));
        sheet.valueProperty().subscribe((was, now) -> reopen(null, now));
        preview.setId("preview-" + scope.key());
        preview.setAccessibleText("The first rows of " + what);
        preview.getStyleClass().addAll(Styles.DENSE, "mapping");
        preview.setFixedCellSize(26);
        preview.setMinHeight(0);
        preview.setPlaceholder(Controls.paragraph(
                scope == Scope.LINK
                        ? "Optional: a row for each user and CAP with pinned efficiencies or a forbidden link."
                        : "Drop a file here: a row for each of the " + what
                                + ", with x and y or with latitude and longitude.",
                Styles.TEXT_MUTED,
                "padded"));
        HBox reading = Controls.row(
                Controls.shownWhen(
                        Controls.row(Controls.labelFor(ImportControl.ENCODING.label(), encoding), encoding),
                        sheet.valueProperty().isNull()),
                Controls.shownWhen(
                        Controls.row(Controls.labelFor(ImportControl.SHEET.label(), sheet), sheet),
                        sheet.valueProperty().isNotNull()),
                Controls.spacer());
        reading.getChildren().addAll(option);
        Stream.of(choose, remove).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        fileRow = Controls.row(choose, Controls.shownWhen(remove, file.map(Optional::isPresent)), Controls.spacer());
        getStyleClass().addAll("stack", "section");
        getChildren()
                .addAll(
                        fileRow,
                        Controls.shownWhen(about, file.map(Optional::isPresent)),
                        preview,
                        Controls.shownWhen(reading, file.map(Optional::isPresent)));
    }

    /** Adds the way out for a file that was taken for the wrong table. */
    void offerToMove(String label, Runnable move) {
        Button button =
                Controls.button("move-" + scope.key(), label, "Exchange the files of the CAPs and the users", move);
        button.setMinWidth(USE_PREF_SIZE);
        fileRow.getChildren().add(Controls.shownWhen(button, table.map(Optional::isPresent)));
    }

    ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
        return file;
    }

    ReadOnlyObjectProperty<Optional<InputTable>> tableProperty() {
        return table;
    }

    /** Why the file could not be opened, or nothing. */
    ReadOnlyStringProperty refusalProperty() {
        return refusal;
    }

    ReadOnlyBooleanProperty readingProperty() {
        return job.runningProperty();
    }

    void open(Path path) {
        start(Optional.of(path));
    }

    void close() {
        job.abandon();
    }

    /** Reads this file afresh, or lets go of the present one. */
    void start(Optional<Path> path) {
        job.abandon();
        showing = true;
        encoding.getSelectionModel().selectFirst();
        sheet.setValue(null);
        showing = false;
        refusal.set("");
        show(Optional.empty());
        file.set(path);
        reopen(null, null);
    }

    private void reopen(@Nullable Charset charset, @Nullable String sheetName) {
        file.get().filter(path -> !showing).ifPresent(path -> {
            about.setText("Reading " + path.getFileName());
            job.start("Reading", task -> {
                InputTable opened = InputTable.open(path, scope, Frontend.WINDOW, charset, sheetName);
                task.deliver(() -> {
                    refusal.set("");
                    show(Optional.of(opened));
                });
            });
        });
    }

    private void refuse(String reason) {
        refusal.set(reason);
        show(Optional.empty());
        about.setText(
                file.get().map(path -> path.getFileName() + " was not read").orElse(""));
    }

    private void show(Optional<InputTable> opened) {
        headers.clear();
        preview.getColumns().clear();
        preview.getItems().setAll(opened.map(InputTable::firstRows).orElse(List.of()));
        about.setText(opened.map(now -> now.name() + ": " + now.description()).orElse(""));
        opened.ifPresent(now -> {
            IntStream.range(0, now.header().size())
                    .filter(index -> index < MOST_COLUMNS_SHOWN
                            || !now.roles().get(index).equals(ColumnRole.IGNORED))
                    .forEach(index -> preview.getColumns().add(column(now, index)));
            if (now.rows() instanceof WorkbookRows book && !book.sheet().equals(sheet.getValue())) {
                showing = true;
                sheet.getItems().setAll(book.sheets());
                sheet.setValue(book.sheet());
                showing = false;
            }
        });
        // Rows that are reused keep their old width, and the table then offers no scroll bar for its new columns.
        preview.refresh();
        table.set(opened);
    }

    private void change(UnaryOperator<InputTable> change) {
        table.set(table.get().map(change));
        table.get().ifPresent(now -> headers.forEach(header -> header.show(now)));
    }

    private TableColumn<List<String>, String> column(InputTable opened, int index) {
        ColumnHeader header = new ColumnHeader(opened, index, this::change);
        headers.add(header);
        TableColumn<List<String>, String> column = new TableColumn<>();
        column.setGraphic(header);
        column.setPrefWidth(header.getPrefWidth() + 18);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
        return column;
    }
}
