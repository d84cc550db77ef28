package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import mcap.importing.Frontend;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.importing.TableImport;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Limits;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.text.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oversized files are written here, and read in a process with a heap of 256 MB. */
class LimitsTest {
    private static final String START = "{\"version\":1,\"caps\":[],";

    private static final long GIGABYTE = 1 << 30;

    @TempDir
    Path folder;

    static final class Reading {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Path path = Path.of(file);
                    Scenario scenario = !file.endsWith(".json")
                            ? TableImport.of(
                                            null,
                                            InputTable.open(path, Scope.USER, Frontend.COMMAND, null, null),
                                            null,
                                            ImportOptions.DEFAULT)
                                    .scenario()
                            : ScenarioJson.read(path);
                    System.out.println(file + ": loaded " + scenario.users().size());
                } catch (InputException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }

    private static String users(int count, String more) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"id\":\"u" + i + "\",\"x\":0,\"y\":0" + more + "}")
                .collect(Collectors.joining(",", START + "\"users\":[", "]}"));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path workbook(String name, String part, String xml) throws IOException {
        return Files.write(folder.resolve(name), Workbooks.with(part, xml));
    }

    /** A workbook of 3 MB whose sheet unpacks to 3 GB of spaces: one packed megabyte, repeated. */
    private Path bomb(String name, long declaredSize) throws IOException {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        deflater.setInput(" ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII));
        byte[] block = new byte[10_000];
        int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
        deflater.end();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        IntStream.range(0, 3 << 10).forEach(megabyte -> packed.write(block, 0, length));
        packed.write(new byte[] {3, 0});
        Path file = folder.resolve(name);
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            for (String part : List.of("xl/workbook.xml", Workbooks.FIRST_SHEET)) {
                boolean sheet = part.equals(Workbooks.FIRST_SHEET);
                byte[] content = sheet ? packed.toByteArray() : "<a/>".getBytes(StandardCharsets.US_ASCII);
                ZipArchiveEntry entry = new ZipArchiveEntry(part);
                entry.setMethod(sheet ? ZipEntry.DEFLATED : ZipEntry.STORED);
                entry.setSize(sheet ? declaredSize : content.length);
                entry.setCompressedSize(content.length);
                entry.setCrc(0);
                zip.addRawArchiveEntry(entry, new ByteArrayInputStream(content));
            }
        }
        return file;
    }

    @Test
    void whatIsPastALimitIsRefusedInASmallHeap() throws IOException {
        String links = IntStream.range(0, 101)
                .mapToObj(j -> "\"" + j + "\":{\"uplinkEfficiency\":1}")
                .collect(Collectors.joining(",", ",\"links\":{", "}"));
        Path huge = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(ScenarioJson.MAX_BYTES + 1);
        }
        Map<Path, String> verdicts = new LinkedHashMap<>();
        verdicts.put(huge, "larger than the limit of 250 MB");
        verdicts.put(write("most.json", users(Limits.USERS, "")), "loaded 20000");
        verdicts.put(write("users.json", users(Limits.USERS + 1, "")), "users: there are more than 20000");
        verdicts.put(write("links.json", users(10_000, links)), "more than 1,000,000 links");
        verdicts.put(write("deep.json", START + "\"users\":" + "[".repeat(1_000_000)), "users[0]: must be an object");
        verdicts.put(
                write("long.json", START + "\"notes\":\"" + "a".repeat(7_500_000)), "notes: a single value may have");
        verdicts.put(write("rows.csv", "x,y\n" + "1,2\n".repeat(1_000_000)), "more than 20,000 users");
        verdicts.put(write("wide.csv", "x,y\n" + ",".repeat(1_000_000)), "row 2: a row may have at most");
        verdicts.put(write("quote.csv", "x,y\n\"" + "1,2\n".repeat(1_000_000)), "row 2: a row may have at most");

        verdicts.put(write("spaces.txt", "x y\n1 2\n" + "1 ".repeat(5_000_000)), "row 3: a row may have at most");
        String point = "{\"geometry\":{\"type\":\"Point\",\"coordinates\":[1,2]}}";
        verdicts.put(
                write("rows.geojson", "{\"features\":[" + (point + ",").repeat(30_000) + point + "]}"),
                "more than 20,000 users");
        verdicts.put(
                write(
                        "points.geojson",
                        "{\"type\":\"MultiPoint\",\"coordinates\":[" + "[1,2],".repeat(1_000_000) + "[1,2]]}"),
                "more than 20,000 points");
        verdicts.put(write("deep.geojson", "{\"coordinates\":" + "[".repeat(1_000_000)), "nested too deeply");
        verdicts.put(bomb("bomb.xlsx", 3 * GIGABYTE), "may unpack to at most 500 MB");
        verdicts.put(bomb("liar.xlsx", 1000), "more than it declares");
        verdicts.put(
                workbook("cell.xlsx", Workbooks.TEXTS, "<sst><si><t>" + "a".repeat(5_000_000)), "in one row or cell");
        verdicts.put(
                workbook("texts.xlsx", Workbooks.TEXTS, "<sst>" + "<si/>".repeat(1_000_001)),
                "1,000,000 different texts");
        verdicts.put(
                workbook(
                        "wide.xlsx",
                        Workbooks.FIRST_SHEET,
                        "<a><sheetData><row><c r='ZZZZZZ1'/></row></sheetData></a>"),
                "damaged");

        Stream<String> files = verdicts.keySet().stream().map(Path::toString);
        Process process = Fixtures.java(
                        Stream.concat(Stream.of(Reading.class.getName()), files).toArray(String[]::new))
                .start();
        List<String> lines = process.inputReader().lines().toList();
        verdicts.forEach((file, verdict) ->
                assertThat(lines).as(verdict).anyMatch(line -> line.startsWith(file + ": ") && line.contains(verdict)));
    }
}
