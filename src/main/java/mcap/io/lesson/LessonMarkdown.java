package mcap.io.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mcap.io.lesson.Lesson.BlockKind;
import mcap.io.lesson.Lesson.Span;
import mcap.io.lesson.Lesson.TextBlock;
import mcap.text.InputException;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** Turns Markdown into blocks and spans. HTML stays literal text, a link shows its address, and nothing is fetched. */
final class LessonMarkdown {
    private static final int DEEPEST = 20;
    private static final Parser MARKDOWN = Parser.builder()
            .enabledBlockTypes(Set.of(
                    Heading.class,
                    ListBlock.class,
                    BlockQuote.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    ThematicBreak.class))
            .build();

    private final List<TextBlock> blocks = new ArrayList<>();

    private LessonMarkdown() {}

    static List<TextBlock> parse(String markdown) {
        LessonMarkdown text = new LessonMarkdown();
        text.addChildren(MARKDOWN.parse(markdown), 0, 0);
        return text.blocks;
    }

    private void addChildren(Node parent, int lists, int nesting) {
        checkNesting(nesting);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Heading || node instanceof Paragraph) {
                List<Span> spans = new ArrayList<>();
                addSpans(node, false, false, 0, spans);
                blocks.add(new TextBlock(
                        node instanceof Heading ? BlockKind.HEADING : BlockKind.PARAGRAPH, lists, "", spans));
            } else if (node instanceof FencedCodeBlock code) {
                addCode(code.getLiteral(), lists);
            } else if (node instanceof IndentedCodeBlock code) {
                addCode(code.getLiteral(), lists);
            } else if (node instanceof ListBlock list) {
                addItems(list, lists + 1, nesting + 1);
            } else {
                addChildren(node, lists, nesting + 1);
            }
        }
    }

    private void addCode(String code, int lists) {
        blocks.add(new TextBlock(
                BlockKind.PARAGRAPH, lists, "", List.of(new Span(code.stripTrailing(), false, false, true))));
    }

    /** An item's first paragraph carries its marker. */
    private void addItems(ListBlock list, int lists, int nesting) {
        boolean ordered = list instanceof OrderedList;
        int number = ordered ? Objects.requireNonNullElse(((OrderedList) list).getMarkerStartNumber(), 1) : 0;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            int first = blocks.size();
            addChildren(item, lists, nesting);
            List<Span> spans = item.getFirstChild() instanceof Paragraph
                    ? blocks.remove(first).spans()
                    : List.of();
            blocks.add(
                    first,
                    new TextBlock(
                            ordered ? BlockKind.NUMBERED : BlockKind.BULLET,
                            lists,
                            ordered ? number + "." : "•",
                            spans));
            number++;
        }
    }

    private static void addSpans(Node parent, boolean bold, boolean italic, int nesting, List<Span> spans) {
        checkNesting(nesting);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            addSpans(
                    node,
                    bold || node instanceof StrongEmphasis,
                    italic || node instanceof Emphasis,
                    nesting + 1,
                    spans);
            String text = ownText(node);
            if (!text.isEmpty()) {
                spans.add(new Span(text, bold, italic, node instanceof Code));
            }
        }
    }

    /** What a node shows after its children. */
    private static String ownText(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof HtmlInline html) {
            return html.getLiteral();
        }
        if (node instanceof Link link) {
            boolean shown = link.getFirstChild() instanceof Text text
                    && link.getDestination().endsWith(text.getLiteral());
            return shown ? "" : " (" + link.getDestination() + ")";
        }
        return node instanceof SoftLineBreak ? " " : node instanceof HardLineBreak ? "\n" : "";
    }

    private static void checkNesting(int nesting) {
        if (nesting > DEEPEST) {
            throw new InputException("lists, quotes or emphasis are nested more than " + DEEPEST + " deep");
        }
    }
}
