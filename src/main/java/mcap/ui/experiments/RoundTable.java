package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import mcap.model.Scenario;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.RoundMetrics;
import mcap.study.ScenarioSource;
import mcap.study.SweepPoint;
import mcap.ui.kit.Controls;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.ReadOnlyTable;

/** The draws behind one point of a figure, any of which opens in Explore. */
final class RoundTable extends LazyPane {
    private final ObservableValue<Optional<Figure>> figure;
    private final ComboBox<SweepPoint> points;
    private final ReadOnlyTable<Integer> table;
    private final Label note = new Label();

    /** What the table's columns were made for. */
    private List<Object> layout = List.of();

    RoundTable(String id, ObservableValue<Optional<Figure>> figure, Consumer<Scenario> examine) {
        this.figure = figure;
        points = Controls.explained(
                Controls.choice(id + "-point", List.of(), this::name),
                "A click on a point in the chart chooses it too");
        points.setPrefWidth(250);
        table = Controls.growing(
                new ReadOnlyTable<>(id + "-round-table", "The draws of a point appear here once it is finished."));
        table.setAccessibleText("The draws of the chosen point");
        table.onOpen(round -> examine.accept(points.getValue().scenario(round)));
        Button open = Controls.button(
                id + "-open",
                "Open in Explore",
                "Examine the selected draw, with the same answers",
                () -> table.selected()
                        .ifPresent(round -> examine.accept(points.getValue().scenario(round))));
        open.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        note.getStyleClass().add(Styles.TEXT_MUTED);
        getChildren()
                .add(new VBox(
                        Controls.styled(
                                new FlowPane(
                                        Controls.labelFor("Draws at", points),
                                        points,
                                        open,
                                        Controls.shownWhen(
                                                note, note.textProperty().isNotEmpty())),
                                "flow",
                                "heading-row"),
                        table));
        dependOn(figure, points.valueProperty());
    }

    void show(SweepPoint point) {
        points.setValue(point);
    }

    @Override
    protected void refresh() {
        List<SweepPoint> finished = figure.getValue().stream()
                .flatMap(now -> now.results().stream())
                .flatMap(result -> result.points().stream())
                .toList();
        SweepPoint chosen = Optional.ofNullable(points.getValue())
                .filter(finished::contains)
                .or(() -> finished.stream().findFirst())
                .orElse(null);
        if (!finished.equals(points.getItems())) {
            points.getItems().setAll(finished);
        }
        points.setValue(chosen);
        Optional<Metric> metric = figure.getValue().map(Figure::metric);
        List<Object> wanted = Arrays.asList(chosen, metric);
        if (!wanted.equals(layout)) {
            layout = wanted;
            table.getItems().clear();
            table.getColumns().clear();
            note.setText("");
            if (chosen != null) {
                fill(chosen, metric.orElseThrow());
            }
        }
    }

    private void fill(SweepPoint point, Metric metric) {
        List<Method> methods = metric.among(point.sweep().options().methods());
        table.text(
                "Draw",
                "Each draw is a random scenario, which every method solves",
                60,
                round -> String.valueOf(round + 1));
        for (Method method : methods) {
            table.number(method.label(point.sweep().options().moves()), method.help(), 100, round -> {
                RoundMetrics measures = point.rounds().get(round);
                double value = measures.get(method, metric);
                return Double.isNaN(value)
                        ? "–"
                        : metric.format(value) + (measures.isUnproven(method, metric) ? " *" : "");
            });
        }
        table.getItems()
                .setAll(IntStream.range(0, point.rounds().size()).boxed().toList());
        table.getSelectionModel().selectFirst();
        note.setText(
                methods.stream().anyMatch(method -> point.unproven(method, metric) > 0) ? "* optimum not proven" : "");
    }

    private String name(SweepPoint point) {
        boolean constrained = point.sweep().source() instanceof ScenarioSource.Drawn drawn && drawn.placement();
        return point.sweep().variable().describe(point.x()) + (constrained ? ", constrained" : "");
    }
}
