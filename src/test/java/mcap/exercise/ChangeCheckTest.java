package mcap.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mcap.io.lesson.Lessons;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Link;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.study.SweepVariable;
import mcap.ui.state.ScenarioDraft;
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
        return ChangeCheck.find(GIVEN, now, ChangeList.parse(allowed)).stream()
                .map(ForbiddenChange::inKeys)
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
        assertThat(ChangeCheck.find(spelled, GIVEN, ChangeList.parse("seed"))).isEmpty();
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
        String all = "positions, new-users, new-caps, uplinkEfficiency";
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
                .isEqualTo("users may not be added or removed: u1 was removed or renamed (and 1 more)");
        assertThat(found("users", renamed)).containsExactly("inputMB may not change: ana has 30 in place of 20");
        assertThat(found("new-users, positions", withUsers(U1, U3, U2)))
                .containsExactly("the order may not change: u3 now comes before u2");
        assertThat(found(
                        "new-caps",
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
                .containsExactly("users may not be added or removed: u4 is new");
        Scenario otherCaps = GIVEN.withPlaces(
                List.of(GIVEN.caps().get(1), new Cap("C", 9, 9)), List.of(U1, U2.withLinks(Map.of()), U3));
        assertThat(found("caps", otherCaps)).isEmpty();
        assertThat(found("users", otherCaps))
                .containsExactly("caps may not be added or removed: CAP A was removed or renamed (and 1 more)");
    }

    private static Scenario withCaps(Cap... caps) {
        return GIVEN.withPlaces(List.of(caps), List.of(U1, U2.withLinks(Map.of()), U3));
    }

    @Test
    void wherePlacesMayBeReplacedEachPassesAsTheGivenOneOrAsANewOneInAnyOrder() {
        Cap b = GIVEN.caps().get(1);
        assertThat(found("caps", withCaps(b, new Cap("A", 50, 50)))).isEmpty();
        assertThat(found("users", withUsers(U3, U2, new User("u1", 0, 9)))).isEmpty();
        assertThat(found("caps", withCaps(new Cap("B", 190, 0).with(Parameter.CAP_CPU, 3))))
                .containsExactly("positions may not change: CAP B was moved from x = 200, y = 0");
        // Only the given B has this pinned link, and the given B is slow.
        assertThat(found("caps", withCaps(new Cap("B", 200, 0))))
                .containsExactly("cap.cpuGHz may not change: CAP B has 5 in place of 3");
        assertThat(found("users", withUsers(U1, U2, U3.at(210, 0))))
                .containsExactly("positions may not change: u3 was moved from x = 220, y = 0");
    }

    @Test
    void whereOnlyAddingIsAllowedTheGivenOnesStay() {
        Cap a = GIVEN.caps().get(0);
        Cap b = GIVEN.caps().get(1);
        assertThat(found("new-caps", GIVEN.withPlaces(List.of(a, new Cap("C", 9, 9), b), GIVEN.users())))
                .isEmpty();
        assertThat(found("new-caps", withCaps(b, new Cap("Z", 0, 0))))
                .containsExactly("caps may only be added: CAP A was removed or renamed");
        assertThat(found("new-caps", withCaps(a, b)))
                .containsExactly("the open links may not change: the link from u2 to CAP A was allowed");
        assertThat(found("new-users", withUsers(U1, U2, U3, new User("u4", 1, 1))))
                .isEmpty();
        assertThat(found("new-users", withUsers(U1, U2)))
                .containsExactly("users may only be added: u3 was removed or renamed");
    }

    @Test
    void boundsHoldForWhatWasChangedAndForWhatIsNew() {
        for (double allowed : new double[] {1, 10}) {
            assertThat(found("cap.cpuGHz 1..10, positions", GIVEN.withEverywhere(Parameter.CAP_CPU, allowed)))
                    .isEmpty();
        }
        assertThat(found("cap.cpuGHz 1 .. 10 positions", GIVEN.withEverywhere(Parameter.CAP_CPU, 1000)))
                .containsExactly("cap.cpuGHz must be between 1 and 10 GHz: CAP A has 1000 (and 1 more)");
        assertThat(found(
                        "noiseDbm -100..-90, trials 1..5",
                        GIVEN.withEverywhere(Parameter.NOISE, -101).withTrials(6)))
                .containsExactly(
                        "noiseDbm must be between -100 and -90 dBm: the radio has -101",
                        "trials must be between 1 and 5: it is 6");
        assertThat(found("uplinkEfficiency 1..3", GIVEN.withEverywhere(Parameter.UPLINK_EFFICIENCY, 4)))
                .hasSize(1);
        assertThat(found("cap.cpuGHz 1..2", GIVEN)).isEmpty();
        assertThat(found("cap.cpuGHz 1..2, new-caps", withNewCap(5)))
                .containsExactly("cap.cpuGHz must be between 1 and 2 GHz: CAP C has 5");
    }

    private static Scenario withNewCap(double cpu) {
        return GIVEN.withPlaces(
                List.of(GIVEN.caps().get(0), GIVEN.caps().get(1), new Cap("C", 9, 9).with(Parameter.CAP_CPU, cpu)),
                GIVEN.users());
    }

    @Test
    void anEditIsRefusedOnlyWhereItSpoilsWorkThatWasSound() {
        Exercise exercise = new Exercise(GIVEN, List.of(), ChangeList.parse("cap.cpuGHz 1..2, new-caps"));
        assertThat(exercise.refusal(GIVEN, withNewCap(5))).isEmpty();
        assertThat(exercise.refusal(withNewCap(5), withNewCap(2))).isEmpty();
        assertThat(exercise.refusal(withNewCap(5), withNewCap(3))).isPresent();
        assertThat(exercise.refusal(GIVEN, GIVEN.withSeed(2))).isPresent();
        assertThat(exercise.refusal(withUsers(U1, U2), withUsers(U1, U2, new User("u3", 0, 0))))
                .isEmpty();
        assertThat(exercise.permissions())
                .isEqualTo("You may set CAP CPU between 1 and 2 GHz, and add CAPs and place them.");
    }

    @Test
    void theWindowsWordsHaveUnitsAndSayWhereTo() {
        Exercise trap = Lessons.load("set-a-trap").exercise().orElseThrow();
        Scenario given = trap.given().withEverywhere(Parameter.BACKHAUL, 2);
        Scenario moved = ScenarioDraft.edit(given.withEverywhere(Parameter.BACKHAUL, 6.1), draft -> {
            draft.changePlace(Scope.USER, 0, place -> place.at(-150, 0));
            draft.changePlace(Scope.USER, 2, place -> place.at(390, 0));
        });
        List<ForbiddenChange> found = ChangeCheck.find(given, moved, List.of());
        assertThat(found)
                .map(ForbiddenChange::listed)
                .containsExactly(
                        "Positions: u1 was moved from x = -40, y = 45 to x = -150, y = 0; u3 was moved from x = 280, y = 45 to x = 390, y = 0",
                        "Backhaul: it is 6.1 Mbit/s in place of 2 Mbit/s");
        assertThat(found)
                .map(ForbiddenChange::inKeys)
                .containsExactly(
                        "positions may not change: u1 was moved from x = -40, y = 45 (and 1 more)",
                        "backhaulMbps may not change: the cloud has 6.1 in place of 2");
    }
}
