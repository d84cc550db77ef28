package mcap.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import mcap.io.OperatingSystem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's one style. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A muted label that names a control, for the eye and for a screen reader. */
    public static Label labelFor(String text, Node control) {
        Label label = label(text, Styles.TEXT_MUTED);
        label.setLabelFor(control);
        return label;
    }

    public static Button button(String id, String text, String help, Runnable action) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return explained(button, help);
    }

    public static Button iconButton(String id, Ikon icon, String help, Runnable action) {
        Button button = styled(button(id, "", help, action), Styles.BUTTON_ICON);
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(button.getAccessibleHelp());
        return button;
    }

    /** A menu item whose text is taken literally, since it may be a user's. */
    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <T> ComboBox<T> choice(String id, List<T> items, Function<T, String> name) {
        ComboBox<T> box = new SteadyChoice<>(items);
        box.setId(id);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        });
        box.setVisibleRowCount(14);
        box.getSelectionModel().selectFirst();
        return box;
    }

    public static CheckBox check(String id, String text, String help) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setMinWidth(Region.USE_PREF_SIZE);
        return explained(box, help);
    }

    /**
     * A tooltip is a whole window, so it is made only when the pointer first comes. Shortcuts are written with Ctrl, and
     * shown as this system names them.
     */
    public static <C extends Control> C explained(C control, String hint) {
        String help = OperatingSystem.current().keyNames(hint);
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(help));
            }
        });
        control.setAccessibleHelp(help);
        return control;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(javafx.util.Duration.millis(400));
        tooltip.setShowDuration(javafx.util.Duration.seconds(20));
        return tooltip;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /**
     * A row whose middle wraps, and takes the room that its ends leave. In an HBox, JavaFX 25 would make it as high as the
     * middle is at its preferred width.
     */
    public static BorderPane between(@Nullable Node left, Node middle, @Nullable Node right) {
        return new BorderPane(middle, null, right, null, left);
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "stack");
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Takes the room that is left in its row or column. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Shows the node, and gives it room, only while the condition holds. */
    public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Gives a region the pseudo-class {@code narrow} while it is less wide than this. */
    public static void narrowBelow(double width, Region region) {
        region.widthProperty()
                .subscribe((was, now) -> region.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("narrow"), now.doubleValue() < width));
    }

    /** What an empty view says: what it is for, and what to do next. */
    public static VBox invitation(String heading, String text, Node... actions) {
        HBox buttons = row(actions);
        buttons.setFillHeight(false);
        return styled(
                column(paragraph(heading, Styles.TITLE_3), paragraph(text, Styles.TEXT_MUTED), buttons), "invitation");
    }

    /** Runs now, and whenever one of the sources changes. */
    public static void follow(Runnable update, ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.subscribe((was, now) -> update.run());
        }
        update.run();
    }
}
