package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mcap.io.Resources;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import org.kordamp.ikonli.feather.Feather;

/** A lesson's goals and text beside the live app. */
final class LessonPanel extends VBox {
    private static final double WIDTH = 310;
    private static final double INDENT = 22;

    static {
        javafx.scene.text.Font.loadFont(
                Resources.url("assets/fonts/Inter-Italic.otf").toExternalForm(), 14);
    }

    private final boolean hasGoals;

    LessonPanel(Lesson lesson, UiContext context, boolean large, Consumer<Lesson> teach, Runnable close) {
        hasGoals = lesson.exercise().isPresent();
        setId("lesson");
        getStyleClass().add("sidebar");
        setPrefWidth(large ? 1.3 * WIDTH : WIDTH);
        setMinWidth(getPrefWidth());
        Label title = Controls.growing(Controls.paragraph(lesson.title(), Styles.TITLE_4));
        title.setMaxWidth(Double.MAX_VALUE);
        VBox text = Controls.styled(Controls.column(), "prose", "padded", large ? "large" : "usual");
        lesson.blocks().forEach(block -> text.getChildren().add(render(block)));
        ScrollPane page = Controls.growing(Controls.scrolling(text));
        page.setFocusTraversable(true);
        page.setAccessibleText(
                lesson.blocks().stream().map(Lesson.TextBlock::text).collect(Collectors.joining("\n")));
        HBox actions = Controls.styled(
                Controls.row(
                        Controls.button(
                                "restart-lesson",
                                "Start over",
                                "Load the lesson's scenario again",
                                () -> teach.accept(lesson)),
                        Controls.spacer()),
                "heading-row");
        (hasGoals ? Lessons.exercises() : Lessons.builtIn())
                .stream()
                        .dropWhile(other -> !other.equals(lesson))
                        .skip(1)
                        .findFirst()
                        .ifPresent(next -> actions.getChildren()
                                .add(Controls.button(
                                        "next-lesson",
                                        hasGoals ? "Next exercise" : "Next lesson",
                                        next.title(),
                                        () -> teach.accept(next))));
        getChildren()
                .addAll(
                        Controls.styled(
                                Controls.row(
                                        title,
                                        Controls.styled(
                                                Controls.iconButton(
                                                        "close-lesson", Feather.X, "Close the lesson", close),
                                                Styles.FLAT)),
                                "heading-row",
                                "ruled"),
                        page,
                        actions);
        lesson.exercise().ifPresent(exercise -> text.getChildren().add(0, new GoalsPanel(exercise, context)));
    }

    boolean hasGoals() {
        return hasGoals;
    }

    private static Node render(Lesson.TextBlock block) {
        TextFlow flow = Controls.growing(new TextFlow());
        flow.setPrefWidth(0);
        for (Lesson.Span span : block.spans()) {
            Text text = new Text(Numbers.unbroken(span.text()));
            if (block.kind() == Lesson.BlockKind.HEADING) {
                text.getStyleClass().add("panel-title");
            } else if (span.bold()) {
                text.getStyleClass().add(Styles.TEXT_BOLD);
            }
            if (span.code()) {
                text.getStyleClass().add("code");
            }
            if (span.italic()) {
                text.getStyleClass().add(Styles.TEXT_ITALIC);
            }
            flow.getChildren().add(text);
        }
        Label marker = Controls.label(block.marker());
        marker.setPrefWidth(INDENT * block.depth());
        marker.setAlignment(Pos.TOP_RIGHT);
        marker.setPadding(new Insets(0, block.depth() > 0 ? 6 : 0, 0, 0));
        return new HBox(marker, flow);
    }
}
