package mcap.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Link;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.study.SweepVariable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChangeCheckTest {
    /** u2 reaches both CAPs, and u1 and u3 only the nearer. */
    private static final Scenario GIVEN = Scenario.EMPTY.withPlaces(
            List.of(new Cap("A", 0, 0), new Cap("B", 200, 0).with(Parameter.CAP_CPU, 3)),
            List.of(
                    new User("u1", -20, 0).with(Parameter.INPUT, 30),
                    new User("u2", 100, 0).withLink("A", Link.UNSET.withForbidden(true)),
                    new User("u3", 220, 0).withLink("B", Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, 2))));

    private static final User U1 = GIVEN.users().get(0);
    private static final User U2 = GIVEN.users().get(1);
    private static final User U3 = GIVEN.users().get(2);

    private static List<String> found(String allowed, Scenario now) {
        return ChangeCheck.find(GIVEN, now, Changeable.parseList(allowed)).stream()
                .map(change -> change.sentence(Changeable::key))
                .toList();
    }

    private static Scenario withUsers(User... users) {
        return GIVEN.withPlaces(GIVEN.caps(), List.of(users));
    }

    private static Link pinnedAsItIs(User user, int cap) {
        double efficiency =
                Channel.between(user, GIVEN.caps().get(cap), GIVEN.radio()).computedEfficiency();
        return Link.UNSET.with(Parameter.UPLINK_EFFICIENCY, efficiency).with(Parameter.DOWNLINK_EFFICIENCY, efficiency);
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void eachParameterIsFreeOnlyUnderItsSweepName(Parameter parameter) {
        String name = SweepVariable.of(parameter).key();
        Scenario changed = GIVEN.withEverywhere(parameter, 1.25);
        assertThat(found("seed", changed)).singleElement().asString().startsWith(name + " may not change: ");
        assertThat(found(name, changed)).isEmpty();
        assertThat(found(parameter.qualifiedKey(), changed)).isEmpty();
    }

    @Test
    void settingsAreFreeOnlyByName() {
        Scenario changed = GIVEN.withText("Mine", "By me")
                .withSeed(2)
                .withTrials(3)
                .withMoves(new MoveRule(MoveOrder.TOGETHER, 0.5))
                .mapUsers(user -> user.at(user.x(), 5));
        assertThat(found("alpha", changed))
                .containsExactly(
                        "positions may not change: u1 was moved from x = -20, y = 0 (and 2 more)",
                        "seed may not change: it is 2 in place of 1",
                        "trials may not change: it is 3 in place of 10",
                        "moves may not change: it is \"50% at once\" in place of \"" + MoveRule.PAPER.label() + "\"");
        assertThat(found("Positions,seed  trials, moves", changed)).isEmpty();
    }

    @Test
    void spellingOutAValueInForceIsNoChange() {
        Scenario spelled = withUsers(
                        U1.with(Parameter.CLOUD_UTILITY_COST, 2.4e8).withLink("A", pinnedAsItIs(U1, 0)), U2, U3)
                .withEverywhere(Parameter.ALPHA, 0.5)
                .withEverywhere(Parameter.USER_CLOUD_CPU, 7.5)
                .withEverywhere(Parameter.LINK_TX_ENERGY, 1.42e-7)
                .withEverywhere(Parameter.NOISE, -94);
        assertThat(found("seed", spelled)).isEmpty();
        assertThat(ChangeCheck.find(spelled, GIVEN, Changeable.parseList("seed")))
                .isEmpty();
    }

    @Test
    void aDerivedValueMayFollowButNotBeHeldBack() {
        User larger = U1.with(Parameter.INPUT, 60);
        assertThat(found("inputMB", withUsers(larger, U2, U3))).isEmpty();
        assertThat(found("inputMB", withUsers(larger.with(Parameter.CLOUD_UTILITY_COST, 2.4e8), U2, U3)))
                .containsExactly("cloudUtilityCost may not change: u1 has 2.4e8 in place of 4.8e8");
        assertThat(found(
                        "positions",
                        withUsers(U1.withLink("A", pinnedAsItIs(U1, 0)).at(-160, 0), U2, U3)))
                .hasSize(2)
                .allMatch(sentence -> sentence.contains("Efficiency may not change: the link from u1 to CAP A has 8 "));
    }

    @Test
    void linksAreNotOpenedOrClosedByHand() {
        String all = "positions, users, caps, uplinkEfficiency";
        assertThat(found(all, withUsers(U1.withLink("A", Link.UNSET.withForbidden(true)), U2, U3)))
                .containsExactly("the open links may not change: the link from u1 to CAP A was forbidden");
        assertThat(found(all, withUsers(U1, U2.withLinks(Map.of()), U3)))
                .containsExactly("the open links may not change: the link from u2 to CAP A was allowed");
        Scenario reaching = withUsers(U1.withLink("B", pinnedAsItIs(U1, 1)), U2, U3);
        assertThat(found(all, reaching))
                .containsExactly("the open links may not change: the link from u1 to CAP B was pinned into range");
        assertThat(found(all + ", downlinkEfficiency", reaching)).isEmpty();
        assertThat(found("positions", withUsers(U1, U2, U3.withLinks(Map.of()))))
                .containsExactly("uplinkEfficiency may not change: the link from u3 to CAP B has 8 in place of 2");
    }

    @Test
    void renamingAndReorderingHideNothing() {
        Scenario renamed = withUsers(U1.withId("ana"), U2, U3);
        assertThat(found("alpha", renamed))
                .first()
                .isEqualTo("users may not change: u1 was removed or renamed (and 1 more)");
        assertThat(found("users", renamed)).containsExactly("inputMB may not change: ana has 30 in place of 20");
        assertThat(found("users, positions", withUsers(U1, U3, U2)))
                .containsExactly("the order may not change: u3 now comes before u2");
        assertThat(found(
                        "caps",
                        GIVEN.withPlaces(
                                List.of(GIVEN.caps().get(1), GIVEN.caps().get(0)), GIVEN.users())))
                .containsExactly("the order may not change: CAP B now comes before CAP A");
    }

    @Test
    void newPlacesHaveTheDefaultsExceptForWhatMayChange() {
        User added = new User("u4", 50, 50).with(Parameter.ALPHA, 0.1);
        assertThat(found("users, alpha", withUsers(U2, added))).isEmpty();
        assertThat(found("users", withUsers(U2, added)))
                .containsExactly("alpha may not change: u4 has 0.1 in place of 0.5");
        assertThat(found("users, alpha", withUsers(U2, added.withLink("A", Link.UNSET.withForbidden(true)))))
                .hasSize(1);
        assertThat(found("caps, alpha", withUsers(U1, U2, U3, added)))
                .containsExactly("users may not change: u4 is new");
        Scenario otherCaps = GIVEN.withPlaces(
                List.of(GIVEN.caps().get(1), new Cap("C", 9, 9)), List.of(U1, U2.withLinks(Map.of()), U3));
        assertThat(found("caps", otherCaps)).isEmpty();
        assertThat(found("users", otherCaps))
                .containsExactly("caps may not change: CAP A was removed or renamed (and 1 more)");
    }

    @Test
    void aUserAddedAgainUnderItsOldNameIsTheOldUser() {
        assertThat(found("users", withUsers(new User("u1", 0, 9), U2, U3)))
                .containsExactly(
                        "positions may not change: u1 was moved from x = -20, y = 0 (if it is a new one, give it a new name)",
                        "inputMB may not change: u1 has 20 in place of 30");
    }
}
