package mcap.ui.equilibria;

import atlantafx.base.theme.Styles;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import mcap.draw.Fonts;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.replay.Moment;
import mcap.study.PayoffMatrix;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.ReadOnlyTable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;
import org.jspecify.annotations.Nullable;

/** The payoff matrix of two users, the others staying as they are in Explore. */
final class PayoffPage extends LazyPane {
    private static final PseudoClass STABLE = PseudoClass.getPseudoClass("stable");
    private static final PseudoClass PRESENT = PseudoClass.getPseudoClass("present");
    private static final String BEST = "★";

    private final WindowState state;
    private final ComboBox<String> rowUser = EquilibriaControls.userChoice("row-user");
    private final ComboBox<String> columnUser = EquilibriaControls.userChoice("column-user");
    private final Label guide = Controls.paragraph("", Styles.TEXT_MUTED);
    private final ReadOnlyTable<Integer> table = Controls.growing(new ReadOnlyTable<>("payoffs", ""));

    /** What the table was last made from. */
    private List<Object> shown = List.of();

    PayoffPage(UiContext context) {
        state = context.state();
        table.getStyleClass().add("payoffs");
        table.setAccessibleText("Payoff matrix");
        table.setFixedCellSize(64);

        table.getSelectionModel().setCellSelectionEnabled(true);
        Button solve =
                Controls.button("payoff-solve", "Solve", "Put the other users at an equilibrium", state::solveToEnd);
        BooleanBinding unsolved = Bindings.createBooleanBinding(
                () -> moment().isEmpty(),
                state.playback().momentProperty(),
                state.staleProperty(),
                state.document().scenarioProperty());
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
        state.document().onLoad(() -> {
            rowUser.setValue(null);
            columnUser.setValue(null);
        });
        dependOn(
                state.document().scenarioProperty(),
                state.playback().momentProperty(),
                state.staleProperty(),
                rowUser.valueProperty(),
                columnUser.valueProperty());
    }

    @Override
    protected void refresh() {
        int row = EquilibriaControls.offerUsers(rowUser, state.scenario(), 0);
        int column = EquilibriaControls.offerUsers(columnUser, state.scenario(), 1);
        Optional<Moment> moment = moment();
        List<Object> wanted = List.of(
                state.scenario(),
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
                .or(() -> Optional.of(state.scenario())
                        .filter(alone -> alone.users().size() == 2)
                        .map(pair -> Moment.still(new Game(pair), Profile.allLocal(2), "")));
    }

    private Optional<Moment> explored() {
        return state.shownMoment()
                .filter(now -> now.hasProfile() && now.scenario().isSameGame(state.scenario()));
    }

    private void fill(Moment moment, PayoffMatrix matrix) {
        boolean placed = explored().isPresent();
        String first = moment.game().userId(matrix.rowUser());
        String second = moment.game().userId(matrix.columnUser());
        guide.setText(
                "Each cell has " + first + "'s own cost above " + second
                        + "'s, in seconds, with everyone else as in Explore. " + BEST
                        + " marks a best response: a user's cheapest option while the other stays put. In a shaded cell neither of the two gains by moving; a frame marks where Explore has them. Double-click a cell to open it in Explore.");
        List<String> names = matrix.rows().stream()
                .map(strategy -> strategy.label(moment.scenario()))
                .toList();
        String corner = first + " ↓  " + second + " →";
        table.text(
                corner,
                "The rows are " + first + "'s options, and the columns " + second + "'s",
                widthFor(Stream.concat(Stream.of(corner), names.stream())),
                names::get);
        for (int index = 0; index < matrix.columns().size(); index++) {
            int column = index;
            String heading = matrix.columns().get(column).label(moment.scenario());
            TableColumn<Integer, String> made = table.text(
                    heading,
                    "One of " + second + "'s options",
                    widthFor(Stream.concat(
                            Stream.of(heading),
                            IntStream.range(0, names.size()).mapToObj(row -> costs(matrix.cell(row, column))))),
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
                    setTextAlignment(TextAlignment.RIGHT);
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
                .ifPresent(column -> state.explore(
                        moment.game(),
                        matrix.moved(moment.outcome().profile(), row, column - 1),
                        "This is a cell of the payoff matrix")));
    }

    /** Enough for the longest of the texts in the matrix's type, bold, with a cell's padding and frame. */
    private static double widthFor(Stream<String> texts) {
        return 38
                + texts.flatMap(String::lines)
                        .mapToDouble(text -> Fonts.bold(17)
                                .getStringBounds(text, new FontRenderContext(null, true, true))
                                .getWidth())
                        .max()
                        .orElse(0);
    }

    /** On two lines, so that the five options of two CAPs fit beside a lesson. */
    private static String costs(PayoffMatrix.Cell cell) {
        return (cell.rowBest() ? BEST : "") + Numbers.readable(cell.rowCost()) + "\n" + (cell.columnBest() ? BEST : "")
                + Numbers.readable(cell.columnCost());
    }
}
