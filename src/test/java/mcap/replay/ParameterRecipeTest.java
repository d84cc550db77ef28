package mcap.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.game.UserOutcome;
import mcap.importing.columns.ColumnUnit;
import mcap.io.table.ColumnRole;
import mcap.model.Cap;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks the parameters, and names any step of "Adding a parameter" that is missing. */
class ParameterRecipeTest {
    private static final List<Strategy> STRATEGIES = List.of(Strategy.LOCAL, Strategy.atCap(0), Strategy.cloudVia(0));

    /** Near, middling and far users, so that every limit of the radio model binds for one; and a total bandwidth that binds or not. */
    private static Scenario base(int seed) {
        Random random = new Random(seed);
        List<User> users = Stream.of(2, 40, 80, 105)
                .map(metres -> new User("u" + metres, metres * (1 + random.nextDouble() / 10), 0)
                        .with(Parameter.INPUT, 10 + 20 * random.nextDouble()))
                .toList();
        return Scenario.EMPTY
                .withPlaces(List.of(new Cap("A", 0, 0)), users)
                .withEverywhere(Parameter.TOTAL_BANDWIDTH, seed % 2 == 0 ? 200 : 15);
    }

    @ParameterizedTest
    @EnumSource
    void theParameterChangesTheGameAndTheWorkingFollows(Parameter parameter) {
        boolean matters = false;
        for (int seed = 0; seed < 12; seed++) {
            // A default of 0 says nothing of the size at which a parameter begins to matter.
            double usual = parameter.isDerived()
                    ? 1
                    : parameter.defaultValue() == 0 ? Math.pow(10, seed - 7) : parameter.defaultValue();
            double value =
                    usual * Math.pow(2, 3 * new Random(31L * seed * seed).nextDouble() * (seed % 4 < 2 ? 1 : -1));
            Game game = new Game(
                    base(seed).withEverywhere(parameter, parameter.range().clamp(value)));
            matters |= !costs(game, parameter).equals(costs(new Game(base(seed)), parameter));
        }
        assertThat(matters)
                .as("%s changes no cost: use it in game.Game", parameter)
                .isTrue();
    }

    /** Each user's own cost under each of its options, held to the working on the way. */
    private static List<Double> costs(Game game, Parameter parameter) {
        List<Double> costs = new ArrayList<>();
        Profile profile = Profile.of(
                game.userCount(),
                user -> game.options(user).size() > 1 ? STRATEGIES.get(1 + user % 2) : Strategy.LOCAL);
        for (int user = 0; user < game.userCount(); user++) {
            for (Option option : game.options(user)) {
                UserOutcome own = Outcome.of(game, profile.with(user, option.strategy()))
                        .users()
                        .get(user);
                List<Working.Equation> lines = Working.of(game, profile, option).equations();
                Map.of("Its time", own.time(), "Energy", own.energy(), "Own cost", own.cost())
                        .forEach((name, truth) -> assertThat(lines)
                                .filteredOn(line -> line.name().equals(name))
                                .singleElement()
                                .satisfies(line -> assertThat(line.value())
                                        .as("\"%s\" in replay.Working must allow for %s", name, parameter)
                                        .isCloseTo(truth, withinPercentage(0.2))));
                costs.add(own.cost());
            }
        }
        return costs;
    }

    @ParameterizedTest
    @EnumSource
    void importKnowsTheParametersHeadings(Parameter parameter) {
        if (parameter.scope() != Scope.CLOUD && parameter.scope() != Scope.RADIO) {
            assertReadAsItIs(parameter.heading(), ColumnRole.of(parameter));
            assertReadAsItIs(parameter.key(), ColumnRole.of(parameter));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"W", "dBm", "lumen", "K/W", "%"})
    void aNewUnitIsReadAsItIsAndNothingIsConvertedToIt(String unit) {
        ColumnRole role = new ColumnRole("glow", "Glow", unit, null);

        assertReadAsItIs("Glow (" + unit + ")", role);
        assertReadAsItIs("glow", role);
        assertThat(ColumnUnit.chosen(unit, role).scale()).isEqualTo(1);
        assertThat(ColumnUnit.choices(role)).containsExactly(unit);
        assertThat(ColumnUnit.ofHeading("Glow (mW)", role).usable()).isFalse();
    }

    private static void assertReadAsItIs(String heading, ColumnRole role) {
        ColumnUnit unit = ColumnUnit.ofHeading(heading, role);
        assertThat(unit.usable() && unit.scale() == 1)
                .as("import reads the column \"%s\" as %s", heading, unit)
                .isTrue();
    }
}
