package mcap.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lesson.TextBlock;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.Samples;

/**
 * Reads a lesson from its first sentence to its last, in the window. It carries out each instruction as it comes, opens
 * each answer, and passes over questions. Any other sentence must be quoted by the test, with what the screen shows for
 * it. Only an explanation without numbers, under "What it is" or in an answer, needs no quote.
 */
abstract class LessonCase extends WindowCase {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?]|\\?\\*\\*) ");
    private static final Pattern NUMBER_OR_ORDER = Pattern.compile(
            "(?<!u)\\d|^In \\*|^(?:Press|Click|Set|Drag|Open|Switch|Select|Choose|Try|Read|Watch|Look|Find|Put|Go) ");

    final LessonInstructions student = new LessonInstructions(this);

    private final Deque<Sentence> unread = new ArrayDeque<>();

    /** All that could be read when the lesson opened, and when it last put a question. */
    private String atFirst = "";

    private String atQuestion = "";
    private int answersOpened;

    /** @param free whether it stands where explanations need no quote */
    private record Sentence(String text, TextBlock block, boolean free, String answer) {}

    void open(String name) {
        Lesson lesson = Lessons.load(name);
        interact(() -> state.playback().reducedMotionProperty().set(true));
        clickOn("_Lessons").clickOn((Lessons.NAMES.indexOf(name) + 1) + ". " + lesson.title());
        student.settle();
        atFirst = everything();
        answersOpened = 0;
        List<TextBlock> blocks = lesson.blocks();
        boolean introduction = false;
        int answerEnd = 0;
        for (int index = 0; index < blocks.size(); index++) {
            TextBlock block = blocks.get(index);
            if (block.folded() > 0) {
                answerEnd = index + 1 + block.folded();
                unread.add(new Sentence(
                        block.text(),
                        block,
                        false,
                        ScreenText.plain(blocks.subList(index + 1, answerEnd).stream()
                                .map(TextBlock::text)
                                .collect(Collectors.joining(" ")))));
            } else if (block.kind() == Lesson.BlockKind.HEADING) {
                introduction = block.text().equals("What it is");
            } else {
                String marked = block.spans().stream()
                        .map(span -> span.bold() ? "**" + span.text() + "**" : span.text())
                        .collect(Collectors.joining());
                for (String text : SENTENCE_END.split(ScreenText.plain(marked), -1)) {
                    unread.add(new Sentence(text, block, introduction || index < answerEnd, ""));
                }
            }
        }
    }

    /** Reads what is left. */
    void finish() {
        while (!unread.isEmpty()) {
            pass(unread.remove(), "the end");
        }
    }

    /**
     * Reads on to a sentence, and finds each of these texts on the screen. In the quote # stands for a number. In the texts
     * #1 is the first of those numbers, and … is a few characters of anything, or between spaces some cells with numbers. Every number must be used.
     */
    void finds(String quote, String... onScreen) {
        MatchResult numbers = readTo(quote);
        for (int group = 1; group <= numbers.groupCount(); group++) {
            assertThat(String.join(" ", onScreen)).as("what is looked for").contains("#" + group);
        }
        for (String text : onScreen) {
            shows(Pattern.compile("#(\\d)")
                    .matcher(text)
                    .replaceAll(slot -> numbers.group(Integer.parseInt(slot.group(1)))));
        }
    }

    /** Reads on to a sentence that the test carries out or checks in its own way, or that only explains. */
    void reads(String quote) {
        assertThat(readTo(quote).groupCount()).as("unchecked numbers").isZero();
    }

    /** Reads on to a question. Until now, nothing else may have shown these words, which would answer it. */
    void asks(String question, String... answers) {
        reads(question);
        for (String answer : answers) {
            assertThat((atFirst + atQuestion).replace(question, "")).doesNotContainIgnoringCase(answer);
        }
    }

    void shows(String text) {
        Pattern wanted = Pattern.compile("(?<![\\d.])"
                + Pattern.quote(text)
                        .replace(" … ", "\\E (?:[-–+\\d.%]+ )*\\Q")
                        .replace("…", "\\E.{0,40}?(?<![\\d.])\\Q")
                + "(?!\\.?\\d)");
        for (int tries = 0; tries < 40 && !wanted.matcher(student.screen()).find(); tries++) {
            sleep(50);
            student.settle();
        }
        assertThat(student.screen()).containsPattern(wanted);
    }

    /** How many users the map marks as able to gain. Its legend has one mark too. */
    long marks() {
        return Math.max(
                0,
                ask(() -> ScreenText.words(lookup("#map").query())).stream()
                                .filter(word -> word.text().equals("!"))
                                .count()
                        - 1);
    }

    /** Where the users on show run their tasks. */
    List<String> choices() {
        return moment().outcome().profile().words(scenario());
    }

    private MatchResult readTo(String quote) {
        Pattern wanted = Pattern.compile(Pattern.quote(quote).replace("#", "\\E(\\d+(?:\\.\\d+)?)\\Q"));
        while (true) {
            assertThat(unread).as("the lesson goes on to: %s", quote).isNotEmpty();
            Sentence sentence = unread.remove();
            Matcher match = wanted.matcher(sentence.text().replace("**", ""));
            if (match.matches()) {
                if (quote.endsWith("?")) {
                    atQuestion = everything();
                }
                return match;
            }
            pass(sentence, quote);
        }
    }

    private void pass(Sentence sentence, String awaited) {
        String text = sentence.text();
        if (!sentence.answer().isEmpty()) {
            unfold(sentence.answer());
        } else if (sentence.block().opens().isPresent()) {
            student.click(ask(() -> lookup(text).queryButton()));
            student.settle();
            assertThat(scenario()).isEqualTo(sentence.block().opens().orElseThrow());
        } else if (text.endsWith("?") && !text.startsWith("Vote")) {
            atQuestion = everything();
        } else {
            assertThat(student.follow(text)
                            || (sentence.free()
                                    && !NUMBER_OR_ORDER.matcher(text).find()))
                    .as("\"%s\" is understood or tested, on the way to \"%s\"", text, awaited)
                    .isTrue();
        }
    }

    private void unfold(String answer) {
        assertThat(everything()).doesNotContain(answer);
        answersOpened++;
        student.click(ask(() -> lookup("#fold-" + answersOpened).query()));
        assertThat(everything()).contains(answer);
    }

    /** The whole window with the lesson and the title, and the names in the menu of samples. */
    private String everything() {
        return ask(() -> stage.getTitle() + " " + ScreenText.of(stage.getScene().getRoot(), node -> false))
                + Samples.NAMES.stream()
                        .map(name -> " " + Samples.load(name).name())
                        .collect(Collectors.joining());
    }
}
