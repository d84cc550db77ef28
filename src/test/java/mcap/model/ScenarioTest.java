package mcap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final Cap CAP = new Cap("A", 0, 0);
    private static final User USER = new User("u1", 100, 0);
    private static final Scenario SCENARIO = Scenario.EMPTY.withPlaces(List.of(CAP), List.of(USER));

    @Test
    void refusesRepeatedIdsAndLinksToNothing() {
        assertThatThrownBy(() -> SCENARIO.withPlaces(List.of(CAP, CAP), List.of()))
                .hasMessage("caps[1].id: \"A\" is used twice");
        assertThatThrownBy(() -> SCENARIO.withUser(0, USER.withLink("B", Link.UNSET.withForbidden(true))))
                .hasMessage("users[0].links.B: there is no CAP with this id");
        assertThatThrownBy(() -> SCENARIO.withTrials(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> USER.with(Parameter.INPUT, Double.NaN)).hasMessage("must be a finite number");
    }

    @Test
    void derivedValuesFollowUntilTheyAreSet() {
        Scenario faster = SCENARIO.withEverywhere(Parameter.CLOUD_CPU, 9);
        assertThat(faster.valueOf(USER, Parameter.USER_CLOUD_CPU)).isEqualTo(9);
        assertThat(faster.valueOf(USER.with(Parameter.USER_CLOUD_CPU, 3), Parameter.USER_CLOUD_CPU))
                .isEqualTo(3);
        assertThat(faster.valueOf(USER.with(Parameter.INPUT, 5), Parameter.CLOUD_UTILITY_COST))
                .isEqualTo(4e7);
    }

    @Test
    void onlyALinkPinnedBothWaysIsInRangeAtAnyDistance() {
        Scenario far = SCENARIO.withUser(0, USER.at(5_000, 0)).withEverywhere(Parameter.UPLINK_EFFICIENCY, 2);
        assertThat(Channel.between(far.users().get(0), CAP, far.radio()).isOpen())
                .isFalse();
        Scenario pinned = far.withEverywhere(Parameter.DOWNLINK_EFFICIENCY, 2);
        assertThat(Channel.between(pinned.users().get(0), CAP, far.radio()).isOpen())
                .isTrue();
    }

    @Test
    void aLinkWithNothingSetIsNoLink() {
        assertThat(USER.withLink(
                        "A", Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, 2).unpinned()))
                .isEqualTo(USER);
    }
}
