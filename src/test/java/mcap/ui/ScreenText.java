package mcap.ui;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import mcap.picture.Drawn;
import mcap.ui.kit.PictureView;

/** What can be read in a part of the window, painted pictures included, as one line. Charts are left out. */
final class ScreenText {
    private ScreenText() {}

    static String of(Node node, Predicate<Node> ignored) {
        return plain(pieces(node, ignored).collect(Collectors.joining(" ")));
    }

    /** With every kind of white space as one ordinary space. */
    static String plain(String text) {
        return text.replaceAll("[\\s\\u00a0]+", " ").strip();
    }

    /** What a picture writes, and where. */
    static List<Drawn.Word> words(PictureView view) {
        Insets insets = view.getInsets();
        return view.shownPicture()
                .map(picture -> Drawn.words(
                        picture,
                        view.getWidth() - insets.getLeft() - insets.getRight(),
                        view.getHeight() - insets.getTop() - insets.getBottom()))
                .orElse(List.of());
    }

    /** A node and all beneath it, as far as they are visible. */
    static Stream<Node> nodes(Node node) {
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children(node).flatMap(ScreenText::nodes))
                : Stream.empty();
    }

    private static Stream<String> pieces(Node node, Predicate<Node> ignored) {
        if (!node.isVisible() || ignored.test(node)) {
            return Stream.empty();
        }
        if (node instanceof Text text) {
            return Stream.of(text.getText());
        }
        if (node instanceof TextFlow flow) {
            return Stream.of(
                    children(flow).flatMap(part -> pieces(part, ignored)).collect(Collectors.joining()));
        }
        Stream<String> painted =
                node instanceof PictureView view ? words(view).stream().map(Drawn.Word::text) : Stream.empty();
        return Stream.concat(painted, children(node).flatMap(child -> pieces(child, ignored)));
    }

    private static Stream<Node> children(Node node) {
        return node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
    }
}
