package mcap.ui.equilibria;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.WelfareCharts;
import mcap.game.Game;
import mcap.game.Outcome;
import mcap.game.Tier;
import mcap.study.CostMeasure;
import mcap.study.Tolls;
import mcap.study.WhoseOptimum;
import mcap.text.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Grids;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.ReadOnlyTable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.WindowState;

/** What the users themselves pay under the paper's optimum and under others, and what a toll changes. */
final class WhoseOptimumPage extends LazyPane implements Exportable.Holder {
    private static final String TOLL =
            "A toll makes each user pay extra for the round time. It only steers the moves, so the costs here leave it out.";

    private final WindowState state;
    private final BackgroundResult<Findings> findings;
    private final BackgroundResult<Findings> withBest;
    private final Slider slider = Controls.growing(new Slider(0, 1, 0));
    private final ObjectProperty<Optional<Tolls.Point>> toll = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyTable<NamedProfile> table = new ReadOnlyTable<>("profiles", "");
    private final Exportable ownCosts = new Exportable("What each user pays", this::ownCostChart);
    private final Exportable totals = new Exportable("Total own cost against the toll", this::tollChart);

    private record Findings(WhoseOptimum study, Tolls tolls) {
        Findings {
            study = study.including(tolls);
        }
    }

    /** {@code origin} is the sentence with which Explore introduces it. */
    private record NamedProfile(String name, String origin, Outcome outcome, WhoseOptimum.Balance balance) {}

    WhoseOptimumPage(UiContext context) {
        state = context.state();
        findings = keep(new BackgroundResult<>(
                state.jobs(),
                EquilibriaControls.studied(state),
                "Finding what is best for the users",
                (scenario, progress) -> {
                    WhoseOptimum study = WhoseOptimum.of(scenario, progress);
                    return new Findings(study, Tolls.reached(study.game(), progress));
                }));
        withBest = keep(new BackgroundResult<>(
                state.jobs(),
                findings.answerProperty(),
                "Finding the best equilibrium under each toll",
                (found, progress) -> new Findings(found.study(), found.tolls().withBest(found.study(), progress))));
        Label verdict = Controls.paragraph("", Styles.TEXT_BOLD);
        verdict.setId("who-wins");
        Controls.follow(
                () -> verdict.setText(
                        known().map(found -> found.study().verdict()).orElse("")),
                findings.answerProperty(),
                withBest.answerProperty());

        ChartView left = new ChartView(
                context.theme(), this::ownCostChart, findings.answerProperty(), withBest.answerProperty(), toll);
        left.setId("own-costs-chart");
        context.exporter().offer(left, () -> ownCosts);
        ChartView right =
                Controls.growing(new ChartView(context.theme(), this::tollChart, withBest.answerProperty(), toll));
        right.setId("toll-chart");
        right.onClick(Tolls.Point.class, point -> slider.setValue(point.toll()));
        context.exporter().offer(right, () -> totals);
        GridPane charts = Controls.growing(Grids.of(List.of(50.0, 50.0), List.of(100.0)));
        charts.addRow(0, left, right);

        Node top = Controls.styled(Controls.growing(Controls.column(verdict, charts)), "padded");
        getChildren()
                .add(EquilibriaControls.awaiting(
                        findings,
                        new VBox(
                                top,
                                controls(),
                                Controls.styled(Controls.paragraph(TOLL, Styles.TEXT_MUTED), "footnote"),
                                profiles())));
        state.document().onLoad(() -> {
            slider.setValue(0);
            table.getSelectionModel().select(WhoseOptimum.METHODS.size());
        });
        Controls.follow(this::followToll, findings.answerProperty(), withBest.answerProperty(), slider.valueProperty());
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(ownCosts, totals);
    }

    private Node controls() {
        slider.setId("toll");
        Controls.explained(
                slider,
                "Every user also pays this many times the round time. At one less than the number of users, it pays for all the waiting that it causes the others. The costs on this page leave it out.");
        Label reading = Controls.label("");
        reading.setId("toll-reading");
        reading.setPrefWidth(170);
        reading.textProperty()
                .bind(toll.map(now -> now.map(point -> Numbers.exact(point.toll()) + " × the round time")
                        .orElse("")));
        slider.accessibleTextProperty().bind(reading.textProperty().map(text -> "Toll of " + text));
        slider.setMaxWidth(520);
        Button open = Controls.button(
                "open-profile",
                "Open in Explore",
                "See the selected row on the map",
                () -> table.selected().ifPresent(this::explore));
        return Controls.styled(
                Controls.row(
                        Controls.label("Toll", "panel-title"),
                        slider,
                        reading,
                        Controls.spacer(),
                        Controls.styled(open, Styles.SMALL)),
                "heading-row");
    }

    private Node profiles() {
        table.setAccessibleText("The outcomes, and what the users pay in each");
        table.text(
                "Outcome",
                "All local: nobody offloads. MCAP-NE: where selfish moves from the paper's start end. Optimal: the least system cost. Best for users: the least total own cost.\nA toll's equilibrium is where best responses end when everybody starts on its device",
                186,
                NamedProfile::name);
        table.number(
                "Total own cost (s)",
                CostMeasure.TOTAL_OWN.help(),
                132,
                row -> Numbers.readable(row.outcome().totalOwnCost()));
        table.number(
                "System cost (s)",
                CostMeasure.SYSTEM.help(),
                120,
                row -> Numbers.readable(row.outcome().cost()));
        table.number(
                "Round time (s)",
                "When the last task is done",
                114,
                row -> Numbers.readable(row.outcome().roundTime()));
        table.number(
                "Offload",
                "The users that do not run on their device",
                68,
                row -> String.valueOf(
                        row.outcome().users().size() - row.outcome().profile().countOn(Tier.LOCAL)));
        table.number(
                "Pay less",
                "The users that pay less than if nobody offloaded",
                70,
                row -> String.valueOf(row.balance().winners()));
        table.number(
                "Pay more",
                "The users that pay more than if nobody offloaded",
                76,
                row -> String.valueOf(row.balance().losers()));
        table.onOpen(this::explore);
        table.setMinHeight(6 * table.getFixedCellSize() + 38);
        table.setPrefHeight(table.getMinHeight());
        return table;
    }

    private void followToll() {
        Optional<List<Tolls.Point>> points = known().map(found -> found.tolls().points());
        points.ifPresent(all -> {
            slider.setMax(all.get(all.size() - 1).toll());
            slider.setBlockIncrement(all.size() > 1 ? all.get(1).toll() : 1);
        });
        toll.set(points.flatMap(all ->
                all.stream().min(Comparator.comparingDouble(point -> Math.abs(point.toll() - slider.getValue())))));
        List<NamedProfile> rows = known().flatMap(found -> toll.get().map(point -> rows(found.study(), point)))
                .orElse(List.of());
        if (!rows.equals(table.getItems())) {
            int selected = table.getSelectionModel().getSelectedIndex();
            table.getItems().setAll(rows);
            table.getSelectionModel()
                    .select(selected < 0 || selected >= rows.size() ? WhoseOptimum.METHODS.size() : selected);
        }
    }

    private List<NamedProfile> rows(WhoseOptimum study, Tolls.Point point) {
        List<NamedProfile> rows = new ArrayList<>();
        BiConsumer<String, Outcome> add = (name, outcome) -> rows.add(new NamedProfile(
                name,
                "This is “" + name + "”"
                        + (rows.size() < WhoseOptimum.METHODS.size() ? "" : ", shown here without the toll"),
                outcome,
                study.againstAllLocal(outcome)));
        WhoseOptimum.METHODS.forEach(method -> add.accept(study.comparison().label(method), study.outcome(method)));
        add.accept(WelfareCharts.name(point) + ", from all local", point.reached());
        boolean exact = known().filter(found -> found.tolls().exact()).isPresent();
        point.best()
                .ifPresent(best ->
                        add.accept(WelfareCharts.name(point) + ", best equilibrium" + (exact ? "" : " found"), best));
        return rows;
    }

    private void explore(NamedProfile row) {
        state.explore(new Game(state.scenario()), row.outcome().profile(), row.origin());
    }

    private Optional<Chart> ownCostChart() {
        return known().flatMap(found -> toll.get().map(point -> WelfareCharts.ownCosts(found.study(), point)));
    }

    /** With the best equilibria once they are known. */
    private Optional<Findings> known() {
        return withBest.answer().or(findings::answer);
    }

    private Optional<Chart> tollChart() {
        return known().flatMap(
                        found -> toll.get().map(point -> WelfareCharts.tolls(found.study(), found.tolls(), point)));
    }
}
