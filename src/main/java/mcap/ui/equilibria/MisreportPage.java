package mcap.ui.equilibria;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import mcap.chart.EquilibriumCharts;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.solve.methods.Method;
import mcap.study.Misreport;
import mcap.text.Numbers;
import mcap.ui.kit.ChartView;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.UiContext;
import mcap.ui.state.BackgroundResult;
import mcap.ui.state.WindowState;

/** One user lies about its task. What does it truly pay? */
final class MisreportPage extends LazyPane implements Exportable.Holder {
    private final WindowState state;
    private final BackgroundResult<Misreport> work;
    private final ComboBox<String> liar = EquilibriaControls.userChoice("liar");
    private final ComboBox<Misreport.Claim> claim =
            Controls.choice("claim", List.of(Misreport.Claim.values()), Misreport.Claim::label);
    private final ComboBox<Double> factor =
            Controls.choice("lie-size", Misreport.FACTORS, times -> Numbers.significant(times, 2) + " × the truth");
    private final Exportable exportable;

    private record Lying(Scenario scenario, int user, Misreport.Claim about, Method method) {}

    MisreportPage(UiContext context) {
        state = context.state();
        work = keep(new BackgroundResult<>(
                state.jobs(),
                Bindings.createObjectBinding(
                        this::lying,
                        state.document().scenarioProperty(),
                        state.methodProperty(),
                        liar.valueProperty(),
                        claim.valueProperty()),
                "Trying the lies",
                (lying, progress) ->
                        Misreport.of(lying.scenario(), lying.user(), lying.about(), lying.method(), progress)));
        resetChoices();
        state.document().onLoad(this::resetChoices);
        ChartView chart = Controls.growing(new ChartView(
                context.theme(),
                () -> work.answer().map(report -> EquilibriumCharts.misreport(report, state.scenario())),
                work.answerProperty()));
        chart.setId("misreport-chart");
        chart.onClick(Misreport.Lie.class, lie -> factor.setValue(lie.factor()));
        exportable = new Exportable("The cost of lying", chart::chart);
        context.exporter().offer(chart, () -> exportable);
        Label verdict = Controls.paragraph("");
        verdict.setId("verdict");
        verdict.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> work.answer()
                                .map(report -> report.verdict() + "\n" + places(report))
                                .orElse(""),
                        work.answerProperty(),
                        factor.valueProperty()));
        HBox figures = Controls.styled(
                new HBox(
                        figure(
                                "truthful",
                                "Truthful",
                                "Its own cost when it reports the truth",
                                (report, lie) -> report.truthful()),
                        figure(
                                "staying-out",
                                "Staying out",
                                "It runs on its device and the others play without it; it still waits for the round",
                                (report, lie) -> report.stayingOut()),
                        figure(
                                "punished",
                                "Lying, paper's rule",
                                "A liar may not offload",
                                (report, lie) -> lie.punished()),
                        figure(
                                "unpunished",
                                "Lying, unpunished",
                                "Its shares follow its report; its time and energy follow the truth",
                                (report, lie) -> lie.unpunished())),
                "figures");
        getChildren()
                .add(Controls.styled(
                        Controls.column(
                                Controls.row(
                                        Controls.labelFor("User", liar),
                                        liar,
                                        Controls.labelFor("lies about its", claim),
                                        claim,
                                        Controls.labelFor("and reports", factor),
                                        factor),
                                EquilibriaControls.awaiting(work, Controls.column(figures, verdict, chart))),
                        "padded"));
        dependOn(state.document().scenarioProperty());
    }

    @Override
    public List<Exportable> exportables() {
        return List.of(exportable);
    }

    @Override
    protected void refresh() {
        EquilibriaControls.offerUsers(liar, state.scenario(), 0);
    }

    private void resetChoices() {
        liar.getSelectionModel().selectFirst();
        claim.setValue(Misreport.Claim.INPUT);
        factor.setValue(2.0);
    }

    private Optional<Lying> lying() {
        return Optional.ofNullable(liar.getValue())
                .map(id -> new PlaceKey(Scope.USER, id).indexIn(state.scenario()))
                .filter(user -> user >= 0)
                .map(user -> new Lying(
                        state.scenario(),
                        user,
                        claim.getValue(),
                        state.methodProperty().get()));
    }

    private String places(Misreport report) {
        return "Where it runs: " + lie(report, 1).strategy().label(state.scenario()) + " when truthful, and "
                + lie(report, factor.getValue()).strategy().label(state.scenario()) + " when it reports "
                + Numbers.significant(factor.getValue(), 2) + " times its "
                + report.claim().label() + " unpunished.";
    }

    private static Misreport.Lie lie(Misreport report, double times) {
        return report.lies().get(Misreport.FACTORS.indexOf(times));
    }

    private Node figure(String id, String name, String help, ToDoubleBiFunction<Misreport, Misreport.Lie> cost) {
        return EquilibriaControls.figure(
                id,
                name,
                help,
                Bindings.createStringBinding(
                        () -> work.answer()
                                .map(report ->
                                        Numbers.seconds(cost.applyAsDouble(report, lie(report, factor.getValue()))))
                                .orElse(""),
                        work.answerProperty(),
                        factor.valueProperty()));
    }
}
