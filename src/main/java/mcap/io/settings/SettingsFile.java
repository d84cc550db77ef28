package mcap.io.settings;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import mcap.io.FileOperations;
import mcap.io.FileTypes;
import mcap.io.SafeFiles;
import mcap.io.TextSource;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;

/** The stored settings. Whatever cannot be read takes its default, and keys that we do not know are kept. */
public final class SettingsFile {
    private static final int VERSION = 1;
    private static final long MAX_BYTES = 1_000_000;

    private final Path file;
    private final FileOperations disk;

    public SettingsFile(Path appFolder) {
        this(appFolder, FileOperations.REAL);
    }

    SettingsFile(Path appFolder, FileOperations disk) {
        file = appFolder.resolve("settings.json");
        this.disk = disk;
    }

    /** Never fails. */
    public Settings load() {
        try {
            return stored().map(SettingsFile::settings).orElse(Settings.DEFAULT);
        } catch (IOException unreadable) {
            return Settings.DEFAULT;
        }
    }

    /** Changes the settings as they are on disk now, so that another window's changes stay, and returns them. */
    public synchronized Settings update(UnaryOperator<Settings> change) throws IOException {
        Optional<JsonObject> stored = stored();
        if (stored.isEmpty() && FileTypes.isFile(file)) {
            Files.move(file, file.resolveSibling("settings.json.damaged"), StandardCopyOption.REPLACE_EXISTING);
        }
        JsonObject json = stored.orElseGet(JsonObject::new);
        Settings settings = change.apply(settings(json));
        if (!json.has("version")) {
            json.addProperty("version", VERSION);
        }
        json.addProperty("darkTheme", settings.darkTheme());
        json.addProperty("reducedMotion", settings.reducedMotion());
        json.addProperty("textPercent", settings.textPercent());
        JsonArray recent = new JsonArray();
        settings.recentFiles().forEach(path -> recent.add(path.toString()));
        json.add("recentFiles", recent);
        json.addProperty("lastFolder", Objects.toString(settings.lastFolder(), ""));
        put(json, settings.window());
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(json);
        SafeFiles.write(file, text + "\n", disk);
        return settings;
    }

    /** Nothing if the file is missing or damaged. One that another program holds for a moment is neither. */
    private Optional<JsonObject> stored() throws IOException {
        if (!FileTypes.isFile(file) || Files.size(file) > MAX_BYTES) {
            return Optional.empty();
        }
        byte[] bytes = disk.read(file);
        try (Reader text = TextSource.of(bytes).open()) {
            return JsonParser.parseReader(text) instanceof JsonObject json ? Optional.of(json) : Optional.empty();
        } catch (IOException | InputException | JsonParseException damaged) {
            return Optional.empty();
        }
    }

    private static void put(JsonObject json, WindowLayout layout) {
        json.addProperty("windowWidth", layout.width());
        json.addProperty("windowHeight", layout.height());
        json.addProperty("windowMaximised", layout.maximised());
        json.addProperty("sideShare", layout.sideShare());
        json.addProperty("tablesShare", layout.tablesShare());
        json.addProperty("tablesFolded", layout.tablesFolded());
    }

    private static WindowLayout layout(JsonObject json) {
        return new WindowLayout(
                (int) positive(json.get("windowWidth"), Short.MAX_VALUE, WindowLayout.DEFAULT.width()),
                (int) positive(json.get("windowHeight"), Short.MAX_VALUE, WindowLayout.DEFAULT.height()),
                isTrue(json.get("windowMaximised")),
                positive(json.get("sideShare"), 1, 0),
                positive(json.get("tablesShare"), 1, 0),
                isTrue(json.get("tablesFolded")));
    }

    private static double positive(@Nullable JsonElement element, double limit, double otherwise) {
        double number = element instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : 0;
        return number > 0 && number < limit ? number : otherwise;
    }

    private static Settings settings(JsonObject json) {
        List<JsonElement> recent = json.get("recentFiles") instanceof JsonArray list ? list.asList() : List.of();
        return new Settings(
                isTrue(json.get("darkTheme")),
                isTrue(json.get("reducedMotion")),
                recent.stream().flatMap(element -> path(element).stream()).toList(),
                path(json.get("lastFolder")).orElse(null),
                layout(json),
                Settings.TEXT_PERCENTS.stream()
                        .filter(percent -> new JsonPrimitive(percent).equals(json.get("textPercent")))
                        .findFirst()
                        .orElse(Settings.DEFAULT.textPercent()));
    }

    private static boolean isTrue(@Nullable JsonElement element) {
        return new JsonPrimitive(true).equals(element);
    }

    private static Optional<Path> path(@Nullable JsonElement element) {
        return element instanceof JsonPrimitive value && value.isString()
                ? AppFolder.given(value.getAsString())
                : Optional.empty();
    }
}
