package mcap.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.io.settings.UnsavedWork;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.MoveOrder;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;

/** The frozen files, seeded scenarios with awkward names and numbers, and a second Java process. */
public final class Fixtures {
    private static final List<String> PIECES = List.of(
            "=1+1", "<b>", "007", " ", "\"", "'", ",", ";", "-5", "+", "@", "#", "é", "e\u0301", "α", "😀", "1.50",
            "1e5", "\\", "a", "x", "id", "NA", "Total", "true", "\u00a0", "\u2028", "\ufeff", "1,234", "=\"1\"", "|",
            ":", "3/4");

    private Fixtures() {}

    public static byte[] frozen(String name) {
        try (InputStream in = Objects.requireNonNull(Fixtures.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Scenario scenario(long seed) {
        Random random = new Random(seed);
        List<Cap> caps = ids(random, random.nextInt(4)).stream()
                .map(id -> new Cap(id, metres(random), metres(random), values(random, Scope.CAP)))
                .toList();
        List<User> users = ids(random, 1 + random.nextInt(5)).stream()
                .map(id ->
                        new User(id, metres(random), metres(random), values(random, Scope.USER), links(random, caps)))
                .toList();
        return new Scenario(
                text(random),
                text(random) + "\n\t\0" + text(random),
                random.nextLong(),
                1 + random.nextInt(20),
                List.of(MoveRule.PAPER, MoveRule.of(MoveOrder.PAIRS), new MoveRule(MoveOrder.TOGETHER, 0.3))
                        .get(Math.floorMod(seed, 3)),
                values(random, Scope.CLOUD, Scope.RADIO),
                caps,
                users);
    }

    public static String text(Random random) {
        return random.ints(1 + random.nextInt(3), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static List<String> ids(Random random, int count) {
        return Stream.generate(() -> text(random))
                .filter(id -> !id.isBlank())
                .distinct()
                .limit(count)
                .toList();
    }

    private static Map<String, Link> links(Random random, List<Cap> caps) {
        Map<String, Link> links = new HashMap<>();
        caps.forEach(cap -> links.put(cap.id(), new Link(values(random, Scope.LINK), random.nextInt(4) == 0)));
        return links;
    }

    private static double metres(Random random) {
        return random.nextBoolean() ? random.nextInt(400_000) / 1000.0 : random.nextGaussian() * 100;
    }

    private static ParameterValues values(Random random, Scope... scopes) {
        ParameterValues values = ParameterValues.NONE;
        for (Scope scope : scopes) {
            for (Parameter parameter : scope.parameters()) {
                if (random.nextInt(3) == 0) {
                    boolean plain = parameter.range() == Range.DECIBELS || random.nextBoolean();
                    values = values.with(
                            parameter,
                            plain ? (1 + random.nextInt(99_999)) / 1000.0 : Math.pow(10, random.nextDouble(-11, 14)));
                }
            }
        }
        return values;
    }

    /** A Java process with a small heap and this one's class path. */
    public static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-D" + OperatingSystem.PLAY + "=" + OperatingSystem.current(),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    public static UnsavedWork untitled(Scenario scenario) {
        return new UnsavedWork(scenario, null, Fingerprint.NONE);
    }
}
