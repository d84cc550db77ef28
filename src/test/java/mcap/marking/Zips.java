package mcap.marking;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mcap.io.lesson.Lessons;
import mcap.io.scenario.ScenarioJson;
import mcap.model.Parameter;
import mcap.model.Scenario;

/** Zips for tests. */
public final class Zips {
    private Zips() {}

    /** Names and contents in turn. A content is text or bytes. */
    public static byte[] of(Object... entries) {
        return named(StandardCharsets.UTF_8, entries);
    }

    /** Only with UTF-8 is the encoding of the names declared. */
    static byte[] named(Charset charset, Object... entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, charset)) {
            for (int n = 0; n < entries.length; n += 2) {
                zip.putNextEntry(new ZipEntry((String) entries[n]));
                zip.write(
                        entries[n + 1] instanceof byte[] content
                                ? content
                                : ((String) entries[n + 1]).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** An answer to Half in the cloud, which passes from about 4.5 to 7.3 Mbit/s. */
    public static String answer(double backhaulMbps, String notes) {
        Scenario given = Lessons.load("half-in-the-cloud").scenario();
        return ScenarioJson.format(given.withEverywhere(Parameter.BACKHAUL, backhaulMbps)
                .withText(given.name(), notes.isEmpty() ? given.notes() : notes));
    }

    /** Overwrites four bytes in each entry of the list at the zip's end. */
    static byte[] withListed(byte[] zip, int offset, int value) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        String text = new String(zip, StandardCharsets.ISO_8859_1);
        for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
            bytes.putInt(at + offset, value);
        }
        return bytes.array();
    }

    static byte[] ofEmptyFiles(int count) {
        return of(IntStream.range(0, count)
                .boxed()
                .flatMap(n -> Stream.of(n + ".json", ""))
                .toArray());
    }
}
