package mcap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScatterAndPlacementTest {
    private static final Scenario SITES = Scenario.EMPTY.withPlaces(
            List.of(new Cap("a", 0, 0), new Cap("b", 5000, 0), new Cap("c", 0, 5000)), List.of(new User("u2", 1, 1)));
    private static final double RANGE = SITES.radio().rangeMetres();

    private static long covered(Scenario scenario) {
        return scenario.users().stream()
                .filter(user -> scenario.caps().stream()
                        .anyMatch(cap ->
                                Channel.between(user, cap, scenario.radio()).isOpen()))
                .count();
    }

    @Test
    void scatteredUsersAreInRangeWithTableTwoTasksAndFollowTheSeed() {
        Scenario scattered = UserScatter.add(SITES, 3000, 7);
        List<User> added = scattered.users().subList(1, 3001);
        assertThat(scattered.users().get(0)).isEqualTo(SITES.users().get(0));
        assertThat(covered(scattered)).isEqualTo(3001);
        assertThat(added).allSatisfy(user -> {
            assertThat(user.get(Parameter.INPUT)).isBetween(10.0, 30.0);
            assertThat(user.get(Parameter.OUTPUT)).isBetween(1.0, 3.0);
        });
        // A quarter of a disc's area is within half its radius, and each CAP gets a third of the users.
        assertThat(added.stream()
                        .filter(user -> Math.hypot(user.x(), user.y()) < RANGE / 2)
                        .count())
                .isCloseTo(250, within(50L));
        assertThat(UserScatter.add(UserScatter.add(SITES, 5, 7), 5, 7).users())
                .isEqualTo(scattered.users().subList(0, 11));
        assertThat(UserScatter.add(SITES, 10, 8).users())
                .isNotEqualTo(scattered.users().subList(0, 11));
    }

    @Test
    void groupsThatOneCapEachCanCoverAreCovered() {
        Scenario users =
                SITES.withPlaces(List.of(), UserScatter.add(SITES, 30, 1).users());
        Scenario placed = CapPlacement.add(users, 3, 1);
        assertThat(covered(placed)).isEqualTo(31);
        assertThat(placed).isEqualTo(CapPlacement.add(users, 3, 1));
        assertThat(covered(CapPlacement.add(placed.withPlaces(placed.caps().subList(0, 2), users.users()), 1, 1)))
                .isEqualTo(31);
    }

    @Test
    void oneCapCoversAsManyAsTheBestSpotOfAFineGrid() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            List<User> users = IntStream.range(0, 20)
                    .mapToObj(i -> new User("u" + i, random.nextInt(1000), random.nextInt(1000)))
                    .toList();
            long best = IntStream.range(0, 100 * 100)
                    .mapToLong(at -> users.stream()
                            .filter(user -> Math.hypot(user.x() - at % 100 * 10, user.y() - at / 100 * 10) < RANGE - 10)
                            .count())
                    .max()
                    .orElseThrow();
            assertThat(covered(CapPlacement.add(Scenario.EMPTY.withPlaces(List.of(), users), 1, seed)))
                    .isGreaterThanOrEqualTo(best);
        }
    }

    @Test
    void spareCapsStayInRangeAndWhatCannotBeDoneIsRefused() {
        Scenario lone = SITES.withPlaces(List.of(), SITES.users());
        assertThat(CapPlacement.add(lone, 4, 1).caps())
                .allMatch(cap -> cap.distanceTo(lone.users().get(0)) < RANGE)
                .extracting(Cap::x)
                .doesNotHaveDuplicates();
        assertThatThrownBy(() -> UserScatter.add(lone, 1, 1)).hasMessageContaining("there is none");
        assertThatThrownBy(() -> CapPlacement.add(Scenario.EMPTY, 1, 1)).hasMessageContaining("there is none");
        assertThatThrownBy(() -> UserScatter.add(SITES, Limits.USERS, 1)).hasMessageContaining("at most 20,000 users");
        assertThatThrownBy(() -> UserScatter.add(SITES.withEverywhere(Parameter.TX_POWER, -200), 1, 1))
                .hasMessageContaining("no distance is in range");
    }
}
