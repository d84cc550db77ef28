package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.io.scenario.ScenarioJson;
import mcap.io.table.InputTable;
import mcap.io.table.TableImport;
import mcap.model.InputException;
import mcap.model.Limits;
import mcap.model.Scenario;
import mcap.model.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Oversized files are written here, and read in a process with a heap of 256 MB. */
class LimitsTest {
    private static final String START = "{\"version\":1,\"caps\":[],";

    @TempDir
    Path folder;

    static final class Reading {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Path path = Path.of(file);
                    Scenario scenario = file.endsWith(".csv")
                            ? TableImport.of(null, InputTable.open(path, Scope.USER), null, null)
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

        Stream<String> files = verdicts.keySet().stream().map(Path::toString);
        Process process = Fixtures.java(
                        Stream.concat(Stream.of(Reading.class.getName()), files).toArray(String[]::new))
                .start();
        List<String> lines = process.inputReader().lines().toList();
        verdicts.forEach((file, verdict) ->
                assertThat(lines).as(verdict).anyMatch(line -> line.startsWith(file + ": ") && line.contains(verdict)));
    }
}
