package mcap.external;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.game.Capacity;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.io.JsonInput;
import mcap.io.TextFiles;
import mcap.model.Limits;
import mcap.text.InputException;

/** The line that a program reads for each game, and the line that it answers with. The keys are released. */
final class GameJson {
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]");

    private GameJson() {}

    /** All ASCII, so that it means the same in whatever encoding the program reads it. */
    static String question(Game game, long seed) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.beginObject().name("seed").value(seed);
            json.name("caps").beginArray();
            for (int cap = 0; cap < game.capCount(); cap++) {
                Capacity capacity = game.capacity(cap);
                json.beginObject().name("id").value(capId(game, cap));
                json.name("uplinkHz").value(capacity.uplink());
                json.name("downlinkHz").value(capacity.downlink());
                json.name("totalHz").value(capacity.total());
                json.name("cpuHz").value(capacity.cpu()).endObject();
            }
            json.endArray().name("users").beginArray();
            for (int user = 0; user < game.userCount(); user++) {
                json.beginObject().name("id").value(game.userId(user));
                json.name("options").beginArray();
                for (Option option : game.options(user)) {
                    option(json, game, option);
                }
                json.endArray().endObject();
            }
            json.endArray().endObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return NOT_ASCII
                .matcher(text.toString())
                .replaceAll(letter -> letter.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(Collectors.joining()));
    }

    private static void option(JsonWriter json, Game game, Option option) throws IOException {
        json.beginObject().name("strategy").value(option.strategy().word(game.scenario()));
        json.name("cap").value(option.isLocal() ? null : capId(game, option.cap()));
        json.name("energyCost").value(option.energyCost());
        json.name("upload").value(option.uplinkRoot() * option.uplinkRoot());
        json.name("download").value(option.downlinkRoot() * option.downlinkRoot());
        json.name("cycles").value(option.cyclesRoot() * option.cyclesRoot());
        json.name("fixedTime").value(option.fixedTime()).endObject();
    }

    private static String capId(Game game, int cap) {
        return game.scenario().caps().get(cap).id();
    }

    /** Other keys than {@code profile} are passed over. Throws an {@link InputException} that says what is wrong. */
    static Profile answer(String line, Game game) {
        if (!line.startsWith("{") || !line.endsWith("}")) {
            throw new InputException("it must be one line such as {\"profile\": [\"local\", \"cap:A\"]},"
                    + " and other text belongs on standard error");
        }
        List<String> words = new ArrayList<>();
        TextFiles.reading(() -> JsonInput.read(new StringReader(line), in -> {
            in.object(
                    key -> {
                        if (key.equals("profile")) {
                            words.addAll(in.list(Limits.USERS, JsonInput::text));
                        } else {
                            in.skip();
                        }
                    },
                    "profile");
            return words;
        }));
        return Profile.parse(words, game);
    }
}
