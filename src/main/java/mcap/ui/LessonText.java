package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mcap.io.Resources;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lesson.TextBlock;
import mcap.model.Scenario;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A lesson's text, with its hints and answers folded, and a button for each further scenario. */
final class LessonText extends VBox {
    private static final double INDENT = 22;

    static {
        javafx.scene.text.Font.loadFont(
                Resources.url("assets/fonts/Inter-Italic.otf").toExternalForm(), 14);
    }

    private final List<TextBlock> blocks;
    private final Consumer<Scenario> load;
    private final Consumer<Node> reveal;
    private final Map<Integer, BooleanProperty> unfolded = new HashMap<>();
    private final ReadOnlyStringWrapper shownText = new ReadOnlyStringWrapper();
    private int buttons;

    /** {@code reveal} gets each part that the reader unfolds. */
    LessonText(List<TextBlock> blocks, Consumer<Scenario> load, Consumer<Node> reveal) {
        this.reveal = reveal;
        this.blocks = blocks;
        this.load = load;
        getStyleClass().addAll("stack", "prose");
        addBlocks(this, 0, blocks.size(), 0);
        updateShownText();
    }

    /** The text without what is folded, for a screen reader. */
    ReadOnlyStringProperty shownTextProperty() {
        return shownText.getReadOnlyProperty();
    }

    void foldAll() {
        unfolded.values().forEach(open -> open.set(false));
    }

    private void updateShownText() {
        StringJoiner text = new StringJoiner("\n");
        int index = 0;
        while (index < blocks.size()) {
            TextBlock block = blocks.get(index);
            text.add(block.text());
            BooleanProperty open = unfolded.get(index);
            index += open == null || open.get() ? 1 : 1 + block.folded();
        }
        shownText.set(text.toString());
    }

    /** The parent is indented for so many lists already. */
    private void addBlocks(VBox parent, int from, int to, int lists) {
        for (int index = from; index < to; index += 1 + blocks.get(index).folded()) {
            TextBlock block = blocks.get(index);
            Region content = block.folded() > 0 ? fold(index) : block.opens().isPresent() ? button(block) : flow(block);
            content.setPrefWidth(0);
            content.setMinWidth(0);
            content.setMaxWidth(Double.MAX_VALUE);
            Label marker = Controls.label(block.marker());
            marker.setPrefWidth(INDENT * (block.depth() - lists));
            marker.setAlignment(Pos.TOP_RIGHT);
            marker.setPadding(new Insets(0, block.depth() > lists ? 6 : 0, 0, 0));
            parent.getChildren().add(Controls.between(marker, content, null));
        }
    }

    private Region fold(int index) {
        TextBlock heading = blocks.get(index);
        BooleanProperty open = new SimpleBooleanProperty();
        unfolded.put(index, open);
        VBox part = Controls.column();
        Button toggle =
                wrapping(Controls.button("fold-" + unfolded.size(), heading.text(), "Show or hide this part", () -> {
                    open.set(!open.get());
                    if (open.get()) {
                        reveal.accept(part);
                    }
                }));
        toggle.setAlignment(Pos.CENTER_LEFT);
        open.subscribe(shown -> toggle.setGraphic(new FontIcon(shown ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        open.subscribe((was, now) -> updateShownText());
        VBox body = Controls.shownWhen(Controls.column(), open);
        addBlocks(body, index + 1, index + 1 + heading.folded(), heading.depth());
        part.getChildren().addAll(toggle, body);
        return part;
    }

    private Region button(TextBlock block) {
        Scenario scenario = block.opens().orElseThrow();
        buttons++;
        Button button = Controls.button(
                "lesson-scenario-" + buttons,
                block.text(),
                "Load this scenario; the lesson stays open",
                () -> load.accept(scenario));
        return wrapping(Controls.styled(button, Styles.ACCENT, Styles.BUTTON_OUTLINED));
    }

    private static Button wrapping(Button button) {
        button.setWrapText(true);
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setMinHeight(Region.USE_PREF_SIZE);
        return button;
    }

    private static Region flow(TextBlock block) {
        TextFlow flow = new TextFlow();
        for (Lesson.Span span : block.spans()) {
            Text text = new Text(Numbers.unbroken(span.text()).replace(" = ", "\u00a0=\u00a0"));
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
        return flow;
    }
}
