package mcap.ui.exercise;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import mcap.exercise.Changeable;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;

/** One thing that students may change, in the editor: what it is, its bounds if any, and its present value. */
final class ChangeRow extends FlowPane {
    private final ComboBox<Changeable> what = Controls.choice("change-what", Changeable.ALL, ChangeRow::name);
    private final TextField least = bound("change-least", "The lower bound");
    private final TextField most = bound("change-most", "The upper bound");
    private final Label present = Controls.label("", Styles.TEXT_MUTED);

    ChangeRow(Changeable shown, Runnable changed) {
        getStyleClass().add("flow");
        what.setValue(shown.withoutBounds());
        what.setAccessibleText("What may change");
        shown.bounds().ifPresent(bounds -> {
            least.setText(Numbers.exact(bounds.low()));
            most.setText(Numbers.exact(bounds.high()));
        });
        present.setId("change-now");
        HBox bounds = Controls.row(Controls.labelFor("between", least), least, Controls.labelFor("and", most), most);
        getChildren()
                .addAll(what, Controls.shownWhen(bounds, what.valueProperty().map(Changeable::takesBounds)), present);
        Stream.<ObservableValue<?>>of(what.valueProperty(), least.textProperty(), most.textProperty())
                .forEach(source -> source.subscribe((was, now) -> changed.run()));
    }

    private static String name(Changeable what) {
        String words = what.parameter()
                .map(parameter -> "change " + parameter.heading())
                .orElse(what.permission());
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static TextField bound(String id, String name) {
        TextField field = ClipboardText.field("");
        field.setId(id);
        field.setPromptText("any");
        field.setAccessibleText(name);
        field.setPrefColumnCount(4);
        return field;
    }

    /** Throws {@link InputException} while the bounds cannot be read. */
    Changeable changeable() {
        Changeable chosen = what.getValue();
        if (!chosen.takesBounds()
                || (least.getText().isBlank() && most.getText().isBlank())) {
            return chosen;
        }
        try {
            if (least.getText().isBlank() || most.getText().isBlank()) {
                throw new InputException("give both bounds, or neither");
            }
            return chosen.within(Numbers.parse(least.getText()), Numbers.parse(most.getText()));
        } catch (InputException problem) {
            throw problem.at(chosen.label());
        }
    }

    void show(Scenario scenario) {
        String value = what.getValue().valueIn(scenario);
        present.setText(value.isEmpty() ? "" : "now " + value);
    }
}
