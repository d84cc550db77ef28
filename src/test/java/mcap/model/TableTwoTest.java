package mcap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TableTwoTest {
    @Test
    void drawsFillTheRangesOfTheTable() {
        List<User> users = TableTwo.draw(3_000, 2, true, 1, 0).users();
        assertUniform(users.stream().mapToDouble(user -> user.get(Parameter.INPUT)), 10, 30);
        assertUniform(users.stream().mapToDouble(user -> user.get(Parameter.OUTPUT)), 1, 3);
        assertUniform(
                users.stream().mapToDouble(user -> user.link("B").values().get(Parameter.UPLINK_EFFICIENCY)), 2, 5);
        for (String cap : List.of("A", "B")) {
            assertThat(users.stream().filter(user -> user.link(cap).forbidden()).count())
                    .isBetween(900L, 1_100L);
        }
        assertThat(users)
                .noneMatch(user -> user.link("A").forbidden() && user.link("B").forbidden());
    }

    private static void assertUniform(DoubleStream values, double least, double most) {
        DoubleSummaryStatistics drawn = values.summaryStatistics();
        double slack = (most - least) / 50;
        assertThat(drawn.getMin()).isBetween(least, least + slack);
        assertThat(drawn.getMax()).isBetween(most - slack, most);
        assertThat(drawn.getAverage()).isCloseTo((least + most) / 2, within(slack));
    }

    @Test
    void aLargerDrawContainsTheSmallerOne() {
        List<User> small = TableTwo.draw(4, 2, false, 5, 3).users();
        List<User> large = TableTwo.draw(9, 4, false, 5, 3).users();
        for (int i = 0; i < small.size(); i++) {
            assertThat(large.get(i).values()).isEqualTo(small.get(i).values());
            assertThat(large.get(i).links()).containsAllEntriesOf(small.get(i).links());
        }
    }

    @Test
    void nobodyStandsOnAnotherOrOutOfRangeOfEveryCap() {
        for (int[] size : new int[][] {{1, 1}, {10, 2}, {40, 3}, {60, 12}, {61, 1}, {200, 20}}) {
            Scenario drawn = TableTwo.draw(size[0], size[1], true, 3, 0);
            List<Place> places = PlaceKey.places(drawn);
            assertThat(places)
                    .extracting(place -> List.of(place.x(), place.y()))
                    .doesNotHaveDuplicates();
            for (User user : drawn.users()) {
                long inRange = drawn.caps().stream()
                        .filter(cap -> user.distanceTo(cap) < drawn.radio().rangeMetres())
                        .count();
                assertThat(inRange).isGreaterThanOrEqualTo(size[0] <= 60 ? size[1] : 1);
            }
        }
    }

    @Test
    void seedsAndRoundsGiveDifferentDraws() {
        assertThat(List.of(
                        TableTwo.draw(3, 1, false, 1, 0),
                        TableTwo.draw(3, 1, false, 1, 1),
                        TableTwo.draw(3, 1, false, 2, 0)))
                .extracting(Scenario::users)
                .doesNotHaveDuplicates();
    }

    @Test
    void refusesSizesPastTheLimits() {
        assertThatThrownBy(() -> TableTwo.draw(-1, 2, false, 1, 0)).hasMessageContaining("number of users");
        assertThatThrownBy(() -> TableTwo.draw(10_000, 5_000, false, 1, 0)).hasMessageContaining("users times CAPs");
    }
}
