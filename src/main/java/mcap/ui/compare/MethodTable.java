package mcap.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.HBox;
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
    /** The width at which every column is in sight. */
    static final double FULL_WIDTH = 750;

    private static final double ROW_HEIGHT = 26;
    private static final double LEAST_ROW_HEIGHT = 20;
    private static final double HEADER_AND_SCROLL_BAR = 50;

    /** Where each column of the exported file is on screen. Scripts rely on the file's order. */
    private static final List<Integer> FILE_ORDER = List.of(0, 1, 2, 3, 6, 7, 4, 5);

    private final AllMethods methods;
    private final ObservableValue<CostMeasure> measure;
    private final ObjectProperty<Method> picked;
    private final ReadOnlyTable<MethodRow> table = Controls.growing(new ReadOnlyTable<>("methods", "Solving…"));
    private final Label notes = Controls.paragraph("", Styles.TEXT_MUTED, "footnote");

    /** A user's program has a row even while it has no answer. */
    private record MethodRow(Method method, String label, Optional<Priced> answer) {}

    private record Priced(Comparison comparison, Solution solution, Outcome outcome) {}

    MethodTable(
            AllMethods methods, ObservableValue<CostMeasure> measure, ObjectProperty<Method> picked, Node programMenu) {
        this.methods = methods;
        this.measure = measure;
        this.picked = picked;
        table.setAccessibleText("Table of the methods");
        table.heightProperty().subscribe(height -> fitRows());
        table.text(
                "Method",
                Method.builtIn().stream()
                        .map(method -> method.label() + ": " + method.help() + ".")
                        .collect(Collectors.joining("\n")),
                160,
                MethodRow::label);
        table.quantity(
                "System\ncost (s)",
                CostMeasure.SYSTEM.help(),
                70,
                number(row -> row.solution().cost()));
        table.quantity(
                "Total own\ncost (s)",
                CostMeasure.TOTAL_OWN.help(),
                82,
                number(row -> row.outcome().totalOwnCost()));
        TableColumn<MethodRow, String> gap = table.text(
                "",
                "How far the cost that you compare by is above its least value; ≤ while that is not proven",
                96,
                word(this::gap));
        gap.getStyleClass().add("number");
        ((Label) gap.getGraphic())
                .textProperty()
                .bind(measure.map(
                        now -> now == CostMeasure.SYSTEM ? "Above least\nsystem cost" : "Above least\ntotal"));

        table.number(
                "Iterations",
                "The number of steps from the start to the end of the run",
                78,
                word(row -> row.solution() instanceof Solution.Improved path
                        ? String.valueOf(path.steps().size())
                        : "–"));
        table.text(
                "Equilibrium",
                "Whether nobody gains by moving alone, or how a run ended that did not settle",
                92,
                word(row -> Comparison.equilibriumWord(row.solution(), row.outcome())));
        table.quantity(
                "Weighted\nenergy (s)",
                "Everyone's energy times α. In the paper: Σ αᵢ Eᵢ",
                86,
                number(row -> row.outcome().energyCost()));
        table.quantity(
                "Round\ntime (s)",
                "When the last task is done. In the paper: t",
                68,
                number(row -> row.outcome().roundTime()));
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe(() -> table.selected().ifPresent(row -> picked.set(row.method())));
        picked.subscribe((was, now) -> showPicked());
        HBox foot = new HBox(notes, Controls.spacer(), programMenu);
        foot.setMinHeight(USE_PREF_SIZE);
        HBox.setMargin(programMenu, new Insets(6, 10, 6, 0));
        getChildren().add(new VBox(table, foot));
        dependOn(methods.comparison(), methods.programNews(), measure);
    }

    private static ToDoubleFunction<MethodRow> number(ToDoubleFunction<Priced> read) {
        return row -> row.answer().map(read::applyAsDouble).orElse(Double.NaN);
    }

    private static Function<MethodRow, String> word(Function<Priced, String> read) {
        return row -> row.answer().map(read).orElse("–");
    }

    private static MethodRow row(Comparison now, Method method, String label) {
        return new MethodRow(
                method,
                label,
                now.get(method).map(solution -> new Priced(now, solution, Outcome.of(now.game(), solution.profile()))));
    }

    @Override
    protected void refresh() {
        Method kept = picked.get();
        methods.comparison().getValue().ifPresent(now -> {
            table.getItems()
                    .setAll(Stream.concat(
                                    now.solutions().keySet().stream()
                                            .filter(Method::isBuiltIn)
                                            .map(method -> row(now, method, now.label(method))),
                                    methods.programs().stream().map(run -> row(now, run.method(), run.label())))
                            .toList());
            fitRows();
            table.refresh();
            notes.setText(footnotes(now));
        });
        picked.set(kept);
        showPicked();
    }

    List<List<String>> cells() {
        catchUp();
        return table.cells().stream()
                .map(row -> FILE_ORDER.stream().map(row::get).toList())
                .toList();
    }

    /** Rows move closer together where that brings all of them into sight. */
    private void fitRows() {
        double each = Math.floor((table.getHeight() - HEADER_AND_SCROLL_BAR)
                / Math.max(1, table.getItems().size()));
        table.setFixedCellSize(Math.max(LEAST_ROW_HEIGHT, Math.min(ROW_HEIGHT, each)));
    }

    private String gap(Priced row) {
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
                .ifPresent(row -> {
                    table.getSelectionModel().select(row);
                    if (!row.method().isBuiltIn()) {
                        table.scrollTo(row);
                    }
                });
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
        now.failures().entrySet().stream()
                .filter(failure -> failure.getKey().isBuiltIn())
                .map(Map.Entry::getValue)
                .distinct()
                .forEach(reason -> lines.add("A method has no answer: " + reason + "."));
        lines.add(
                "A bound is a cost that no choice can beat. NE: after selfish moves have reached a Nash equilibrium. An iteration is one step.");
        lines.add("Not in the paper: MCAP+, All local (no offloading) and Best for users (the least total own cost).");
        return String.join(" ", lines);
    }
}
