package mcap.ui;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mcap.draw.Theme;
import mcap.ui.kit.Enlarged;
import mcap.ui.kit.LazyPane;
import mcap.ui.kit.PictureView;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.fx.FXGraphics2D;

/**
 * Finds what a window cuts off: a text that is shortened, and a text or a control that no scrolling brings into sight. It also
 * finds a row that is higher than its content, and so pushes the rest away.
 */
final class CutOff {
    private static final double TOLERANCE = 2;

    private final Set<String> found = new TreeSet<>();
    private final List<String> names;

    private CutOff(List<String> names) {
        this.names = names;
    }

    /** @param names texts of the user's own, such as a CAP's name, which a picture may shorten */
    static Set<String> in(Scene scene, List<String> names) {
        for (int pass = 0; pass < 3; pass++) {
            scene.getRoot().applyCss();
            scene.getRoot().layout();
        }
        CutOff search = new CutOff(names);
        search.visit(scene.getRoot());
        return search.found;
    }

    private void visit(Node node) {
        if (!node.isVisible() || node instanceof ScrollBar) {
            return;
        }
        if (node instanceof Text text && !text.getText().isBlank()) {
            checkWhole(text);
            checkInside(text, '"' + text.getText() + '"');
        } else if (node instanceof ButtonBase
                || node instanceof ComboBoxBase
                || node instanceof Slider
                || node instanceof TextInputControl
                || node instanceof TableView
                || node instanceof LazyPane) {
            checkInside(node, describe(node));
        }
        if (node instanceof HBox row) {
            checkHeight(row);
        }
        if (node instanceof PictureView view) {
            view.shownPicture()
                    .ifPresent(picture -> checkPainted(
                            view,
                            view.designSize().getWidth(),
                            view.designSize().getHeight(),
                            graphics -> picture.paint(
                                    graphics,
                                    view.designSize().getWidth(),
                                    view.designSize().getHeight(),
                                    Theme.LIGHT)));
        } else if (node instanceof ChartCanvas canvas) {
            checkPainted(
                    canvas.getParent(),
                    canvas.getWidth(),
                    canvas.getHeight(),
                    graphics -> canvas.getChart()
                            .draw(graphics, new Rectangle2D.Double(0, 0, canvas.getWidth(), canvas.getHeight())));
        }
        // What is typed scrolls inside its field.
        if (node instanceof Parent parent && !(node instanceof TextInputControl)) {
            List.copyOf(parent.getChildrenUnmodifiable()).forEach(this::visit);
        }
    }

    /** JavaFX 25 measures a row's wrapping child at its preferred width, even if the row makes it wider. */
    private void checkHeight(HBox row) {
        double needed = row.getChildren().stream()
                .filter(Node::isManaged)
                .mapToDouble(child -> {
                    // As in every layout, only a child that wraps is measured at a width.
                    double width = child.getContentBias() == Orientation.HORIZONTAL
                            ? child.getLayoutBounds().getWidth()
                            : -1;
                    Insets margin = Objects.requireNonNullElse(HBox.getMargin(child), Insets.EMPTY);
                    return margin.getTop()
                            + Math.max(child.minHeight(width), child.prefHeight(width))
                            + margin.getBottom();
                })
                .max()
                .orElse(0);
        double spare = row.prefHeight(row.getWidth())
                - row.getInsets().getTop()
                - needed
                - row.getInsets().getBottom();
        if (row.getPrefHeight() == Region.USE_COMPUTED_SIZE && spare > TOLERANCE) {
            found.add("a row is too high: " + ScreenText.of(row, node -> false));
        }
    }

    private void checkWhole(Text text) {
        if (text.getParent() instanceof Labeled label
                && label.getText() != null
                && label.getGraphic() != text
                && text.getText().endsWith("...")
                && !label.getText().endsWith("...")) {
            found.add("shortened: \"" + label.getText() + "\" to \"" + text.getText() + '"');
        }
    }

    /** It must lie within each of its parents. Where one scrolls, it must instead be possible to see that one. */
    private void checkInside(Node node, String name) {
        Bounds box = node.localToScene(node.getLayoutBounds());
        if (node instanceof Text text && node.getParent() instanceof TextFlow) {
            // The space at the end of a line may hang over.
            box = new BoundingBox(
                    box.getMinX(),
                    box.getMinY(),
                    Math.max(0, box.getWidth() - 0.3 * text.getFont().getSize() * Enlarged.factorAt(node)),
                    box.getHeight());
        }
        boolean across = true;
        boolean down = true;
        if (node instanceof Region && Math.min(box.getWidth(), box.getHeight()) < 12) {
            found.add("squeezed away: " + name);
        }
        for (Parent parent = node.getParent(); parent != null; parent = parent.getParent()) {
            boolean viewport = parent.getParent() instanceof ScrollPane
                    || (parent.getParent() != null
                            && parent.getParent().getStyleClass().contains("viewport"));
            if (parent instanceof ScrollPane pane) {
                across &= pane.getHbarPolicy() == ScrollPane.ScrollBarPolicy.NEVER;
                down &= pane.getVbarPolicy() == ScrollPane.ScrollBarPolicy.NEVER;
            } else if (parent.getStyleClass().contains("clipped-container")
                    || parent.getStyleClass().contains("column-header-background")) {
                return;
            }
            Bounds room = parent.getParent() == null
                    ? new BoundingBox(
                            0, 0, node.getScene().getWidth(), node.getScene().getHeight())
                    : parent.localToScene(parent.getLayoutBounds());
            if (!viewport
                    && ((across
                                    && (box.getMinX() < room.getMinX() - TOLERANCE
                                            || box.getMaxX() > room.getMaxX() + TOLERANCE))
                            || (down
                                    && (box.getMinY() < room.getMinY() - TOLERANCE
                                            || box.getMaxY() > room.getMaxY() + TOLERANCE)))) {
                found.add("outside " + describe(parent) + ": " + name);
                return;
            }
            if (parent instanceof ScrollPane) {
                box = room;
                across = true;
                down = true;
            }
        }
    }

    private void checkPainted(Node view, double width, double height, Consumer<Graphics2D> paint) {
        Rectangle2D room =
                new Rectangle2D.Double(-TOLERANCE, -TOLERANCE, width + 2 * TOLERANCE, height + 2 * TOLERANCE);
        paint.accept(new TextWatcher((text, box) -> {
            String start = text.replaceFirst("(…|\\.\\.\\.)$", "");
            if (!room.contains(box)) {
                found.add("painted outside " + describe(view) + ": \"" + text + '"');
            } else if (!start.equals(text)
                    && !text.equals("Solving…")
                    && names.stream().noneMatch(name -> name.startsWith(start))) {
                found.add("painted short in " + describe(view) + ": \"" + text + '"');
            }
        }));
    }

    private static String describe(Node node) {
        return node.getId() != null
                ? "#" + node.getId()
                : node instanceof Labeled label
                        ? label.getText()
                        : node.getClass().getSimpleName() + node.getStyleClass();
    }

    /** Draws as the window does, and tells where each text lands. */
    private static final class TextWatcher extends FXGraphics2D {
        private final BiConsumer<String, Rectangle2D> listener;

        TextWatcher(BiConsumer<String, Rectangle2D> listener) {
            super(new Canvas(1, 1).getGraphicsContext2D());
            this.listener = listener;
        }

        @Override
        public void drawString(String text, float x, float y) {
            if (!text.isBlank()) {
                Rectangle2D ink = getFont()
                        .createGlyphVector(getFontRenderContext(), text)
                        .getOutline(x, y)
                        .getBounds2D();
                listener.accept(text, getTransform().createTransformedShape(ink).getBounds2D());
            }
        }

        @Override
        public Graphics create() {
            TextWatcher copy = new TextWatcher(listener);
            copy.setTransform(getTransform());
            copy.setFont(getFont());
            return copy;
        }
    }
}
