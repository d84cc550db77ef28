package mcap.io;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.model.Range;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.text.Spelling;

/** Strict JSON, read value by value, with complaints that name their place as {@code users[3].alpha}. */
public final class JsonInput {
    public static final int LONGEST_VALUE = 1_000_000;

    private static final Pattern LOCATION = Pattern.compile(" at line (\\d+) column (\\d+)");
    private static final int LONGEST_PLACE = 120;

    private final JsonReader json;
    private long charactersInValue;

    @FunctionalInterface
    public interface ValueReader<T> {
        T read(JsonInput in) throws IOException;
    }

    @FunctionalInterface
    public interface Member {
        void read(String key) throws IOException;
    }

    @FunctionalInterface
    public interface ElementReader {
        void read() throws IOException;
    }

    private JsonInput(Reader text) {
        json = new JsonReader(new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                // An escape takes six characters.
                if (charactersInValue > 7L * LONGEST_VALUE) {
                    throw tooLong();
                }
                int count = super.read(buffer, offset, length);
                charactersInValue += count;
                return count;
            }
        });
        json.setStrictness(Strictness.STRICT);
    }

    /** Reads a whole document, and closes the text. */
    public static <T> T read(Reader text, ValueReader<T> content) throws IOException {
        JsonInput in = new JsonInput(text);
        try (text) {
            T value = content.read(in);
            in.expect(JsonToken.END_DOCUMENT);
            return value;
        } catch (EOFException cut) {
            throw new InputException(
                    in.json.getPath().equals("$")
                            ? "the file is empty"
                            : location(cut) + "the file ends too soon; a bracket is missing, or it was cut short",
                    cut);
        } catch (MalformedJsonException broken) {
            throw new InputException(location(broken) + "not valid JSON" + advice(broken), broken);
        }
    }

    private static String location(IOException failure) {
        Matcher found = LOCATION.matcher(String.valueOf(failure.getMessage()));
        return found.find() ? "line " + found.group(1) + ", column " + found.group(2) + ": " : "";
    }

    private static String advice(MalformedJsonException broken) {
        String message = String.valueOf(broken.getMessage());
        if (message.startsWith("Nesting limit")) {
            return "; it is nested too deeply";
        }
        if (message.startsWith("Unterminated object") || message.startsWith("Unterminated array")) {
            return "; a comma or a closing bracket is missing";
        }
        if (message.startsWith("Expected name")) {
            return "; a key must follow the comma";
        }
        if (message.startsWith("Unterminated string") || message.startsWith("Unescaped control")) {
            return "; text needs its closing quote on the same line";
        }
        if (message.contains("escape")) {
            return "; write a backslash in text as \\\\";
        }
        return "; look for a stray comma, a comment, or text without straight double quotes";
    }

    /** Hands over each member of an object, and refuses a repeated key. */
    public void object(Member member, String... required) throws IOException {
        expect(JsonToken.BEGIN_OBJECT);
        json.beginObject();
        Set<String> seen = new HashSet<>();
        while (json.hasNext()) {
            charactersInValue = 0;
            String key = json.nextName();
            if (!seen.add(key)) {
                throw problem("the key is repeated");
            }
            member.read(key);
        }
        json.endObject();
        for (String key : required) {
            if (!seen.contains(key)) {
                throw problemWithLast(key + " is missing");
            }
        }
    }

    public <T> List<T> list(int limit, ValueReader<T> element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY);
        String place = json.getPath();
        json.beginArray();
        List<T> elements = new ArrayList<>();
        while (json.hasNext()) {
            if (elements.size() == limit) {
                throw at(place, "there are more than " + limit + ", which is the limit");
            }
            elements.add(element.read(this));
        }
        json.endArray();
        return elements;
    }

    public String text() throws IOException {
        expect(JsonToken.STRING);
        String text = json.nextString();
        if (text.length() > LONGEST_VALUE) {
            throw tooLong();
        }
        return text;
    }

    /** Text, or empty text in place of any other value and of one that is too long. */
    public String textOrNothing() throws IOException {
        if (json.peek() != JsonToken.STRING) {
            json.skipValue();
            return "";
        }
        String text = json.nextString();
        return text.length() > LONGEST_VALUE ? "" : text;
    }

    public boolean flag() throws IOException {
        expect(JsonToken.BOOLEAN);
        return json.nextBoolean();
    }

    public double number(Range range) throws IOException {
        expect(JsonToken.NUMBER);
        double value = Double.parseDouble(json.nextString());
        return checked(() -> range.check(value));
    }

    public long whole() throws IOException {
        expect(JsonToken.NUMBER);
        String digits = json.nextString();
        try {
            return new BigDecimal(digits).longValueExact();
        } catch (ArithmeticException | NumberFormatException notWhole) {
            throw problem("must be a whole number that fits in 64 bits, but is " + Numbers.quote(digits));
        }
    }

    /** Hands over each element of a list of any length. */
    public void each(ElementReader element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY);
        json.beginArray();
        while (json.hasNext()) {
            charactersInValue = 0;
            element.read();
        }
        json.endArray();
    }

    /** The kind of the next value. */
    public JsonToken peek() throws IOException {
        return json.peek();
    }

    /** A number as it is written. */
    public String digits() throws IOException {
        expect(JsonToken.NUMBER);
        return json.nextString();
    }

    public void skip() throws IOException {
        json.skipValue();
    }

    /** Runs a check of the value that was just read, and gives its complaint the place. */
    public <T> T checked(Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException problem) {
            throw problemWithLast(String.valueOf(problem.getMessage()));
        }
    }

    public InputException unknownKey(String key, Collection<String> known) {
        return problem("unknown key" + Spelling.hint(key, known));
    }

    public InputException problem(String cause) {
        return at(json.getPath(), cause);
    }

    /** The place of the value that was just read. */
    public String lastPlace() {
        return json.getPreviousPath().substring(2);
    }

    private InputException problemWithLast(String cause) {
        return at(json.getPreviousPath(), cause);
    }

    private InputException tooLong() {
        return problem("a single value may have at most " + Numbers.count(LONGEST_VALUE, "character"));
    }

    private static InputException at(String path, String cause) {
        String place = path.substring(Math.min(2, path.length()));
        if (place.length() > LONGEST_PLACE) {
            place = place.substring(0, LONGEST_PLACE) + "...";
        }
        return new InputException(place.isEmpty() ? cause : place.replaceAll("\\p{Cc}", " ") + ": " + cause);
    }

    private void expect(JsonToken wanted) throws IOException {
        JsonToken found = json.peek();
        if (found != wanted) {
            throw problem("must be " + describe(wanted) + ", but is " + describe(found));
        }
    }

    private static String describe(JsonToken token) {
        return switch (token) {
            case BEGIN_OBJECT -> "an object in { }";
            case BEGIN_ARRAY -> "a list in [ ]";
            case STRING -> "text in quotes";
            case NUMBER -> "a number";
            case BOOLEAN -> "true or false";
            default -> "null";
        };
    }
}
