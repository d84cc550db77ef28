package mcap.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mcap.exercise.ChangeList;
import mcap.exercise.Changeable;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.exercise.Measure;
import mcap.io.scenario.Samples;
import org.junit.jupiter.api.Test;

class ExerciseDraftTest {
    private static final Exercise EXERCISE = new Exercise(
            Samples.load("dilemma"),
            List.of(Goal.parse("mcap-ne.gap >= 1.5e-7")),
            ChangeList.parse("cap.cpuGHz 0.5..10, new-users"));

    @Test
    void whatIsWrittenComesBackForEditing() {
        ExerciseDraft draft = new ExerciseDraft(
                "C# *week* _2_ <b> [a](b) &amp; \\ #",
                "Do **this**.\n\n---\n\n1. And that.",
                List.of("One", "Two\n\n## Answer\n\nThree"),
                EXERCISE,
                List.of("view: compare", "# A comment"));
        Lesson lesson = draft.toLesson();
        assertThat(lesson.title()).isEqualTo(draft.title());
        assertThat(lesson.view()).isEqualTo(View.COMPARE);
        assertThat(lesson.blocks())
                .filteredOn(block -> block.folded() > 0)
                .extracting(Lesson.TextBlock::text)
                .containsExactly("Hint 1", "Hint 2", "Answer");
        assertThat(ExerciseDraft.of(Lessons.parse(lesson.source()))).isEqualTo(draft);
    }

    @Test
    void editingAnExerciseOfTwoFilesLosesNothing() {
        for (Lesson lesson : Lessons.exercises()) {
            assertThat(ExerciseDraft.of(lesson).toLesson())
                    .usingRecursiveComparison()
                    .ignoringFields("source")
                    .isEqualTo(lesson);
        }
    }

    @Test
    void everyMeasureAndChangeOnOfferCanBeReadBack() {
        assertThat(Measure.all())
                .allMatch(measure -> Measure.parse(measure.key()).equals(measure));
        assertThat(ChangeList.parse(ChangeList.format(Changeable.ALL))).isEqualTo(Changeable.ALL);
    }

    @Test
    void aBlockOfCodeThatIsLeftOpenCannotShowTheHints() {
        assertThatThrownBy(new ExerciseDraft("T", "```", List.of("Secret"), EXERCISE, List.of())::toLesson)
                .hasMessageContaining("block of code");
    }
}
