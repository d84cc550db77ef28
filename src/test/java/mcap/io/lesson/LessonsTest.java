package mcap.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import mcap.io.Resources;
import mcap.io.lesson.Lesson.BlockKind;
import mcap.io.lesson.Lesson.Span;
import mcap.io.lesson.Lesson.TextBlock;
import mcap.io.scenario.Samples;
import mcap.io.scenario.SamplesTest;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LessonsTest {
    private static final String START = "---\nscenario: bad-equilibrium\n---\n# Title\n\n";

    @TempDir
    Path folder;

    private static Lesson parse(String text) {
        return Lessons.parse(text, name -> Scenario.EMPTY);
    }

    @Test
    void builtInLessonsAreTheFolderAndShareTheirSections() throws IOException {
        assertThat(Stream.concat(Lessons.NAMES.stream(), Lessons.EXERCISES.stream()))
                .containsExactlyInAnyOrderElementsOf(SamplesTest.filesIn("assets/lessons", ".md"));
        for (Lesson lesson : Lessons.builtIn()) {
            assertThat(lesson.blocks())
                    .filteredOn(block -> block.kind() == BlockKind.HEADING && block.folded() == 0)
                    .extracting(TextBlock::text)
                    .containsExactly("What it is", "What to notice", "What to try");
        }
    }

    @Test
    void keepsStylesAndLists() {
        List<TextBlock> blocks =
                parse(START + "a **b *c***\n`d`\n\n3. x\n   - y\n4. z").blocks();
        assertThat(blocks.get(0).spans())
                .containsExactly(
                        new Span("a ", false, false, false),
                        new Span("b ", true, false, false),
                        new Span("c", true, true, false),
                        new Span(" ", false, false, false),
                        new Span("d", false, false, true));
        assertThat(blocks.subList(1, 4))
                .extracting(block -> block.kind() + " " + block.depth() + " " + block.marker() + " " + block.text())
                .containsExactly("NUMBERED 1 3. x", "BULLET 2 • y", "NUMBERED 1 4. z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>u1</b> and =1+1", "<script>alert(1)</script>", "<div>a</div>", "<!-- note -->"})
    void htmlStaysText(String text) {
        assertThat(parse(START + text).blocks()).extracting(TextBlock::text).containsExactly(text);
    }

    @Test
    void readsATeachersFileAsWindowsSavesIt() throws IOException {
        Scenario scenario = TableTwo.draw(2, 1, false, 1, 0);
        ScenarioJson.write(folder.resolve("my class.json"), scenario);
        String text =
                "---\r\nscenario: \"my class.json\"\r\nView: Compare\r\n---\r\n# Café α\r\nSee [this](notes.pdf).\r\n";
        Lesson lesson = Lessons.read(Files.write(folder.resolve("a.md"), text.getBytes(StandardCharsets.UTF_16)));
        assertThat(lesson.title()).isEqualTo("Café α");
        assertThat(lesson.view()).isEqualTo(View.COMPARE);
        assertThat(lesson.scenario()).isEqualTo(scenario);
        assertThat(lesson.blocks()).extracting(TextBlock::text).containsExactly("See this (notes.pdf).");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# T'                                           | line 1: a lesson begins with
            ---~scenario: cheap-cloud~# T                   | line 1: the front matter needs a closing line
            ---~---~# T                                     | line 2: the front matter needs a line such as
            ---~senario: x~---~# T                          | line 2: unknown key "senario", did you mean scenario?
            ---~scenario:~---~# T                           | line 2: scenario needs a colon and a value
            ---~view: explore~view: compare~---~# T         | line 3: view is given twice
            ---~scenario: cheap-clod~---~# T                | line 2: there is no sample
            ---~scenario: cheap-cloud~view: map~---~# T     | line 3: there is no view "map"
            ---~scenario: gone.json~---~# T                 | gone.json
            ---~scenario: ../other.json~---~# T             | line 2: the scenario must be in the lesson's folder
            ---~---~# T~```scenario~{}                      | line 4: the scenario's block needs a closing line of ```
            ---~---~# T~```scenario~{~,}~```                | the scenario from line 4: line 6, column
            ---~scenario: dilemma~---~# T~[a](scenario:x)   | line 5: there is no sample
            ---~scenario: dilemma~---~# T~[a](scenario:../b.json) | line 5: the scenario must be in the lesson's folder
            ---~scenario: dilemma~goal: caps<1~---~# T~[a](scenario:dilemma) | line 6: an exercise has one scenario
            ---~scenario: cheap-cloud~---~No title          | line 4: the text must begin with a title
            """)
    void namesTheFileTheLineAndTheCause(String text, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.md"), text.replace('~', '\n'));
        assertThatThrownBy(() -> Lessons.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(complaint);
    }

    @Test
    void refusesEndlessNesting() {
        int deep = 1_000;
        for (String text : List.of(
                "> ".repeat(deep) + "a",
                "- ".repeat(deep) + "a",
                "*".repeat(4 * deep) + "a" + "*".repeat(4 * deep),
                "![".repeat(deep) + "a" + "](b)".repeat(deep))) {
            assertThatThrownBy(() -> parse(START + text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("nested");
        }
    }

    /** For a long run: {@code -Dmcap.fuzz=1000000}. */
    @Test
    void damagedLessonsLoadOrGetAClearError() {
        List<String> tokens = List.of(
                "\n",
                "\r",
                "---\n",
                ":",
                "#",
                "*",
                "_",
                "`",
                "```",
                "> ",
                "- ",
                "1. ",
                "    ",
                "\t",
                "[",
                "](",
                ")",
                "![",
                "<a ",
                ">",
                "&#0;",
                "&#xD800;",
                "\\",
                "\0",
                "\ud800",
                "\"",
                "view: ",
                "[a]: b\n",
                "999999999. ",
                "===\n");
        String original = Resources.text("assets/lessons/lying.md");
        Random random = new Random(1);
        int loaded = 0;
        for (int input = 0; input < Integer.getInteger("mcap.fuzz", 2_000); input++) {
            StringBuilder text = new StringBuilder(original);
            for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
                int from = random.nextInt(random.nextInt(8) == 0 ? 70 : text.length());
                String token = tokens.get(random.nextInt(tokens.size()));
                text.replace(from, from + random.nextInt(6), token.repeat(random.nextInt(20) == 0 ? 200 : 1));
            }
            try {
                assertThat(parse(text.toString()).title()).isNotBlank();
                loaded++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).hasSizeBetween(10, 400).doesNotContain("\n", "Exception");
            }
        }
        assertThat(loaded).isPositive();
    }

    @Test
    void aNoBreakSpaceCountsAsASpace() {
        Lesson lesson =
                Lessons.parse("---\nscenario: first-minute\n---\n#\u00a0Mine\n\n-\u00a0One", name -> Scenario.EMPTY);
        assertThat(lesson.title()).isEqualTo("Mine");
        assertThat(lesson.blocks().get(0).kind()).isEqualTo(Lesson.BlockKind.BULLET);
    }

    @ParameterizedTest
    @CsvSource({
        "Hint,2",
        "answer,2",
        "Hint 2,2",
        "**Hint** 10: where,2",
        "Answer: why,2",
        "Hints,0",
        "Answer this,0",
        "A hint,0"
    })
    void aHintOrAnAnswerFoldsUpToTheNextHeadingOfItsRank(String heading, int folded) {
        assertThat(parse(START + "## " + heading + "\na\n### Below\n## Next\nb").blocks())
                .extracting(TextBlock::folded)
                .containsExactly(folded, 0, 0, 0, 0);
    }

    @Test
    void aFoldEndsWithItsItemOrQuoteAndTheTitleNeverFolds() {
        Lesson lesson = parse(
                "---\nscenario: dilemma\n---\n# Answer\n1. Vote.\n   ### Answer\n   No.\n2. Go on.\n\n> ## Hint\n> Look.\n\nEnd.");
        assertThat(lesson.blocks())
                .extracting(block -> block.text() + block.folded())
                .containsExactly("Vote.0", "Answer1", "No.0", "Go on.0", "Hint1", "Look.0", "End.0");
    }

    @Test
    void aLinkAloneInItsParagraphLoadsAScenario() {
        Lesson lesson = parse(START + "1. [Go *on*](scenario:dilemma)\n\nSee [this](scenario:dilemma).");
        assertThat(lesson.blocks())
                .extracting(TextBlock::text)
                .containsExactly("Go on", "See this (scenario:dilemma).");
        assertThat(lesson.scenarios()).containsExactly(Samples.load("bad-equilibrium"), Samples.load("dilemma"));
    }

    @Test
    void aLessonOfOneFileHoldsItsScenarioAndAnyOtherShowsSuchABlock() {
        Scenario scenario = TableTwo.draw(2, 1, false, 1, 0).withText("no\u00a0break", "```\n---");
        String block = ScenarioBlock.format(scenario);
        Lesson lesson = Lessons.parse("---\n---\n# T\nBefore\n" + block + "After");
        assertThat(lesson.scenario()).isEqualTo(scenario);
        assertThat(lesson.blocks()).extracting(TextBlock::text).containsExactly("Before", "After");
        assertThat(Lessons.parse("---\n---\n# T\n"
                                + ScenarioBlock.format(Scenario.EMPTY).replace(' ', '\u00a0'))
                        .scenario())
                .isEqualTo(Scenario.EMPTY);
        Lesson old = parse(START + block + "\n\n");
        assertThat(old.scenario()).isEqualTo(Samples.load("bad-equilibrium"));
        assertThat(old.blocks()).singleElement().matches(code -> code.text().contains("\"users\""));
        assertThat(Lessons.parse(old.source())).isEqualTo(old);
    }
}
