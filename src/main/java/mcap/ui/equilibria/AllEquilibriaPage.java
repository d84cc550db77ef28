package mcap.ui.equilibria;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.EquilibriumCharts;
import mcap.draw.Picture;
import mcap.game.Game;
import mcap.game.Tier;
import mcap.model.Scenario;
import mcap.picture.map.MapPicture;
import mcap.replay.Moment;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.equilibria.PairProof;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import mcap.study.CostMeasure;
import mcap.text.Numbers;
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

    private static final String WORDS =
            "A profile gives each user one option; pure means without chance. The prices divide the worst and the best equilibrium's system cost by the optimum.";

    private final WindowState state;
    private final BackgroundResult<Survey> work;
    private final BackgroundResult<PairProof> pairs;
    private final CheckBox markPairs = Controls.check(
            "mark-pairs",
            "Mark those that no pair can improve on",
            "Two users improve on an equilibrium if both can move at once, and both gain");
    private final ObjectProperty<Optional<Solution>> picked = new SimpleObjectProperty<>(Optional.empty());
    private final Exportable chartExport = new Exportable("The costs of the equilibria", this::chart);
    private final Exportable mapExport = new Exportable("Map of the equilibrium", this::map);

    private record Survey(Equilibria found, Comparison answers) {}

    AllEquilibriaPage(UiContext context) {
        state = context.state();
        work = keep(new BackgroundResult<>(
                state.jobs(), EquilibriaControls.studied(state), "Finding the equilibria", AllEquilibriaPage::survey));
        pairs = keep(new BackgroundResult<>(
                state.jobs(),
                markPairs
                        .selectedProperty()
                        .flatMap(wanted -> work.answerProperty().map(survey -> survey.filter(known -> wanted))),
                "Looking for deals between pairs",
                (survey, progress) -> PairProof.among(survey.found(), progress)));
        state.document().onLoad(() -> markPairs.setSelected(false));
        ChartView chart = Controls.growing(
                new ChartView(context.theme(), this::chart, work.answerProperty(), picked, pairs.answerProperty()));
        chart.setId("equilibria-chart");
        chart.onClick(Solution.class, solution -> picked.set(Optional.of(solution)));
        context.exporter().offer(chart, () -> chartExport);
        Label summary = Controls.paragraph("", Styles.TEXT_MUTED);
        summary.setId("equilibria-summary");
        summary.textProperty().bind(of(found -> found.summary() + " " + WORDS + " Click one to see it on the map."));
        HBox figures = Controls.styled(
                new HBox(
                        EquilibriaControls.figure(
                                "equilibrium-count",
                                "Equilibria",
                                "The ways to give each user one option so that nobody gains by moving alone",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + String.format(Locale.ROOT, "%,d", found.count()))),
                        EquilibriaControls.figure(
                                "anarchy",
                                "Price of anarchy",
                                "The worst equilibrium's system cost divided by the least system cost",
                                of(found -> (found.isComplete() ? "" : "≥ ")
                                        + EquilibriumCharts.ratio(found.priceOfAnarchy()))),
                        EquilibriaControls.figure(
                                "stability",
                                "Price of stability",
                                "The best equilibrium's system cost divided by the least system cost. That optimum is itself an equilibrium, so the true value is 1. It need not be best for the users: see Whose optimum?",
                                of(found -> (found.isComplete() ? "" : "≈ ")
                                        + EquilibriumCharts.ratio(found.priceOfStability())))),
                "figures");
        GridPane grid = Grids.of(List.of(53.0, 47.0), List.of(100.0));
        grid.addRow(
                0,
                Controls.styled(Controls.column(figures, summary, markPairs, pairFigures(), chart), "padded"),
                pickedPane(context));
        getChildren().add(EquilibriaControls.awaiting(work, grid));
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(chartExport, mapExport);
    }

    private static Survey survey(Scenario scenario, Progress progress) {
        Game game = new Game(scenario);
        SolveOptions options = SolveOptions.of(scenario);
        Equilibria found = Equilibria.find(game, options, progress);
        Comparison answers = Comparison.empty(game).plus(new Solver(game, options, progress), Method.improving());
        return new Survey(found.including(answers.solutions().values()), answers);
    }

    private Node pairFigures() {
        return Controls.shownWhen(
                Controls.styled(
                        new HBox(
                                EquilibriaControls.figure(
                                        "pair-count",
                                        "Marked",
                                        "The equilibria that no pair can improve on",
                                        ofMarked(marked -> String.format(
                                                Locale.ROOT,
                                                "%,d",
                                                marked.equilibria().size()))),
                                EquilibriaControls.figure(
                                        "pair-anarchy",
                                        "Their price of anarchy",
                                        "The system cost of the worst marked equilibrium divided by the least system cost",
                                        ofMarked(marked -> marked.priceOfAnarchy()
                                                .map(EquilibriumCharts::ratio)
                                                .orElse("")))),
                        "figures"),
                pairs.answerProperty().map(Optional::isPresent));
    }

    /** A figure is a lower bound unless every equilibrium was examined, and a dash if there is none. */
    private ObservableValue<String> ofMarked(Function<PairProof, String> text) {
        return pairs.answerProperty()
                .map(answer -> answer.filter(marked -> !text.apply(marked).isEmpty())
                        .map(marked -> (marked.complete() ? "" : "≥ ") + text.apply(marked))
                        .orElse("–"));
    }

    private Node pickedPane(UiContext context) {
        PictureView map = new PictureView(context.theme()).showing(this::map, picked);
        map.setAccessibleText("Map of the picked equilibrium");
        context.exporter().offer(map, () -> mapExport);
        ReadOnlyTable<Solution> list = new ReadOnlyTable<>("equilibria-list", "");
        list.setAccessibleText("The equilibria, cheapest first");
        list.number(
                "System\ncost (s)",
                CostMeasure.SYSTEM.help() + ". ◆ marks one that no pair can improve on.",
                100,
                row -> (pairs.answer().filter(marks -> marks.includes(row)).isPresent() ? "◆ " : "")
                        + Numbers.significant(row.cost(), 6));
        Controls.follow(list::refresh, pairs.answerProperty());
        list.number(
                "Above\nthe best",
                "How far its system cost is above the least known",
                66,
                row -> Numbers.percent(Solution.gap(
                        row.cost(),
                        work.answer().map(survey -> survey.found().optimum()).orElse(0.0))));
        list.number(
                "Total own\ncost (s)",
                CostMeasure.TOTAL_OWN.help(),
                76,
                row -> work.answer()
                        .map(survey -> Numbers.readable(survey.found().game().totalOwnCost(row.profile())))
                        .orElse(""));
        list.number(
                "Device,\nCAP, cloud",
                "How many users run on their device, at a CAP and in the cloud",
                88,
                row -> Stream.of(Tier.values())
                        .map(tier -> String.valueOf(row.profile().countOn(tier)))
                        .collect(Collectors.joining(", ")));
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
        work.answerProperty().subscribe(answer -> {
            picked.set(Optional.empty());
            list.getItems()
                    .setAll(answer.map(survey -> survey.found().cheapest()).orElse(List.of()));
            answer.ifPresent(survey -> picked.set(Optional.of(survey.found().best())));
        });
        Label title = Controls.growing(Controls.paragraph("", "panel-title"));
        title.setMaxWidth(Double.MAX_VALUE);
        title.setId("picked-equilibrium");
        title.textProperty()
                .bind(picked.map(now -> now.map(row ->
                                "An equilibrium with system cost " + Numbers.unbroken(Numbers.seconds(row.cost())))
                        .orElse("")));
        Button open = Controls.styled(
                Controls.button("open-equilibrium", "Open in Explore", "See why nobody moves", this::explore),
                Styles.SMALL);
        GridPane grid = Controls.growing(Grids.of(List.of(100.0), List.of(62.0, 38.0)));
        grid.addColumn(0, map, list);
        return Controls.styled(new VBox(Controls.styled(Controls.row(title, open), "heading-row"), grid), "side");
    }

    private void explore() {
        picked.get()
                .ifPresent(row -> state.explore(
                        new Game(state.scenario()), row.profile(), "This is one of the game's equilibria"));
    }

    private Optional<Chart> chart() {
        return work.answer()
                .map(survey -> EquilibriumCharts.costs(survey.found(), survey.answers(), pairs.answer(), picked.get()));
    }

    private Optional<Picture> map() {
        return work.answer()
                .flatMap(survey -> picked.get()
                        .map(row -> MapPicture.of(Moment.still(survey.found().game(), row.profile(), ""), 1)));
    }

    private ObservableValue<String> of(Function<Equilibria, String> text) {
        return work.answerProperty()
                .map(answer -> answer.map(Survey::found).map(text).orElse(""));
    }
}
