package mcap.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: a temporary file beside it, a sync, and an atomic move. Missing folders are made,
 * and a symbolic link and the old file's permissions are kept. A failure's message names the file and the cause.
 */
public final class SafeFiles {
    private static final int MOST_LINKS = 40;

    private SafeFiles() {}

    /** Writes a file's bytes. It may close the stream, and need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes the text as UTF-8. */
    public static void write(Path file, String text) throws IOException {
        write(file, text, FileOperations.REAL);
    }

    public static void write(Path file, String text, FileOperations disk) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)), disk);
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, out -> out.write(bytes));
    }

    public static void write(Path file, Content content) throws IOException {
        write(file, content, FileOperations.REAL);
    }

    /** Makes a folder and those above it, so that long work can fail before it starts. */
    public static void createFolder(Path folder) throws IOException {
        try {
            ensureFolder(folder);
        } catch (IOException failure) {
            throw unwritable(folder, failure);
        }
    }

    /** Makes the folder and tries a file in it, since on a network only that tells whether it can be written to. */
    public static void checkWritable(Path folder) throws IOException {
        Path trial = folder.resolve(temporaryName());
        try {
            ensureFolder(folder);
            FileOperations.REAL.create(trial).close();
        } catch (IOException failure) {
            throw unwritable(folder, failure);
        }
        tidy(trial, FileOperations.REAL);
    }

    /**
     * Fails as writing this file would, so that long work can fail before it starts. Its folder is made.
     *
     * @return whether writing would replace a stored file
     */
    public static boolean checkReplaceable(Path file) throws IOException {
        try {
            Path target = target(file);
            if (isOpenStream(target) || FileTypes.isStream(target)) {
                return false;
            }
            Path trial = prepare(target);
            FileOperations.REAL.create(trial).close();
            tidy(trial, FileOperations.REAL);
            boolean stored = Files.exists(target);
            if (stored && OperatingSystem.current().locksOpenFiles()) {
                changeUnlessHeld(
                        target,
                        () -> FileChannel.open(target, StandardOpenOption.WRITE).close(),
                        FileOperations.REAL);
            }
            return stored;
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    /** Deletes the file if it is there. */
    public static void delete(Path file, FileOperations disk) throws IOException {
        BusyFiles.outlast(() -> disk.delete(file), disk);
    }

    public static void write(Path file, Content content, FileOperations disk) throws IOException {
        try {
            Path target = target(file);
            if (isOpenStream(target) || FileTypes.isStream(target)) {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    fill(out, content);
                }
            } else {
                replace(target, content, disk);
            }
        } catch (IOException failure) {
            throw unwritable(file, failure);
        } catch (UncheckedIOException failure) {
            throw unwritable(file, Objects.requireNonNull(failure.getCause()));
        }
    }

    private static IOException unwritable(Path file, IOException failure) {
        return new IOException(file + ": cannot be written: " + FileErrors.cause(failure), failure);
    }

    /** Where the file's symbolic links lead. */
    private static Path target(Path file) throws IOException {
        if (FileTypes.isFolder(file)) {
            throw new IOException("it is a folder");
        }
        Path target = file.toAbsolutePath();
        for (int hops = 0; Files.isSymbolicLink(target) && !isOpenStream(target); hops++) {
            if (hops == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Where /dev/stdout leads. The shell may have opened a file for it, which is not ours to replace. */
    private static boolean isOpenStream(Path file) {
        return file.toString().startsWith("/dev/fd/") || file.toString().startsWith("/proc/");
    }

    /** Makes the folder, and returns the name for a temporary file beside the target. */
    private static Path prepare(Path target) throws IOException {
        ensureFolder(Objects.requireNonNull(target.getParent()));
        if (Files.exists(target) && FileTypes.isReadOnly(target)) {
            throw new IOException("it is read-only");
        }
        return target.resolveSibling(temporaryName());
    }

    private static void replace(Path target, Content content, FileOperations disk) throws IOException {
        Path temporary = prepare(target);
        FileChannel channel = disk.create(temporary);
        try {
            try (channel) {
                copyPermissions(target, temporary);
                fill(disk.stream(channel), content);
                disk.sync(channel);
            }
            changeUnlessHeld(target, () -> disk.move(temporary, target), disk);
        } finally {
            tidy(temporary, disk);
        }
    }

    private static String temporaryName() {
        return ".mcap-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    }

    private static void changeUnlessHeld(Path target, BusyFiles.FileChange change, FileOperations disk)
            throws IOException {
        try {
            BusyFiles.outlast(change, disk);
        } catch (IOException failure) {
            if (BusyFiles.mayBeBusy(failure) && Files.exists(target)) {
                throw new IOException(
                        "another program, such as Excel, probably has it open; close it there, or choose another name ("
                                + FileErrors.cause(failure) + ")",
                        failure);
            }
            throw failure;
        }
    }

    private static void tidy(Path temporary, FileOperations disk) {
        try {
            delete(temporary, disk);
        } catch (IOException leftBehind) {
            // A stray temporary file must not hide how the write itself ended.
        }
    }

    private static void ensureFolder(Path folder) throws IOException {
        // On Java 17, createDirectories refuses a link to a folder.
        if (!FileTypes.isFolder(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static void fill(OutputStream file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file) {
            @Override
            public void close() throws IOException {
                flush();
            }
        }) {
            content.writeTo(out);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null && Files.exists(from)) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            try {
                view.setPermissions(old.permissions());
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notAllowed) {
                // Only root may give a file away, and a memory stick has no permissions. The content matters more.
            }
        }
    }
}
