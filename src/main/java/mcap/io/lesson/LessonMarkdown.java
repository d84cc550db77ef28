package mcap.io.lesson;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import mcap.io.lesson.Lesson.BlockKind;
import mcap.io.lesson.Lesson.Span;
import mcap.io.lesson.Lesson.TextBlock;
import mcap.model.Scenario;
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
import org.commonmark.parser.IncludeSourceSpans;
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
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    private static final Pattern FOLDED_HEADING = Pattern.compile("(?is)(hint|answer)\\s*+([\\d:].*)?");
    private static final String SCENARIO_LINK = "scenario:";

    private final List<TextBlock> blocks = new ArrayList<>();
    private final Function<String, Scenario> scenarios;

    /** A Hint or an Answer whose end is still to come. */
    private record Fold(int block, int level) {}

    private LessonMarkdown(Function<String, Scenario> scenarios) {
        this.scenarios = scenarios;
    }

    /** The function gives the scenario that a link names. Errors count the lines of this text. */
    static List<TextBlock> parse(String markdown, Function<String, Scenario> scenarios) {
        LessonMarkdown text = new LessonMarkdown(scenarios);
        text.addChildren(MARKDOWN.parse(markdown), 0, 0);
        return text.blocks;
    }

    /** Whether a heading after this text would be read as one, and not as part of a block of code that was left open. */
    static boolean endsCleanly(String markdown) {
        return MARKDOWN.parse(markdown + "\n\n# End").getLastChild() instanceof Heading;
    }

    /** A folded section ends at the next heading that is not below it, or with the list item or quote that holds it. */
    private void addChildren(Node parent, int lists, int nesting) {
        checkNesting(nesting);
        Deque<Fold> folds = new ArrayDeque<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Heading heading) {
                endFolds(folds, heading.getLevel());
                TextBlock block = new TextBlock(BlockKind.HEADING, lists, spans(node));
                if (!blocks.isEmpty() && FOLDED_HEADING.matcher(block.text()).matches()) {
                    folds.push(new Fold(blocks.size(), heading.getLevel()));
                }
                blocks.add(block);
            } else if (node instanceof Paragraph) {
                addParagraph(node, lists);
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
        endFolds(folds, 0);
    }

    private void endFolds(Deque<Fold> folds, int level) {
        while (!folds.isEmpty() && folds.element().level() >= level) {
            int index = folds.pop().block();
            TextBlock heading = blocks.get(index);
            blocks.set(
                    index,
                    new TextBlock(
                            BlockKind.HEADING,
                            heading.depth(),
                            "",
                            heading.spans(),
                            blocks.size() - index - 1,
                            Optional.empty()));
        }
    }

    private void addParagraph(Node paragraph, int lists) {
        if (paragraph.getFirstChild() instanceof Link link && link.getNext() == null && isScenarioLink(link)) {
            try {
                Scenario opened = scenarios.apply(
                        link.getDestination().substring(SCENARIO_LINK.length()).strip());
                blocks.add(new TextBlock(BlockKind.PARAGRAPH, lists, "", spans(link), 0, Optional.of(opened)));
            } catch (InputException problem) {
                throw problem.at("line " + (paragraph.getSourceSpans().get(0).getLineIndex() + 1));
            }
        } else {
            blocks.add(new TextBlock(BlockKind.PARAGRAPH, lists, spans(paragraph)));
        }
    }

    private static boolean isScenarioLink(Link link) {
        return link.getDestination().toLowerCase(Locale.ROOT).startsWith(SCENARIO_LINK);
    }

    private static List<Span> spans(Node parent) {
        List<Span> spans = new ArrayList<>();
        addSpans(parent, false, false, 0, spans);
        return spans;
    }

    private void addCode(String code, int lists) {
        blocks.add(
                new TextBlock(BlockKind.PARAGRAPH, lists, List.of(new Span(code.stripTrailing(), false, false, true))));
    }

    /** An item's first paragraph carries its marker. */
    private void addItems(ListBlock list, int lists, int nesting) {
        boolean ordered = list instanceof OrderedList;
        int number = ordered ? Objects.requireNonNullElse(((OrderedList) list).getMarkerStartNumber(), 1) : 0;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            int first = blocks.size();
            addChildren(item, lists, nesting);
            TextBlock text = item.getFirstChild() instanceof Paragraph
                    ? blocks.remove(first)
                    : new TextBlock(BlockKind.PARAGRAPH, lists, List.of());
            blocks.add(
                    first,
                    new TextBlock(
                            ordered ? BlockKind.NUMBERED : BlockKind.BULLET,
                            lists,
                            ordered ? number + "." : "•",
                            text.spans(),
                            0,
                            text.opens()));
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
