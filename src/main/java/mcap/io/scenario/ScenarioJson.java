package mcap.io.scenario;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.io.JsonInput;
import mcap.io.SafeFiles;
import mcap.io.TextFiles;
import mcap.io.TextSource;
import mcap.model.Limits;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.InputException;
import mcap.text.Numbers;

/** The scenario file. Readers throw {@link InputException} with the place and the cause. */
public final class ScenarioJson {
    public static final int VERSION = 1;
    public static final long MAX_BYTES = 250_000_000;

    /** A file this large could fill the memory before a limit is met, so it is checked first. */
    private static final long CHECKED_FIRST_BYTES = 8_000_000;

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private static final Pattern EXERCISE_KEY = Pattern.compile(",\\s*+\"exercise\"\\s*+:");
    private static final Pattern ANY_KEY = Pattern.compile("(?<!\\\\)\"\\w++\"\\s*+:");

    private static final int HEAD_CHARACTERS = 1000;

    /** Separated cells and no brace, or GeoJSON. */
    private static final Pattern TABLE =
            Pattern.compile("(?s)(?=[^{\\[]*+$).*[,;\\t].*\\d|.*\"type\"\\s*+:\\s*+\"Feature");

    private ScenarioJson() {}

    public static Scenario read(Path file) {
        return read(file, MAX_BYTES);
    }

    public static Scenario read(Path file, long maxBytes) {
        return readFile(file, maxBytes).scenario();
    }

    public static ScenarioFile readFile(Path file, long maxBytes) {
        return TextFiles.reading(file, () -> read(TextSource.of(file, maxBytes)));
    }

    public static Scenario parse(byte[] content) {
        return parseFile(content).scenario();
    }

    public static ScenarioFile parseFile(byte[] content) {
        return TextFiles.reading(() -> read(TextSource.of(content)));
    }

    public static Scenario parse(String text) {
        String json = text.startsWith("\ufeff") ? text.substring(1) : text;
        return TextFiles.reading(() -> read(() -> new StringReader(json), true)).scenario();
    }

    private static ScenarioFile read(TextSource source) throws IOException {
        if (source.size() > CHECKED_FIRST_BYTES) {
            read(source::open, false);
        }
        try {
            return read(source::open, true);
        } catch (InputException problem) {
            return withoutExercise(source).orElseThrow(() -> problem);
        }
    }

    /** The app writes the exercise last. Damage there, even to the JSON itself, must not cost a student the scenario. */
    private static Optional<ScenarioFile> withoutExercise(TextSource source) throws IOException {
        if (source.size() > CHECKED_FIRST_BYTES) {
            return Optional.empty();
        }
        try (Reader reader = source.open()) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            Matcher key = EXERCISE_KEY.matcher(text.getBuffer());
            return key.find() && !ANY_KEY.matcher(text.getBuffer()).find(key.end())
                    ? Optional.of(new ScenarioFile(parse(text.getBuffer().substring(0, key.start()) + "}"), ""))
                    : Optional.empty();
        } catch (InputException damagedElsewhere) {
            return Optional.empty();
        }
    }

    private static ScenarioFile read(TextFiles.Reading<Reader> text, boolean keepLinks) throws IOException {
        try {
            return JsonInput.read(text.run(), in -> new ScenarioReader(in, keepLinks).readFile());
        } catch (InputException problem) {
            throw isTable(text.run())
                    ? new InputException(
                            "this looks like a table, not a scenario; a table has to be imported first", problem)
                    : versionProblem(text.run()).orElse(problem);
        }
    }

    private static boolean isTable(Reader text) throws IOException {
        try (text) {
            char[] head = new char[HEAD_CHARACTERS];
            return TABLE.matcher(new String(head, 0, Math.max(0, text.read(head))))
                    .lookingAt();
        }
    }

    /** A newer version explains any unknown key, even one that stands before it in the file. */
    private static Optional<InputException> versionProblem(Reader text) throws IOException {
        try {
            return JsonInput.read(text, in -> {
                in.object(key -> {
                    if (key.equals("version")) {
                        ScenarioReader.checkVersion(in, VERSION);
                    } else {
                        in.skip();
                    }
                });
                return Optional.empty();
            });
        } catch (InputException problem) {
            return Optional.of(problem)
                    .filter(found -> String.valueOf(found.getMessage()).startsWith("version: "));
        }
    }

    public static void write(Path file, Scenario scenario) throws IOException {
        write(file, new ScenarioFile(scenario, ""));
    }

    /** Writes the file whole or not at all, and refuses what could not be opened again. */
    public static void write(Path file, ScenarioFile content) throws IOException {
        Scenario scenario = content.scenario();
        if (Math.max(scenario.name().length(), scenario.notes().length()) > JsonInput.LONGEST_VALUE) {
            throw new IOException(file + ": cannot be written: the name and the notes may have at most "
                    + Numbers.count(JsonInput.LONGEST_VALUE, "character"));
        }
        if (scenario.users().stream().mapToLong(user -> user.links().size()).sum() > Limits.LINKS) {
            throw new IOException(
                    file + ": cannot be written: values are set on more than " + Numbers.count(Limits.LINKS, "link"));
        }
        SafeFiles.write(file, format(content));
    }

    public static String format(Scenario scenario) {
        return format(new ScenarioFile(scenario, ""));
    }

    /** The file's text: one node a line, and only the values that are set. */
    public static String format(ScenarioFile content) {
        Scenario scenario = content.scenario();
        StringJoiner members = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        members.add(member("version", Integer.toString(VERSION)));
        if (!scenario.name().isEmpty()) {
            members.add(member("name", quote(scenario.name())));
        }
        if (!scenario.notes().isEmpty()) {
            members.add(member("notes", quote(scenario.notes())));
        }
        members.add(member("seed", Long.toString(scenario.seed())));
        if (scenario.trials() != Scenario.DEFAULT_TRIALS) {
            members.add(member("trials", Integer.toString(scenario.trials())));
        }
        if (!scenario.moves().isPapers()) {
            members.add(member("moves", quote(scenario.moves().order().key())));
        }
        if (scenario.moves().chance() < 1) {
            members.add(member("moveChance", Numbers.exact(scenario.moves().chance())));
        }
        for (Scope scope : List.of(Scope.CLOUD, Scope.RADIO)) {
            if (scope.parameters().stream().anyMatch(scenario.environment()::has)) {
                members.add(member(
                        scope.key(),
                        withValues(object(), scenario.environment(), scope).toString()));
            }
        }
        members.add(member("caps", places(scenario.caps(), Scope.CAP)));
        members.add(member("users", places(scenario.users(), Scope.USER)));
        if (!content.exercise().isEmpty()) {
            members.add(member("exercise", quote(content.exercise())));
        }
        return members.toString();
    }

    private static String places(List<? extends Place> places, Scope scope) {
        StringJoiner lines = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
        for (Place place : places) {
            StringJoiner line = object().add(member("id", quote(place.id())))
                    .add(member("x", Numbers.exact(place.x())))
                    .add(member("y", Numbers.exact(place.y())));
            withValues(line, place.values(), scope);
            if (place instanceof User user && !user.links().isEmpty()) {
                line.add(member("links", links(user)));
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    private static String links(User user) {
        StringJoiner links = object();
        user.links().forEach((capId, link) -> {
            StringJoiner members = withValues(object(), link.values(), Scope.LINK);
            if (link.forbidden()) {
                members.add(member("forbidden", "true"));
            }
            links.add(quote(capId) + ": " + members);
        });
        return links.toString();
    }

    private static StringJoiner withValues(StringJoiner members, ParameterValues values, Scope scope) {
        values.asMap().forEach((parameter, value) -> {
            if (parameter.scope() == scope) {
                members.add(member(parameter.key(), Numbers.exact(value)));
            }
        });
        return members;
    }

    private static StringJoiner object() {
        return new StringJoiner(", ", "{ ", " }");
    }

    private static String member(String key, String json) {
        return '"' + key + "\": " + json;
    }

    /** Half a surrogate pair is no character, and strict JSON refuses it, so the replacement character stands in. */
    public static String quote(String text) {
        return new JsonPrimitive(LONE_SURROGATE.matcher(text).replaceAll("\ufffd")).toString();
    }
}
