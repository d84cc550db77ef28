package mcap.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import mcap.model.Link;
import mcap.model.Parameter;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.model.User;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final PlaceKey USER = new PlaceKey(Scope.USER, "u1");
    private static final PlaceKey CAP = new PlaceKey(Scope.CAP, "A");

    private final Scenario start = TableTwo.draw(3, 2, false, 1, 0);
    private final Document document = new Document();

    @BeforeEach
    void load() {
        document.load(start, false);
    }

    @Test
    void undoOnAFreshDocumentDoesNothing() {
        document.undo();
        assertThat(document.scenario()).isEqualTo(start);
        assertThat(document.modifiedProperty().get()).isFalse();
    }

    @Test
    void aGestureUndoesAsOneStep() {
        for (int metres = 1; metres <= 5; metres++) {
            int east = metres;
            document.preview(scenario -> ScenarioEdits.move(scenario, Set.of(USER), east, 0));
        }
        document.commit();
        assertThat(document.scenario().users().get(0).x())
                .isEqualTo(start.users().get(0).x() + 5);
        document.undo();
        assertThat(document.scenario()).isEqualTo(start);
        document.redo();
        assertThat(document.modifiedProperty().get()).isTrue();
    }

    @Test
    void editingBackToTheSavedValueIsNotUnsavedWork() {
        document.edit(scenario -> scenario.withSeed(9));
        document.edit(scenario -> scenario.withSeed(1));
        assertThat(document.modifiedProperty().get()).isFalse();
    }

    @Test
    void aRefusedEditLeavesNoTrace() {
        document.edit(scenario -> scenario.withSeed(9));
        assertThatThrownBy(() -> document.edit(scenario -> ScenarioDraft.renamed(scenario, USER, "u2")))
                .hasMessageContaining("taken");
        document.undo();
        assertThat(document.scenario()).isEqualTo(start);
    }

    @Test
    void linksFollowARenamedCapAndGoWithADeletedOne() {
        Link link = start.users().get(0).link("A");
        assertThat(ScenarioDraft.renamed(start, CAP, "Z").users().get(0).links())
                .containsEntry("Z", link)
                .doesNotContainKey("A");
        assertThat(ScenarioEdits.delete(start, Set.of(CAP)).users().get(0).links())
                .containsOnlyKeys("B");
    }

    @Test
    void copiesKeepTheirParametersAndLinks() {
        Scenario copied = ScenarioEdits.duplicate(start, Set.of(USER, CAP));
        User copy = copied.users().get(3);
        assertThat(copy.id()).isEqualTo("u4");
        assertThat(copy.values()).isEqualTo(start.users().get(0).values());
        assertThat(copy.link("C")).isEqualTo(start.users().get(0).link("A"));
    }

    @Test
    void unpinningKeepsWhatIsForbidden() {
        Scenario unpinned = ScenarioEdits.unpin(start.withUser(
                0,
                start.users()
                        .get(0)
                        .withLink("A", start.users().get(0).link("A").withForbidden(true))));
        assertThat(ScenarioEdits.pinnedLinks(start)).isEqualTo(6);
        assertThat(ScenarioEdits.pinnedLinks(unpinned)).isZero();
        assertThat(unpinned.users().get(0).link("A").forbidden()).isTrue();
    }

    @Test
    void aKnobTurnsTheSelectedNodesOfItsKindOrElseAll() {
        Scenario one = WhatIfSlider.ALPHA.turn(start, Set.of(USER), 7);
        assertThat(one.users()).extracting(user -> user.get(Parameter.ALPHA)).containsExactly(0.07, 0.5, 0.5);
        assertThat(WhatIfSlider.ALPHA.reading(one, Set.of())).isEqualTo("0.07 to 0.5 s/J");
        Scenario all = WhatIfSlider.BANDWIDTH.turn(start, Set.of(USER), 49);
        assertThat(all.caps())
                .extracting(cap -> cap.get(Parameter.TOTAL_BANDWIDTH))
                .containsExactly(100.0, 100.0);
    }
}
