package mcap.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.VBox;
import mcap.game.Outcome;
import mcap.picture.panel.HeadlineNumbers;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.study.CostMeasure;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.ReadOnlyTable;

/** The methods' numbers, a row each, with the bounds and any method's failure beneath. */
final class MethodTable extends LazyPane {
    private final ObservableValue<Optional<Comparison>> comparison;
    private final ObservableValue<CostMeasure> measure;
    private final ObjectProperty<Method> picked;
    private final ReadOnlyTable<MethodRow> table = Controls.growing(new ReadOnlyTable<>("methods", "Solving…"));
    private final Label notes = Controls.paragraph("", Styles.TEXT_MUTED, "footnote");

    private record MethodRow(Method method, Comparison comparison, Solution solution, Outcome outcome) {}

    MethodTable(
            ObservableValue<Optional<Comparison>> comparison,
            ObservableValue<CostMeasure> measure,
            ObjectProperty<Method> picked) {
        this.comparison = comparison;
        this.measure = measure;
        this.picked = picked;
        table.setAccessibleText("Table of the methods");
        table.setFixedCellSize(26);
        table.text(
                "Method",
                Method.builtIn().stream()
                        .map(method -> method.label() + ": " + method.help() + ".")
                        .collect(Collectors.joining("\n")),
                160,
                row -> row.comparison().label(row.method()));
        table.quantity(
                "System\ncost (s)",
                CostMeasure.SYSTEM.help(),
                70,
                row -> row.solution().cost());
        table.quantity(
                "Total own\ncost (s)",
                CostMeasure.TOTAL_OWN.help(),
                82,
                row -> row.outcome().totalOwnCost());
        TableColumn<MethodRow, String> gap = table.text(
                "",
                "How far the cost that you compare by is above its least value; ≤ while that is not proven",
                96,
                this::gap);
        gap.getStyleClass().add("number");
        ((Label) gap.getGraphic())
                .textProperty()
                .bind(measure.map(
                        now -> now == CostMeasure.SYSTEM ? "Above least\nsystem cost" : "Above least\ntotal"));
        table.quantity(
                "Weighted\nenergy (s)",
                "Everyone's energy times α. In the paper: Σ αᵢ Eᵢ",
                86,
                row -> row.outcome().energyCost());
        table.quantity(
                "Round\ntime (s)",
                "When the last task is done. In the paper: t",
                68,
                row -> row.outcome().roundTime());
        table.number(
                "Iterations",
                "The number of steps from the start to the end of the run",
                82,
                row -> row.solution() instanceof Solution.Improved path
                        ? String.valueOf(path.steps().size())
                        : "–");
        table.text(
                "Equilibrium",
                "Whether nobody gains by moving alone, or how a run ended that did not settle",
                92,
                row -> Comparison.equilibriumWord(row.solution(), row.outcome()));
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe(() -> table.selected().ifPresent(row -> picked.set(row.method())));
        picked.subscribe((was, now) -> showPicked());
        getChildren().add(new VBox(table, notes));
        dependOn(comparison, measure);
    }

    @Override
    protected void refresh() {
        Method kept = picked.get();
        comparison.getValue().ifPresent(now -> {
            table.getItems()
                    .setAll(now.solutions().entrySet().stream()
                            .map(entry -> new MethodRow(
                                    entry.getKey(),
                                    now,
                                    entry.getValue(),
                                    Outcome.of(now.game(), entry.getValue().profile())))
                            .toList());
            table.refresh();
            notes.setText(footnotes(now));
        });
        picked.set(kept);
        showPicked();
    }

    List<List<String>> cells() {
        catchUp();
        return table.cells();
    }

    private String gap(MethodRow row) {
        return measure.getValue() == CostMeasure.SYSTEM
                ? HeadlineNumbers.gap(row.solution().cost(), row.comparison().search())
                : HeadlineNumbers.gap(
                        row.outcome().totalOwnCost(),
                        row.comparison()
                                .bestForUsers()
                                .map(best -> new Solution.Searched(
                                        best.profile(), best.totalOwnCost(), best.totalOwnCostBound())));
    }

    private void showPicked() {
        table.getItems().stream()
                .filter(row -> row.method() == picked.get())
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
    }

    private static String footnotes(Comparison now) {
        List<String> lines = new ArrayList<>();
        now.solutions().forEach((method, solution) -> {
            if (solution instanceof Solution.Rounded rounded) {
                lines.add((method == Method.MCAP ? "Paper's" : method.label()) + " bound: "
                        + Numbers.seconds(rounded.relaxation().lowerBound()) + ".");
            } else if (solution instanceof Solution.Searched found && !found.isProven()) {
                lines.add("The search was cut short: the least system cost is at least "
                        + Numbers.seconds(found.lowerBound()) + ".");
            }
        });
        now.failures().values().stream()
                .distinct()
                .forEach(reason -> lines.add("A method has no answer: " + reason + "."));
        lines.add("MCAP+, All local and Best for users are not the paper's.");
        return String.join(" ", lines);
    }
}
