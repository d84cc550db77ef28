package mcap.marking;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mcap.io.TextFiles;
import mcap.text.InputException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads handed-in files, and unpacks nothing to the disk. The zips around the last file stay open for the next. For one thread. */
final class HandedInReader implements AutoCloseable {
    private static final int HEAD_BYTES = 512;

    /** Each is inside the one before it. */
    private final List<Opened> opened = new ArrayList<>();

    private record Opened(HandedInFile.Location location, OpenZip zip) {}

    /** The content of a file that may be a scenario, or an {@link InputException} that does not name the file. */
    byte[] read(HandedInFile file) {
        if (!file.problem().isEmpty()) {
            throw new InputException(file.problem());
        }
        HandedInFile.Location location = file.location();
        if (!location.entries().isEmpty()) {
            return zip(location.zip()).read(last(location), MarkingLimits.SCENARIO_BYTES);
        }
        return TextFiles.reading(() -> {
            MarkingLimits.checkSize(Files.size(location.file()), MarkingLimits.SCENARIO_BYTES);
            return start(location.file(), MarkingLimits.SCENARIO_BYTES);
        });
    }

    /** The first bytes, each as one letter. */
    String head(HandedInFile.Location location) {
        return new String(
                location.entries().isEmpty()
                        ? TextFiles.reading(() -> start(location.file(), HEAD_BYTES))
                        : zip(location.zip()).head(last(location), HEAD_BYTES),
                StandardCharsets.ISO_8859_1);
    }

    /** Stays open until one is asked for that is not inside it. */
    OpenZip zip(HandedInFile.Location location) {
        int depth = location.entries().size();
        if (depth >= opened.size() || !opened.get(depth).location().equals(location)) {
            closeFrom(depth);
            OpenZip zip = TextFiles.reading(() -> OpenZip.of(
                    depth == 0
                            ? Files.newByteChannel(location.file())
                            : new SeekableInMemoryByteChannel(
                                    zip(location.zip()).read(last(location), MarkingLimits.INNER_ZIP_BYTES))));
            opened.add(new Opened(location, zip));
        }
        return opened.get(depth).zip();
    }

    private static byte[] start(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(length);
        }
    }

    private static int last(HandedInFile.Location location) {
        return location.entries().get(location.entries().size() - 1);
    }

    private void closeFrom(int depth) {
        while (opened.size() > depth) {
            opened.remove(opened.size() - 1).zip().close();
        }
    }

    @Override
    public void close() {
        closeFrom(0);
    }
}
