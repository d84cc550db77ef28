package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import mcap.importing.District;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.io.scenario.ScenarioJson;
import mcap.io.settings.Settings;
import mcap.io.settings.SettingsFile;
import mcap.io.table.Csv;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.TableTwo;
import mcap.text.CellNumber;
import mcap.text.InputException;
import mcap.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every damaged input loads or gets a clear error. For a long run: {@code -Dmcap.fuzz=200000}. */
class FuzzTest {
    private static final int INPUTS = Integer.getInteger("mcap.fuzz", 3_000);
    private static final List<String> TOKENS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "{",
            "}",
            "[",
            "]",
            ":",
            "\\",
            "\\u",
            "\\ud800",
            "-",
            ".",
            "e",
            "0",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "null",
            "true",
            "NaN",
            "\0",
            "\ufeff",
            "é",
            "'",
            "#",
            " ",
            "°",
            "1,234",
            "1.234",
            "(km)",
            "x",
            "lat",
            "\"links\":",
            "\"version\":",
            "id",
            "Total",
            "E2147483648");
    private static final List<String> TABLES = List.of(
            "id,x,y,inputMB,beta\nu1,1.5,-2,20,1e-7\n\"u,2\",3,4,,0\n'=1,5,6,1,1\n",
            "Sites\r\n\r\nName;Lat;Lon;CPU (MHz)\r\nA;-37,81;144,96;5.000\r\nB;37°48'54\"S;144,97;2,5\r\n",
            "\"x\" \"y\" \"input\"\n\"1\" 1 2 3\n\"2\" 4 5 6\n",
            "id,geom,input\n-,,(kB)\na,POINT (1 2),３\n",
            "x (km)\ty\talpha\n1\t2\t0.5\n# note\n3\t4\tNA\n",
            "% id x (miles) y Input (KiB)\n\"a b\"  1.5 2e1 3\r\nc 4 5 6\n",
            "名称;Position (lat, lon);geom\na;(47.1, 8.2);POINT (8.2 47.1)\nb;47,2 8,3;POINT Z (1 2 3)\n",
            "Standort,Lat_Mast,Länge,Work (cycles/bit),taxi_id,time\na,47.1,8.2,5,7,8:00\nb,47.1,8.2,5,7,8:01\n",
            "{\"type\":\"FeatureCollection\",\"crs\":{\"properties\":{\"name\":\"EPSG:4326\"}},\"features\":[{\"id\":1,\"properties\":{\"alpha\":1.5,\"t\":[null]},\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[[8.2,47.1,0]]}}]}");

    @TempDir
    Path folder;

    private static byte[] mutate(byte[] original, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(bytes.length() + 1);
            int to = Math.min(bytes.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
            String token = new String(
                    TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.UTF_8),
                    StandardCharsets.ISO_8859_1);
            switch (random.nextInt(6)) {
                case 0 -> bytes.delete(from, to);
                case 1 -> bytes.insert(random.nextInt(bytes.length() + 1), bytes.substring(from, to));
                case 2 -> bytes.insert(from, (char) random.nextInt(256));
                case 3 -> bytes.insert(from, token.repeat(random.nextInt(20) == 0 ? 300 : 1));
                default -> bytes.replace(from, to, token);
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void fuzz(List<byte[]> originals, int inputs, Consumer<byte[]> reader) {
        Random random = new Random(1);
        int loaded = 0;
        for (int i = 0; i < inputs; i++) {
            byte[] input = mutate(originals.get(i % originals.size()), random);
            try {
                reader.accept(input);
                loaded++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .hasSizeBetween(10, 900)
                        .doesNotContain("\n", "\r", "Exception", "java.", "Strictness");
            } catch (RuntimeException | StackOverflowError crash) {
                throw new AssertionError("input " + i + ": " + new String(input, StandardCharsets.UTF_8), crash);
            }
        }
        assertThat(loaded).as("inputs that loaded").isPositive();
    }

    private static List<byte[]> utf8(List<String> texts) {
        return texts.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }

    private Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void scenarios() {
        byte[] small = ScenarioJson.format(TableTwo.draw(1, 1, true, 1, 0)).getBytes(StandardCharsets.UTF_8);
        List<byte[]> originals = List.of(
                Fixtures.frozen("scenario-v1.json"),
                small,
                new String(small, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_16));
        fuzz(originals, INPUTS, input -> {
            Scenario scenario = ScenarioJson.parse(input);
            assertThat(ScenarioJson.parse(ScenarioJson.format(scenario))).isEqualTo(scenario);
        });
    }

    @Test
    void tables() {
        fuzz(utf8(TABLES), INPUTS / 2, this::importUsers);
    }

    private void importUsers(byte[] input) {
        InputTable table = InputTable.open(file("users", input), Scope.USER, Frontend.COMMAND, null, null);
        assertThat(table.firstRows())
                .allMatch(row -> row.size() == table.header().size());
        assertThat(TableImport.of(null, table, null, ImportOptions.DEFAULT).warnings())
                .noneMatch(warning -> warning.contains("\n"));
    }

    @Test
    void workbooks() {
        Map<String, String> parts = Workbooks.parts(
                "Users", "id|x|y|alpha|day/a|1.5|'2|<c><f>B2</f><v>1</v></c>|<c s='1'><v>45000</v></c>", "More", "x|y");
        fuzz(List.of(Workbooks.zip(parts)), INPUTS / 10, this::importUsers);
        parts.forEach((name, xml) -> fuzz(utf8(List.of(xml)), INPUTS / 30, input -> {
            Map<String, String> changed = new LinkedHashMap<>(parts);
            changed.put(name, new String(input, StandardCharsets.UTF_8));
            importUsers(Workbooks.zip(changed));
        }));
    }

    @Test
    void linkTables() {
        Path places = file("places.csv", utf8(List.of("id,x,y\na,0,0\nb,9,9")).get(0));
        InputTable caps = InputTable.open(places, Scope.CAP, Frontend.COMMAND, null, null);
        InputTable users = InputTable.open(places, Scope.USER, Frontend.COMMAND, null, null);
        fuzz(
                utf8(List.of("user,cap,uplinkEfficiency,forbidden\na,a,2.5,no\na,b,,yes\nb,a,1,\n")),
                INPUTS / 10,
                input -> TableImport.of(
                        caps,
                        users,
                        InputTable.open(file("links.csv", input), Scope.LINK, Frontend.COMMAND, null, null),
                        ImportOptions.DEFAULT));
    }

    @Test
    void numbersAndPastedText() {
        fuzz(utf8(List.of("1.7e-7", "-1 234,5", "1900", "37°48'54\"S", "-37.8,144.9", "a\t\"b\"\n")), INPUTS, input -> {
            String text = new String(input, StandardCharsets.UTF_8);
            assertThat(Csv.parse(text, '\t')).noneMatch(List::isEmpty);
            CellNumber cell = CellNumber.of(text, "m");
            if (text.contains(",") && !cell.isNumber()) {
                assertThat(District.parse(text, "1").latitude()).isBetween(-90.0, 90.0);
            } else {
                double typed = Numbers.parse(text);
                assertThat(Numbers.parse(Numbers.exact(typed))).isEqualTo(typed, within(0.0));
            }
        });
    }

    @Test
    void settings() {
        fuzz(List.of(Fixtures.frozen("settings-v1.json")), INPUTS / 10, input -> {
            file("settings.json", input);
            assertThat(new SettingsFile(folder).load().recentFiles()).hasSizeLessThanOrEqualTo(Settings.RECENT_FILES);
        });
    }
}
