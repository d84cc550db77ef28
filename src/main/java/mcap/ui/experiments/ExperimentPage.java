package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.chart.ExportOptions;
import mcap.chart.FigureFiles;
import mcap.chart.SweepCharts;
import mcap.model.Scenario;
import mcap.solve.methods.Method;
import mcap.study.Experiment;
import mcap.study.Figure;
import mcap.study.SweepOptions;
import mcap.text.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Form;
import mcap.ui.kit.Grids;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.programs.ProgramChoice;
import mcap.ui.state.Job;

/** What both kinds of experiment share: settings on the left, a figure that fills in on the right, and its exports. */
abstract class ExperimentPage extends BorderPane implements Exportable.Holder {
    static final double SIDE = 350;

    private static final double LEAST_BENEATH_PERCENT = 34;
    private static final double MOST_BENEATH_PERCENT = 52;
    private static final String CLAIMS = "Claims";
    private static final String DRAWS = "Draws";

    private final UiContext context;
    private final String id;
    private final Job job;
    private final UnexportedResults unexported;
    private final ProgramChoice programs;
    private final RoundTable rounds;
    private final GridPane results =
            Grids.of(List.of(100.0), List.of(100 - LEAST_BENEATH_PERCENT, LEAST_BENEATH_PERCENT));
    private final ObjectProperty<String> beneath = new SimpleObjectProperty<>(CLAIMS);
    private final ObjectProperty<List<Figure>> figures = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Figure>> shown = new SimpleObjectProperty<>(Optional.empty());
    private final Exportable exportable =
            new Exportable("Figure", () -> begun(shown.get()).map(SweepCharts::of), this::exportFigure);

    ExperimentPage(UiContext context, String id, Consumer<Scenario> examine, Node invitation) {
        this.context = context;
        this.id = id;
        job = context.state().jobs().create();
        programs = new ProgramChoice(context.state(), id);
        unexported = new UnexportedResults(context, job, figures);
        context.exporter().askBeforeQuitting(() -> unexported.mayDiscard("Discard and quit"));
        ChartView chart = new ChartView(context.theme(), () -> shown.get().map(SweepCharts::of), shown);
        chart.setId(id + "-chart");
        context.exporter().offer(chart, () -> exportable);
        rounds = new RoundTable(id, shown, examine);
        chart.onClick(Figure.Mean.class, mean -> {
            rounds.show(mean.point());
            beneath.set(DRAWS);
        });
        Label explanation = Controls.paragraph("", "footnote");
        explanation
                .textProperty()
                .bind(shown.map(now -> now.map(SweepCharts::explanation).orElse("")));
        results.addColumn(
                0,
                Controls.styled(
                        new VBox(
                                Controls.growing(chart),
                                Controls.shownWhen(
                                        explanation, explanation.textProperty().isNotEmpty())),
                        "card"),
                rounds);
        ObservableValue<Boolean> begun = shown.map(Optional::isPresent);
        setCenter(new StackPane(
                Controls.shownWhen(results, begun), Controls.shownWhen(invitation, begun.map(yes -> !yes))));
    }

    /** A figure has a picture once one of its points is finished. */
    private static Optional<Figure> begun(Optional<Figure> figure) {
        return figure.filter(present -> !present.isEmpty());
    }

    static Exportable slide(Figure figure, Runnable reveal) {
        return new Exportable(figure.title(), () -> begun(Optional.of(figure)).map(SweepCharts::slide), null, reveal);
    }

    @Override
    public List<Exportable> slides() {
        return shown.get().map(figure -> slide(figure, () -> {})).stream().toList();
    }

    final ObservableValue<List<Figure>> figures() {
        return figures;
    }

    final void show(Optional<Figure> figure) {
        shown.set(figure);
    }

    /** Puts the paper's claims under the figure, with the draws behind a second tab. */
    final void addClaims() {
        Tabs<String> tabs = new Tabs<>(beneath);
        results.getChildren().remove(rounds);
        ClaimsPane claims = new ClaimsPane(shown);
        // Later, since these heights change in the middle of a layout.
        Controls.follow(
                () -> Platform.runLater(() -> makeRoomBeneath(
                        tabs.strip().getHeight() + claims.contentHeight().get() + 2)),
                claims.contentHeight(),
                results.heightProperty());
        tabs.add(
                CLAIMS,
                CLAIMS,
                "What the paper says about this figure, and whether this run bears it out",
                () -> claims);
        tabs.add(DRAWS, DRAWS, "The single results behind each point", () -> rounds);
        results.add(tabs.stacked(), 0, 1);
    }

    private void makeRoomBeneath(double height) {
        double percent = Math.max(
                LEAST_BENEATH_PERCENT, Math.min(MOST_BENEATH_PERCENT, 100 * height / Math.max(1, results.getHeight())));
        results.getRowConstraints().get(0).setPercentHeight(100 - percent);
        results.getRowConstraints().get(1).setPercentHeight(percent);
    }

    /** Adds the number of draws, the seed and MCAP+ to a form, and returns how to read them. */
    final Supplier<SweepOptions> addOptions(Form form) {
        TextField draws = Controls.explained(
                form.field(
                        id + "-rounds",
                        "Draws",
                        String.valueOf(SweepOptions.PAPER.rounds()),
                        text -> Numbers.parseWhole(text, 1, SweepOptions.MOST_ROUNDS)),
                "Each point is the mean of this many random scenarios. The paper calls them rounds.");
        TextField seed = Controls.explained(
                form.field(id + "-seed", "Seed", String.valueOf(SweepOptions.PAPER.seed()), Numbers::parseWhole),
                "The same seed always gives the same figure");
        CheckBox plus = Controls.check(id + "-plus", "Include MCAP+", Method.TIGHT.help());
        form.add("", Controls.column(plus, programs.boxes()));
        return () -> programs.addedTo(SweepOptions.PAPER)
                .withRounds((int) Numbers.parseWhole(draws.getText()))
                .withSeed(Numbers.parseWhole(seed.getText()))
                .withPlus(plus.isSelected());
    }

    /** Lays out the left side: the form, then Run, Cancel and the progress, then anything else. */
    final void setControls(Form form, String verb, Supplier<List<Figure>> plan, Node... more) {
        Button run = Controls.styled(
                Controls.button(id + "-run", verb, "Runs on all cores; the chart fills in as it goes", () -> {
                    if (form.isValid()) {
                        context.attempt("The experiment was not started", () -> run(plan.get()));
                    }
                }),
                Styles.ACCENT);
        run.disableProperty().bind(form.invalidProperty().or(job.runningProperty()));
        Button cancel = Controls.button(id + "-cancel", "Cancel", "Stop, and keep the finished points", job::cancel);
        ProgressBar bar = Controls.growing(new ProgressBar());
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.progressProperty().bind(job.progressProperty());
        VBox column = Controls.styled(
                Controls.column(
                        form,
                        Controls.row(
                                run,
                                Controls.shownWhen(cancel, job.runningProperty()),
                                Controls.shownWhen(bar, job.runningProperty()))),
                "padded");
        BooleanBinding cut = Bindings.createBooleanBinding(
                () -> !job.isRunning() && !figures.get().stream().allMatch(Figure::isComplete),
                figures,
                job.runningProperty());
        column.getChildren()
                .add(Controls.shownWhen(
                        Controls.paragraph("Stopped early. The finished points are kept.", Styles.TEXT_MUTED), cut));
        Label failures = Controls.paragraph("", Styles.DANGER);
        failures.setId(id + "-failures");
        failures.textProperty()
                .bind(figures.map(all -> all.stream()
                        .flatMap(figure -> figure.failures().entrySet().stream())
                        .filter(failure -> failure.getKey().isBuiltIn())
                        .map(Map.Entry::getValue)
                        .distinct()
                        .limit(3)
                        .map(reason -> "Some answers are left out: " + reason + ".")
                        .collect(Collectors.joining("\n"))));
        column.getChildren()
                .add(Controls.shownWhen(failures, failures.textProperty().isNotEmpty()));
        column.getChildren().add(programs.reports());
        column.getChildren().addAll(more);
        ScrollPane side = Controls.styled(Controls.scrolling(column), "sidebar");
        side.setPrefWidth(SIDE);
        setLeft(side);
    }

    @Override
    public final List<Exportable> exportables() {
        return List.of(exportable);
    }

    @Override
    public final List<MenuItem> otherExports() {
        List<Figure> planned =
                figures.get().size() > 1 ? figures.get() : shown.get().stream().toList();
        List<Figure> all = planned.stream().filter(figure -> !figure.isEmpty()).toList();
        Runnable receipt = unexported.receipt();
        MenuItem csv = Controls.item(
                "The figure's numbers as CSV…",
                () -> shown.get()
                        .ifPresent(figure -> context.exporter().table(figure.name(), (file, numbers) -> {
                            FigureFiles.write(
                                    figure,
                                    FigureFiles.Format.CSV,
                                    file,
                                    new ExportOptions(FigureFiles.DEFAULT_SIZE, false, numbers));
                            receipt.run();
                        })));
        MenuItem everything = Controls.item(
                "Everything as PNG, SVG and CSV…",
                () -> context.exporter()
                        .askOptions("Export " + Numbers.count(all.size(), "figure"), SweepCharts.of(all.get(0)))
                        .ifPresent(options -> context.exporter().folder("figures", (folder, progress) -> {
                            FigureFiles.writeAll(planned, folder, options);
                            receipt.run();
                        })));
        csv.setDisable(exportable.picture().get().isEmpty());
        everything.setDisable(all.isEmpty());
        return List.of(new SeparatorMenuItem(), csv, everything);
    }

    /** A figure is saved with the settings that remake it. */
    private void exportFigure() {
        Runnable receipt = unexported.receipt();
        shown.get()
                .ifPresent(figure -> context.exporter()
                        .picture(figure.title(), figure.name(), SweepCharts.of(figure), (file, options, vector) -> {
                            FigureFiles.write(
                                    figure, vector ? FigureFiles.Format.SVG : FigureFiles.Format.PNG, file, options);
                            receipt.run();
                        }));
    }

    private void run(List<Figure> plan) {
        if (!unexported.mayDiscard("Discard and run")) {
            return;
        }
        figures.set(plan);
        job.start("Running the experiment", task -> {
            List<Figure> done = programs.around(
                    task, () -> Experiment.run(plan, task, partial -> task.deliver(() -> figures.set(partial))));
            task.deliver(() -> figures.set(done));
        });
    }
}
