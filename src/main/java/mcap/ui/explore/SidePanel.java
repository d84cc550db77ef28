package mcap.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.ComparisonCharts;
import mcap.draw.PaddedPicture;
import mcap.draw.Picture;
import mcap.picture.panel.HeadlineNumbers;
import mcap.picture.panel.ProbabilityBars;
import mcap.picture.panel.TimeBars;
import mcap.picture.run.RunDisplay;
import mcap.picture.run.Slide;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Grids;
import mcap.ui.kit.Overflow;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.map.SharesView;
import mcap.ui.state.WindowState;

/** Beside the map: the headline numbers, the reason for the present move, the time bars and the cost curve. */
final class SidePanel extends StackPane implements Exportable.Holder {
    /** On a larger screen the panels are enlarged, not spread out. */
    static final double DESIGN_WIDTH = 450;

    // With less room than this, the panels under the headline numbers scroll.
    private static final double LEAST_HEIGHT = 460;
    private static final double LEAST_HEIGHT_WITH_CARD = 540;

    private final UiContext context;
    private final WindowState state;
    private final OptionsView options;
    private final WorkingView working;
    private final ChartView curve;

    SidePanel(UiContext context) {
        this.context = context;
        state = context.state();
        options = new OptionsView(context);
        working = new WorkingView(context);
        curve = new ChartView(
                context.theme(),
                this::curve,
                state.solving().comparisonProperty(),
                state.playback()
                        .momentProperty()
                        .map(now -> now.map(
                                moment -> List.of(System.identityHashCode(moment.run()), moment.iterations()))));
        curve.setId("cost-curve");
        setMinSize(0, 0);
        ObservableValue<Boolean> solved = state.playback().momentProperty().map(Optional::isPresent);
        getChildren().add(Controls.shownWhen(new Introduction(state), solved.map(yes -> !yes)));
        solved.subscribe(yes -> {
            if (yes && getChildren().size() == 1) {
                getChildren().add(Controls.shownWhen(results(), solved));
            }
        });
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(
                new Exportable(
                        "This step as a slide",
                        () -> state.freshMoment()
                                .map(now -> new Slide(
                                        now,
                                        1,
                                        state.search(),
                                        state.displayProperty().get()))),
                options.exportable(),
                working.exportable(),
                timeExhibit(),
                curveExhibit());
    }

    private Exportable timeExhibit() {
        return new Exportable(
                "Time bars", () -> state.freshMoment().map(this::bars).map(PaddedPicture::new));
    }

    private Exportable curveExhibit() {
        return new Exportable(
                "Cost curves",
                () -> state.freshMoment()
                        .flatMap(now -> state.solving().comparison())
                        .map(ComparisonCharts::convergence));
    }

    private Node results() {
        ObservableValue<Optional<Moment>> moment = state.playback().momentProperty();
        PictureView figures = new PictureView(context.theme())
                .showing(this::figures, moment, state.solving().comparisonProperty(), state.baselineProperty());
        PictureView times = new PictureView(context.theme())
                .designedFor(DESIGN_WIDTH, 260)
                .showing(() -> state.playback().moment().map(this::bars), moment);
        Tooltip.install(figures, Controls.tooltip("""
                System cost: everyone's energy weighted by α, plus the round time; the paper's objective and potential φ.
                Above optimum: how much more this is than the least system cost.
                Round time: when the last task is done; the paper's t.
                Total own cost: the sum of the users' own costs, in which each user counts the round time."""));
        Controls.follow(
                () -> {
                    figures.setAccessibleText(
                            figures().map(HeadlineNumbers::describe).orElse(""));
                    figures.setMinHeight(state.baselineProperty().get().isPresent() ? 86 : 68);
                    times.setAccessibleText(state.playback()
                            .moment()
                            .map(now -> "Time bars. The round takes "
                                    + Numbers.seconds(now.outcome().roundTime()))
                            .orElse(""));
                },
                moment,
                state.solving().comparisonProperty(),
                state.baselineProperty());
        context.exporter().offer(times, this::timeExhibit);
        context.exporter().offer(curve, this::curveExhibit);
        Node curveBox =
                new VBox(Controls.label("System cost (s), step by step", "panel-title"), Controls.growing(curve));

        GridPane panels = Controls.growing(Grids.of(List.of(100.0), List.of(28.0, 72.0)));
        panels.addColumn(
                0,
                Controls.styled(options, "panel"),
                details(Controls.styled(times, "panel"), Controls.styled(curveBox, "panel", "last"), panels));
        VBox all = new VBox(Controls.styled(figures, "panel"), panels);
        all.opacityProperty().bind(state.staleProperty().map(stale -> stale ? 0.3 : 1));
        Label stale =
                Controls.shownWhen(Controls.label("Out of date: press Solve", "stale-badge"), state.staleProperty());
        stale.setId("stale");
        return new StackPane(new Overflow(all), stale);
    }

    /** The charts give way to the working while that is open, and the cost curve to the card of a CAP selected on the map. */
    private Node details(Node times, Node curveBox, Region panels) {
        PictureView card =
                Controls.styled(SharesView.ofSelectedCap(context).designedFor(DESIGN_WIDTH - 60, 300), "padded");
        GridPane charts = Grids.of(List.of(100.0), List.of(56.0, 44.0));
        Node scrolled = new Overflow(working);
        StackPane page = Controls.growing(new StackPane());
        page.setMinSize(0, 0);
        page.setPrefSize(0, 0);
        charts.add(times, 0, 0);
        charts.add(Controls.shownWhen(curveBox, card.visibleProperty().not()), 0, 1);
        charts.add(card, 0, 1);
        card.managedProperty().bind(card.visibleProperty());
        Controls.follow(
                () -> {
                    boolean cap = SharesView.selectedCap(state).isPresent()
                            && state.displayProperty().get() == RunDisplay.MAP;
                    if (cap) {
                        working.openProperty().set(false);
                    }
                    card.setVisible(cap);
                    charts.getRowConstraints().get(0).setPercentHeight(cap ? 42 : 56);
                    charts.getRowConstraints().get(1).setPercentHeight(cap ? 58 : 44);
                    panels.setMinHeight(cap ? LEAST_HEIGHT_WITH_CARD : LEAST_HEIGHT);
                    Node shown = working.openProperty().get() ? scrolled : charts;
                    if (!page.getChildren().contains(shown)) {
                        page.getChildren().setAll(shown);
                    }
                },
                state.playback().momentProperty(),
                state.selection().keysProperty(),
                state.displayProperty(),
                working.openProperty());
        return new VBox(working.controls(), page);
    }

    private Optional<HeadlineNumbers> figures() {
        return state.playback()
                .moment()
                .map(now -> new HeadlineNumbers(
                        now, state.search(), state.baselineProperty().get()));
    }

    private Picture bars(Moment moment) {
        return moment.hasProfile() ? new TimeBars(moment) : new ProbabilityBars(moment);
    }

    private Optional<Chart> curve() {
        return state.playback()
                .moment()
                .flatMap(now -> state.solving()
                        .comparison()
                        .map(comparison -> ComparisonCharts.progress(comparison, now.run(), now.iterations())));
    }
}
