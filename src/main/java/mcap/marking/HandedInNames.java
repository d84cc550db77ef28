package mcap.marking;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import mcap.io.TextSource;

/** The names of handed-in files as their owners wrote them, in whichever encoding they arrived. */
final class HandedInNames {
    /** Windows writes a zip's names in this in Western Europe. It has each Latin letter where the standard's CP437 has it. */
    static final Charset DOS = Charset.forName("IBM850");

    /** What systems leave in folders and archives, besides the names that begin with a dot. */
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");

    /** Folders below this level stay part of the file's name, since each level takes memory and time. */
    private static final int MOST_LEVELS = 12;

    private HandedInNames() {}

    static boolean isLitter(String name) {
        return name.startsWith(".") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    /** The last name of a path. Java garbles a name that is not valid in the locale, but its URI keeps the bytes. */
    static String of(Path path) {
        String name = Objects.requireNonNullElse(path.getFileName(), path).toString();
        if (name.indexOf('\ufffd') >= 0 && path.toUri().getRawPath() != null) {
            String escaped = path.toUri()
                    .getRawPath()
                    .replaceFirst("^.*/(?=.)", "")
                    .replace("/", "")
                    .replace("+", "%2B");
            name = decode(
                    URLDecoder.decode(escaped, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1),
                    TextSource.WINDOWS_1252);
        }
        return printable(name);
    }

    /** The folders and the name of a zip's entry. Some programs write backslashes between them. */
    static List<String> split(String entry) {
        List<String> names = Arrays.stream(entry.split("[/\\\\]", -1))
                .filter(name -> !name.matches("\\.{0,2}"))
                .map(HandedInNames::printable)
                .toList();
        return names.size() <= MOST_LEVELS
                ? names
                : Stream.concat(
                                names.stream().limit(MOST_LEVELS - 1),
                                Stream.of(String.join("/", names.subList(MOST_LEVELS - 1, names.size()))))
                        .toList();
    }

    /** As UTF-8 if the bytes are that, which text in a code page hardly ever is. */
    static String decode(byte[] name, Charset otherwise) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(name))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(name, otherwise);
        }
    }

    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
