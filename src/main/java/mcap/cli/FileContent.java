package mcap.cli;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mcap.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** What a file holds. Its first bytes decide, since any name may be given to an output; its ending decides where they do not. */
enum FileContent {
    FIGURE_SETTINGS("a figure's settings", "settings\\.json", null),
    SCENARIO("a scenario", "json", null),
    OTHER_JSON("JSON that is not a scenario", "geojson", null),
    PNG("a PNG picture", "png", "\\x89PNG"),
    GIF("a GIF", "gif", "GIF8[79]a"),
    SVG("an SVG picture", "svg", "(<[?!][^>]*+>\\s*+){0,3}<svg"),
    WEB_PAGE("a web page", "html?", "(?i)<(!DOCTYPE )?html"),
    SDPA("a semidefinite program", "dat-s", "\\* [^\\n]*+\\n\\* The bound is"),
    GAMBIT("a Gambit game", "nfg", "NFG 1 "),
    LESSON("a lesson", null, "---[ \\t]*+\\R|(?sm).*^(```|~~~)+ *scenario\\b"),
    TABLE("a table", "csv|tsv", "\"?(file|student)\"?[,;\\t]\"?passed\\b"),
    MARKDOWN("a Markdown text", "md", null),
    PROGRAM("a program", "py", null),
    OTHER("another kind of file", null, "PK\\x03\\x04|%PDF|[^\\x00]*+\\x00");

    private static final int HEAD_BYTES = 1 << 16;

    private final String description;
    private final @Nullable String endings;
    private final @Nullable String beginning;

    FileContent(String description, @Nullable String endings, @Nullable String beginning) {
        this.description = description;
        this.endings = endings;
        this.beginning = beginning;
    }

    String description() {
        return description;
    }

    /** What a file of this name usually holds. */
    static Optional<FileContent> byName(Path file) {
        return Arrays.stream(values())
                .filter(kind -> kind.endings != null && file.toString().matches("(?is).*\\.(" + kind.endings + ")"))
                .findFirst();
    }

    /** What a stored file holds. An empty file with no known ending, as mktemp makes, is of no kind. */
    static Optional<FileContent> of(Path file) {
        String head = TextFiles.reading(file, () -> head(file));
        if (head.startsWith("{")) {
            return Optional.of(ofJson(head));
        }
        return Arrays.stream(values())
                .filter(kind -> kind.beginning != null
                        && Pattern.compile(kind.beginning).matcher(head).lookingAt())
                .findFirst()
                .or(() -> byName(file))
                .or(() -> head.isEmpty() ? Optional.empty() : Optional.of(OTHER));
    }

    /** One letter for each byte, except in text that begins with a byte-order mark. */
    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(HEAD_BYTES);
            String text = new String(bytes, StandardCharsets.ISO_8859_1);
            boolean wide = text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff");
            return (wide ? new String(bytes, StandardCharsets.UTF_16) : text.replaceFirst("^\u00ef\u00bb\u00bf", ""))
                    .stripLeading();
        }
    }

    private static FileContent ofJson(String head) {
        List<String> keys = new ArrayList<>();
        try (JsonReader in = new JsonReader(new StringReader(head))) {
            in.beginObject();
            while (in.hasNext()) {
                keys.add(in.nextName());
                in.skipValue();
            }
        } catch (IOException cutOrBroken) {
            // The keys that were read until then decide.
        }
        if (keys.contains("appVersion")) {
            return FIGURE_SETTINGS;
        }
        boolean places = keys.contains("caps") || keys.contains("users");
        return keys.indexOf("version") == 0 || (places && keys.contains("version")) ? SCENARIO : OTHER_JSON;
    }
}
