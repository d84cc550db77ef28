package mcap.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Profile;
import mcap.model.Cap;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;

class GambitFileTest {
    @Test
    void listsPayoffsWithTheFirstUserChangingFastest() {
        Game game = new Game(TableTwo.draw(2, 1, false, 1, 0));
        List<String> lines = GambitFile.format(game).lines().toList();
        assertThat(lines)
                .startsWith(
                        "NFG 1 R \"Table II: 2 users, 1 CAP\"",
                        "{ \"u1\" \"u2\" }",
                        "{",
                        "{ \"local\" \"cap:A\" \"cloud:A\" }");
        List<String> payoffs = lines.subList(lines.indexOf("") + 1, lines.size());
        assertThat(payoffs).hasSize(9);
        for (int n = 0; n < 9; n++) {
            GameState state = new GameState(
                    game,
                    new Profile(List.of(
                            game.options(0).get(n % 3).strategy(),
                            game.options(1).get(n / 3).strategy())));
            for (int user = 0; user < 2; user++) {
                assertThat(Double.parseDouble(payoffs.get(n).split(" ")[user]))
                        .isEqualTo(-state.ownCost(user), within(1e-9));
            }
        }
    }

    @Test
    void namesStayText() {
        Scenario scenario =
                Scenario.EMPTY.withPlaces(List.of(), List.of(new User("a\" } {", 0, 0), new User("=1+1\\", 0, 0)));
        assertThat(GambitFile.format(new Game(scenario))).contains("{ \"a\\\" } {\" \"=1+1/\" }");
    }

    @Test
    void labelsAreDistinctPrintableAsciiWithSingleSpaces() {
        List<User> users = Stream.of("José", "Jose", "Josè", "a \u00a0 b", "李", "＼")
                .map(name -> new User(name, 0, 0))
                .toList();
        String text = GambitFile.format(
                new Game(Scenario.EMPTY.withText(" Café\tone ", "").withPlaces(List.of(new Cap("Süd", 0, 0)), users)));
        assertThat(text.lines())
                .startsWith(
                        "NFG 1 R \"Cafe one\"",
                        "{ \"Jose (2)\" \"Jose\" \"Jose (3)\" \"a b\" \"<U+674E>\" \"/\" }",
                        "{",
                        "{ \"local\" \"cap:Sud\" \"cloud:Sud\" }")
                .allMatch(line -> line.matches("[ -~]*"));
    }

    @Test
    void noPlayerHasANumberForAName() {
        List<User> users = Stream.of("2", "５", "user 2", "7a")
                .map(name -> new User(name, 0, 0))
                .toList();
        assertThat(GambitFile.format(new Game(Scenario.EMPTY.withPlaces(List.of(), users))))
                .contains("{ \"user 2 (2)\" \"user 5\" \"user 2\" \"7a\" }");
    }

    @Test
    void refusesAGameTooLarge() {
        GambitFile.check(new Game(TableTwo.draw(7, 2, false, 1, 0)));
        assertThatThrownBy(() -> GambitFile.format(new Game(TableTwo.draw(8, 2, false, 1, 0))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3,125,000 payoffs");
    }
}
