package mcap.io.lesson;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mcap.exercise.ChangeList;
import mcap.exercise.Changeable;
import mcap.exercise.Exercise;
import mcap.exercise.Goal;
import mcap.io.JsonInput;
import mcap.io.Resources;
import mcap.io.TextFiles;
import mcap.io.scenario.Samples;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Scenario;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** Reads lessons: Markdown under a front matter that names the scenario and, if it likes, a view and goals. */
public final class Lessons {
    /** The built-in lessons in teaching order: the files of {@code assets/lessons}, without their ending. */
    public static final List<String> NAMES = List.of(
            "energy-and-delay",
            "sharing-a-cap",
            "best-responses",
            "a-good-start",
            "price-of-anarchy",
            "blind-relaxation",
            "lying",
            "dilemma",
            "all-at-once",
            "second-cap");

    /** The built-in lessons that have goals, from easy to hard. */
    public static final List<String> EXERCISES =
            List.of("half-in-the-cloud", "cover-the-campus", "set-a-trap", "fool-mcap");

    /** With its scenario inside, a lesson must fit into one value of a scenario file. */
    public static final int MAX_BYTES = JsonInput.LONGEST_VALUE;

    private static final int LONGEST_TEXT = 100_000;

    private static final String FOLDER = "assets/lessons/";
    static final String FENCE = "---";
    private static final List<String> KEYS = List.of("scenario", "view", "goal", "change");
    public static final int MOST_GOALS = 20;

    private Lessons() {}

    /** A value of the front matter, with the line that it is on. */
    private record FrontMatterValue(int line, String value) {
        <T> T read(Function<String, T> reader) {
            try {
                return reader.apply(value);
            } catch (InputException problem) {
                throw problem.at("line " + line);
            }
        }
    }

    public static List<Lesson> builtIn() {
        return NAMES.stream().map(Lessons::load).toList();
    }

    public static List<Lesson> exercises() {
        return EXERCISES.stream().map(Lessons::load).toList();
    }

    /** One of {@link #NAMES} or {@link #EXERCISES}. */
    public static Lesson load(String name) {
        return parse(Resources.text(FOLDER + name + ".md"), file -> ScenarioJson.parse(Resources.text(FOLDER + file)));
    }

    /** A teacher's own lesson, or an {@link InputException} that names the file, the line and the cause. */
    public static Lesson read(Path file) {
        String text = TextFiles.read(file, MAX_BYTES);
        return TextFiles.reading(file, () -> parse(text, name -> ScenarioJson.read(beside(file, name))));
    }

    /** The exercise that a scenario file's key holds. It reads no other file. A damaged one counts as none. */
    public static Optional<Lesson> inKey(String exercise) {
        try {
            return Optional.of(parse(exercise))
                    .filter(lesson -> lesson.exercise().isPresent());
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** A lesson of one file. */
    public static Lesson parse(String text) {
        return parse(text, name -> {
            throw new InputException("the scenario must be inside the lesson");
        });
    }

    /** Lessons are passed around, so one may name only files in its own folder and below. */
    private static Path beside(Path lesson, String name) {
        try {
            Path path = lesson.getFileSystem().getPath(name.replace('\\', '/')).normalize();
            if (path.getRoot() != null || path.startsWith("..")) {
                throw new InputException("the scenario must be in the lesson's folder, or in a folder inside it");
            }
            return lesson.resolveSibling(path);
        } catch (InvalidPathException invalid) {
            throw new InputException(Numbers.quote(name) + " is not a file name", invalid);
        }
    }

    static Lesson parse(String text, Function<String, Scenario> files) {
        List<String> typed = text.lines().toList();
        // Markdown would not take a no-break space, as word processors write, for the space after # or -.
        List<String> lines = new ArrayList<>(text.replace('\u00a0', ' ').lines().toList());
        List<String> bare = lines.stream().map(String::strip).toList();
        int start = (int) bare.stream().takeWhile(String::isEmpty).count();
        if (bare.indexOf(FENCE) != start) {
            throw new InputException(
                    "line " + (start + 1)
                            + ": a lesson begins with a line of ---, then one such as \"scenario: paper-defaults\", then --- again");
        }
        int end = start + 1 + bare.subList(start + 1, bare.size()).indexOf(FENCE);
        if (end == start) {
            throw new InputException("line " + (start + 1) + ": the front matter needs a closing line of ---");
        }
        Map<String, List<FrontMatterValue>> entries = frontMatter(bare, start + 1, end);
        Function<String, Scenario> scenarios =
                name -> name.toLowerCase(Locale.ROOT).endsWith(".json") ? files.apply(name) : Samples.load(name);
        Scenario scenario;
        String source;
        if (entries.containsKey("scenario")) {
            FrontMatterValue named = entries.get("scenario").get(0);
            scenario = named.read(scenarios);
            List<String> whole = new ArrayList<>(typed);
            whole.add(end + 1, ScenarioBlock.format(scenario));
            whole.remove(named.line() - 1);
            source = String.join("\n", whole) + "\n";
        } else {
            ScenarioBlock block = ScenarioBlock.find(bare, end + 1)
                    .orElseThrow(
                            () -> new InputException(
                                    "line " + (end + 1)
                                            + ": the front matter needs a line such as \"scenario: paper-defaults\", or the text a block marked scenario"));
            scenario = block.read(typed);
            block.blankIn(lines);
            source = String.join("\n", typed) + "\n";
        }
        Collections.fill(lines.subList(0, end + 1), "");
        String markdown = String.join("\n", lines);
        if (markdown.strip().length() > LONGEST_TEXT) {
            throw new InputException("a lesson's text may have at most " + Numbers.count(LONGEST_TEXT, "character"));
        }
        Optional<Exercise> exercise = exercise(entries, scenario);
        List<Lesson.TextBlock> blocks = LessonMarkdown.parse(markdown, name -> {
            if (exercise.isPresent()) {
                throw new InputException("an exercise has one scenario, so it cannot link to another");
            }
            return scenarios.apply(name);
        });
        if (blocks.isEmpty()
                || blocks.get(0).kind() != Lesson.BlockKind.HEADING
                || blocks.get(0).text().isBlank()) {
            throw new InputException("line " + (end + 2) + ": the text must begin with a title, as in \"# My lesson\"");
        }
        return new Lesson(
                blocks.get(0).text(),
                scenario,
                first(entries, "view", Lessons::view).orElse(View.EXPLORE),
                blocks.subList(1, blocks.size()),
                exercise,
                source);
    }

    private static Optional<Exercise> exercise(Map<String, List<FrontMatterValue>> entries, Scenario scenario) {
        List<Goal> goals = entries.getOrDefault("goal", List.of()).stream()
                .map(goal -> goal.read(Goal::parse))
                .toList();
        List<Changeable> changeable = first(entries, "change", list -> {
                    if (goals.isEmpty()) {
                        throw new InputException("change needs a goal, such as \"goal: priceOfAnarchy > 1.3\"");
                    }
                    return ChangeList.parse(list);
                })
                .orElse(List.of());
        return goals.isEmpty() ? Optional.empty() : Optional.of(new Exercise(scenario, goals, changeable));
    }

    private static <T> Optional<T> first(
            Map<String, List<FrontMatterValue>> entries, String key, Function<String, T> reader) {
        return entries.getOrDefault(key, List.of()).stream().findFirst().map(value -> value.read(reader));
    }

    /** Only goals may be repeated. */
    private static Map<String, List<FrontMatterValue>> frontMatter(List<String> lines, int from, int to) {
        Map<String, List<FrontMatterValue>> entries = new HashMap<>();
        for (int n = from; n < to; n++) {
            if (lines.get(n).isEmpty() || lines.get(n).startsWith("#")) {
                continue;
            }
            String place = "line " + (n + 1) + ": ";
            String[] parts = lines.get(n).split(":", 2);
            String key = parts[0].strip().toLowerCase(Locale.ROOT);
            if (!KEYS.contains(key)) {
                throw new InputException(place + "unknown key " + Numbers.quote(key) + Spelling.hint(key, KEYS));
            }
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InputException(place + key + " needs a colon and a value");
            }
            List<FrontMatterValue> values = entries.computeIfAbsent(key, unseen -> new ArrayList<>());
            values.add(new FrontMatterValue(n + 1, parts[1].strip().replaceFirst("^([\"'])(.*)\\1$", "$2")));
            if (values.size() > 1 && !key.equals("goal")) {
                throw new InputException(place + key + " is given twice");
            }
            if (values.size() > MOST_GOALS) {
                throw new InputException(place + "a lesson may have at most " + MOST_GOALS + " goals");
            }
        }
        return entries;
    }

    private static View view(String name) {
        List<String> keys = Arrays.stream(View.values()).map(View::key).toList();
        int index = keys.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException("there is no view " + Numbers.quote(name) + Spelling.hint(name, keys));
        }
        return View.values()[index];
    }
}
