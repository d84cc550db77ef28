package mcap.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcap.game.Tier;
import mcap.io.Played;
import mcap.model.Parameter;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.methods.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample shows what its notes say. */
public class SamplesTest {
    public static List<String> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .map(name -> name.substring(0, name.length() - ending.length()))
                    .toList();
        }
    }

    static List<String> names() {
        return Samples.NAMES;
    }

    @Test
    void namesAreTheFolder() throws IOException {
        assertThat(Samples.NAMES)
                .startsWith("first-minute")
                .containsExactlyInAnyOrderElementsOf(filesIn("sample-scenarios", ".json"));
        assertThatThrownBy(() -> Samples.load("cheap-clod")).hasMessageContaining("did you mean cheap-cloud?");
    }

    @ParameterizedTest
    @MethodSource("names")
    void isDescribedAndFitsTheMap(String name) {
        Scenario sample = Samples.load(name);
        List<Place> places = Stream.<Place>concat(sample.caps().stream(), sample.users().stream())
                .toList();
        for (Place place : places) {
            assertThat(places).filteredOn(other -> place.distanceTo(other) < 35).containsExactly(place);
        }
        DoubleSummaryStatistics x = places.stream().mapToDouble(Place::x).summaryStatistics();
        DoubleSummaryStatistics y = places.stream().mapToDouble(Place::y).summaryStatistics();
        assertThat((x.getMax() - x.getMin()) / (y.getMax() - y.getMin())).isBetween(1.5, 3.0);
        assertThat(sample.name()).isNotBlank();
        assertThat(sample.notes()).isNotBlank();
    }

    @Test
    void firstMinuteTakesStepsAndUsesEveryTier() {
        Played played = new Played(Samples.load("first-minute"));
        assertThat(played.steps(Method.MCAP_NE)).isGreaterThanOrEqualTo(4);
        assertThat(Tier.values())
                .allMatch(tier -> played.profile(Method.MCAP_NE).countOn(tier) > 0);
    }

    @Test
    void paperDefaultsIsADrawThatMcapSettles() {
        Played played = new Played(Samples.load("paper-defaults"));
        assertThat(played.optimum()).isEqualTo(new Played(TableTwo.draw(10, 2, false, 1, 0)).optimum());
        assertThat(played.steps(Method.MCAP_NE)).isZero();
        assertThat(played.gap(Method.MCAP)).isLessThan(0.02);
        assertThat(played.steps(Method.RANDOM_NE)).isGreaterThan(4);
    }

    @Test
    void placementConstraintsRaiseTheOptimumOfTheSameDraw() {
        Played played = new Played(Samples.load("placement-constraints"));
        Played free = new Played(Samples.load("paper-defaults"));
        Scenario lifted = played.scenario.mapUsers(user -> user.withLinks(Map.of(
                "A", user.link("A").withForbidden(false), "B", user.link("B").withForbidden(false))));
        assertThat(lifted.users()).isEqualTo(free.scenario.users());
        assertThat(played.optimum()).isGreaterThan(free.optimum() + 0.1);
    }

    @Test
    void cheapCloudDrawsMostUsersThoughMcapSendsNone() {
        Played played = new Played(Samples.load("cheap-cloud"));
        assertThat(played.scenario.users()).allMatch(user -> user.get(Parameter.BETA) == 1e-8);
        assertThat(played.profile(Method.OPTIMAL).countOn(Tier.CLOUD)).isGreaterThan(5);
        assertThat(played.profile(Method.MCAP).countOn(Tier.CLOUD)).isZero();
        assertThat(played.profile(Method.MCAP_NE).countOn(Tier.CLOUD)).isGreaterThan(2);
    }

    @Test
    void congestedCapFoolsMcapAndNotMcapPlus() {
        Played played = new Played(Samples.load("congested-cap"));
        assertThat(5 * played.game.capacity(0).cpu())
                .isEqualTo(played.game.capacity(1).cpu());
        assertThat(played.state(Method.MCAP).capTime(0))
                .isGreaterThan(2 * played.state(Method.MCAP).capTime(1));
        assertThat(played.gap(Method.MCAP)).isGreaterThan(0.25);
        assertThat(played.gap(Method.TIGHT)).isLessThan(0.03);
    }

    @Test
    void badEquilibriumIsReachedFromRandomAndHurtsBoth() {
        Played played = new Played(Samples.load("bad-equilibrium"));
        assertThat(played.profile(Method.RANDOM_NE).words(played.scenario)).containsExactly("cap:B", "cap:A");
        assertThat(played.profile(Method.OPTIMAL).words(played.scenario)).containsExactly("cap:A", "cap:B");
        for (int user = 0; user < 2; user++) {
            assertThat(played.state(Method.OPTIMAL).ownCost(user))
                    .isLessThan(played.state(Method.RANDOM_NE).ownCost(user));
        }
    }
}
