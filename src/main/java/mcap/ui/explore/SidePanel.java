package mcap.ui.explore;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.chart.Chart;
import mcap.chart.ComparisonCharts;
import mcap.chart.Picture;
import mcap.model.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.Grids;
import mcap.ui.kit.PictureView;
import mcap.ui.picture.ChanceBars;
import mcap.ui.picture.Figures;
import mcap.ui.picture.Padded;
import mcap.ui.picture.Slide;
import mcap.ui.picture.TimeBars;
import mcap.ui.state.Moment;
import mcap.ui.state.Workbench;

/** Beside the map: the headline numbers, the reason for the present move, the time bars and the cost curve. */
final class SidePanel extends StackPane implements Exhibit.Holder {
    /** On a larger screen the panels are enlarged, not spread out. */
    static final double DESIGN_WIDTH = 450;

    private final Desk desk;
    private final Workbench bench;
    private final OptionsView options;
    private final ChartView curve;

    SidePanel(Desk desk) {
        this.desk = desk;
        bench = desk.bench();
        options = new OptionsView(desk);
        curve = new ChartView(
                desk.theme(),
                this::curve,
                bench.solving().comparisonProperty(),
                bench.playback()
                        .momentProperty()
                        .map(now ->
                                now.map(moment -> List.of(System.identityHashCode(moment.story()), moment.moves()))));
        curve.setId("cost-curve");
        getStyleClass().add("side");
        setMinSize(0, 0);
        ObservableValue<Boolean> solved = bench.playback().momentProperty().map(Optional::isPresent);
        getChildren().add(Controls.shownWhen(new Introduction(bench), solved.map(yes -> !yes)));
        solved.subscribe(yes -> {
            if (yes && getChildren().size() == 1) {
                getChildren().add(Controls.shownWhen(results(), solved));
            }
        });
    }

    @Override
    public List<Exhibit> exhibits() {
        return List.of(
                new Exhibit(
                        "This step as a slide",
                        () -> bench.freshMoment().map(now -> new Slide(now, 1, bench.search()))),
                options.exhibit(),
                timeExhibit(),
                curveExhibit());
    }

    private Exhibit timeExhibit() {
        return new Exhibit(
                "Time bars", () -> bench.freshMoment().map(this::bars).map(Padded::new));
    }

    private Exhibit curveExhibit() {
        return new Exhibit(
                "Cost curves",
                () -> bench.freshMoment()
                        .flatMap(now -> bench.solving().comparison())
                        .map(ComparisonCharts::convergence));
    }

    private Node results() {
        ObservableValue<Optional<Moment>> moment = bench.playback().momentProperty();
        PictureView figures = new PictureView(desk.theme())
                .showing(this::figures, moment, bench.solving().comparisonProperty(), bench.baselineProperty());
        PictureView times = new PictureView(desk.theme())
                .designedFor(DESIGN_WIDTH, 260)
                .showing(() -> bench.playback().moment().map(this::bars), moment);
        Tooltip.install(
                figures,
                Controls.tooltip(
                        "System cost: everyone's energy weighted by α, plus the round time; the paper's objective and potential φ.\n"
                                + "Round time: when the last task is done; the paper's t.\nAbove optimum: how much more this costs than the best profile."));
        Controls.follow(
                () -> {
                    figures.setAccessibleText(figures().map(Figures::describe).orElse(""));
                    figures.setMinHeight(bench.baselineProperty().get().isPresent() ? 86 : 68);
                    times.setAccessibleText(bench.playback()
                            .moment()
                            .map(now -> "Time bars. The round takes "
                                    + Numbers.seconds(now.outcome().roundTime()))
                            .orElse(""));
                },
                moment,
                bench.solving().comparisonProperty(),
                bench.baselineProperty());
        desk.exporter().offer(times, this::timeExhibit);
        desk.exporter().offer(curve, this::curveExhibit);
        Node curveBox =
                new VBox(Controls.label("System cost (s), step by step", "panel-title"), Controls.growing(curve));
        GridPane panels = Controls.growing(Grids.of(List.of(100.0), List.of(29.0, 39.0, 32.0)));
        panels.addColumn(
                0,
                Controls.styled(options, "panel"),
                Controls.styled(times, "panel"),
                Controls.styled(curveBox, "panel", "last"));
        VBox all = new VBox(Controls.styled(figures, "panel"), panels);
        all.opacityProperty().bind(bench.staleProperty().map(stale -> stale ? 0.3 : 1));
        Label stale =
                Controls.shownWhen(Controls.label("Out of date: press Solve", "stale-badge"), bench.staleProperty());
        stale.setId("stale");
        return new StackPane(all, stale);
    }

    private Optional<Figures> figures() {
        return bench.playback()
                .moment()
                .map(now -> new Figures(
                        now, bench.search(), bench.baselineProperty().get()));
    }

    private Picture bars(Moment moment) {
        return moment.hasProfile() ? new TimeBars(moment) : new ChanceBars(moment);
    }

    private Optional<Chart> curve() {
        return bench.playback()
                .moment()
                .flatMap(now -> bench.solving()
                        .comparison()
                        .map(comparison -> now.story()
                                .method()
                                .map(method -> ComparisonCharts.progress(comparison, method, now.moves()))
                                .orElseGet(() -> ComparisonCharts.progressByHand(
                                        comparison, now.story().path(), now.moves()))));
    }
}
