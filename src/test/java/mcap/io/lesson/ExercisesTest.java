package mcap.io.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.exercise.GoalResult;
import mcap.exercise.Mark;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Strategy;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Parameter;
import mcap.model.RadioModel;
import mcap.model.Scenario;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.equilibria.Equilibria;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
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

    /** The tests below follow these words. */
    private static void says(String name, String... phrases) {
        assertThat(Lessons.load(name).blocks().stream()
                        .map(Lesson.TextBlock::text)
                        .collect(Collectors.joining(" ")))
                .contains(phrases);
    }

    /** A hand that drags misses each spot by some metres. */
    private static Scenario shaken(Scenario scenario, Random hand) {
        return scenario.mapCaps(cap -> new Cap(cap.id(), cap.x() + hand.nextInt(-5, 6), cap.y() + hand.nextInt(-5, 6)));
    }

    @Test
    void aCapReachesAbout170Metres() {
        RadioModel radio = Scenario.EMPTY.radio();
        assertThat(radio.isUsable(radio.efficiency(170))).isTrue();
        assertThat(radio.isUsable(radio.efficiency(175))).isFalse();
    }

    @Test
    void halfInTheCloud() {
        says("half-in-the-cloud", "Try 10 Mbit/s", "2 Mbit/s is too slow", "halfway");
        missedBy("half-in-the-cloud", "16.67%", given -> given.withEverywhere(Parameter.BACKHAUL, 2));
        missedBy("half-in-the-cloud", "66.67%", given -> given.withEverywhere(Parameter.BACKHAUL, 10));
        solvedBy("half-in-the-cloud", given -> given.withEverywhere(Parameter.BACKHAUL, 6));
    }

    @Test
    void coverTheCampus() {
        says(
                "cover-the-campus",
                "x = -200, 0 and 200",
                "47 s",
                "x = -150, y = -20",
                "x = 150, y = 50",
                "x = 200, y = -20");
        missedBy(
                "cover-the-campus",
                "47.29 s",
                given -> given.withPlaces(
                        List.of(new Cap("A", -200, 0), new Cap("B", 0, 0), new Cap("C", 200, 0)), given.users()));
        UnaryOperator<Scenario> hinted = given -> given.withPlaces(
                List.of(new Cap("A", -150, -20), new Cap("B", 150, 50), new Cap("C", 200, -20)), given.users());
        solvedBy("cover-the-campus", hinted);
        Random hand = new Random(1);
        for (int attempt = 0; attempt < 10; attempt++) {
            solvedBy("cover-the-campus", given -> shaken(hinted.apply(given), hand));
        }
    }

    @Test
    void setATrap() {
        says(
                "set-a-trap",
                "Set α to 0",
                "rises to 1.16",
                "u1 and u3 are exactly equally slow",
                "x = -150, y = 0",
                "x = 390, y = 0");
        missedBy("set-a-trap", "1.16", given -> given.withEverywhere(Parameter.ALPHA, 0));
        Scenario free = Lessons.load("set-a-trap").scenario().withEverywhere(Parameter.ALPHA, 0);
        Game game = new Game(free);
        GameState worst = new GameState(
                game,
                Equilibria.find(game, SolveOptions.of(free), 1, Progress.NONE)
                        .worst()
                        .profile());
        assertThat(List.of(worst.finishTime(0), worst.finishTime(2))).containsOnly(worst.roundTime());
        solvedBy("set-a-trap", given -> trap(given, -150, 390));
        assertThat(mark("set-a-trap", given -> trap(given, -150, 391)).isPassed())
                .isFalse();
    }

    private static Scenario trap(Scenario given, double west, double east) {
        return placed(given, Parameter.ALPHA, west, 0, 0, 120, -50, 0, east, 0, 0);
    }

    @Test
    void foolMcap() {
        says("fool-mcap", "u1 and u3 at x = 0", "u2 and u4 at x = 170", "each 10 m", "23%", "Input of 2 MB");
        Scenario start = Lessons.load("fool-mcap").scenario();
        assertThat(start.users())
                .allMatch(user -> start.caps().stream()
                                .filter(cap -> Channel.between(user, cap, start.radio())
                                        .isOpen())
                                .count()
                        == 1);
        missedBy("fool-mcap", "0%", UnaryOperator.identity());
        missedBy("fool-mcap", "22.93%", given -> crossed(given, 10, 10, 20));
        Scenario crossed = crossed(start, 10, 10, 20);
        Game game = new Game(crossed);
        Comparison answers = Comparison.empty(game)
                .plus(
                        new Solver(game, SolveOptions.of(crossed), Progress.NONE),
                        List.of(Method.MCAP_NE, Method.OPTIMAL));
        assertThat(answers.get(Method.MCAP_NE).orElseThrow().profile().strategies())
                .extracting(Strategy::cap)
                .containsExactly(0, 1, 1, 0);
        assertThat(answers.get(Method.OPTIMAL).orElseThrow().profile().strategies())
                .extracting(Strategy::cap)
                .containsExactly(0, 1, 0, 1);
        for (int west : new int[] {10, -10}) {
            for (int east : new int[] {10, -10}) {
                solvedBy("fool-mcap", given -> crossed(given, west, east, 2));
            }
        }
    }

    private static Scenario crossed(Scenario given, double west, double east, double input) {
        return placed(given, Parameter.INPUT, 0, west, input, 170, east, input, 0, -west, input, 170, -east, input);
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
                "goal: users > 1/change: alpha, CAP CPU 1..10 | line 4: there is nothing to change called \"CAP CPU\", did you mean cap.cpuGHz?",
                "goal: users > 1/change: α | line 4: there is nothing to change called \"α\", did you mean alpha?",
                "goal: users > 1/change: Uplink η (bit) | line 4: there is nothing to change called \"Uplink η\", did you mean uplinkEfficiency?",
                "goal: Price of anarchy > 1 | line 3: there is no measure \"Price of anarchy\", did you mean priceOfAnarchy?",
                "goal: Round time < 30 | line 3: there is no measure \"Round time\", did you mean mcap-ne.round-time?",
                "goal: MCAP+ NE.gap = 0 | line 3: there is no measure \"MCAP+ NE.gap\", did you mean tight-ne.gap?",
                "goal: users > 1/change: alpha 2..1 | line 4: the lower bound, 2, is above the upper one, 1",
                "goal: users > 1/change: alpha 0,1..0,5 | line 4: \"0\" is no name; bounds follow a name and have decimal points",
                "goal: users > 1/change: alpha 1.. | line 4: alpha: bounds are two numbers",
                "goal: users > 1/change: caps 1..3 | line 4: caps takes no bounds; limit their number with a goal",
                "goal: users > 1/change: alpha, alpha 0..1 | line 4: alpha is given twice",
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
