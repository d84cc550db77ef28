package mcap.importing.rows;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import mcap.io.TextSource;
import org.jspecify.annotations.Nullable;

/**
 * A table's text in the encoding that was detected or chosen.
 *
 * @param doubtful whether letters outside ASCII may have come out wrong
 * @param guessed whether the encoding is neither evident nor chosen, so that others may be tried
 */
public record EncodedText(TextSource source, boolean doubtful, boolean guessed) {
    private static final int HEAD_CHARACTERS = 1 << 17;

    static EncodedText of(TextSource detected, @Nullable Charset chosen) throws IOException {
        if (chosen == null) {
            return new EncodedText(detected, detected.isGuess(), detected.isGuess());
        }
        TextSource source = detected.as(chosen);
        boolean overrulesUtf8 = !detected.isGuess() && !source.charset().equals(detected.charset());
        return new EncodedText(source, overrulesUtf8, false);
    }

    /** The same bytes in the code pages of the known headings, to be tried where the encoding is a guess. */
    List<EncodedText> alternatives() throws IOException {
        List<EncodedText> others = new ArrayList<>();
        for (Charset charset : guessed ? Encodings.OF_KNOWN_HEADINGS : List.<Charset>of()) {
            others.add(new EncodedText(source.as(charset), false, false));
        }
        return others;
    }

    String head() throws IOException {
        char[] head = new char[HEAD_CHARACTERS];
        int length = 0;
        try (Reader text = source.open()) {
            for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
                count = text.read(head, length, head.length - length);
            }
        }
        return new String(head, 0, length);
    }

    public String encodingName() {
        return Encodings.name(source.charset());
    }

    /** Whether the cell holds bytes that fit no letter. */
    public boolean isDamaged(String cell) {
        return source.isDamaged() && cell.indexOf('\ufffd') >= 0;
    }

    public boolean mayBeGarbled(String cell) {
        return doubtful && cell.chars().anyMatch(letter -> letter > 0xa0);
    }
}
