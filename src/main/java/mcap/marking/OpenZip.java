package mcap.marking;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import mcap.text.InputException;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A zip that is read where it lies, on the disk or in memory. Whatever is wrong with it is an {@link InputException}. */
final class OpenZip implements AutoCloseable {
    /** Room for the most files that a zip may have, with long names. */
    private static final int MOST_LIST_BYTES = 4_000_000;

    private static final Set<Integer> METHODS = Stream.of(
                    ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
            .map(ZipMethod::getCode)
            .collect(Collectors.toUnmodifiableSet());

    private final ZipFile zip;
    private final List<ZipArchiveEntry> entries;

    private OpenZip(ZipFile zip) {
        this.zip = zip;
        entries = Collections.list(zip.getEntries());
    }

    /** Takes the channel over, and closes it also on failure. */
    static OpenZip of(SeekableByteChannel channel) throws IOException {
        MeteredChannel metered = new MeteredChannel(
                channel,
                MOST_LIST_BYTES,
                "the zip's list of files is longer than the limit of " + MarkingLimits.megabytes(MOST_LIST_BYTES));
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(metered)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            metered.liftLimit();
            return new OpenZip(zip);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure instanceof InputException refusal
                    ? refusal
                    : new InputException("the zip is damaged or incomplete", failure);
        }
    }

    int count() {
        return entries.size();
    }

    /** A folder's name ends with a slash or a backslash. */
    String name(int index) {
        ZipArchiveEntry entry = entries.get(index);
        byte[] name = entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                        && unicode.getNameCRC32() == checksum(entry.getRawName())
                ? unicode.getUnicodeName()
                : entry.getRawName();
        return HandedInNames.decode(name, HandedInNames.DOS);
    }

    /** The size that the zip declares. No more than this is ever unpacked. */
    long size(int index) {
        return entries.get(index).getSize();
    }

    byte[] head(int index, int length) {
        try (InputStream in = open(index)) {
            return in.readNBytes(length);
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    byte[] read(int index, int mostBytes) {
        try (InputStream in = open(index)) {
            MarkingLimits.checkSize(size(index), mostBytes);
            byte[] content = new byte[(int) size(index)];
            if (in.readNBytes(content, 0, content.length) < content.length
                    || in.read() >= 0
                    || checksum(content) != entries.get(index).getCrc()) {
                throw new IOException("the content is not what the zip declares");
            }
            return content;
        } catch (IOException | RuntimeException failure) {
            throw damaged(failure);
        }
    }

    private InputStream open(int index) throws IOException {
        if (index >= entries.size()) {
            throw new InputException("the zip has changed");
        }
        ZipArchiveEntry entry = entries.get(index);
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new InputException("the file is locked with a password");
        }
        if (!METHODS.contains(entry.getMethod())) {
            throw new InputException(
                    "the file is packed by a method that cannot be read; make the zip again with the usual settings");
        }
        return zip.getInputStream(entry);
    }

    private static InputException damaged(Exception failure) {
        return failure instanceof InputException refusal
                ? refusal
                : new InputException("the file is damaged inside its zip", failure);
    }

    private static long checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return sum.getValue();
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
