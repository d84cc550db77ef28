package mcap.io.lesson;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcap.exercise.ChangeList;
import mcap.exercise.Exercise;
import mcap.model.Scenario;
import mcap.text.InputException;

/**
 * An exercise as its author edits it, and as the text of one file.
 *
 * @param task Markdown, as each hint is
 * @param otherLines the front matter's view and comments, which are kept as they are
 */
public record ExerciseDraft(String title, String task, List<String> hints, Exercise exercise, List<String> otherLines) {
    private static final String HINT = "## Hint ";
    private static final Pattern TITLE_END = Pattern.compile(".*#.*|\\s*(=+|-+)\\s*");
    private static final Pattern WRITTEN_ANEW = Pattern.compile("(?i)\\h*((goal|change)\\h*:.*)?");

    public ExerciseDraft {
        hints = List.copyOf(hints);
        otherLines = List.copyOf(otherLines);
    }

    /** One with no text and no goal yet. */
    public static ExerciseDraft of(Scenario scenario) {
        return new ExerciseDraft("", "", List.of(), new Exercise(scenario, List.of(), List.of()), List.of());
    }

    /** Whatever else a hand-written exercise holds stays in the task, or in the hint that it follows. */
    public static ExerciseDraft of(Lesson lesson) {
        List<String> lines =
                new ArrayList<>(lesson.source().replace('\u00a0', ' ').lines().toList());
        List<String> bare = lines.stream().map(String::strip).toList();
        int start = bare.indexOf(Lessons.FENCE) + 1;
        int end = start + bare.subList(start, bare.size()).indexOf(Lessons.FENCE);
        ScenarioBlock.find(bare, end).orElseThrow().blankIn(lines);
        List<StringJoiner> parts = new ArrayList<>(List.of(new StringJoiner("\n")));
        lines.stream()
                .skip(end + 1L)
                .dropWhile(line -> !TITLE_END.matcher(line).matches())
                .skip(1)
                .forEach(line -> {
                    if (line.equals(HINT + parts.size())) {
                        parts.add(new StringJoiner("\n"));
                    } else {
                        parts.get(parts.size() - 1).add(line);
                    }
                });
        List<String> texts = parts.stream()
                .map(part -> part.toString().replaceAll("\n{3,}", "\n\n").strip())
                .toList();
        return new ExerciseDraft(
                lesson.title(),
                texts.get(0),
                texts.subList(1, texts.size()),
                lesson.exercise().orElseThrow(),
                bare.subList(start, end).stream()
                        .filter(line -> !WRITTEN_ANEW.matcher(line).matches())
                        .toList());
    }

    /** The exercise, whose source is the file's text; or an {@link InputException} that says what is missing. */
    public Lesson toLesson() {
        if (title.isBlank() || exercise.goals().isEmpty()) {
            throw new InputException(title.isBlank() ? "The exercise needs a title" : "The exercise needs a goal");
        }
        List<String> steps = hints.stream().filter(hint -> !hint.isBlank()).toList();
        if (Stream.concat(Stream.of(task), steps.stream()).anyMatch(text -> !LessonMarkdown.endsCleanly(text))) {
            throw new InputException(
                    "A line of ``` or ~~~ begins a block of code, which needs another such line to end it");
        }
        StringJoiner text = new StringJoiner("\n", "", "\n").add(Lessons.FENCE);
        otherLines.forEach(text::add);
        exercise.goals().forEach(goal -> text.add("goal: " + goal.text()));
        if (!exercise.changeable().isEmpty()) {
            text.add("change: " + ChangeList.format(exercise.changeable()));
        }
        text.add(Lessons.FENCE)
                .add("\n# " + title.strip().replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<&#]", "\\\\$0"));
        if (!task.isBlank()) {
            text.add("\n" + task.strip());
        }
        for (int n = 0; n < steps.size(); n++) {
            text.add("\n" + HINT + (n + 1) + "\n\n" + steps.get(n).strip());
        }
        if (ScenarioBlock.find(text.toString().lines().map(String::strip).toList(), 0)
                .isPresent()) {
            throw new InputException(
                    "The text may not have a block marked scenario, since that is where the file keeps its own");
        }
        String source = text + "\n" + ScenarioBlock.format(exercise.given());
        if (source.getBytes(StandardCharsets.UTF_8).length > Lessons.MAX_BYTES) {
            throw new InputException("The scenario is too large for an exercise, whose file may have at most 1 MB");
        }
        return Lessons.parse(source);
    }
}
