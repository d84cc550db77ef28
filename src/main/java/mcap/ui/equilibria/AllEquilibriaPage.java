package mcap.ui.equilibria;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.EquilibriumCharts;
import mcap.chart.Picture;
import mcap.game.Game;
import mcap.game.Tier;
import mcap.model.Numbers;
import mcap.model.Scenario;
import mcap.picture.MapPicture;
import mcap.replay.Moment;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Grids;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.ReadOnlyTable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.WindowState;

/** Every equilibrium against the optimum and the methods' answers, with the picked one on a map. */
final class AllEquilibriaPage extends LazyPane implements Exportable.Holder {
    private static final List<Method> ANSWERS = Method.improving();

    private final WindowState state;
    private final BackgroundResult<Survey> inquiry;
    private final ObjectProperty<Optional<Solution>> picked = new SimpleObjectProperty<>(Optional.empty());
    private final Exportable chartExhibit = new Exportable("The costs of the equilibria", this::chart);
    private final Exportable mapExhibit = new Exportable("Map of the equilibrium", this::map);

    private record Survey(Equilibria found, Comparison answers) {}

    AllEquilibriaPage(UiContext context) {
        state = context.state();
        inquiry = new BackgroundResult<>(state.jobs());
        state.document().scenarioProperty().subscribe((was, now) -> inquiry.drop());
        ChartView chart =
                Controls.growing(new ChartView(context.theme(), this::chart, inquiry.answerProperty(), picked));
        chart.setId("equilibria-chart");
        chart.onClick(Solution.class, solution -> picked.set(Optional.of(solution)));
        context.exporter().offer(chart, () -> chartExhibit);
        Label summary = Controls.paragraph("", Styles.TEXT_MUTED);
        summary.textProperty().bind(of(found -> found.summary() + " Click one to see it on the map."));
        HBox figures = Controls.styled(
                new HBox(
                        EquilibriaControls.figure(
                                "equilibrium-count",
                                "Equilibria",
                                "Profiles from which nobody gains by moving alone",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + String.format(Locale.ROOT, "%,d", found.count()))),
                        EquilibriaControls.figure(
                                "anarchy",
                                "Price of anarchy",
                                "The worst equilibrium's cost divided by the optimum's",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + EquilibriumCharts.ratio(found.priceOfAnarchy()))),
                        EquilibriaControls.figure(
                                "stability",
                                "Price of stability",
                                "The best equilibrium's cost divided by the optimum's. The optimum is itself an equilibrium here, so the true value is 1.",
                                of(found -> (found.isComplete() ? "" : "≈ ")
                                        + EquilibriumCharts.ratio(found.priceOfStability())))),
                "figures");
        GridPane grid = Grids.of(List.of(55.0, 45.0), List.of(100.0));
        grid.addRow(0, Controls.styled(Controls.column(figures, summary, chart), "padded"), pickedPane(context));
        getChildren().add(EquilibriaControls.awaiting(inquiry, grid));
        dependOn(state.document().scenarioProperty());
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(chartExhibit, mapExhibit);
    }

    @Override
    protected void refresh() {
        Scenario scenario = state.scenario();
        if (!scenario.users().isEmpty()) {
            inquiry.ask(List.of(scenario), "Finding the equilibria", progress -> {
                Game game = new Game(scenario);
                SolveOptions options = SolveOptions.of(scenario);
                return new Survey(
                        Equilibria.find(game, options, progress),
                        Comparison.empty(game).plus(new Solver(game, options, progress), ANSWERS));
            });
        }
    }

    private Node pickedPane(UiContext context) {
        PictureView map = new PictureView(context.theme()).showing(this::map, picked);
        map.setAccessibleText("Map of the picked equilibrium");
        context.exporter().offer(map, () -> mapExhibit);
        ReadOnlyTable<Solution> list = new ReadOnlyTable<>("equilibria-list", "");
        list.setAccessibleText("The equilibria, cheapest first");
        list.number(
                "System cost (s)", "Weighted energy plus round time", 110, row -> Numbers.significant(row.cost(), 6));
        list.number(
                "Above the best",
                "How much more it costs than the cheapest profile known",
                110,
                row -> Numbers.percent(Solution.gap(
                        row.cost(),
                        inquiry.answer().map(survey -> survey.found().optimum()).orElse(0.0))));
        for (Tier tier : Tier.values()) {
            list.number(
                    List.of("Device", "CAP", "Cloud").get(tier.ordinal()),
                    "Users that run " + tier.label(),
                    64,
                    row -> String.valueOf(row.profile().countOn(tier)));
        }
        list.getSelectionModel()
                .selectedItemProperty()
                .subscribe(() -> list.selected().ifPresent(row -> picked.set(Optional.of(row))));
        list.onOpen(row -> explore());
        picked.subscribe(now -> now.filter(row -> !list.selected().equals(now)).ifPresent(row -> {
            int index = IntStream.range(0, list.getItems().size())
                    .filter(at -> list.getItems().get(at).profile().equals(row.profile()))
                    .findFirst()
                    .orElse(-1);
            list.getSelectionModel().clearAndSelect(index);
            list.scrollTo(Math.max(0, index));
        }));
        inquiry.answerProperty().subscribe(answer -> {
            picked.set(Optional.empty());
            list.getItems()
                    .setAll(answer.map(survey -> survey.found().cheapest()).orElse(List.of()));
            answer.ifPresent(survey -> picked.set(Optional.of(survey.found().best())));
        });
        Label title = Controls.label("", "panel-title");
        title.setId("picked-equilibrium");
        title.textProperty()
                .bind(picked.map(now -> now.map(row -> "An equilibrium at " + Numbers.seconds(row.cost()))
                        .orElse("")));
        Button open = Controls.styled(
                Controls.button("open-equilibrium", "Open in Explore", "See why nobody moves", this::explore),
                Styles.SMALL);
        GridPane grid = Controls.growing(Grids.of(List.of(100.0), List.of(62.0, 38.0)));
        grid.addColumn(0, map, list);
        return Controls.styled(
                new VBox(Controls.styled(Controls.row(title, Controls.spacer(), open), "heading-row"), grid), "side");
    }

    private void explore() {
        inquiry.answer()
                .ifPresent(survey -> picked.get()
                        .ifPresent(row -> state.explore(
                                survey.found().game(), row.profile(), "This is one of the game's equilibria")));
    }

    private Optional<Chart> chart() {
        return inquiry.answer().map(survey -> EquilibriumCharts.costs(survey.found(), survey.answers(), picked.get()));
    }

    private Optional<Picture> map() {
        return inquiry.answer()
                .flatMap(survey -> picked.get()
                        .map(row -> MapPicture.of(Moment.still(survey.found().game(), row.profile(), ""), 1)));
    }

    private ObservableValue<String> of(Function<Equilibria, String> text) {
        return inquiry.answerProperty()
                .map(answer -> answer.map(Survey::found).map(text).orElse(""));
    }
}
