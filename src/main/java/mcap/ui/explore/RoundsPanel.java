package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.chart.SweepCharts;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** The round-by-round schedule: a button for the next round, and the methods' costs so far. */
final class RoundsPanel extends HBox implements Exportable.Holder {
    private final Exportable exportable;

    RoundsPanel(UiContext context) {
        WindowState state = context.state();
        ObservableValue<List<Map<Method, Double>>> costs = state.rounds().costsProperty();
        ChartView chart = new ChartView(
                context.theme(),
                () -> Optional.of(costs.getValue())
                        .filter(rounds -> !rounds.isEmpty())
                        .map(rounds -> SweepCharts.rounds(rounds, state.rounds().first())),
                costs);
        chart.setId("rounds-chart");
        exportable = new Exportable("Cost over the rounds", chart::chart);
        context.exporter().offer(chart, () -> exportable);
        Button next = Controls.button(
                "next-round",
                "Next round",
                "Give the same users new tasks, of random sizes from the paper's range, and solve",
                state::nextRound);
        next.disableProperty().bind(state.noUsers());
        Button clear = Controls.button("clear-rounds", "Clear", "Forget the rounds so far", state.rounds()::clear);
        Label about = Controls.paragraph("", Styles.TEXT_MUTED);
        about.textProperty()
                .bind(costs.map(rounds -> rounds.isEmpty()
                        ? "Each round brings every user a fresh task. Undo brings the old ones back."
                        : Numbers.count(rounds.size(), "round") + " so far."
                                + (rounds.stream().allMatch(round -> round.containsKey(Method.OPTIMAL))
                                        ? ""
                                        : " An optimum that was not proven in time is left out.")));
        VBox controls = Controls.styled(
                Controls.column(
                        Controls.row(next, Controls.shownWhen(clear, costs.map(rounds -> !rounds.isEmpty()))), about),
                "padded");
        controls.setMinWidth(200);
        controls.setPrefWidth(200);
        getChildren().addAll(controls, Controls.growing(chart));
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(exportable);
    }
}
