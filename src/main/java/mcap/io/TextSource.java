package mcap.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Bytes whose encoding has been worked out, and which can be read as text any number of times. */
public final class TextSource {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 512;
    private static final int FOREIGN_RUN = 4;
    private static final int MOST_PIPED_BYTES = 50_000_000;

    private final Bytes bytes;
    private final long size;
    private final Charset charset;
    private final boolean marked;
    private final boolean damaged;

    @FunctionalInterface
    private interface Bytes {
        InputStream open() throws IOException;
    }

    private TextSource(Bytes bytes, long size, Charset charset, boolean marked, boolean damaged) {
        this.bytes = bytes;
        this.size = size;
        this.charset = charset;
        this.marked = marked;
        this.damaged = damaged;
    }

    public static TextSource of(byte[] content) throws IOException {
        return detect(() -> new ByteArrayInputStream(content), content.length, false);
    }

    public static TextSource of(Path file, long maxBytes) throws IOException {
        return of(file, maxBytes, false);
    }

    /**
     * For a reader that needs only some of the text. Bytes that cannot be decoded become U+FFFD instead of an error.
     */
    public static TextSource lenient(Path file, long maxBytes) throws IOException {
        return of(file, maxBytes, true);
    }

    private static TextSource of(Path file, long maxBytes, boolean lenient) throws IOException {
        if (FileTypes.isFolder(file)) {
            throw new InputException("this is a folder, not a file");
        }
        if (FileTypes.isFile(file)) {
            return detect(() -> Files.newInputStream(file), checkSize(Files.size(file), maxBytes), lenient);
        }
        // A pipe can be read only once, so it is held in memory.
        int most = (int) Math.min(maxBytes, MOST_PIPED_BYTES);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(most + 1);
            return detect(() -> new ByteArrayInputStream(content), checkSize(content.length, most), lenient);
        }
    }

    /** The same bytes read leniently in another encoding, unless they declare their own. */
    public TextSource as(Charset other) throws IOException {
        return marked
                ? this
                : new TextSource(
                        bytes, size, other, false, !decode(bytes, other).clean());
    }

    /** Whether the encoding is only a guess, because the bytes declare none and are not UTF-8. */
    public boolean isGuess() {
        return !marked && (damaged || !charset.equals(UTF_8));
    }

    /** Whether some bytes cannot be decoded. */
    public boolean isDamaged() {
        return damaged;
    }

    private static long checkSize(long size, long maxBytes) {
        if (size > maxBytes) {
            throw new InputException("the file is larger than the limit of " + Numbers.exact(maxBytes / 1e6) + " MB");
        }
        return size;
    }

    public Charset charset() {
        return charset;
    }

    public long size() {
        return size;
    }

    /** The text after any byte-order marks. */
    public BufferedReader open() throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        if (damaged) {
            decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(), decoder), BUFFER);
        try {
            do {
                reader.mark(1);
            } while (reader.read() == '\ufeff');
            reader.reset();
            return reader;
        } catch (IOException failure) {
            reader.close();
            throw failure;
        }
    }

    private static TextSource detect(Bytes bytes, long size, boolean lenient) throws IOException {
        String head;
        try (InputStream in = bytes.open()) {
            head = new String(in.readNBytes(HEAD), ISO_8859_1);
        }
        refuseOtherFormats(head);
        Optional<Charset> marked = marked(head);
        if (marked.isEmpty() && isBinary(head, lenient)) {
            throw new InputException("this is not a text file");
        }
        Charset likely = marked.orElse(UTF_8);
        Trial trial = decode(bytes, likely);
        // Try Windows-1252 only if no letter outside ASCII was valid UTF-8. A mix of the two is wrong in either.
        if (!trial.clean() && marked.isEmpty() && !trial.beyondAscii()) {
            likely = WINDOWS_1252;
            trial = decode(bytes, likely);
        }
        if (!trial.clean() && !lenient) {
            throw unknownEncoding(trial.line());
        }
        TextSource source = new TextSource(bytes, size, likely, marked.isPresent(), !trial.clean());
        if (!lenient && source.isGuess()) {
            source.refuseOtherScripts();
        }
        return source;
    }

    /**
     * Refuses text in the code page of another script, such as Cyrillic. Read as Windows-1252, its words become long
     * runs of accented letters, which Western words do not have.
     */
    private void refuseOtherScripts() throws IOException {
        try (Reader text = open()) {
            long line = 1;
            int run = 0;
            int accented = 0;
            int last = 0;
            for (int letter = text.read(); letter >= 0; letter = text.read()) {
                line += letter == '\n' ? 1 : 0;
                run = letter <= 0xa0 || letter > 0xff ? 0 : letter == last ? run : run + 1;
                accented = run == 0 ? 0 : accented + (Character.isLetter(letter) ? 1 : 0);
                last = letter;
                if (run >= FOREIGN_RUN && accented > 1) {
                    throw unknownEncoding(line);
                }
            }
        }
    }

    private static InputException unknownEncoding(long line) {
        return new InputException(
                "line " + line + ": the text is damaged, or in an unknown encoding; save the file as UTF-8");
    }

    private static boolean isBinary(String head, boolean lenient) {
        int zero = head.indexOf(0);
        if (zero < 0 || !lenient) {
            return zero >= 0;
        }
        return head.substring(0, zero).lines().count() < 2
                || head.chars().filter(letter -> letter < '\t').count() > head.length() / 8;
    }

    private static void refuseOtherFormats(String head) {
        if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    "this is a workbook or an archive, not text; a workbook can be imported, and an archive must be unpacked");
        }
        if (head.startsWith("\u001f\u008b")) {
            throw new InputException("this is a compressed file; unpack it first");
        }
    }

    /** The encoding that a byte-order mark declares, or UTF-16 if every second byte is mostly zero. */
    private static Optional<Charset> marked(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return Optional.of(UTF_8);
        }
        if (head.startsWith("\u00ff\u00fe")
                || (zeros(head, 1) > head.length() / 4 && zeros(head, 0) < zeros(head, 1) / 4 + 1)) {
            return Optional.of(UTF_16LE);
        }
        if (head.startsWith("\u00fe\u00ff")
                || (zeros(head, 0) > head.length() / 4 && zeros(head, 1) < zeros(head, 0) / 4 + 1)) {
            return Optional.of(UTF_16BE);
        }

        return Optional.empty();
    }

    private static long zeros(String head, int parity) {
        return IntStream.range(0, head.length())
                .filter(i -> i % 2 == parity && head.charAt(i) == 0)
                .count();
    }

    /** How a decoding went: the line of its first fault if any, and whether it read letters outside ASCII. */
    private record Trial(boolean clean, long line, boolean beyondAscii) {}

    private static Trial decode(Bytes bytes, Charset candidate) throws IOException {
        CharsetDecoder decoder = candidate.newDecoder();
        ByteBuffer raw = ByteBuffer.allocate(BUFFER);
        CharBuffer text = CharBuffer.allocate(BUFFER);
        long line = 1;
        long faults = 0;
        long letters = 0;
        try (InputStream in = bytes.open()) {
            for (boolean last = false; !last; raw.compact()) {
                raw.position(raw.position() + in.readNBytes(raw.array(), raw.position(), raw.remaining()));
                last = raw.hasRemaining();
                raw.flip();
                for (boolean more = true; more; ) {
                    CoderResult result = decoder.decode(raw, text.clear(), last);
                    char[] decoded = text.array();
                    for (int i = 0; i < text.position(); i++) {
                        line += faults == 0 && decoded[i] == '\n' ? 1 : 0;
                        letters += decoded[i] > 0x7f ? 1 : 0;
                    }
                    more = result.isError();
                    if (more) {
                        faults++;
                        raw.position(raw.position() + result.length());
                    }
                }
            }
        }
        return new Trial(faults == 0, line, letters > 0);
    }
}
