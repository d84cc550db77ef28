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
import mcap.solve.Equilibria;
import mcap.solve.Method;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.Solver;
import mcap.study.Comparison;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.Grids;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.Listing;
import mcap.ui.kit.PictureView;
import mcap.ui.picture.MapPicture;
import mcap.ui.state.Inquiry;
import mcap.ui.state.Moment;
import mcap.ui.state.Workbench;

/** Every equilibrium against the optimum and the methods' answers, with the picked one on a map. */
final class AllEquilibriaPage extends LazyPane implements Exhibit.Holder {
    private static final List<Method> ANSWERS = Method.improving();

    private final Workbench bench;
    private final Inquiry<Survey> inquiry;
    private final ObjectProperty<Optional<Solution>> picked = new SimpleObjectProperty<>(Optional.empty());
    private final Exhibit chartExhibit = new Exhibit("The costs of the equilibria", this::chart);
    private final Exhibit mapExhibit = new Exhibit("Map of the equilibrium", this::map);

    private record Survey(Equilibria found, Comparison answers) {}

    AllEquilibriaPage(Desk desk) {
        bench = desk.bench();
        inquiry = new Inquiry<>(bench.jobs());
        bench.document().scenarioProperty().subscribe((was, now) -> inquiry.drop());
        ChartView chart = Controls.growing(new ChartView(desk.theme(), this::chart, inquiry.answerProperty(), picked));
        chart.setId("equilibria-chart");
        chart.onClick(Solution.class, solution -> picked.set(Optional.of(solution)));
        desk.exporter().offer(chart, () -> chartExhibit);
        Label summary = Controls.paragraph("", Styles.TEXT_MUTED);
        summary.textProperty().bind(of(found -> found.summary() + " Click one to see it on the map."));
        HBox figures = Controls.styled(
                new HBox(
                        Parts.figure(
                                "equilibrium-count",
                                "Equilibria",
                                "Profiles from which nobody gains by moving alone",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + String.format(Locale.ROOT, "%,d", found.count()))),
                        Parts.figure(
                                "anarchy",
                                "Price of anarchy",
                                "The worst equilibrium's cost divided by the optimum's",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + EquilibriumCharts.ratio(found.priceOfAnarchy()))),
                        Parts.figure(
                                "stability",
                                "Price of stability",
                                "The best equilibrium's cost divided by the optimum's. The optimum is itself an equilibrium here, so the true value is 1.",
                                of(found -> (found.isComplete() ? "" : "≈ ")
                                        + EquilibriumCharts.ratio(found.priceOfStability())))),
                "figures");
        GridPane grid = Grids.of(List.of(55.0, 45.0), List.of(100.0));
        grid.addRow(0, Controls.styled(Controls.column(figures, summary, chart), "padded"), pickedPane(desk));
        getChildren().add(Parts.awaiting(inquiry, grid));
        dependOn(bench.document().scenarioProperty());
    }

    @Override
    public List<Exhibit> exhibits() {
        return List.of(chartExhibit, mapExhibit);
    }

    @Override
    protected void refresh() {
        Scenario scenario = bench.scenario();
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

    private Node pickedPane(Desk desk) {
        PictureView map = new PictureView(desk.theme()).showing(this::map, picked);
        map.setAccessibleText("Map of the picked equilibrium");
        desk.exporter().offer(map, () -> mapExhibit);
        Listing<Solution> list = new Listing<>("equilibria-list", "");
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
                        .ifPresent(row -> bench.explore(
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
