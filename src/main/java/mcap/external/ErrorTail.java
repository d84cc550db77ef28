package mcap.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The end of what a program writes to its standard error. One thread reads, and any other may ask for the lines. */
final class ErrorTail {
    static final int MOST_LINES = 50;
    private static final int MOST_BYTES = 8_000;

    /** One byte more than is shown, if there was more. */
    private volatile byte[] tail = new byte[0];

    /** Reads to the end of the stream, and closes it. */
    void read(InputStream errors) throws IOException {
        try (errors) {
            byte[] buffer = new byte[1 << 16];
            int kept = 0;
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer, kept, buffer.length - kept)) {
                byte[] end = Arrays.copyOfRange(buffer, Math.max(0, kept + count - MOST_BYTES - 1), kept + count);
                System.arraycopy(end, 0, buffer, 0, end.length);
                kept = end.length;
                tail = end;
            }
        }
    }

    /** The last lines that are not blank. If there was more, a line before them says so. */
    List<String> lines() {
        byte[] bytes = tail;
        List<String> all = new String(bytes, StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> last = new ArrayList<>(all.subList(Math.max(0, all.size() - MOST_LINES), all.size()));
        if (last.size() < all.size() || bytes.length > MOST_BYTES) {
            last.add(0, "[earlier text is left out]");
        }
        return last;
    }
}
