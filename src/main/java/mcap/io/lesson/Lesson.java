package mcap.io.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import mcap.exercise.Exercise;
import mcap.model.Scenario;

/**
 * A lesson: a scenario to load, a view to open, and text to read beside it. The title is not among the blocks.
 *
 * @param exercise present where the lesson has goals
 */
public record Lesson(String title, Scenario scenario, View view, List<TextBlock> blocks, Optional<Exercise> exercise) {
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
     */
    public record TextBlock(BlockKind kind, int depth, String marker, List<Span> spans) {
        public TextBlock {
            spans = List.copyOf(spans);
        }

        public String text() {
            return spans.stream().map(Span::text).collect(Collectors.joining());
        }
    }

    /** Text in one style, to be shown as it is and never as markup. */
    public record Span(String text, boolean bold, boolean italic, boolean code) {}
}
