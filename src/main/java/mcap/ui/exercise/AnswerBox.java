package mcap.ui.exercise;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import mcap.exercise.Exercise;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PendingEdit;
import mcap.ui.state.Document;

/** An exercise's written answer, which is kept as the scenario's notes. What is typed in one go undoes as one. */
public final class AnswerBox extends VBox {
    private Subscription following = Subscription.EMPTY;
    private boolean syncing;

    public AnswerBox(Exercise exercise, Document document) {
        TextArea box = ClipboardText.area("");
        box.setId("answer");
        box.setWrapText(true);
        box.setPrefRowCount(4);
        box.setPrefColumnCount(1);
        Label title = Controls.paragraph("Your answer in words", "panel-title");
        title.setLabelFor(box);
        getStyleClass().add("stack");
        getChildren().addAll(title, box);
        box.textProperty().subscribe((was, typed) -> {
            if (!syncing) {
                document.preview(scenario -> exercise.withAnswer(scenario, typed));
            }
        });
        PendingEdit.watch(box, document::commit);
        sceneProperty().subscribe(scene -> {
            following.unsubscribe();
            if (scene != null) {
                following = document.scenarioProperty().subscribe(scenario -> {
                    String answer = exercise.answerIn(scenario);
                    // What counts as no answer, such as a first space, may still be typed.
                    if (!answer.equals(exercise.answerIn(exercise.withAnswer(scenario, box.getText())))) {
                        syncing = true;
                        box.setText(answer);
                        syncing = false;
                    }
                });
            }
        });
    }
}
