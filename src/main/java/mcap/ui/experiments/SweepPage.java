package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.study.Figure;
import mcap.study.Metric;
import mcap.study.Source;
import mcap.study.Sweep;
import mcap.study.SweepOptions;
import mcap.study.SweepValues;
import mcap.study.Variable;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Form;
import mcap.ui.state.Workbench;

/** Any one parameter, on Table II or on the scenario on the map. */
final class SweepPage extends ExperimentPage {
    private final Workbench bench;
    private final ComboBox<Basis> basis;
    private final ComboBox<Variable> variable;
    private final TextField values;
    private final CheckBox logarithmic;
    private final Supplier<SweepOptions> options;

    private enum Basis {
        TABLE("Table II"),
        CONSTRAINED("Table II, with constraints"),
        MAP("The map's scenario"),
        MAP_FRESH("The map, with fresh tasks");

        private final String label;

        Basis(String label) {
            this.label = label;
        }
    }

    SweepPage(Desk desk, Consumer<Scenario> examine) {
        super(
                desk,
                "sweep",
                examine,
                Controls.invitation(
                        "What if it were different?",
                        "Choose what to vary and over which values, then press Run. Every method sees the same draws at every point."));
        bench = desk.bench();
        Form form = new Form();
        basis = form.add(
                "On",
                Controls.explained(
                        Controls.choice("sweep-basis", List.of(Basis.values()), choice -> choice.label),
                        "Table II draws new tasks and channels in every round. On the map's scenario only the methods' own draws differ between rounds, unless the tasks are fresh."));
        variable = form.add("Vary", Controls.choice("sweep-variable", Variable.ALL, Variable::heading));
        variable.setValue(Variable.of(Parameter.CAP_CPU));
        values = Controls.explained(
                form.field("sweep-values", "Values", suggestion(variable.getValue()), text -> {}),
                "Write " + SweepValues.HELP);
        logarithmic = form.add(
                "",
                Controls.check(
                        "sweep-log", "Logarithmic", "Space a range evenly in the logarithm, and draw the axis so"));
        ComboBox<Metric> metric = form.add(
                "Show",
                Controls.explained(
                        Controls.choice("sweep-metric", List.of(Metric.values()), Metric::heading),
                        "Everything is measured in every run, so this can change afterwards"));
        options = addOptions(form);
        List.of(basis, variable, metric).forEach(box -> box.setPrefWidth(200));
        variable.valueProperty().subscribe((was, now) -> values.setText(suggestion(now)));
        form.rule(
                this::sweep,
                basis.valueProperty(),
                variable.valueProperty(),
                logarithmic.selectedProperty(),
                desk.bench().document().scenarioProperty());
        Controls.follow(
                () -> show(figures().getValue().stream()
                        .findFirst()
                        .map(figure -> Figure.of(figure.results().get(0), metric.getValue()))),
                figures(),
                metric.valueProperty());
        setControls(
                form,
                "Run",
                () -> List.of(Figure.of(sweep(), metric.getValue())),
                Controls.paragraph("Values: " + SweepValues.HELP + ".", Styles.TEXT_MUTED, "footnote"));
    }

    private Sweep sweep() {
        return new Sweep(
                source(basis.getValue(), bench.scenario()),
                variable.getValue(),
                SweepValues.parse(values.getText(), variable.getValue(), logarithmic.isSelected()),
                logarithmic.isSelected(),
                options.get());
    }

    private static Source source(Basis basis, Scenario scenario) {
        return switch (basis) {
            case TABLE, CONSTRAINED -> new Source.Drawn(TableTwo.USERS, TableTwo.CAPS, basis == Basis.CONSTRAINED);
            case MAP, MAP_FRESH -> new Source.Given(scenario, basis == Basis.MAP_FRESH);
        };
    }

    /** Values around the default, as a starting point. */
    private static String suggestion(Variable variable) {
        return variable.parameter()
                .map(parameter -> {
                    double usual = parameter.isDerived() ? 5 : parameter.defaultValue();
                    boolean decibels = parameter.range() == Range.DECIBELS;
                    return Numbers.significant(decibels ? usual - 10 : usual / 5, 2) + ".."
                            + Numbers.significant(decibels ? usual + 10 : 2 * usual, 2) + " in 10";
                })
                .orElse(variable.equals(Variable.USERS) ? "2..10 by 2" : "1..4 by 1");
    }
}
