package mcap.ui.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mcap.io.Fixtures;
import mcap.io.table.Csv;
import mcap.io.table.CsvStyle;
import mcap.io.table.TableExport;
import mcap.model.Cap;
import mcap.model.Channel;
import mcap.model.Parameter;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.text.Numbers;
import mcap.ui.state.WindowState;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PasteTest {
    private final Scenario drawn = TableTwo.draw(3, 2, false, 1, 0);
    private final PlaceTable users = new PlaceTable(new WindowState(Runnable::run, Assertions::fail), Scope.USER);
    private final PlaceTable caps = new PlaceTable(new WindowState(Runnable::run, Assertions::fail), Scope.CAP);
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

    @ParameterizedTest
    @EnumSource
    void exportedTablesPasteBackUnchanged(CsvStyle style, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.csv");
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = seed == 0 ? drawn : Fixtures.scenario(seed);
            Scenario asText = scenario.withPlaces(List.of(), List.of());
            Scenario asCells = asText;
            for (TableModel<?> model : List.of(caps, users, channels)) {
                TableExport.write(file, scenario, model.csv().orElseThrow(), style);
                String text = Files.readString(file);
                asText = paste(model, asText, text, 0);
                asCells = paste(model, asCells, Csv.toClipboard(Csv.parse(text, style.separator())), 0);
            }
            assertThat(List.of(asText, asCells)).as("seed " + seed).allSatisfy(back -> {
                assertThat(back.caps())
                        .usingElementComparator(PasteTest::compareInForce)
                        .isEqualTo(scenario.caps());
                assertThat(back.users())
                        .usingElementComparator(PasteTest::compareInForce)
                        .isEqualTo(scenario.users());
                assertThat(back.users())
                        .map(User::links)
                        .isEqualTo(scenario.users().stream().map(User::links).toList());
            });
        }
    }

    @Test
    void aGreyValueThatASpreadsheetRespelledStaysGrey() {
        Scenario pasted = paste(users, Scenario.EMPTY, "User\tInput\tCloud utility cost\nv\t12\t9.60E+07\nw\t12\t5", 0);
        assertThat(pasted.users())
                .map(user -> user.values().has(Parameter.CLOUD_UTILITY_COST))
                .containsExactly(false, true);
    }

    @Test
    void aCommaIsADecimalOneOnlyWhereAnotherCellShowsIt() {
        assertThat(paste(users, Scenario.EMPTY, "v\t1,234\t0,5", 0)
                        .users()
                        .get(0)
                        .get(Parameter.INPUT))
                .isEqualTo(1.234);
        assertThatThrownBy(() -> paste(users, Scenario.EMPTY, "v\t1,234\t2", 0))
                .hasMessageContaining("pasted row 1, Input (MB)", "could mean 1234 or 1.234");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, 16, 60})
    void usersWithNoPositionLandInRangeOfACapAndApart(double powerDbm) {
        Scenario far = Scenario.EMPTY
                .withEverywhere(Parameter.TX_POWER, powerDbm)
                .withPlaces(List.of(new Cap("A", 9000, 0), new Cap("B", -4000, 700)), List.of());
        Scenario pasted = paste(users, far, "Input\tx\ty\n" + "5\t\t\n".repeat(120) + "5\t1\t2\n", 0);
        List<User> placed = pasted.users().subList(0, 120);
        assertThat(placed)
                .allMatch(user -> far.caps().stream()
                        .anyMatch(cap -> Channel.between(user, cap, far.radio()).isOpen()))
                .map(user -> user.x() + " " + user.y())
                .doesNotHaveDuplicates();
        assertThat(pasted.users().get(120)).extracting(User::x, User::y).containsExactly(1.0, 2.0);
    }

    @Test
    void renamedCapsKeepTheirLinks() {
        Scenario pasted = paste(caps, drawn, "C\nA", 0);
        assertThat(pasted.users().get(0).links())
                .isEqualTo(Map.of(
                        "C",
                        drawn.users().get(0).link("A"),
                        "A",
                        drawn.users().get(0).link("B")));
        assertThatThrownBy(() -> paste(caps, drawn, "C\nC", 0))
                .hasMessageContaining("row 2, CAP: the name \"C\" is taken");
    }

    /** A pasted value that equals the default is not stored. */
    private static int compareInForce(Place one, Place other) {
        boolean same = one.id().equals(other.id())
                && one.distanceTo(other) == 0
                && Stream.of(Parameter.values()).allMatch(each -> Double.compare(one.get(each), other.get(each)) == 0);
        return same ? 0 : 1;
    }

    private static <R> Scenario paste(TableModel<R> model, Scenario scenario, String text, int firstRow) {
        List<ColumnSpec<R>> columns = model.columns();
        List<R> rows = model.rows(scenario);
        return new Paste<>(model, columns, PastedCells.read(text, columns, 0))
                .apply(scenario, rows.subList(firstRow, rows.size()));
    }
}
