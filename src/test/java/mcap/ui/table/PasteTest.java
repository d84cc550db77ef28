package mcap.ui.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mcap.io.table.Csv;
import mcap.model.Numbers;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.ui.state.WindowState;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class PasteTest {
    private final Scenario drawn = TableTwo.draw(3, 2, false, 1, 0);
    private final PlaceTable users = new PlaceTable(new WindowState(Runnable::run, Assertions::fail), Scope.USER);
    private final ChannelTable channels = new ChannelTable();

    @Test
    void withHeadingsAChannelIsFoundByItsNames() {
        Scenario pasted = paste(channels, drawn, "CAP\tUser\tForbidden\nB\tu3\tyes", 0);
        assertThat(pasted)
                .isEqualTo(drawn.withUser(
                        2,
                        drawn.users()
                                .get(2)
                                .withLink("B", drawn.users().get(2).link("B").withForbidden(true))));
        assertThatThrownBy(() -> paste(channels, drawn, "User\tCAP\tForbidden\nu9\tB\tyes", 0))
                .hasMessageContaining("u9, B");
    }

    @Test
    void withoutHeadingsAChannelThatWouldLandOnAnotherIsRefused() {
        assertThatThrownBy(() -> paste(channels, drawn, "u3\tB\t1\tpinned\tyes", 0))
                .hasMessageContaining("would land on the row of u1 to CAP A");
    }

    @Test
    void aChangedInputPastedBackLeavesTheCloudCostFollowingIt() {
        String cost = Numbers.significant(drawn.users().get(1).inputBits(), 4);
        Scenario pasted = paste(users, drawn, "User\tInput (MB)\tCloud utility cost (bit)\nu2\t50\t" + cost, 2);
        assertThat(pasted).isEqualTo(drawn.withUser(1, drawn.users().get(1).with(Parameter.INPUT, 50)));
    }

    @Test
    void newRowsTakeThePastedNamesWhateverTheyAre() {
        for (String text : List.of("User\tInput\nu2\t5\nu1\t6", "u2\t5\nu1\t6")) {
            assertThat(paste(users, Scenario.EMPTY, text, 0).users())
                    .extracting(user -> user.id() + "=" + user.get(Parameter.INPUT))
                    .containsExactly("u2=5.0", "u1=6.0");
        }
        assertThat(paste(users, drawn, "Input\n5\n6", 2).users())
                .extracting(User::id)
                .containsExactly("u1", "u2", "u3", "u4");
    }

    private static <R> Scenario paste(TableModel<R> model, Scenario scenario, String text, int firstRow) {
        return new Paste<>(model, model.columns()).apply(scenario, Csv.fromClipboard(text), firstRow, 0);
    }
}
