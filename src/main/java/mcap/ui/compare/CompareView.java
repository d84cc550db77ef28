package mcap.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.ComparisonCharts;
import mcap.draw.Picture;
import mcap.io.lesson.View;
import mcap.picture.map.MapPicture;
import mcap.replay.Moment;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.study.CostMeasure;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Grids;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.programs.ProgramMenu;
import mcap.ui.state.WindowState;

/** How good is that? The methods side by side, and the picked one's answer on a map. */
public final class CompareView extends StackPane implements Exportable.Holder {
    private final UiContext context;
    private final WindowState state;
    private final ObjectProperty<Method> picked = new SimpleObjectProperty<>(Method.MCAP_NE);
    private final ObjectProperty<CostMeasure> measure = new SimpleObjectProperty<>(CostMeasure.SYSTEM);
    private final List<Exportable> exportables = new ArrayList<>();
    private final ObservableValue<Optional<Comparison>> comparison;
    private final MethodTable methods;

    public CompareView(UiContext context) {
        this.context = context;
        state = context.state();
        AllMethods allMethods = new AllMethods(state);
        comparison = allMethods.comparison();
        ChartView cost = chart("Cost by method", now -> ComparisonCharts.cost(now, measure.get()), Chart::withoutTitle);
        cost.dependOn(measure);

        GridPane charts = Grids.of(List.of(42.0, 25.0, 33.0), List.of(100.0));
        charts.addRow(
                0,
                card(new VBox(measures(), Controls.growing(cost))),
                card(chart("Iterations by start", ComparisonCharts::iterations, UnaryOperator.identity())),
                card(chart("Cost curves", ComparisonCharts::convergence, UnaryOperator.identity())));
        GridPane details = details();
        methods = new MethodTable(allMethods, measure, picked, new ProgramMenu(context, program -> {
            ProgramRun run = allMethods.runOf(program);
            run.runAgain();
            picked.set(run.method());
        }));
        state.solving().programs().allProperty().subscribe((was, now) -> {
            if (!picked.get().isBuiltIn()
                    && allMethods.programs().stream().noneMatch(run -> run.method() == picked.get())) {
                picked.set(Method.MCAP_NE);
            }
        });
        methods.setOnContextMenuRequested(event ->
                new ContextMenu(exportTable()).show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        PictureView map =
                new PictureView(context.theme()).showing(this::map, comparison, picked, state.staleProperty());
        offer(map, "Map of the answer", this::map);
        details.addRow(0, methods, new AnswerPanel(context, allMethods, picked, map, this::exact));
        GridPane all = Grids.of(List.of(100.0), List.of(44.0, 56.0));
        all.addColumn(0, charts, details);
        BooleanBinding fresh = Bindings.createBooleanBinding(
                () -> comparison.getValue().isPresent()
                        && !state.staleProperty().get(),
                comparison,
                state.staleProperty());
        Button solve = Controls.styled(
                Controls.button("compare-solve", "Solve", "Run every method (Ctrl+Enter)", state::solveToEnd),
                Styles.ACCENT);
        solve.disableProperty().bind(state.noUsers());
        Node invitation = Controls.invitation(
                View.COMPARE.question(),
                "The scenario as it stands has not been solved. Solve it to see MCAP beside a random choice and the optimum.",
                solve,
                Controls.shownWhen(Controls.label("First add a user in Explore.", Styles.TEXT_MUTED), state.noUsers()));
        allMethods.getChildren().add(all);
        getChildren().addAll(Controls.shownWhen(allMethods, fresh), Controls.shownWhen(invitation, fresh.not()));
    }

    @Override
    public List<Exportable> exportables() {
        return exportables;
    }

    @Override
    public List<MenuItem> otherExports() {
        return List.of(new SeparatorMenuItem(), exportTable());
    }

    private MenuItem exportTable() {
        MenuItem item =
                Controls.item("The table as CSV…", () -> context.exporter().table("methods", methods.cells(), 1));
        item.setDisable(exact().isEmpty());
        return item;
    }

    /** The row of the table and the map. In a narrow view the table takes more of it, to keep its main columns in sight. */
    private GridPane details() {
        GridPane details = Grids.of(List.of(59.0, 41.0), List.of(100.0));
        widthProperty().subscribe(width -> {
            double table = Math.max(59, Math.min(64, 100 * MethodTable.FULL_WIDTH / width.doubleValue()));
            details.getColumnConstraints().get(0).setPercentWidth(table);
            details.getColumnConstraints().get(1).setPercentWidth(100 - table);
        });
        return details;
    }

    private static Region card(Region content) {
        return Controls.styled(content, "card");
    }

    /** It is the title of the chart of costs. */
    private Node measures() {
        ComboBox<CostMeasure> choice = Controls.explained(
                Controls.choice("measure", List.of(CostMeasure.values()), one -> one.label() + " by method"),
                Arrays.stream(CostMeasure.values())
                        .map(one -> one.label() + ": " + one.help() + ".")
                        .collect(Collectors.joining("\n")));
        choice.setAccessibleText("The cost to compare by");
        measure.bind(choice.valueProperty());
        choice.setMinHeight(USE_PREF_SIZE);
        VBox.setMargin(choice, new Insets(-3, 0, 0, 0));
        return Controls.styled(choice, Styles.SMALL, Styles.TEXT_BOLD);
    }

    private ChartView chart(String title, Function<Comparison, Chart> draw, UnaryOperator<Chart> onScreen) {
        ChartView view = new ChartView(
                context.theme(), () -> fresh().map(draw).map(onScreen), comparison, state.staleProperty());
        view.onClick(Method.class, picked::set);
        offer(view, title, () -> fresh().map(draw));
        return view;
    }

    private Optional<Picture> map() {
        return fresh().flatMap(now -> now.get(picked.get())
                .map(solution -> MapPicture.of(Moment.still(now.game(), solution.profile(), ""), 1)));
    }

    private Optional<Comparison> fresh() {
        return comparison.getValue().filter(now -> !state.staleProperty().get());
    }

    /** The comparison if it is for the present scenario. While Live is solving, the screen still shows an earlier one. */
    private Optional<Comparison> exact() {
        return fresh().filter(now -> now.game().scenario().isSameGame(state.scenario()));
    }

    private void offer(Node node, String title, Supplier<Optional<? extends Picture>> picture) {
        Exportable exportable = new Exportable(title, () -> exact().isPresent() ? picture.get() : Optional.empty());
        exportables.add(exportable);
        node.setId(exportable.fileName());
        context.exporter().offer(node, () -> exportable);
    }
}
