package mcap.ui.exercise;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import mcap.exercise.Goal;
import mcap.exercise.GoalResult;
import mcap.exercise.Measure;
import mcap.exercise.Relation;
import mcap.model.MoveRule;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;

/** One goal in the editor: a measure, whose method it is of, a comparison, a number, and the present value. */
final class GoalRow extends FlowPane {
    private static final List<Measure> MEASURES = Measure.all();

    private final ComboBox<String> subject = Controls.choice(
            "goal-measure", MEASURES.stream().map(GoalRow::subjectOf).distinct().toList(), text -> text);
    private final ComboBox<Measure> method = Controls.choice(
            "goal-method",
            List.of(),
            measure ->
                    measure instanceof Measure.OfMethod known ? known.method().label() : "");
    private final ComboBox<Relation> relation =
            Controls.choice("goal-relation", List.of(Relation.values()), Relation::words);
    private final TextField number = ClipboardText.field("");
    private final Label present = Controls.paragraph("", Styles.TEXT_MUTED);

    GoalRow(Measure measure, Relation comparison, String value, Runnable changed) {
        getStyleClass().add("flow");
        subject.valueProperty().subscribe(this::offerMethods);
        subject.setValue(subjectOf(measure));
        method.setValue(measure);
        relation.setValue(comparison);
        // A box's own width changes once its list has been open, which would put the rows out of line.
        subject.setPrefWidth(320);
        method.setPrefWidth(150);
        relation.setPrefWidth(105);
        number.setId("goal-number");
        number.setText(value);
        number.setPrefColumnCount(4);
        present.setId("goal-now");
        present.maxWidthProperty().bind(widthProperty());
        subject.setAccessibleText("What the goal measures");
        method.setAccessibleText("The method whose answer is measured");
        relation.setAccessibleText("The comparison");
        number.setAccessibleText("The goal's number");
        getChildren()
                .addAll(
                        subject,
                        Controls.shownWhen(
                                method,
                                method.valueProperty()
                                        .map(Measure.OfMethod.class::isInstance)
                                        .orElse(true)),
                        relation,
                        number,
                        present);
        Stream.<ObservableValue<?>>of(method.valueProperty(), relation.valueProperty(), number.textProperty())
                .forEach(source -> source.subscribe((was, now) -> {
                    if (method.getValue() != null) {
                        changed.run();
                    }
                }));
    }

    private static String subjectOf(Measure measure) {
        return measure instanceof Measure.OfMethod known ? known.metric().heading() : measure.label(MoveRule.PAPER);
    }

    /** The chosen method stays, if the new subject has it. */
    private void offerMethods(String chosen) {
        List<Measure> offered = MEASURES.stream()
                .filter(measure -> subjectOf(measure).equals(chosen))
                .toList();
        String before = method.getConverter().toString(method.getValue());
        method.getItems().setAll(offered);
        method.setValue(offered.stream()
                .filter(measure -> method.getConverter().toString(measure).equals(before))
                .findFirst()
                .orElse(offered.get(0)));
    }

    /** Throws {@link InputException} while the number cannot be read. */
    Goal goal() {
        try {
            return new Goal(method.getValue(), relation.getValue(), Numbers.parse(number.getText()));
        } catch (InputException problem) {
            throw problem.at(subject.getValue());
        }
    }

    boolean lacksNumber() {
        return number.getText().isBlank();
    }

    /** Until it has a number, a goal that is never met, so that its measure can be shown. */
    Goal goalSoFar() {
        try {
            return goal();
        } catch (InputException noNumber) {
            return new Goal(method.getValue(), Relation.BELOW, 0);
        }
    }

    void show(GoalResult result) {
        present.setText(
                result.value().isPresent()
                        ? "now " + result.valueText()
                        : result.failure().isEmpty() ? "now …" : "no value: " + result.failure());
    }
}
