package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.ui.exercise.AnswerBox;
import mcap.ui.exercise.GoalsPanel;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import org.kordamp.ikonli.feather.Feather;

/** A lesson's goals and text beside the live app. */
final class LessonPanel extends VBox {

    private static final double LEAST_WIDTH = 240;

    private final LessonText text;
    private final ScrollPane page;

    LessonPanel(OpenLesson open, UiContext context, LessonCommands commands) {

        Lesson lesson = open.lesson();
        setId("lesson");
        getStyleClass().add("sidebar");

        setMinWidth(LEAST_WIDTH);
        Label title = Controls.paragraph(lesson.title(), Styles.TITLE_4);
        Button close = Controls.styled(
                Controls.iconButton("close-lesson", Feather.X, "Close the lesson", commands::close), Styles.FLAT);
        text = new LessonText(lesson.blocks(), scenario -> commands.show(open, scenario));
        VBox content = Controls.styled(Controls.column(text), "padded");
        VBox heading = Controls.growing(new VBox(title));
        FlowPane actions = Controls.styled(new FlowPane(), "flow", "heading-row");
        lesson.exercise().ifPresent(exercise -> {
            GoalsPanel goals = new GoalsPanel(exercise, context);
            heading.getChildren().add(goals.standing());
            content.getChildren().add(0, goals);
            content.getChildren().add(new AnswerBox(exercise, context.state().document()));
            actions.getChildren()
                    .add(Controls.styled(
                            Controls.button(
                                    "hand-in",
                                    "Hand in…",
                                    "Save your scenario and your answer as a file for your teacher",
                                    () -> commands.handIn(
                                            lesson, goals.standing().getText())),
                            Styles.ACCENT,
                            Styles.SMALL));
        });
        actions.getChildren()
                .add(Controls.styled(
                        Controls.button(
                                "restart-lesson",
                                "Start over",
                                "Load the lesson's scenario again",
                                () -> commands.teach(open)),
                        Styles.SMALL));
        following(open)
                .ifPresent(next -> actions.getChildren()
                        .add(Controls.styled(
                                Controls.button(
                                        "next-lesson",
                                        open.isExercise() ? "Next" : "Next lesson",
                                        next.title(),
                                        () -> commands.teach(OpenLesson.of(next))),
                                Styles.SMALL)));
        page = Controls.growing(Controls.scrolling(content));
        page.setFocusTraversable(true);
        page.accessibleTextProperty().bind(text.shownTextProperty());
        getChildren().addAll(Controls.styled(Controls.row(heading, close), "heading-row", "ruled"), page, actions);
    }

    /** Back to the top, with the hints and answers folded. */
    void rewind() {
        text.foldAll();
        page.setVvalue(0);
    }

    private static Optional<Lesson> following(OpenLesson open) {
        return (open.isExercise() ? Lessons.exercises() : Lessons.builtIn())
                .stream()
                        .dropWhile(other -> !other.equals(open.lesson()))
                        .skip(1)
                        .findFirst();
    }
}
