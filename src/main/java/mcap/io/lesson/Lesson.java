package mcap.io.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.exercise.Exercise;
import mcap.model.Scenario;

/**
 * A lesson: a scenario to load, a view to open, and text to read beside it. The title is not among the blocks.
 *
 * @param exercise present where the lesson has goals
 * @param source the lesson as the text of one file, with its scenario inside
 */
public record Lesson(
        String title,
        Scenario scenario,
        View view,
        List<TextBlock> blocks,
        Optional<Exercise> exercise,
        String source) {
    public Lesson {
        blocks = List.copyOf(blocks);
    }

    public enum BlockKind {
        HEADING,
        PARAGRAPH,
        BULLET,
        NUMBERED
    }

    /**
     * A heading, a paragraph or an item of a list.
     *
     * @param depth the number of lists that it is inside
     * @param marker what stands before an item, such as "•" or "2."; otherwise empty
     * @param folded how many of the blocks after this heading stay hidden until it is asked for
     * @param opens the scenario that it loads, where it is a button
     */
    public record TextBlock(
            BlockKind kind, int depth, String marker, List<Span> spans, int folded, Optional<Scenario> opens) {
        public TextBlock {
            spans = List.copyOf(spans);
        }

        TextBlock(BlockKind kind, int depth, List<Span> spans) {
            this(kind, depth, "", spans, 0, Optional.empty());
        }

        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    /** Text in one style, to be shown as it is and never as markup. */
    public record Span(String text, boolean bold, boolean italic, boolean code) {}

    /** What a scenario file keeps as its key {@code exercise}: empty where this is no exercise, or is too large for it. */
    public String key() {
        return exercise.isPresent() && source.length() <= Lessons.MAX_BYTES ? source : "";
    }

    /** Whether the two have the same title, or else the same game and goals. */
    public boolean isVersionOf(Lesson other) {
        return title.equals(other.title)
                || (scenario.isSameGame(other.scenario)
                        && exercise.map(Exercise::goals).equals(other.exercise.map(Exercise::goals)));
    }

    /** The scenario that it starts with, and those that its buttons load. */
    public Stream<Scenario> scenarios() {
        return Stream.concat(Stream.of(scenario), blocks.stream().flatMap(block -> block.opens().stream()));
    }
}
