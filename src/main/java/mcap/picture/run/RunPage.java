package mcap.picture.run;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.draw.PictureExport;
import mcap.io.Resources;
import mcap.model.Scenario;
import mcap.picture.panel.HeadlineNumbers;
import mcap.replay.Caption;
import mcap.replay.Moment;
import mcap.replay.Phase;
import mcap.replay.Run;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.text.Numbers;

/**
 * A run as one HTML file that needs nothing else. Captions are text, and the map and the shares are each drawn for a wide
 * screen and for a phone. Frames differ little, so each SVG tag is stored once, and a picture is a list of their numbers.
 */
final class RunPage {
    /** A run that needs more than either has steps left out, evenly, and the page says so. */
    private static final long MOST_PICTURE_BYTES = 12_000_000;

    private static final int MOST_FRAMES = 1_000;

    static final ImageSize WIDE = new ImageSize(760, 520, 120);
    private static final ImageSize NARROW = new ImageSize(420, 440, 120);
    private static final ImageSize SIDE = new ImageSize(360, 480, 120);
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final Run run;
    private final Optional<Solution.Searched> search;
    private final Map<String, Integer> tags = new LinkedHashMap<>();
    private final Map<Integer, PageFrame> frames = new TreeMap<>();
    private long pictureBytes;

    private record PageFrame(Caption caption, JsonObject data) {}

    private RunPage(Run run, Optional<Solution.Searched> search) {
        this.run = run;
        this.search = search;
    }

    /** The page, which opens on this display. */
    static String html(Run run, Optional<Solution.Searched> search, RunDisplay display, Progress progress) {
        return html(run, search, display, progress, MOST_PICTURE_BYTES);
    }

    static String html(
            Run run, Optional<Solution.Searched> search, RunDisplay display, Progress progress, long mostBytes) {
        RunPage page = new RunPage(run, search);
        List<Integer> order = coarseToFine(run);
        for (int frame : order) {
            progress.checkCancelled();
            page.add(frame);
            double full = Math.max((double) page.pictureBytes / mostBytes, (double) page.frames.size() / order.size());
            progress.report(Math.min(1, full));
            if (full >= 1 && page.frames.size() > run.frames() - run.iterations()) {
                break;
            }
        }
        return page.filled(display);
    }

    /** The frames that are no steps, then the steps in an order of which any beginning is spread over the whole run. */
    private static List<Integer> coarseToFine(Run run) {
        return IntStream.range(0, run.frames())
                .boxed()
                .sorted(Comparator.comparingLong(frame -> run.phase(frame) == Phase.IMPROVE
                        ? Integer.toUnsignedLong(Integer.reverse(run.iterationsAt(frame) - 1))
                        : -1))
                .limit(MOST_FRAMES)
                .toList();
    }

    private void add(int frame) {
        Moment moment = Moment.endOf(run, frame);
        JsonObject data = new JsonObject();
        for (RunDisplay display : RunDisplay.values()) {
            JsonObject sizes = new JsonObject();
            sizes.add("wide", numbered(display.picture(moment, 1), WIDE));
            sizes.add("narrow", numbered(display.picture(moment, 1), NARROW));
            data.add(key(display), sizes);
        }
        data.add("side", numbered(new Slide(moment, 1, search, RunDisplay.MAP)::paintSide, SIDE));
        data.addProperty("numbers", new HeadlineNumbers(moment, search, Optional.empty()).describe());
        data.addProperty("seconds", moment.phase().seconds());
        pictureBytes += data.toString().length();
        frames.put(frame, new PageFrame(Caption.of(moment, search), data));
    }

    /** The numbers of the picture's tags. A negative one stands for so many more, each one above the last. */
    private JsonArray numbered(Picture picture, ImageSize size) {
        JsonArray numbers = new JsonArray();
        int last = -2;
        int following = 0;
        for (String tag :
                PictureExport.svgForAnyFont(picture, size).strip().substring(1).split("<", -1)) {
            if (tags.putIfAbsent(tag, tags.size()) == null) {
                pictureBytes += new JsonPrimitive(tag).toString().length() + 1;
            }
            int number = Objects.requireNonNull(tags.get(tag));
            following = number == last + 1 ? following + 1 : 0;
            if (following > 1) {
                numbers.remove(numbers.size() - 1);
            }
            numbers.add(following > 0 ? -following : number);
            last = number;
        }
        return numbers;
    }

    private String filled(RunDisplay display) {
        Scenario scenario = run.game().scenario();
        JsonObject data = new JsonObject();
        data.addProperty("display", key(display));
        data.add("tags", new Gson().toJsonTree(tags.keySet()));
        data.add(
                "frames",
                new Gson()
                        .toJsonTree(
                                frames.values().stream().map(PageFrame::data).toList()));
        Map<String, String> slots = Map.of(
                "title",
                escaped(scenario.name().isBlank() ? "A run of MCAP Explorer" : scenario.name()),
                "about",
                escaped(about(scenario)),
                "notes",
                escaped(scenario.notes()),
                "captions",
                frames.values().stream()
                        .map(frame -> "<li><b>" + escaped(frame.caption().heading()) + "</b> "
                                + escaped(Numbers.unbroken(frame.caption().sentence())) + "</li>")
                        .collect(Collectors.joining("\n")),
                "version",
                escaped(Resources.version()),
                "data",
                data.toString().replace("<", "\\u003c"));
        return SLOT.matcher(Resources.text("assets/page/run.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private String about(Scenario scenario) {
        int shown = run.iterations() - (run.frames() - frames.size());
        return run.method().map(method -> method.label(run.rule()) + " with ").orElse("")
                + Numbers.count(scenario.users().size(), "user") + " and "
                + Numbers.count(scenario.caps().size(), "CAP") + ", seed " + scenario.seed() + "."
                + (shown < run.iterations()
                        ? " To keep this file small, it shows " + shown + " of the run's "
                                + Numbers.count(run.iterations(), "step") + "."
                        : "");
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
