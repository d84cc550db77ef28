package mcap.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import mcap.io.table.ColumnRole;
import mcap.io.table.InputTable;
import mcap.model.Scope;
import mcap.ui.kit.Controls;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** One file of an import: its first rows, and above each column a choice of what it holds. */
final class TablePane extends VBox {
    private final Scope scope;
    private final ObjectProperty<Optional<InputTable>> table = new SimpleObjectProperty<>(Optional.empty());
    private final Label about = Controls.paragraph("", Styles.TEXT_MUTED);
    private final TableView<List<String>> preview = Controls.growing(new TableView<>());
    private final List<ComboBox<ColumnRole>> roles = new ArrayList<>();
    private final Job job;

    TablePane(UiContext context, Scope scope, String what, Consumer<String> complain) {
        this.scope = scope;
        job = new Job(Platform::runLater, reason -> {
            about.setText("");
            complain.accept(reason);
        });
        Button choose = Controls.button(
                "choose-" + scope.key(),
                "Choose a file…",
                "A CSV or tab-separated file of " + what,
                () -> context.choosers()
                        .open("The table of " + what, FileChoosers.FileKind.TABLE)
                        .ifPresent(this::open));
        Button drop = Controls.button(
                "remove-" + scope.key(), "Remove", "Import without this file", () -> show(Optional.empty()));
        preview.setId("preview-" + scope.key());
        preview.setAccessibleText("The first rows of " + what);
        preview.getStyleClass().addAll(Styles.DENSE, "mapping");
        preview.setFixedCellSize(26);
        preview.setPlaceholder(Controls.paragraph(
                scope == Scope.LINK
                        ? "Optional: a row for each user and CAP with pinned efficiencies or a forbidden link."
                        : "A row for each of the " + what
                                + ", with x and y in metres or with latitude and longitude. Nothing else is needed.",
                Styles.TEXT_MUTED,
                "padded"));
        getStyleClass().addAll("stack", "section");
        getChildren()
                .addAll(Controls.row(choose, Controls.shownWhen(drop, table.map(Optional::isPresent)), about), preview);
    }

    ReadOnlyObjectProperty<Optional<InputTable>> tableProperty() {
        return table;
    }

    ReadOnlyBooleanProperty readingProperty() {
        return job.runningProperty();
    }

    void open(Path file) {
        show(Optional.empty());
        about.setText("Reading " + file.getFileName());
        job.start("Reading", task -> {
            InputTable opened = InputTable.open(file, scope);
            task.deliver(() -> show(Optional.of(opened)));
        });
    }

    private void show(Optional<InputTable> opened) {
        table.set(opened);
        roles.clear();
        preview.getColumns().clear();
        preview.getItems().setAll(opened.map(InputTable::firstRows).orElse(List.of()));
        about.setText(opened.map(now -> now.file().getFileName() + ": " + now.description())
                .orElse(""));
        opened.ifPresent(now -> IntStream.range(0, now.header().size())
                .forEach(index -> preview.getColumns().add(column(now, index))));
    }

    private TableColumn<List<String>, String> column(InputTable opened, int index) {
        String heading = opened.header().get(index).isBlank()
                ? "Column " + (index + 1)
                : opened.header().get(index);
        ComboBox<ColumnRole> role =
                Controls.choice("role-" + scope.key() + "-" + index, ColumnRole.choices(scope), ColumnRole::toString);
        role.setValue(opened.roles().get(index));
        role.setAccessibleText("What " + heading + " holds");
        role.setPrefWidth(150);
        role.opacityProperty().bind(role.valueProperty().map(now -> now.equals(ColumnRole.IGNORED) ? 0.65 : 1));
        role.valueProperty()
                .subscribe((was, now) -> table.get()
                        .filter(present -> !present.roles().get(index).equals(now))
                        .ifPresent(present -> {
                            InputTable changed = present.withRole(index, now);
                            table.set(Optional.of(changed));
                            IntStream.range(0, roles.size())
                                    .forEach(other -> roles.get(other)
                                            .setValue(changed.roles().get(other)));
                        }));
        roles.add(role);
        TableColumn<List<String>, String> column = new TableColumn<>();
        column.setGraphic(new VBox(2, new Label(heading), role));
        column.setPrefWidth(168);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyStringWrapper(cell.getValue().get(index)));
        return column;
    }
}
