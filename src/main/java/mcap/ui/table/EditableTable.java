package mcap.ui.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import mcap.model.InputException;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.ui.kit.Controls;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** An editable table over the document that shares its selection with the map. */
public final class EditableTable<R> extends LazyPane {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final PseudoClass MOVING = PseudoClass.getPseudoClass("moving");

    private final WindowState state;
    private final TableModel<R> model;
    private final List<ColumnSpec<R>> columns;
    private final TableView<R> table = Controls.growing(new TableView<>());

    /** Cells watch this instead of being rebuilt, which would end an edit and cost a frame. */
    private final IntegerProperty version = new SimpleIntegerProperty();

    private final ObjectProperty<Optional<Rejection<R>>> rejection = new SimpleObjectProperty<>(Optional.empty());

    /** The scenario that the rows belong to. */
    private Scenario shown = Scenario.EMPTY;

    private Set<PlaceKey> revealed = Set.of();
    private Optional<PlaceKey> mover = Optional.empty();
    private boolean syncing;

    record Rejection<R>(R row, ColumnSpec<R> column, String reason) {}

    private EditableTable(UiContext context, String id, TableModel<R> model) {
        state = context.state();
        this.model = model;
        columns = model.columns();
        table.setId(id);
        table.setAccessibleText("Table of " + id);
        table.setEditable(true);
        table.getStyleClass().addAll("editable", "two-line", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setFixedCellSize(28);
        table.setPlaceholder(Controls.paragraph(model.emptyText(), Styles.TEXT_MUTED));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        columns.forEach(column -> table.getColumns().add(tableColumn(column)));
        table.setRowFactory(view -> new MarkedRow());
        table.getSelectionModel().getSelectedCells().subscribe(this::shareSelection);
        new TableCommands<>(context, this, table, model, columns).install();
        Label reason = Controls.paragraph("", "rejection");
        reason.setMaxWidth(Double.MAX_VALUE);
        reason.textProperty()
                .bind(rejection.map(now -> now.map(Rejection::reason).orElse("")));
        table.setMinHeight(0);
        getChildren().add(new VBox(table, Controls.shownWhen(reason, rejection.map(Optional::isPresent))));
        state.document().scenarioProperty().subscribe((was, now) -> rejection.set(Optional.empty()));
        dependOn(
                state.document().scenarioProperty(),
                state.playback().momentProperty(),
                state.staleProperty(),
                state.selection().keysProperty(),
                rejection);
    }

    public static Node ofPlaces(UiContext context, Scope scope) {
        return new EditableTable<>(context, scope.key() + "s", new PlaceTable(context.state(), scope));
    }

    public static Node ofChannels(UiContext context) {
        return new EditableTable<>(context, "channels", new ChannelTable());
    }

    public static Node ofEnvironment(UiContext context) {
        return new EditableTable<>(context, "environment", new EnvironmentTable());
    }

    ObservableValue<Number> version() {
        return version;
    }

    CellValue entry(R row, ColumnSpec<R> column) {
        return column.reader().apply(shown, row);
    }

    /** Why the text last typed into this cell was refused. */
    Optional<String> rejectionOf(R row, ColumnSpec<R> column) {
        return rejection
                .get()
                .filter(now -> now.row().equals(row) && now.column().equals(column))
                .map(Rejection::reason);
    }

    /** Takes typed text, or marks the cell with the reason and keeps the old value. */
    void write(R row, ColumnSpec<R> column, String text) {
        if (syncing || !shown.equals(state.scenario())) {
            return;
        }
        rejection.set(Optional.empty());
        try {
            state.document().edit(scenario -> column.write(scenario, row, text));
        } catch (InputException refusal) {
            rejection.set(Optional.of(new Rejection<>(
                    row,
                    column,
                    model.name(shown, row) + ", " + column.heading() + ": " + refusal.getMessage() + ". It stays "
                            + entry(row, column).text() + ".")));
        }
        catchUp();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Listing a city's channels is too slow to do on every beat of the playback.
    protected void refresh() {
        syncing = true;
        Scenario now = state.scenario();
        if (now != shown || table.getItems().isEmpty()) {
            List<R> rows = model.rows(now);
            if (!rows.equals(table.getItems())) {
                table.edit(-1, null);
                table.getItems().clear();
                shown = now;
                table.getItems().setAll(rows);
            }
            shown = now;
        }
        Optional<PlaceKey> moving = state.freshMoment()
                .flatMap(moment -> moment.step()
                        .map(step -> new PlaceKey(
                                Scope.USER, moment.game().userId(step.first().user()))));
        if (!revealed.equals(state.selection().keys())) {
            revealed = state.selection().keys();
            table.getSelectionModel().clearSelection();
            reveal(revealed, true);
        } else if (!moving.equals(mover) && table.getEditingCell() == null) {
            reveal(moving.map(Set::of).orElse(Set.of()), false);
        }
        mover = moving;
        version.set(version.get() + 1);
        syncing = false;
    }

    private void reveal(Set<PlaceKey> keys, boolean select) {
        List<R> rows = table.getItems();
        IntStream.range(0, keys.isEmpty() ? 0 : rows.size())
                .filter(index -> model.concerns(shown, rows.get(index), keys))
                .findFirst()
                .ifPresent(index -> {
                    if (select) {
                        table.getSelectionModel()
                                .select(index, table.getColumns().get(0));
                    }
                    // The flow scrolls only as far as needed, but learns of new rows at the next layout.
                    if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                        Platform.runLater(() -> flow.scrollTo(Math.min(index, flow.getCellCount() - 1)));
                    }
                });
    }

    private void shareSelection() {
        List<PlaceKey> keys = table.getSelectionModel().getSelectedCells().stream()
                .map(position -> position.getRow())
                .filter(index -> index >= 0 && index < table.getItems().size())
                .flatMap(index -> model.place(shown, table.getItems().get(index)).stream())
                .toList();
        if (!syncing && !keys.isEmpty()) {
            revealed = Set.copyOf(keys);
            state.selection().set(keys);
        }
    }

    private TableColumn<R, R> tableColumn(ColumnSpec<R> column) {
        TableColumn<R, R> made = new TableColumn<>();

        Label heading = Controls.explained(
                new Label(column.label() + (column.unit().isEmpty() ? "" : "\n" + column.unit())), column.help());
        heading.setAccessibleText(column.heading());
        made.setGraphic(heading);
        made.getStyleClass().add(column.kind().name().toLowerCase(Locale.ROOT));
        made.setSortable(false);
        made.setReorderable(false);
        made.setEditable(column.writer().isPresent() && column.kind() != ColumnSpec.ColumnKind.SWITCH);
        made.setPrefWidth(
                switch (column.kind()) {
                    case NAME -> 64;
                    case TEXT -> 112;
                    case PROSE -> 560;
                    case NUMBER, SWITCH -> Math.max(60, 20 + headingWidth(heading.getText()));
                });
        made.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        made.setCellFactory(parent -> new EditableCell<>(this, column));
        return made;
    }

    private static double headingWidth(String heading) {
        Text text = new Text(heading);
        text.setFont(javafx.scene.text.Font.font("Inter", 13));
        return Math.ceil(text.getLayoutBounds().getWidth());
    }

    /** A row that lights up when its node is selected or moving. */
    private final class MarkedRow extends TableRow<R> {
        private final ChangeListener<Number> onChange = (property, was, now) -> mark();

        MarkedRow() {
            version.addListener(new WeakChangeListener<>(onChange));
        }

        @Override
        protected void updateItem(@Nullable R row, boolean empty) {
            super.updateItem(row, empty);
            mark();
        }

        private void mark() {
            Optional<R> row = rowAt(getIndex());
            pseudoClassStateChanged(
                    PICKED,
                    row.filter(present -> model.concerns(
                                    shown, present, state.selection().keys()))
                            .isPresent());
            pseudoClassStateChanged(
                    MOVING,
                    mover.isPresent()
                            && row.flatMap(present -> model.place(shown, present))
                                    .equals(mover));
        }
    }

    /** Cells ask by index, because the item that they hold may belong to an earlier scenario until the next layout. */
    Optional<R> rowAt(int index) {
        return index >= 0 && index < table.getItems().size()
                ? Optional.of(table.getItems().get(index))
                : Optional.empty();
    }
}
