package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mcap.model.Cap;
import mcap.model.PlaceKey;
import mcap.ui.kit.PictureView;

/**
 * Carries out the instructions of a lesson with the mouse and the keys. A control is found by the words that the lesson
 * puts in bold, as a student would find it.
 */
final class LessonInstructions {
    private static final String BOLD = "\\*\\*([^*]+)\\*\\*";
    private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";
    private static final Pattern JOINT = Pattern.compile("^(?:[.,] ?| |$)(?:and |then )?");

    private final WindowCase robot;
    private final Map<String, Consumer<MatchResult>> clauses = new LinkedHashMap<>();

    LessonInstructions(WindowCase robot) {
        this.robot = robot;
        clauses.put("in the menu " + BOLD + ", choose " + BOLD, said -> chooseInMenu(said.group(1), said.group(2)));
        clauses.put("(?:in|open|press) " + BOLD, said -> click(button(said.group(1))));
        clauses.put(
                "switch (on|off) " + BOLD + "(?:, which [^.]*)?",
                said -> turn(said.group(2), said.group(1).equals("on")));
        clauses.put("again", said -> {});
        clauses.put("read (?:the column )?" + BOLD, said -> assertThat(screen()).contains(said.group(1)));
        clauses.put(
                "set " + BOLD + " to " + NUMBER + " for (?:CAP (\\w)|every CAP)",
                said -> setCells(said.group(1), said.group(2), Optional.ofNullable(said.group(3))));
        clauses.put(
                "set " + BOLD + " to (?:" + BOLD + "|" + NUMBER + "|([^,.]+))",
                said -> set(
                        said.group(1),
                        Stream.of(said.group(2), said.group(3), said.group(4))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()));
        clauses.put("set the chance beside " + BOLD + " to (\\d+%)", said -> setChance(said.group(1), said.group(2)));
        clauses.put(
                "drag " + BOLD + " to " + NUMBER + "(?:, the highest)?", said -> slide(said.group(1), said.group(2)));
        clauses.put("drag (u\\d) to the card " + BOLD, said -> dragToCard(said.group(1), said.group(2)));
        clauses.put("click (u\\d|CAP \\w)", said -> clickOnMap(said.group(1)));
        clauses.put("click the bar " + BOLD, said -> clickBar(said.group(1)));
        clauses.put("rest the pointer on the bar " + BOLD, said -> robot.moveTo(painted("#options", said.group(1))));
        clauses.put(
                "click the row " + BOLD,
                said -> click(find(TableCell.class, cell -> said.group(1).equals(cell.getText()), said.group(1))));
        clauses.put(
                "click the last row of the list",
                said -> click(find(
                        TableCell.class,
                        cell -> cell.getIndex()
                                == cell.getTableView().getItems().size() - 1,
                        "a last row")));
        clauses.put(
                "wait until the caption says " + BOLD,
                said -> assertThat(robot.narration()).startsWith(said.group(1)));
        clauses.put("press Page Up until the caption says " + BOLD, said -> goBackTo(said.group(1)));
    }

    /** Carries out a sentence if it is an instruction from its first word to its last, and tells whether it was. */
    boolean follow(String sentence) {
        List<Runnable> actions = new ArrayList<>();
        String rest = Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
        while (!rest.isEmpty()) {
            int length = rest.length();
            for (Map.Entry<String, Consumer<MatchResult>> clause : clauses.entrySet()) {
                Matcher said = Pattern.compile(clause.getKey()).matcher(rest);
                if (said.lookingAt()) {
                    actions.add(() -> clause.getValue().accept(said));
                    rest = JOINT.matcher(rest.substring(said.end())).replaceFirst("");
                    break;
                }
            }
            if (rest.length() == length) {
                return false;
            }
        }
        for (Runnable action : actions) {
            action.run();
            settle();
        }
        return true;
    }

    /** All that can be read outside the lesson's panel, with the tip of the option bar that the pointer rests on. */
    String screen() {
        return robot.ask(() -> ScreenText.of(root(), node -> "lesson".equals(node.getId()))
                + ScreenText.nodes(root())
                        .filter(node -> "options".equals(node.getId()) && node.isHover())
                        .flatMap(node -> node.getProperties().values().stream())
                        .map(tip -> tip instanceof Tooltip shown ? " " + ScreenText.plain(shown.getText()) : "")
                        .collect(Collectors.joining()));
    }

    /** Waits for all work, and lets the run play until it stops. */
    void settle() {
        robot.until(() -> {
            // A page asks for its result when it is laid out.
            root().applyCss();
            root().layout();
            return robot.state.jobs().busyProperty().get().isEmpty();
        });
        robot.interactNoWait(() -> {
            while (robot.state.playback().animatingProperty().get()) {
                robot.state.playback().tick(10);
            }
            root().applyCss();
            root().layout();
        });
    }

    void click(Node node) {
        robot.clickOn(inSight(node));
    }

    void clickOnMap(String name) {
        robot.clickOn(robot.onMap(PlaceKey.places(robot.scenario()).stream()
                .filter(place -> PlaceKey.of(place).label().equals(name))
                .findFirst()
                .orElseThrow()));
    }

    void clickBar(String option) {
        robot.clickOn(painted("#options", option));
    }

    /** Drags the thumb a little way, and goes the rest with the arrow keys, watching the value beside the slider. */
    void slide(String name, String value) {
        Label label = find(Label.class, found -> name.equals(found.getText()) && after(found) instanceof Slider, name);
        Slider slider = (Slider) after(label);
        DoubleSupplier off = () ->
                Double.parseDouble(((Label) after(slider)).getText().split(" ", -1)[0]) - Double.parseDouble(value);
        robot.drag(inSight(slider.lookup(".thumb"))).dropBy(-8 * Math.signum(robot.ask(off::getAsDouble)), 0);
        robot.interactNoWait(() -> {
            for (int presses = 0; off.getAsDouble() != 0 && presses < 200; presses++) {
                KeyCode key = off.getAsDouble() > 0 ? KeyCode.LEFT : KeyCode.RIGHT;
                slider.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
            }
        });
        assertThat(robot.ask(off::getAsDouble))
                .as("how far %s is from %s", name, value)
                .isZero();
        settle();
    }

    private ButtonBase button(String name) {
        return find(ButtonBase.class, found -> name.equals(found.getText()) && !found.isDisabled(), name);
    }

    private void turn(String name, boolean on) {
        ButtonBase button = button(name);
        click(button);
        assertThat(robot.ask(
                        () -> button instanceof CheckBox box ? box.isSelected() : ((ToggleButton) button).isSelected()))
                .as(name)
                .isEqualTo(on);
    }

    private void chooseInMenu(String menu, String item) {
        robot.clickOn("_" + menu)
                .clickOn((Node node) -> node instanceof Label label
                        && label.getText() != null
                        && label.getText().startsWith(item));
    }

    /** The control that has this label, or else the only cell under this heading. */
    private void set(String name, String value) {
        Label label = find(
                Label.class,
                found -> name.equals(found.getLabelFor() == null ? found.getAccessibleText() : found.getText()),
                name);
        if (label.getLabelFor() == null) {
            assertThat(cells(name)).as("the cells under %s", name).hasSize(1);
            setCells(name, value, Optional.empty());
        } else if (label.getLabelFor() instanceof TextField field) {
            click(field);
            robot.shortcut(KeyCode.A);
            robot.write(value).type(KeyCode.ENTER);
        } else {
            choose(label.getLabelFor().lookup(".combo-box"), value);
        }
    }

    private void setChance(String rule, String chance) {
        choose(
                after(find(
                        ComboBox.class, box -> ScreenText.of(box, node -> false).startsWith(rule), rule)),
                chance);
    }

    private void choose(Node box, String value) {
        click(box);
        robot.clickOn((Node node) -> node instanceof ListCell<?> cell
                && cell.getScene() != box.getScene()
                && cell.getScene().getWindow().isShowing()
                && (value.equals(cell.getText())
                        || String.valueOf(cell.getText()).startsWith(value + " ×")));
    }

    private void setCells(String heading, String value, Optional<String> cap) {
        List<Cap> caps = robot.scenario().caps();
        for (int row = 0; row < caps.size(); row++) {
            if (cap.map(caps.get(row).id()::equals).orElse(true)) {
                click(cells(heading).get(row));
                robot.write(value).type(KeyCode.ENTER);
            }
        }
    }

    private List<Node> cells(String heading) {
        return robot.ask(() -> ScreenText.nodes(root())
                .filter(node -> node instanceof TableCell<?, ?> cell
                        && !cell.isEmpty()
                        && heading.equals(cell.getTableColumn().getGraphic().getAccessibleText()))
                .sorted(Comparator.comparingInt(cell -> ((TableCell<?, ?>) cell).getIndex()))
                .toList());
    }

    private void dragToCard(String user, String card) {
        robot.drag(painted("#shares", user)).dropTo(painted("#shares", card));
    }

    private void goBackTo(String step) {
        for (int presses = 0; !robot.narration().startsWith(step + " "); presses++) {
            assertThat(presses).as("presses of Page Up").isLessThan(10);
            robot.type(KeyCode.PAGE_UP);
        }
    }

    /** Where on the screen a picture has written this. */
    private Point2D painted(String picture, String text) {
        PictureView view = inSight(robot.ask(() -> (PictureView) root().lookup(picture)));
        return robot.ask(() -> {
            Rectangle2D box = ScreenText.words(view).stream()
                    .filter(word -> word.text().equals(text))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(picture + " does not show " + text))
                    .box();
            return view.localToScreen(
                    view.getInsets().getLeft() + box.getCenterX(),
                    view.getInsets().getTop() + box.getCenterY());
        });
    }

    private <T> T find(Class<T> kind, Predicate<T> wanted, String name) {
        return robot.ask(() -> ScreenText.nodes(root())
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .filter(wanted)
                        .findFirst())
                .orElseThrow(() -> new AssertionError("The window shows no " + kind.getSimpleName() + " for " + name));
    }

    /** Scrolls to a node, as a student would. */
    private <T extends Node> T inSight(T node) {
        robot.interactNoWait(() -> {
            for (Node above = node.getParent(); above != null; above = above.getParent()) {
                if (above instanceof ScrollPane pane) {
                    Node content = pane.getContent();
                    double hidden = content.getLayoutBounds().getHeight()
                            - pane.getViewportBounds().getHeight();
                    double middle = content.sceneToLocal(node.localToScene(node.getLayoutBounds()))
                            .getCenterY();
                    pane.setVvalue(
                            hidden <= 0
                                    ? 0
                                    : Math.max(
                                            0,
                                            Math.min(
                                                    1,
                                                    (middle
                                                                    - pane.getViewportBounds()
                                                                                    .getHeight()
                                                                            / 2)
                                                            / hidden)));
                    root().layout();
                }
            }
        });
        return node;
    }

    private static Node after(Node node) {
        List<Node> row = node.getParent().getChildrenUnmodifiable();
        return row.get(Math.min(row.size() - 1, row.indexOf(node) + 1));
    }

    private Parent root() {
        return robot.stage.getScene().getRoot();
    }
}
