package mcap.ui.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.Locks;
import mcap.ui.kit.UiContext;
import mcap.ui.state.ScenarioDraft;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** An editable table over the document that shares its selection with the map. */
public final class EditableTable<R> extends LazyPane implements Exportable.Holder {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final PseudoClass MOVING = PseudoClass.getPseudoClass("moving");

    private final WindowState state;
    private final TableModel<R> model;
    private final List<EditableColumn<R>> columns;
    private final TableCommands<R> commands;
    private final TableView<R> table = Controls.growing(new TableView<>());
    private final TableCursor<R> cursor = new TableCursor<>(this, table);

    /** Cells watch this instead of being rebuilt, which would end an edit and cost a frame. */
    private final IntegerProperty version = new SimpleIntegerProperty();

    private final ObjectProperty<Optional<Rejection<R>>> rejection = new SimpleObjectProperty<>(Optional.empty());

    /** What had to be decided about the last paste. It stays until the next edit. */
    private final StringProperty warning = new SimpleStringProperty("");

    /** The scenario that the rows belong to. */
    private Scenario shown = Scenario.EMPTY;

    /** Its rows before they are sorted. */
    private List<R> unsorted = List.of();

    /** Rows keep their places while the user edits them, whatever the sorted column now holds. */
    private boolean orderHeld;

    /** Whether held rows are no longer sorted. The arrows are then hidden, until the rows are sorted again. */
    private boolean outOfOrder;

    private boolean orderChosen;
    private Set<PlaceKey> revealed = Set.of();
    private Set<PlaceKey> movers = Set.of();
    private boolean syncing;

    record Rejection<R>(R row, ColumnSpec<R> column, String reason) {}

    private EditableTable(UiContext context, String id, TableModel<R> model) {
        state = context.state();
        this.model = model;
        columns = model.columns().stream()
                .map(spec -> new EditableColumn<>(this, spec))
                .toList();
        table.setId(id);
        table.setAccessibleText("Table of " + id);
        table.setEditable(true);
        table.getStyleClass().addAll("editable", "two-line", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setFixedCellSize(28);
        table.setPlaceholder(Controls.paragraph(model.emptyText(), Styles.TEXT_MUTED));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getColumns().addAll(columns);
        table.setRowFactory(view -> new MarkedRow());
        table.setSortPolicy(view -> {
            orderChosen = true;
            outdate();
            return true;
        });
        sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe((was, now) -> Platform.runLater(this::releaseOrder));
        table.getSelectionModel().getSelectedCells().subscribe(this::shareSelection);
        commands = new TableCommands<>(context, this, table, model);
        Label reason = Controls.paragraph("", "rejection");
        reason.setMaxWidth(Double.MAX_VALUE);
        reason.textProperty()
                .bind(rejection.map(now -> now.map(Rejection::reason).orElse("")));
        Label footnote = Controls.paragraph(model.footnote(), Styles.TEXT_MUTED, "footnote");
        Label doubts = Controls.paragraph("", Styles.WARNING, "footnote");
        doubts.setId(id + "-warning");
        doubts.textProperty().bind(warning);
        table.setMinHeight(0);
        getChildren()
                .add(new VBox(
                        table,
                        Controls.shownWhen(doubts, warning.isNotEmpty()),
                        Controls.shownWhen(reason, rejection.map(Optional::isPresent)),
                        Controls.shownWhen(
                                footnote,
                                rejection.map(now ->
                                        now.isEmpty() && !model.footnote().isEmpty()))));
        state.document().scenarioProperty().subscribe((was, now) -> {
            rejection.set(Optional.empty());
            warning.set("");
        });
        dependOn(
                state.document().scenarioProperty(),
                state.playback().momentProperty(),
                state.staleProperty(),
                state.selection().keysProperty(),
                state.exerciseProperty(),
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

    @Override
    public List<Exportable> exportables() {
        return List.of();
    }

    @Override
    public List<MenuItem> otherExports() {
        return commands.exports();
    }

    List<ColumnSpec<R>> columns() {
        return columns.stream().map(EditableColumn::spec).toList();
    }

    TableCursor<R> cursor() {
        return cursor;
    }

    ObservableValue<Number> version() {
        return version;
    }

    CellValue entry(R row, ColumnSpec<R> column) {
        return column.read(shown, row);
    }

    /** Gives a column's heading a lock while an exercise keeps the column fixed. */
    Labeled withLock(Labeled heading, ColumnSpec<R> column) {
        return Locks.on(heading, state, exercise -> model.allowsColumn(exercise, column));
    }

    boolean isLocked(R row) {
        return Locks.isLocked(state.exerciseProperty().get(), exercise -> model.allowsRow(exercise, row));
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
        try {
            edit(scenario -> ScenarioDraft.edit(scenario, draft -> column.write(draft, row, text)));
        } catch (InputException refusal) {
            refuse(
                    row,
                    column,
                    refusal.getMessage() + ". It stays " + entry(row, column).text());
        }
        catchUp();
    }

    void edit(UnaryOperator<Scenario> change) {
        rejection.set(Optional.empty());
        orderHeld = true;
        state.document().edit(change);
    }

    void warn(List<String> warnings) {
        warning.set(warnings.stream().map(text -> "Warning: " + text + ".").collect(Collectors.joining("\n")));
    }

    /** Marks the cell, and gives the reason beneath the table. */
    void refuse(R row, ColumnSpec<R> column, String reason) {
        rejection.set(Optional.of(
                new Rejection<>(row, column, model.name(shown, row) + ", " + column.heading() + ": " + reason + ".")));
    }

    @Override
    protected void refresh() {
        syncing = true;
        updateRows();
        Set<PlaceKey> moving = state.shownMoment().stream()
                .flatMap(moment -> moment.step().stream()
                        .flatMap(step -> step.moves().stream())
                        .map(move -> new PlaceKey(Scope.USER, moment.game().userId(move.user()))))
                .collect(Collectors.toSet());
        if (!revealed.equals(state.selection().keys())) {
            revealed = state.selection().keys();
            table.getSelectionModel().clearSelection();
            reveal(revealed, true);
        } else if (!moving.equals(movers)) {
            reveal(moving, false);
        }
        movers = moving;
        version.set(version.get() + 1);
        syncing = false;
    }

    @SuppressWarnings("ReferenceEquality") // Listing a city's channels is too slow to do on every beat of the playback.
    private void updateRows() {
        Scenario now = state.scenario();
        boolean edited = now != shown || table.getItems().isEmpty();
        List<R> rows = edited ? model.rows(now) : unsorted;
        boolean held = orderHeld || table.getEditingCell() != null;
        boolean mayDiffer = edited || outOfOrder || model.hasResults();
        if (orderChosen || (edited && !rows.equals(unsorted)) || (!held && mayDiffer)) {
            outOfOrder = false;
            List<R> inOrder = sorted(now, rows);
            if (!inOrder.equals(table.getItems())) {
                table.edit(-1, null);
                cursor.keepDuring(() -> {
                    table.getItems().clear();
                    shown = now;
                    table.getItems().setAll(inOrder);
                });
            }
        } else if (mayDiffer) {
            outOfOrder = !sorted(now, table.getItems()).equals(table.getItems());
        }
        columns.forEach(column -> column.hideArrow(outOfOrder));
        if (edited || orderChosen) {
            columns.forEach(column -> column.narrow(table.getSortOrder().contains(column)));
        }
        if (orderChosen) {
            orderHeld = false;
            table.scrollTo(0);
        }
        orderChosen = false;
        unsorted = rows;
        shown = now;
    }

    /** By the last of the chosen columns first, so that the first decides and the others break ties. */
    private List<R> sorted(Scenario scenario, List<R> rows) {
        List<R> inOrder = rows;
        for (int level = table.getSortOrder().size() - 1; level >= 0; level--) {
            EditableColumn<R> column =
                    columns.get(columns.indexOf(table.getSortOrder().get(level)));
            inOrder = RowOrder.sorted(
                    inOrder,
                    row -> column.spec().read(scenario, row),
                    column.getSortType() == TableColumn.SortType.ASCENDING);
        }
        return inOrder;
    }

    /** Asked between events, since the focus is nowhere for a moment when an edit ends. JavaFX's focusWithin stays true after one. */
    private void releaseOrder() {
        orderHeld &= getScene() != null
                && Stream.iterate(getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                        .anyMatch(table::equals);
        if (outOfOrder && !orderHeld) {
            outdate();
        }
    }

    private void reveal(Set<PlaceKey> keys, boolean select) {
        List<R> rows = table.getItems();
        IntStream.range(0, keys.isEmpty() ? 0 : rows.size())
                .filter(index -> model.concerns(shown, rows.get(index), keys))
                .findFirst()
                .ifPresent(index -> {
                    if (select) {
                        table.getSelectionModel().select(index, columns.get(0));
                    }
                    cursor.scrollSoon(index);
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
                    row.flatMap(present -> model.place(shown, present))
                            .filter(movers::contains)
                            .isPresent());
        }
    }

    /** Cells ask by index, because the item that they hold may belong to an earlier scenario until the next layout. */
    Optional<R> rowAt(int index) {
        return index >= 0 && index < table.getItems().size()
                ? Optional.of(table.getItems().get(index))
                : Optional.empty();
    }
}
