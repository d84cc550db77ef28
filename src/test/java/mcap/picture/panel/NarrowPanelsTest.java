package mcap.picture.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.draw.Picture;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.Samples;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.picture.Drawn;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.replay.Working;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Beside an open lesson on a small projector, a panel is 260 points wide. */
class NarrowPanelsTest {
    private static final double WIDTH = 260;

    static Stream<Scenario> scenarios() {
        return Stream.concat(
                Stream.of("first-minute", "all-at-once").map(Samples::load),
                Stream.of(
                        Samples.load("second-cap").withMoves(MoveRule.of(MoveOrder.PAIRS)),
                        TableTwo.draw(40, 3, false, 1, 0).withMoves(MoveRule.of(MoveOrder.TOGETHER))));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void noTextIsTinyOrCutOffOrOnTopOfAnother(Scenario scenario) {
        Game game = new Game(scenario);
        Comparison solved = Comparison.empty(game)
                .plus(
                        new Solver(game, SolveOptions.of(scenario), Progress.NONE),
                        List.of(Method.MCAP_NE, Method.RANDOM_NE));
        Run rounded = Run.of(solved, Method.MCAP_NE);
        assertLegible(new ProbabilityBars(Moment.endOf(rounded, 0)), 220);
        assertLegible(new TrialBars(Moment.endOf(rounded, 1)), 150);
        Run run = Run.of(solved, Method.RANDOM_NE);
        for (int frame = 0; frame < Math.min(6, run.frames()); frame++) {
            Moment moment = Moment.endOf(run, frame);
            assertLegible(new HeadlineNumbers(moment, Optional.empty(), Optional.empty()), 50);
            assertLegible(new TimeBars(moment), 200);
            assertLegible(new OptionBars(moment, 1), 150);
            MoverBars.of(moment).ifPresent(bars -> assertLegible(bars, 150));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {WIDTH, 300, 390, 560})
    void theWorkingWrapsAndKeepsItsType(double width) {
        Game game = new Game(Samples.load("first-minute"));
        for (Option option : game.options(0)) {
            Working working = Working.of(game, Drawn.run(game.scenario()).path().profile(), option);
            WorkingPicture picture = new WorkingPicture(working);
            List<Drawn.Word> words = assertLegible(picture, width, picture.heightAt(width));

            assertThat(words).filteredOn(word -> word.text().startsWith("= ")).allMatch(word -> word.size() >= 14);
            assertThat(words.stream().map(Drawn.Word::text).collect(Collectors.joining(" ")))
                    .contains(working.equations().stream()
                            .map(line -> "= " + line.numbers() + " = " + line.result())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {WIDTH, 560})
    void theWorkingsLinesBeginWithEqualsSignsInOneColumn(double width) {
        Game game = new Game(Samples.load("first-minute"));
        WorkingPicture picture = new WorkingPicture(
                Working.of(game, Profile.allLocal(game.userCount()), game.option(0, Strategy.atCap(0))));
        List<Drawn.Word> words = Drawn.words(picture, width, picture.heightAt(width));
        // Only a result may stand to the right of the column, and then it follows its numbers.
        assertThat(words)
                .filteredOn(word -> word.text().startsWith("=") && !word.text().matches("= [\\d.]+ \\w+"))
                .hasSizeGreaterThan(12)
                .extracting(word -> word.box().getX())
                .containsOnly(width > 440 ? 129.0 : 33.0);
        assertThat(words)
                .filteredOn(word -> word.text().startsWith("="))
                .extracting(word -> word.box().getY())
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(doubles = {200, WIDTH, 300, 420})
    void aBarHasBothOfItsNumbersOrNeither(double width) {
        Run run = Drawn.run(Lessons.load("energy-and-delay").scenario());
        Moment moment = Moment.endOf(run, run.frames() - 1);
        assertThat(Drawn.words(new OptionBars(moment, 0), width, 150).stream()
                        .filter(word -> word.text().matches("[\\d.]+"))
                        .collect(Collectors.groupingBy(word -> word.box().getY(), Collectors.counting()))
                        .values())
                .allMatch(numbers -> numbers == 2)
                .hasSizeGreaterThanOrEqualTo(width > 400 ? 3 : 0);
        assertLegible(new TimeBars(moment), width, 150);
    }

    private static void assertLegible(Picture picture, double height) {
        assertLegible(picture, WIDTH, height);
    }

    private static List<Drawn.Word> assertLegible(Picture picture, double width, double height) {
        List<Drawn.Word> words = Drawn.words(picture, width, height);
        Rectangle2D panel = new Rectangle2D.Double(-1, -1, width + 2, height + 2);
        for (Drawn.Word word : words) {
            assertThat(word.size()).as("the type of %s", word).isGreaterThanOrEqualTo(11);
            assertThat(panel.contains(word.box())).as("%s is inside", word).isTrue();
            assertThat(words)
                    .as("what touches %s", word)
                    .filteredOn(other -> {
                        Rectangle2D shared = other.box().createIntersection(word.box());
                        return shared.getWidth() > 0.5 && shared.getHeight() > 0.5;
                    })
                    .containsExactly(word);
        }
        return words;
    }
}
