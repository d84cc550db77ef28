package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Bounds;
import javafx.scene.Node;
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
    private static final double MARGIN = 8;

    /** Scrolled further than this, the first goal begins to leave the page. */
    private static final double FIRST_GOAL_TOP = 48;

    private final LessonText text;
    private final VBox content = Controls.styled(Controls.column(), "padded");
    private final ScrollPane page = Controls.styled(Controls.growing(Controls.scrolling(content)), "ruled");

    LessonPanel(OpenLesson open, UiContext context, LessonCommands commands) {

        Lesson lesson = open.lesson();
        setId("lesson");
        getStyleClass().add("sidebar");

        setMinWidth(LEAST_WIDTH);
        Label title = Controls.paragraph(lesson.title(), Styles.TITLE_4);
        Button close = Controls.styled(
                Controls.iconButton(
                        "close-lesson",
                        Feather.X,
                        open.isExercise()
                                ? "Close the exercise. Choose it again to go on with your work."
                                : "Close the lesson",
                        commands::close),
                Styles.FLAT);
        text = new LessonText(lesson.blocks(), scenario -> commands.show(open, scenario), this::reveal);
        content.getChildren().add(text);
        VBox heading = Controls.growing(new VBox(title));
        FlowPane actions = Controls.styled(new FlowPane(), "flow", "heading-row");
        lesson.exercise().ifPresent(exercise -> {
            GoalsPanel goals = new GoalsPanel(exercise, context);
            Label whose = Controls.paragraph("", Styles.ACCENT);
            whose.setId("whose-work");
            whose.textProperty().bind(commands.whoseWork());
            BooleanBinding scrolled = Bindings.createBooleanBinding(
                    () -> scrolledBy() > FIRST_GOAL_TOP, page.vvalueProperty(), content.heightProperty());
            heading.getChildren()
                    .addAll(
                            goals.standing(),
                            Controls.shownWhen(
                                    goals.firstMissed(),
                                    scrolled.and(
                                            goals.firstMissed().textProperty().isNotEmpty())),
                            Controls.shownWhen(whose, whose.textProperty().isNotEmpty()));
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

        page.setFocusTraversable(true);
        page.accessibleTextProperty().bind(text.shownTextProperty());
        getChildren().addAll(Controls.styled(Controls.row(heading, close), "heading-row", "ruled"), page, actions);
    }

    /** Back to the top, with the hints and answers folded. */
    void rewind() {
        text.foldAll();
        page.setVvalue(0);
    }

    /** Scrolls to an exercise's box for the written answer, which is last on the page. */
    void revealAnswer() {
        page.setVvalue(page.getVmax());
    }

    /** Scrolls down until all of a part is in sight, or else its beginning. */
    private void reveal(Node part) {
        // Twice, since scrolling can add a line to the heading, which shortens the page.
        for (int pass = 0; pass < 2; pass++) {
            applyCss();
            layout();
            Bounds place = content.sceneToLocal(part.localToScene(part.getLayoutBounds()));
            double top = Math.min(
                    place.getMinY(),
                    place.getMaxY() + MARGIN - page.getViewportBounds().getHeight());
            if (top > scrolledBy() && hiddenHeight() > 0) {
                page.setVvalue(Math.min(1, top / hiddenHeight()));
            }
        }
    }

    private double scrolledBy() {
        return page.getVvalue() * hiddenHeight();
    }

    private double hiddenHeight() {
        return Math.max(0, content.getHeight() - page.getViewportBounds().getHeight());
    }

    private static Optional<Lesson> following(OpenLesson open) {
        return (open.isExercise() ? Lessons.exercises() : Lessons.builtIn())
                .stream()
                        .dropWhile(other -> !other.equals(open.lesson()))
                        .skip(1)
                        .findFirst();
    }
}
