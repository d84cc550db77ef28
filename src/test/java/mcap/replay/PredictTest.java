package mcap.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mcap.draw.Picture;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.io.Played;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.picture.Drawn;
import mcap.picture.map.MapPicture;
import mcap.picture.panel.OptionBars;
import mcap.picture.shares.SharesPicture;
import mcap.solve.Move;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.methods.Method;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;

class PredictTest {
    private final Run run = Drawn.run(Samples.load("first-minute"));

    @Test
    void nothingPointsAtTheNextMoverWhileTheClassPredicts() {
        for (int frame = 0; frame < run.iterations(); frame++) {
            Moment plain = Moment.endOf(run, frame);
            Moment secret = plain.withPredicting(true);
            int next = run.path().steps().get(frame).first().user();

            assertThat(texts(MapPicture.of(plain, 1))).contains("!");
            assertThat(texts(SharesPicture.of(plain, 1))).contains("!");
            assertThat(texts(MapPicture.of(secret, 1))).doesNotContain("!", "could gain");
            assertThat(texts(SharesPicture.of(secret, 1))).doesNotContain("!");
            assertThat(texts(new OptionBars(plain, next))).anyMatch(text -> text.endsWith("best"));
            assertThat(texts(new OptionBars(secret, next))).noneMatch(text -> text.matches(".*best|\\d.*"));
        }
    }

    @Test
    void theMoverShowsItsReasonOnceTheGuessIsIn() {
        Moment moved = Moment.endOf(run, 1).withPredicting(true);

        assertThat(texts(new OptionBars(moved, moved.focusUser()))).anyMatch(text -> text.endsWith("best"));
    }

    @Test
    void aBetterOptionNeverReadsLikeAWorseOne() {
        Played played = new Played(Samples.load("cheap-cloud"));
        Solution.Improved path = played.path(Method.MCAP_NE);
        Move move = path.steps().get(0).first();
        OptionCosts costs = OptionCosts.of(played.game, path.profileAfter(0), move.user());

        assertThat(costs.all())
                .filteredOn(choice -> Numbers.readable(choice.cost()).equals("53.4"))
                .hasSize(2)
                .extracting(choice -> costs.seconds(choice.cost()))
                .doesNotHaveDuplicates();
    }

    @Test
    void eitherOfTwoEquallyGoodOptionsIsARightGuess() {
        Game twins = new Game(Scenario.EMPTY.withPlaces(
                List.of(new Cap("A", -30, 0), new Cap("B", 30, 0)), List.of(new User("u1", 0, 0))));
        Moment asking = Moment.of(Run.from(twins, Profile.allLocal(1), "").continued(0, 1, Progress.NONE), 1, 0, true);

        assertThat(twins.options(0))
                .filteredOn(option -> Guess.of(asking, option).right())
                .extracting(Option::strategy)
                .containsExactly(Strategy.atCap(0), Strategy.atCap(1));
    }

    private static List<String> texts(Picture picture) {
        return Drawn.words(picture, 950, 400).stream().map(Drawn.Word::text).toList();
    }
}
