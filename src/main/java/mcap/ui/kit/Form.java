package mcap.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mcap.text.InputException;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.StyleClassValidationDecoration;

/** Labelled fields with ControlsFX validation. The first complaint is spelled out beneath them. */
public final class Form extends VBox {
    private final GridPane grid = Controls.styled(new GridPane(), "form");
    private final ValidationSupport validation = new ValidationSupport();

    private final Label complaint = Controls.paragraph("", Styles.DANGER, "complaint");
    private final List<Supplier<Optional<String>>> checks = new ArrayList<>();
    private final BooleanBinding invalid = complaint.textProperty().isNotEmpty();
    private boolean checkPending;

    public Form() {
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), fields);
        validation.setValidationDecorator(new StyleClassValidationDecoration("invalid", "invalid"));
        getStyleClass().add("stack");

        getChildren().addAll(grid, complaint);
    }

    public BooleanExpression invalidProperty() {
        return invalid;
    }

    ObservableValue<String> complaintProperty() {
        return complaint.textProperty();
    }

    /** Whether it is valid this instant; the property may be an event behind. */
    public boolean isValid() {
        if (checkPending) {
            check();
        }
        return !invalid.get();
    }

    public <R extends Region> R add(String label, R control) {
        Label name = Controls.labelFor(label, control);
        control.setMaxWidth(Double.MAX_VALUE);

        grid.addRow(grid.getRowCount(), name, control);
        return control;
    }

    /** A text field whose check throws {@link InputException} with the reason for refusing the text. */
    public TextField field(String id, String label, String text, Consumer<String> check) {
        TextField field = add(label, ClipboardText.field(text));
        field.setId(id);
        field.setPrefColumnCount(6);
        Supplier<Optional<String>> reason =
                () -> refusal(() -> check.accept(field.getText())).map(cause -> label + ": " + cause);

        checks.add(reason);
        validation.registerValidator(
                field,
                false,
                (Control control, String typed) -> reason.get()
                        .map(cause -> ValidationResult.fromError(control, cause))
                        .orElseGet(ValidationResult::new));
        Controls.follow(this::checkSoon, field.textProperty());
        return field;
    }

    /** A check on the whole form, which runs once the earlier checks pass, when a field or one of these changes. */
    public void rule(Runnable check, ObservableValue<?>... sources) {
        checks.add(() -> refusal(check));
        Controls.follow(this::checkSoon, sources);
    }

    /** Later, so that fields that are filled together are checked once. */
    private void checkSoon() {
        if (!checkPending) {
            checkPending = true;
            Platform.runLater(this::isValid);
        }
    }

    private void check() {
        checkPending = false;
        Optional<String> first = Optional.empty();
        for (int index = 0; index < checks.size() && first.isEmpty(); index++) {
            first = checks.get(index).get();
        }
        complaint.setText(first.orElse(""));
    }

    private static Optional<String> refusal(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (InputException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }
}
