package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mcap.io.scenario.Samples;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import org.junit.jupiter.api.Test;

class ChangeNamesTest {
    private final Scenario before = Samples.load("first-minute");
    private final User first = before.users().get(0);

    @Test
    void anEditIsNamedByWhatItChanged() {
        assertThat(name(before.withUser(0, first.at(1, 2)))).isEqualTo("moving u1 on the map");
        assertThat(name(before.withUser(0, first.withId("Ann")))).isEqualTo("renaming u1");
        assertThat(name(before.withUser(0, first.at(1, 2).with(Parameter.ALPHA, 0.123))))
                .isEqualTo("the changes for u1");
        assertThat(name(before.withUser(0, first.withLink("A", Link.UNSET.withForbidden(true)))))
                .isEqualTo("the change of the channels for u1");
        assertThat(name(before.withEverywhere(Parameter.INPUT, 7.77)))
                .isEqualTo("the change of Input for " + before.users().size() + " users");
        assertThat(name(before.withEverywhere(Parameter.BACKHAUL, 7.77)))
                .isEqualTo("the change of " + Parameter.BACKHAUL.label());
        assertThat(name(before.withSeed(987))).isEqualTo("the change of the seed");
    }

    @Test
    void addingAndDeletingNameThePlaces() {
        Scenario fewer = before.withPlaces(
                before.caps(), before.users().subList(2, before.users().size()));
        assertThat(name(fewer)).isEqualTo("deleting 2 users");
        assertThat(ChangeNames.of(Scenario.EMPTY, Scenario.EMPTY.withPlaces(List.of(new Cap("A", 0, 0)), List.of())))
                .isEqualTo("adding CAP A");
    }

    private String name(Scenario after) {
        return ChangeNames.of(before, after);
    }
}
