package mcap.io.settings;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A claim on a recovery slot, which the operating system drops when the process dies. */
final class SlotLock implements Closeable {
    /** On POSIX systems, closing any channel to a file drops the process's lock on it, so none is opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private SlotLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The lock, unless a live window has it. The path must be a real one, without symbolic links. */
    static Optional<SlotLock> claim(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean claimed = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // The last holder may have deleted the file between our opening and our locking it.
            claimed = channel.tryLock() != null && Files.exists(file);
            return claimed ? Optional.of(new SlotLock(file, channel)) : Optional.empty();
        } finally {
            if (!claimed) {
                release(file, channel);
            }
        }
    }

    private static void release(Path file, @Nullable FileChannel channel) throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException inUse) {
            // The file is empty, and the next window that looks for orphans removes it.
        } finally {
            release(file, channel);
        }
    }
}
