package mcap.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import mcap.exercise.Exercise;
import mcap.io.scenario.ScenarioFile;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scenario file's key {@code exercise}, and the written answer. */
class ExerciseKeyTest {
    private static final Lesson TRAP = Lessons.load("set-a-trap");

    private static ScenarioFile read(String json) {
        return ScenarioJson.parseFile(json.getBytes(StandardCharsets.UTF_8));
    }

    private static ScenarioFile answerTo(String key) {
        return new ScenarioFile(Scenario.EMPTY, key);
    }

    @Test
    void eachExerciseComesBackWholeFromAFile() {
        for (Lesson lesson : Lessons.exercises()) {
            ScenarioFile file = read(ScenarioJson.format(answerTo(lesson.key())));
            assertThat(file.scenario()).isEqualTo(Scenario.EMPTY);
            assertThat(Lessons.inKey(file.exercise())).contains(lesson);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "7",
                "[[{}]]",
                "{\"a\": 1, \"a\": 2}",
                "\"\"",
                "\"set-a-trap\"",
                "\"---\\nscenario: x.json\\ngoal: caps < 1\\n---\\n# T\"",
                "long"
            })
    void aDamagedKeyCountsAsNone(String value) {
        String json = value.equals("long") ? '"' + "x".repeat(1_000_001) + '"' : value;
        ScenarioFile file = read("{\"version\": 1, \"exercise\": " + json + ", \"caps\": [], \"users\": []}");
        assertThat(file.scenario()).isEqualTo(Scenario.EMPTY);
        assertThat(Lessons.inKey(file.exercise())).isEmpty();
    }

    void aCorrectedOrRenamedCopyIsNotAnotherExercise() {
        assertThat(TRAP.isVersionOf(Lessons.load("fool-mcap"))).isFalse();
        assertThat(TRAP.isVersionOf(Lessons.parse(TRAP.key().replace("> 1.4", "> 1"))))
                .isTrue();
        assertThat(TRAP.isVersionOf(Lessons.parse(TRAP.key().replace("# Set a trap", "# Week 2"))))
                .isTrue();
    }

    @Test
    void theExercisesOwnNotesAreNoAnswer() {
        Exercise exercise = TRAP.exercise().orElseThrow();
        Scenario answered = exercise.withAnswer(exercise.given(), "Because.");
        assertThat(exercise.answerIn(exercise.given())).isEmpty();
        assertThat(answered.notes()).isEqualTo("Because.");
        assertThat(exercise.answerIn(answered)).isEqualTo("Because.");
        assertThat(exercise.withAnswer(answered, " ")).isEqualTo(exercise.given());
    }

    @Test
    void damageToTheJsonOfTheKeyAloneLeavesTheScenario() {
        String whole = ScenarioJson.format(new ScenarioFile(TRAP.scenario(), TRAP.key()));
        for (String damaged : List.of(
                whole.substring(0, whole.length() - 99),
                whole.replace("Hint 2", "Hint\n2"),
                whole.replace("Hint 2", "\"Hint\\ 2"))) {
            assertThat(read(damaged)).isEqualTo(new ScenarioFile(TRAP.scenario(), ""));
        }
        assertThatThrownBy(() ->
                        read("{\"version\": 1, \"caps\": [], \"users\": [], \"exercise\": \"a\nb\", \"seed\": 2}"))
                .hasMessageContaining("not valid JSON");
    }
}
