package mcap.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameTest {
    private static Game gameOf(User user) {
        return new Game(Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of(user)));
    }

    @ParameterizedTest
    @CsvSource({"0, 8", "35, 8", "50, 6.2763", "100, 2.9566", "172, 1.0096"})
    void efficiencyFollowsThePathLoss(double metres, double efficiency) {
        assertThat(Scenario.EMPTY.radio().efficiency(metres)).isCloseTo(efficiency, within(5e-5));
    }

    @Test
    void theDefaultUserCostsWhatTheFormulasGive() {
        Game game = gameOf(new User("u", 10, 0));
        double radioEnergy = 176e6 * 1.42e-7;
        double radioTime = 176e6 / 8 / 20e6;

        assertThat(game.cost(Profile.allLocal(1))).isCloseTo(0.5 * 38 * 1.37 + 38 / 2.39, within(1e-12));
        assertThat(game.cost(new Profile(List.of(Strategy.atCap(0)))))
                .isCloseTo(0.5 * radioEnergy + radioTime + 38 / 5.0, within(1e-12));
        assertThat(game.cost(new Profile(List.of(Strategy.cloudVia(0)))))
                .isCloseTo(0.5 * (radioEnergy + 1.7e-7 * 160e6) + radioTime + 176 / 15.0 + 38 / 7.5, within(1e-12));
    }

    @Test
    void aCapIsClosedWhenOutOfRangeOrForbiddenAndOpenAnywhereWhenFullyPinned() {
        Link halfPinned = Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, 3);
        Link pinned = halfPinned.with(Parameter.DOWNLINK_EFFICIENCY, 3);
        User far = new User("u", 174, 0);

        assertThat(gameOf(far.at(172, 0)).options(0)).hasSize(3);
        assertThat(gameOf(far).options(0)).hasSize(1);
        assertThat(gameOf(far.withLink("A", halfPinned)).options(0)).hasSize(1);
        assertThat(gameOf(far.withLink("A", pinned)).options(0)).hasSize(3);
        assertThat(gameOf(far.withLink("A", pinned.withForbidden(true))).options(0))
                .hasSize(1);
        assertThatThrownBy(() -> gameOf(far).option(0, Strategy.atCap(0)))
                .hasMessage("u cannot use cap:A: that CAP is forbidden or out of range");
    }

    @Property(tries = 40, seed = "4")
    void theGridFindsTheSameLinksAsTryingEveryCap(@ForAll long seed) {
        Scenario scenario = WildScenarios.draw(seed, 20, 20, 0);
        Game game = new Game(scenario);

        for (int user = 0; user < 20; user++) {
            for (int cap = 0; cap < 20; cap++) {
                Channel channel = Channel.between(
                        scenario.users().get(user), scenario.caps().get(cap), scenario.radio());
                assertThat(game.allows(user, Strategy.atCap(cap))).isEqualTo(channel.isOpen());
            }
        }
    }
}
