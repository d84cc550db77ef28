package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import mcap.model.Parameter;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.methods.Method;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.ScenarioSource;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepValues;
import mcap.study.SweepVariable;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Form;
import mcap.ui.kit.MoveRuleChoice;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;

/** Any one parameter, on Table II or on the scenario on the map. */
final class SweepPage extends ExperimentPage {
    private final WindowState state;
    private final ComboBox<Basis> basis;
    private final ComboBox<SweepVariable> variable;
    private final TextField values;
    private final CheckBox logarithmic;
    private final Supplier<SweepOptions> options;

    private enum Basis {
        TABLE("The paper's settings"),
        CONSTRAINED("The paper's, with constraints"),
        MAP("The map's scenario"),
        MAP_FRESH("The map, with fresh tasks");

        private final String label;

        Basis(String label) {
            this.label = label;
        }
    }

    SweepPage(UiContext context, Consumer<Scenario> examine) {
        super(
                context,
                "sweep",
                examine,
                Controls.invitation(
                        "What if it were different?",
                        "Choose what to vary and over which values, then press Run. Every method sees the same draws at every point."));
        state = context.state();
        Form form = new Form();
        basis = form.add(
                "On",
                Controls.explained(
                        Controls.choice("sweep-basis", List.of(Basis.values()), choice -> choice.label),
                        "With the paper's settings (its Table II), every draw has new tasks and channels; with constraints, each user may also be forbidden one CAP. On the map's scenario only the methods' own random choices differ between draws, unless the tasks are fresh."));
        variable = form.add("Vary", Controls.choice("sweep-variable", SweepVariable.ALL, SweepVariable::heading));
        variable.setValue(SweepVariable.of(Parameter.CAP_CPU));
        values = Controls.explained(
                form.field("sweep-values", "Values", suggestion(variable.getValue()), text -> {}),
                "Write " + SweepValues.HELP);
        Label meaning = form.add("", Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        meaning.setId("sweep-values-meaning");
        meaning.setPrefWidth(200);
        logarithmic = form.add(
                "",
                Controls.check(
                        "sweep-log", "Logarithmic", "Space a range evenly in the logarithm, and draw the axis so"));
        ComboBox<Metric> metric = form.add(
                "Show",
                Controls.explained(
                        Controls.choice("sweep-metric", List.of(Metric.values()), Metric::heading),
                        "Everything is measured in every run, so this can change afterwards"));
        MoveRuleChoice moves = form.add("Who moves", new MoveRuleChoice("sweep-moves"));
        Supplier<SweepOptions> shared = addOptions(form);
        CheckBox welfare = form.add(
                "",
                Controls.check(
                        "sweep-welfare", "Include the users' view", "Adds the methods All local and Best for users"));
        options = () -> shared.get()
                .withMoves(moves.ruleProperty().get())
                .withMethods(Stream.concat(
                                shared.get().methods().stream(),
                                Method.in(Method.Group.OWN_COST).stream().filter(method -> welfare.isSelected()))
                        .toList());
        List.of(basis, variable, metric).forEach(box -> box.setPrefWidth(200));
        variable.valueProperty().subscribe((was, now) -> values.setText(suggestion(now)));
        Controls.follow(
                () -> meaning.setText(
                        SweepValues.explain(values.getText(), variable.getValue(), logarithmic.isSelected())),
                values.textProperty(),
                variable.valueProperty(),
                logarithmic.selectedProperty());
        form.rule(
                this::sweep,
                basis.valueProperty(),
                variable.valueProperty(),
                logarithmic.selectedProperty(),
                context.state().document().scenarioProperty());
        Controls.follow(
                () -> show(figures().getValue().stream()
                        .findFirst()
                        .map(figure -> Figure.of(figure.results().get(0), metric.getValue()))),
                figures(),
                metric.valueProperty());
        setControls(form, "Run", () -> List.of(Figure.of(sweep(), metric.getValue())));
    }

    private Sweep sweep() {
        return new Sweep(
                source(basis.getValue(), state.scenario()),
                variable.getValue(),
                SweepValues.parse(values.getText(), variable.getValue(), logarithmic.isSelected()),
                logarithmic.isSelected(),
                options.get());
    }

    private static ScenarioSource source(Basis basis, Scenario scenario) {
        return switch (basis) {
            case TABLE, CONSTRAINED ->
                new ScenarioSource.Drawn(TableTwo.USERS, TableTwo.CAPS, basis == Basis.CONSTRAINED);
            case MAP, MAP_FRESH -> new ScenarioSource.Given(scenario, basis == Basis.MAP_FRESH);
        };
    }

    /** Values around the default, as a starting point. */
    private static String suggestion(SweepVariable variable) {
        return variable.parameter()
                .map(parameter -> {
                    double usual = parameter.isDerived() ? 5 : parameter.defaultValue();
                    boolean decibels = parameter.range() == Range.DECIBELS;
                    return Numbers.significant(decibels ? usual - 10 : usual / 5, 2) + ".."
                            + Numbers.significant(decibels ? usual + 10 : 2 * usual, 2) + " in 10";
                })
                .orElse(
                        variable.equals(SweepVariable.TRIALS)
                                ? "1, 2, 5, 10, 20, 50"
                                : variable.equals(SweepVariable.USERS) ? "2..10 by 2" : "1..4 by 1");
    }
}
