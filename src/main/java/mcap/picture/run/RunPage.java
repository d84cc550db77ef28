package mcap.picture.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.SvgTags;
import mcap.io.Resources;
import mcap.model.Scenario;
import mcap.picture.panel.HeadlineNumbers;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.text.Numbers;

/**
 * A run as one HTML file that needs nothing else. Captions are text, and the map and the shares are each drawn for a wide
 * screen and for a phone. Frames differ little, so each SVG tag is stored once, and a picture is a list of their numbers.
 * The first and the last frame are also there as plain images, for a viewer that runs no JavaScript.
 */
final class RunPage {
    /** A run that needs more has steps left out. */
    static final long MOST_PICTURE_BYTES = 12_000_000;

    static final ImageSize WIDE = new ImageSize(760, 520, 120);
    private static final ImageSize NARROW = new ImageSize(420, 440, 120);
    private static final ImageSize SIDE = new ImageSize(360, 480, 120);
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final Run run;
    private final Optional<Solution.Searched> search;
    private final RunDisplay opening;
    private final Map<String, Integer> tags = new LinkedHashMap<>();
    private final Map<Integer, PageFrame> frames = new TreeMap<>();
    private final Map<Integer, String> stills = new TreeMap<>();
    private final Optional<String> notice;

    /** The tags of one display in both layouts. */
    private record Layouts(List<String> wide, List<String> narrow) {}

    private record DrawnFrame(Map<RunDisplay, Layouts> displays, List<String> side, Caption caption, String numbers) {}

    private record PageFrame(Caption caption, String json) {}

    /** Draws the page, which opens on this display. */
    RunPage(Run run, Optional<Solution.Searched> search, RunDisplay opening, long mostBytes, Progress progress)
            throws IOException {
        this.run = run;
        this.search = search;
        this.opening = opening;
        notice = RunFrames.draw(run, WIDE, mostBytes, this::draw, this::offer, progress);
    }

    Optional<String> notice() {
        return notice;
    }

    private DrawnFrame draw(int frame) {
        Moment moment = Moment.endOf(run, frame);
        Map<RunDisplay, Layouts> displays = new EnumMap<>(RunDisplay.class);
        for (RunDisplay display : RunDisplay.values()) {
            Picture picture = display.picture(moment, 1);
            displays.put(display, new Layouts(SvgTags.of(picture, WIDE), SvgTags.of(picture, NARROW)));
        }
        return new DrawnFrame(
                displays,
                SvgTags.of(new Slide(moment, 1, search, RunDisplay.MAP)::paintSide, SIDE),
                Caption.of(moment, search),
                new HeadlineNumbers(moment, search, Optional.empty()).describe());
    }

    private long offer(int frame, DrawnFrame drawn, long room) {
        List<String> added = new ArrayList<>();
        StringJoiner json = new StringJoiner(",", "{", "}");
        drawn.displays()
                .forEach((display, layouts) -> json.add(quoted(key(display)) + ":{\"wide\":"
                        + numbered(layouts.wide(), added) + ",\"narrow\":" + numbered(layouts.narrow(), added) + "}"));
        json.add("\"side\":" + numbered(drawn.side(), added));
        json.add("\"numbers\":" + quoted(drawn.numbers().replaceAll("\\p{Cc}", " ")));
        json.add("\"seconds\":" + run.phase(frame).seconds());
        long bytes = json.length()
                + added.stream()
                        .mapToLong(tag -> tag.length() + "\"\",".length())
                        .sum();
        if (bytes > room) {
            added.forEach(tags::remove);
            return bytes;
        }
        frames.put(frame, new PageFrame(drawn.caption(), json.toString()));
        if (frame == 0 || frame == run.frames() - 1) {
            String still = still(drawn);
            stills.put(frame, still);
            return bytes + still.length();
        }
        return bytes;
    }

    /** The numbers of a picture's tags, as JSON. A negative one stands for so many more, each one above the last. */
    private String numbered(List<String> picture, List<String> added) {
        StringJoiner numbers = new StringJoiner(",", "[", "]");
        int last = -2;
        int following = 0;
        for (String tag : picture) {
            int number = Objects.requireNonNullElse(tags.putIfAbsent(tag, tags.size()), -1);
            if (number < 0) {
                number = tags.size() - 1;
                added.add(tag);
            }
            if (number == last + 1) {
                following++;
            } else {
                numbers.add(following > 0 ? -following + "," + number : Integer.toString(number));
                following = 0;
            }
            last = number;
        }
        return (following > 0 ? numbers.add(Integer.toString(-following)) : numbers).toString();
    }

    private String still(DrawnFrame drawn) {
        Layouts main = Objects.requireNonNull(drawn.displays().get(opening));
        return "<figure><picture><source media=\"(max-width: 560px)\" srcset=\"" + address(main.narrow())
                + "\"><img alt=\""
                + (opening == RunDisplay.MAP ? "The map" : "The shares") + "\" src=\"" + address(main.wide())
                + "\"></picture><img alt=\""
                + escaped(drawn.numbers()).replace("\"", "&quot;") + "\" src=\"" + address(drawn.side())
                + "\"><figcaption>"
                + words(drawn.caption()) + "</figcaption></figure>";
    }

    private static String address(List<String> picture) {
        return "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(String.join("", picture).getBytes(StandardCharsets.UTF_8));
    }

    String html() {
        Scenario scenario = run.game().scenario();
        Map<String, String> slots = Map.of(
                "title", escaped(scenario.name().isBlank() ? "A run of MCAP Explorer" : scenario.name()),
                "about", escaped(about(scenario)),
                "notes", escaped(scenario.notes()),
                "stills", String.join("\n", stills.values()),
                "captions",
                        frames.values().stream()
                                .map(frame -> "<li>" + words(frame.caption()) + "</li>")
                                .collect(Collectors.joining("\n")),
                "version", escaped(Resources.version()),
                "data", data());
        // Not by replaceAll, which would go through the megabytes of each value letter by letter.
        String template = Resources.text("assets/page/run.html");
        StringJoiner page = new StringJoiner("");
        int done = 0;
        for (MatchResult slot : SLOT.matcher(template).results().toList()) {
            page.add(template.substring(done, slot.start())).add(Objects.requireNonNull(slots.get(slot.group(1))));
            done = slot.end();
        }
        return page.add(template.substring(done)).toString();
    }

    /** A tag is stored without its opening bracket, which the script puts back. */
    private String data() {
        return "{\"display\":" + quoted(key(opening))
                + ",\"tags\":"
                + tags.keySet().stream().map(tag -> quoted(tag.substring(1))).collect(Collectors.joining(",", "[", "]"))
                + ",\"frames\":"
                + frames.values().stream().map(PageFrame::json).collect(Collectors.joining(",", "[", "]")) + "}";
    }

    /** A JSON string that cannot end the script which holds it. The text has no control characters. */
    private static String quoted(String text) {
        return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("<", "\\u003c") + "\"";
    }

    private String about(Scenario scenario) {
        return run.method().map(method -> method.label(run.rule()) + " with ").orElse("")
                + Numbers.count(scenario.users().size(), "user") + " and "
                + Numbers.count(scenario.caps().size(), "CAP")
                + ", seed " + scenario.seed() + "."
                + notice.map(sentence -> " " + sentence).orElse("");
    }

    private static String words(Caption caption) {
        return "<b>" + escaped(caption.heading()) + "</b> " + escaped(Numbers.unbroken(caption.sentence()));
    }

    private static String key(RunDisplay display) {
        return display.name().toLowerCase(Locale.ROOT);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }
}
