package mcap.ui.equilibria;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.model.InputException;
import mcap.model.Numbers;
import mcap.study.PayoffMatrix;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.Listing;
import mcap.ui.state.Moment;
import mcap.ui.state.Workbench;
import org.jspecify.annotations.Nullable;

/** The payoff matrix of two users, the others staying as they are in Explore. */
final class PayoffPage extends LazyPane {
    private static final PseudoClass STABLE = PseudoClass.getPseudoClass("stable");
    private static final PseudoClass PRESENT = PseudoClass.getPseudoClass("present");
    private static final String BEST = "★";

    private final Workbench bench;
    private final ComboBox<String> rowUser = Parts.userChoice("row-user");
    private final ComboBox<String> columnUser = Parts.userChoice("column-user");
    private final Label guide = Controls.paragraph("", Styles.TEXT_MUTED);
    private final Listing<Integer> table = Controls.growing(new Listing<>("payoffs", ""));

    /** What the table was last made from. */
    private List<Object> shown = List.of();

    PayoffPage(Desk desk) {
        bench = desk.bench();
        table.getStyleClass().add("payoffs");
        table.setAccessibleText("Payoff matrix");
        table.setFixedCellSize(64);

        table.getSelectionModel().setCellSelectionEnabled(true);
        Button solve =
                Controls.button("payoff-solve", "Solve", "Put the other users at an equilibrium", bench::solveToEnd);
        BooleanBinding unsolved = Bindings.createBooleanBinding(
                () -> moment().isEmpty(),
                bench.playback().momentProperty(),
                bench.staleProperty(),
                bench.document().scenarioProperty());
        getChildren()
                .add(Controls.shownWhen(
                        Controls.invitation(
                                "Where are the others?",
                                "The matrix holds the other users where Explore shows them, and nothing is solved there yet.",
                                solve),
                        unsolved));
        getChildren()
                .add(Controls.shownWhen(
                        new VBox(
                                Controls.styled(
                                        Controls.column(
                                                Controls.row(
                                                        Controls.labelFor("Rows", rowUser),
                                                        rowUser,
                                                        Controls.labelFor("Columns", columnUser),
                                                        columnUser),
                                                guide),
                                        "padded"),
                                table),
                        unsolved.not()));
        dependOn(
                bench.document().scenarioProperty(),
                bench.playback().momentProperty(),
                bench.staleProperty(),
                rowUser.valueProperty(),
                columnUser.valueProperty());
    }

    @Override
    protected void refresh() {
        int row = Parts.offerUsers(rowUser, bench.scenario(), 0);
        int column = Parts.offerUsers(columnUser, bench.scenario(), 1);
        Optional<Moment> moment = moment();
        List<Object> wanted = List.of(
                bench.scenario(),
                row,
                column,
                explored().map(now -> now.outcome().profile()));
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        table.getItems().clear();
        table.getColumns().clear();
        guide.setText("");
        try {
            moment.ifPresent(
                    now -> fill(now, PayoffMatrix.of(now.game(), now.outcome().profile(), row, column)));
        } catch (InputException refusal) {
            guide.setText("No matrix: " + refusal.getMessage() + ".");
        }
    }

    private Optional<Moment> moment() {
        return explored()
                .or(() -> Optional.of(bench.scenario())
                        .filter(alone -> alone.users().size() == 2)
                        .map(pair -> Moment.still(new Game(pair), Profile.allLocal(2), "")));
    }

    private Optional<Moment> explored() {
        return bench.freshMoment()
                .filter(now -> now.hasProfile() && now.scenario().isSameGame(bench.scenario()));
    }

    private void fill(Moment moment, PayoffMatrix matrix) {
        boolean placed = explored().isPresent();
        String first = moment.game().userId(matrix.rowUser());
        String second = moment.game().userId(matrix.columnUser());
        guide.setText(
                "Each cell is " + first + "'s own cost, then " + second
                        + "'s, in seconds, with everyone else as in Explore. " + BEST
                        + " marks a best response. In a shaded cell neither of the two gains by moving; a frame marks where Explore has them. Double-click a cell to open it in Explore.");
        table.text(
                "",
                first + "'s strategies",
                160,
                row -> first + ": " + matrix.rows().get(row).label(moment.scenario()));
        for (int index = 0; index < matrix.columns().size(); index++) {
            int column = index;
            TableColumn<Integer, String> made = table.text(
                    second + ": " + matrix.columns().get(column).label(moment.scenario()),
                    "One of " + second + "'s strategies",
                    152,
                    row -> costs(matrix.cell(row, column)));
            made.getStyleClass().add("switch");
            made.setCellFactory(parent -> new TableCell<>() {
                @Override
                protected void updateItem(@Nullable String text, boolean empty) {
                    super.updateItem(text, empty);
                    boolean filled = !empty
                            && getIndex() >= 0
                            && getIndex() < matrix.rows().size();
                    setText(text);
                    pseudoClassStateChanged(
                            STABLE, filled && matrix.cell(getIndex(), column).isStable());
                    pseudoClassStateChanged(
                            PRESENT,
                            filled && placed && matrix.cell(getIndex(), column).present());
                }
            });
        }
        table.getItems().setAll(IntStream.range(0, matrix.rows().size()).boxed().toList());
        table.onOpen(row -> table.getSelectionModel().getSelectedCells().stream()
                .map(position -> position.getColumn())
                .filter(column -> column > 0)
                .findFirst()
                .ifPresent(column -> bench.explore(
                        moment.game(),
                        matrix.moved(moment.outcome().profile(), row, column - 1),
                        "This is a cell of the payoff matrix")));
    }

    private static String costs(PayoffMatrix.Cell cell) {
        return (cell.rowBest() ? BEST : "") + Numbers.readable(cell.rowCost()) + ",  " + (cell.columnBest() ? BEST : "")
                + Numbers.readable(cell.columnCost());
    }
}
