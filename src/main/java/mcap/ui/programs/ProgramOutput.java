package mcap.ui.programs;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import mcap.external.ProgramReport;
import mcap.ui.kit.Controls;

/** What a program's run has to tell: its failure, and the end of its standard error. It takes no room if there is neither. */
public final class ProgramOutput extends VBox {
    private final Label problem = Controls.paragraph("", Styles.DANGER, "program-problem");
    private final TextArea errors = Controls.styled(Controls.growing(new TextArea()), Styles.SMALL, "program-errors");
    private final Label heading = Controls.labelFor("", errors);

    private Optional<ProgramReport> shown = Optional.empty();

    public ProgramOutput() {
        super(4);
        errors.setEditable(false);
        errors.setWrapText(true);
        errors.setPrefRowCount(8);
        errors.setPrefColumnCount(10);
        errors.setMinHeight(56);
        ObservableValue<Boolean> wrote = errors.textProperty().isNotEmpty();
        getChildren()
                .addAll(
                        Controls.shownWhen(problem, problem.textProperty().isNotEmpty()),
                        Controls.shownWhen(heading, wrote),
                        Controls.shownWhen(errors, wrote));
        Controls.shownWhen(this, problem.visibleProperty().or(errors.visibleProperty()));
    }

    public void show(Optional<ProgramReport> report) {
        if (report.equals(shown)) {
            return;
        }
        shown = report;
        problem.setText(report.flatMap(ProgramReport::problem).orElse(""));
        heading.setText(report.map(known -> "Standard error of " + known.name()).orElse(""));
        errors.setText(report.map(known -> String.join("\n", known.errors())).orElse(""));
        errors.setScrollTop(0);
        // The cause of a crash is on the last line. The area can scroll there only once it has been laid out.
        Platform.runLater(() -> {
            errors.applyCss();
            Optional.ofNullable(getScene()).ifPresent(scene -> scene.getRoot().layout());
            errors.setScrollTop(Double.MAX_VALUE);
        });
    }
}
