package mcap.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import mcap.game.Outcome;
import mcap.model.Numbers;
import mcap.picture.HeadlineNumbers;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.ui.kit.Controls;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.ReadOnlyTable;

/** The methods' numbers, a row each, with the bounds and any method's failure beneath. */
final class MethodTable extends LazyPane {
    private final ObservableValue<Optional<Comparison>> comparison;
    private final ObjectProperty<Method> picked;
    private final ReadOnlyTable<MethodRow> table = Controls.growing(new ReadOnlyTable<>("methods", "Solving…"));
    private final Label notes = Controls.paragraph("", Styles.TEXT_MUTED, "footnote");

    private record MethodRow(
            Method method, String label, Solution solution, Outcome outcome, Optional<Solution.Searched> search) {}

    MethodTable(ObservableValue<Optional<Comparison>> comparison, ObjectProperty<Method> picked) {
        this.comparison = comparison;
        this.picked = picked;
        table.setAccessibleText("Table of the methods");
        table.text(
                "Method",
                Method.byDefault().stream()
                        .map(method -> method.label() + ": " + method.help() + ".")
                        .collect(Collectors.joining("\n")),
                100,
                MethodRow::label);
        table.quantity(
                "System\ncost (s)",
                "Weighted energy plus round time: the paper's objective",
                72,
                row -> row.solution().cost());
        table.quantity(
                "Weighted\nenergy (s)",
                "Everyone's energy times α. In the paper: Σ αᵢ Eᵢ",
                86,
                row -> row.outcome().energyCost());
        table.quantity(
                "Round\ntime (s)",
                "When the last task is done. In the paper: t",
                70,
                row -> row.outcome().roundTime());
        table.number(
                "Above\noptimum",
                "How much more it costs than the optimum; ≤ while the optimum is not proven",
                78,
                row -> HeadlineNumbers.gap(row.solution().cost(), row.search()));
        table.number(
                "Iterations",
                "Best responses from the start to the equilibrium: the paper's iterations",
                56,
                row -> row.solution() instanceof Solution.Improved path
                        ? String.valueOf(path.steps().size())
                        : "–");
        table.text(
                "Equilibrium",
                "Whether nobody gains by moving alone",
                90,
                row -> row.outcome().isEquilibrium() ? "yes" : "no");
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe(() -> table.selected().ifPresent(row -> picked.set(row.method())));
        picked.subscribe((was, now) -> showPicked());
        getChildren().add(new VBox(table, notes));
        dependOn(comparison);
    }

    @Override
    protected void refresh() {
        Method kept = picked.get();
        comparison.getValue().ifPresent(now -> {
            table.getItems()
                    .setAll(now.solutions().entrySet().stream()
                            .map(entry -> new MethodRow(
                                    entry.getKey(),
                                    now.label(entry.getKey()),
                                    entry.getValue(),
                                    Outcome.of(now.game(), entry.getValue().profile()),
                                    now.search()))
                            .toList());
            notes.setText(footnotes(now));
        });
        picked.set(kept);
        showPicked();
    }

    List<List<String>> cells() {
        catchUp();
        return table.cells();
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
                lines.add("The search was cut short: the optimum is at least " + Numbers.seconds(found.lowerBound())
                        + ".");
            }
        });
        now.failures().values().stream()
                .distinct()
                .forEach(reason -> lines.add("A method has no answer: " + reason + "."));
        lines.add("MCAP+ is ours, not the paper's.");
        return String.join(" ", lines);
    }
}
