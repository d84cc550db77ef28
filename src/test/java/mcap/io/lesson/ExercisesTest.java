package mcap.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.UnaryOperator;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.exercise.GoalResult;
import mcap.exercise.Mark;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The front matter of an exercise, and each built-in exercise with a solution and a near miss. */
class ExercisesTest {
    private static Mark mark(String name, UnaryOperator<Scenario> work) {
        Exercise exercise = Lessons.load(name).exercise().orElseThrow();
        return exercise.mark(work.apply(exercise.given()), Duration.ofMinutes(1), Progress.NONE, mark -> {});
    }

    private static void solvedBy(String name, UnaryOperator<Scenario> work) {
        assertThat(mark(name, UnaryOperator.identity()).isPassed()).isFalse();
        assertThat(mark(name, work).isPassed()).isTrue();
    }

    private static void missedBy(String name, String value, UnaryOperator<Scenario> work) {
        Mark mark = mark(name, work);
        assertThat(mark.isPassed()).isFalse();
        assertThat(mark.forbiddenChanges()).isEmpty();
        assertThat(mark.results())
                .filteredOn(result -> result.verdict() != GoalResult.Verdict.MET)
                .extracting(GoalResult::valueText)
                .containsExactly(value);
    }

    /** Three numbers for each user: x, y and the parameter's value. */
    private static Scenario placed(Scenario scenario, Parameter parameter, double... numbers) {
        PrimitiveIterator.OfDouble next = Arrays.stream(numbers).iterator();
        return scenario.mapUsers(
                user -> user.at(next.nextDouble(), next.nextDouble()).with(parameter, next.nextDouble()));
    }

    private static Lesson parse(String frontMatter) {
        return Lessons.parse(
                "---\nscenario: bad-equilibrium\n" + frontMatter.replace('/', '\n') + "\n---\n# T",
                name -> Scenario.EMPTY);
    }

    @Test
    void halfInTheCloud() {
        solvedBy("half-in-the-cloud", given -> given.withEverywhere(Parameter.BACKHAUL, 6));
        missedBy("half-in-the-cloud", "66.67%", given -> given.withEverywhere(Parameter.BACKHAUL, 8));
    }

    @Test
    void coverTheCampus() {
        solvedBy(
                "cover-the-campus",
                given -> given.withPlaces(
                        List.of(new Cap("A", -160, -40), new Cap("B", 120, 50), new Cap("C", 170, -20)),
                        given.users()));
        missedBy(
                "cover-the-campus",
                "33.39 s",
                given -> given.withPlaces(
                        List.of(new Cap("A", -200, 20), new Cap("B", 70, 20), new Cap("C", 240, -30)), given.users()));
    }

    @Test
    void setATrap() {
        solvedBy("set-a-trap", given -> trap(given, 165));
        missedBy("set-a-trap", "1.311", given -> trap(given, 120));
    }

    private static Scenario trap(Scenario given, double metres) {
        return placed(
                given.mapCaps(cap -> cap.id().equals("B") ? new Cap("B", metres, 0) : cap),
                Parameter.ALPHA,
                0,
                10,
                0,
                0,
                -10,
                0,
                metres,
                10,
                0);
    }

    @Test
    void foolMcap() {
        assertThat(mark("fool-mcap", UnaryOperator.identity()).results().get(0).valueText())
                .isEqualTo("0%");
        solvedBy(
                "fool-mcap", given -> placed(given, Parameter.INPUT, 100, -30, 30, 0, -10, 30, 40, 10, 10, 70, 40, 10));
        missedBy(
                "fool-mcap",
                "28.39%",
                given -> placed(given, Parameter.INPUT, 50, 30, 10, 60, -20, 25, 50, -40, 10, 140, -10, 25));
    }

    @Test
    void goalsThatAreMetDoNotExcuseAForbiddenChange() {
        Mark mark = mark(
                "half-in-the-cloud",
                given -> given.withEverywhere(Parameter.BACKHAUL, 6).withTrials(11));
        assertThat(mark.results()).allMatch(result -> result.verdict() == GoalResult.Verdict.MET);
        assertThat(mark.isPassed()).isFalse();
    }

    @Test
    void withoutChangeEverythingIsFree() {
        Exercise exercise =
                parse("goal: users <= 4/Goal: \"caps = 0\"").exercise().orElseThrow();
        assertThat(exercise.goals()).extracting(Goal::text).containsExactly("users <= 4", "caps = 0");
        assertThat(exercise.mark(Scenario.EMPTY, Duration.ZERO, Progress.NONE, mark -> {})
                        .isPassed())
                .isTrue();
        assertThat(Lessons.builtIn()).allMatch(lesson -> lesson.exercise().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "goal: users > 1/goal: user > 1 | line 4: there is no measure \"user\", did you mean users?",
                "goal: users > 1/change: position | line 4: there is nothing to change called \"position\", did you mean positions?",
                "goal: users > 1/change: cpuGHz | line 4: \"cpuGHz\" could mean",
                "goal: users > 1/change: , | line 4: name what may change",
                "goal: users > 1/change: seed/change: alpha | line 5: change is given twice",
                "change: alpha | line 3: change needs a goal"
            })
    void aBadLineIsNamed(String frontMatter, String message) {
        assertThatThrownBy(() -> parse(frontMatter)).hasMessageStartingWith(message);
    }

    @Test
    void aLessonOfTheFirstReleaseOpensWholeAndIsNoExercise() {
        Lesson lesson = Lessons.read(Path.of("src/test/resources/mcap/io/lesson-v1.md"));
        assertThat(lesson.exercise()).isEmpty();
        assertThat(lesson.scenario()).isEqualTo(Samples.load("paper-defaults"));
        assertThat(lesson.view()).isEqualTo(View.COMPARE);
        assertThat(lesson.blocks())
                .extracting(Lesson.TextBlock::text)
                .containsExactly("goal: users > 1", "What to try", "Press Solve, and watch Round time.", "Add a CAP.");
    }
}
