package mcap.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import mcap.io.Fixtures;
import mcap.io.JsonInput;
import mcap.model.Scenario;
import mcap.text.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioJsonTest {
    private static Scenario parse(String json) {
        return ScenarioJson.parse(json.replace('\'', '"'));
    }

    @Property(tries = 300, seed = "1")
    void savingAndLoadingChangesNothing(@ForAll long seed) {
        Scenario scenario = Fixtures.scenario(seed);
        assertThat(ScenarioJson.parse(ScenarioJson.format(scenario).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(scenario);
    }

    @Test
    void theFrozenFileOfVersionOneStillMeansTheSame() {
        byte[] frozen = Fixtures.frozen("scenario-v1.json");
        Scenario scenario = ScenarioJson.parse(frozen);
        assertThat(ScenarioJson.format(scenario)).isEqualTo(new String(frozen, StandardCharsets.UTF_8));
        assertThat(scenario.seed()).isEqualTo(7);
        assertThat(scenario.trials()).isEqualTo(25);
        assertThat(scenario.environment().asMap().values())
                .containsExactly(16.0, 8.5, 2.4, 17.0, -93.0, 11.0, 3.25, 0.5, 9.0);
        assertThat(scenario.caps().get(0).values().asMap().values()).containsExactly(21.0, 22.0, 39.0, 6.0);
        assertThat(scenario.users().get(0).values().asMap().values())
                .containsExactly(19.0, 3.0, 1800.0, 2.2, 0.4, 1.6e-7, 1.3, 1.4e-7, 1.2e-7, 10.0, 5e7);
        assertThat(scenario.users().get(1).link("A").values().asMap().values()).containsExactly(3.1, 4.0, 1e-7, 9e-8);
        assertThat(scenario.users().get(1).link("B").forbidden()).isTrue();
    }

    @Test
    void keysMayComeInAnyOrderAndAccentsInEitherForm() {
        Scenario scenario = parse("{'users':[{'links':{'e\u0301':{'forbidden':true}},'y':2,'x':1,'id':'u'}],"
                + "'caps':[{'id':'é','x':0,'y':0}],'version':1.0}");
        assertThat(scenario.users().get(0).link("é").forbidden()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id':'u','x':0,'y':0,'inputMb':1}           | users[0].inputMb: unknown key, did you mean inputMB?
            {'id':'u','x':0,'y':0,'alhpa':1}             | users[0].alhpa: unknown key, did you mean alpha?
            {'id':'u','x':0,'y':0,'x':1}                 | users[0].x: the key is repeated
            {'id':'u','x':0}                             | users[0]: y is missing
            {'id':' ','x':0,'y':0}                       | users[0].id: a name is needed
            {'id':7,'x':0,'y':0}                         | users[0].id: must be text in quotes, but is a number
            {'id':'u','x':'0','y':0}                     | users[0].x: must be a number, but is text in quotes
            {'id':'u','x':1e999,'y':0}                   | users[0].x: must be a finite number
            {'id':'u','x':0,'y':0,'inputMB':0}           | users[0].inputMB: must be more than 0, but is 0
            {'id':'u','x':0,'y':0,'beta':null}           | users[0].beta: must be a number, but is null
            {'id':'u','x':0,'y':0,'links':{'Z':{}}}      | users[0].links.Z: there is no CAP with this id
            {'id':'u','x':0,'y':0},{'id':'u','x':0,'y':0} | users[1].id: "u" is used twice
            {'id':'u','x':0,'y':0},[]                    | users[1]: must be an object in { }, but is a list in [ ]
            """)
    void namesThePlaceAndTheCauseInAUser(String users, String message) {
        assertThatThrownBy(() -> parse("{'version':1,'caps':[],'users':[" + users + "]}"))
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                                        | the file is empty
            {'version':1,'caps':[                      | ends too soon
            {'caps':[],'users':[]}                     | version is missing
            {'later':{},'version':2}                   | version: the file has version 2
            {'version':0}                              | version: must be 1, but is 0
            {'version':1,'seed':1.5}                   | seed: must be a whole number
            {'version':1,'seed':1e999999999}           | seed: must be a whole number
            {'version':1,'trials':0}                   | trials: the number of trials must be from 1
            {'version':1 'caps':[]}                    | line 1, column 15: not valid JSON; a comma
            {'version':1,}                             | a key must follow the comma
            {'version':1,'seed':NaN}                   | not valid JSON
            {'version':1,'name':'C:\\data'}            | write a backslash
            {'version':1,'name':'\\u12x4'}             | not valid JSON
            {'version':1,'caps':[],'users':[]} {}      | not valid JSON
            """)
    void namesTheCauseInTheDocument(String json, String message) {
        assertThatThrownBy(() -> parse(json)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void halfACharacterDoesNotSpoilTheFile() {
        assertThat(ScenarioJson.parse(ScenarioJson.format(Scenario.EMPTY.withText("a\ud83d", "")))
                        .name())
                .isEqualTo("a\ufffd");
    }

    @Test
    void refusesToSaveWhatItCouldNotOpen(@TempDir Path folder) {
        Scenario wordy = Scenario.EMPTY.withText("", "a".repeat(JsonInput.LONGEST_VALUE + 1));
        assertThatThrownBy(() -> ScenarioJson.write(folder.resolve("a.json"), wordy))
                .hasMessageContaining("at most");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTableIsToldToBeImported() {
        for (String table : List.of("id,x,y\na,1,2\n", "{'type':'FeatureCollection','features':[]}")) {
            assertThatThrownBy(() -> parse(table)).hasMessageContaining("a table has to be imported");
        }
    }
}
