package mcap.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/**
 * Retries a change to a file that is busy. On Windows a virus scanner or an indexer opens each new file for a moment,
 * and during that time the file cannot be moved or deleted.
 */
final class BusyFiles {
    /** The waits double from the first to the last, and add up to 1.3 s. */
    private static final long FIRST_WAIT_MILLIS = 10;

    private static final long LAST_WAIT_MILLIS = 640;

    private BusyFiles() {}

    @FunctionalInterface
    interface FileChange {
        void run() throws IOException;
    }

    /** Makes the change. If the file may be busy, it waits and tries again a few times. */
    static void outlast(FileChange change, FileOperations disk) throws IOException {
        for (long wait = FIRST_WAIT_MILLIS; ; wait *= 2) {
            try {
                change.run();
                return;
            } catch (IOException failure) {
                if (!mayBeBusy(failure) || wait > LAST_WAIT_MILLIS) {
                    throw failure;
                }
                disk.pause(wait);
            }
        }
    }

    /** Windows says "access denied", or reports a sharing violation, which has no class of its own in Java. */
    static boolean mayBeBusy(IOException failure) {
        return OperatingSystem.current().locksOpenFiles()
                && (failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class);
    }
}
