package mcap.io.settings;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import mcap.io.FileOperations;
import mcap.io.FileTypes;
import mcap.io.SafeFiles;
import mcap.text.InputException;

/**
 * One window's safety net. The window keeps its unsaved work in a slot of its own, which it holds locked. A slot that
 * nobody holds is an orphan, left by a process that was killed. Any thread may call any method.
 */
public final class Recovery implements Closeable {
    private static final String SLOT = ".json";
    private static final String LOCK = ".lock";

    private final Path folder;
    private final FileOperations disk;
    private final Path slot;
    private final Map<Path, SlotLock> locks = new HashMap<>();
    private final List<Path> damaged = new ArrayList<>();
    private boolean closed;

    /** Work that a dead process left, and when it was last kept. */
    public record Orphan(Path slot, UnsavedWork work, Instant time) {}

    /** Touches nothing until it is used. */
    public Recovery(Path appFolder) {
        this(appFolder, FileOperations.REAL);
    }

    Recovery(Path appFolder, FileOperations disk) {
        folder = appFolder.resolve("recovery");
        this.disk = disk;
        slot = folder.resolve(System.currentTimeMillis() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SLOT);
    }

    /** Replaces what this window has kept. After {@link #close} it does nothing, so a late call leaves no orphan. */
    public synchronized void keep(UnsavedWork work) throws IOException {
        if (closed) {
            return;
        }
        SafeFiles.createFolder(folder);
        if (!claim(slot)) {
            throw new IOException(slot + ": cannot be written: another window holds it");
        }
        SafeFiles.write(slot, RecoveryJson.format(work), disk);
    }

    /** Forgets what this window has kept, once the work is saved or given up. */
    public synchronized void clear() throws IOException {
        if (locks.containsKey(slot)) {
            SafeFiles.delete(slot, disk);
        }
    }

    /**
     * The orphans, newest first. They are held for this window, so that no other is offered them; those that it neither
     * restores nor discards are offered again after it closes. A slot that cannot be opened now is left for later.
     */
    public synchronized List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        for (Path other : otherSlots()) {
            try {
                if (claim(other)) {
                    inspect(other).ifPresent(orphans::add);
                }
            } catch (IOException leftForLater) {
                // One slot that cannot be opened must not hide the others.
            }
        }
        orphans.sort(Comparator.comparing(Orphan::time).reversed());
        return orphans;
    }

    /** The damaged slots that {@link #orphans} has set aside, under their new names. */
    public synchronized List<Path> damaged() {
        return List.copyOf(damaged);
    }

    /** Makes the orphan this window's unsaved work, in place of what it has kept. At no moment is it off the disk. */
    public synchronized UnsavedWork restore(Orphan orphan) throws IOException {
        keep(orphan.work());
        discard(orphan);
        return orphan.work();
    }

    public synchronized void discard(Orphan orphan) throws IOException {
        if (locks.containsKey(orphan.slot())) {
            SafeFiles.delete(orphan.slot(), disk);
            release(orphan.slot());
        }
    }

    /** Clears and closes, and lets no {@link #keep} that was waiting its turn come between the two. */
    public synchronized void clearAndClose() throws IOException {
        closed = true;
        try {
            clear();
        } finally {
            close();
        }
    }

    /** Lets go of every slot. Work that was kept and not cleared becomes an orphan. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        for (Path held : List.copyOf(locks.keySet())) {
            release(held);
        }
    }

    private List<Path> otherSlots() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(SLOT) || name.endsWith(SLOT + LOCK))
                    .map(name -> folder.resolve(name.substring(0, name.lastIndexOf(SLOT)) + SLOT))
                    .filter(other -> !other.equals(slot))
                    .distinct()
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noFolder) {
            return List.of();
        }
    }

    private Optional<Orphan> inspect(Path other) throws IOException {
        try {
            Optional<UnsavedWork> work = FileTypes.isFile(other) ? RecoveryJson.read(other) : Optional.empty();
            if (work.isPresent()) {
                return Optional.of(new Orphan(
                        other, work.get(), Files.getLastModifiedTime(other).toInstant()));
            }
        } catch (InputException unreadable) {
            damaged.add(Files.move(other, other.resolveSibling(other.getFileName() + ".damaged")));
        }
        release(other);
        return Optional.empty();
    }

    private boolean claim(Path wanted) throws IOException {
        if (!closed && !locks.containsKey(wanted)) {
            SlotLock.claim(folder.toRealPath().resolve(wanted.getFileName() + LOCK))
                    .ifPresent(lock -> locks.put(wanted, lock));
        }
        return locks.containsKey(wanted);
    }

    private void release(Path held) throws IOException {
        SlotLock lock = locks.remove(held);
        if (lock != null) {
            lock.close();
        }
    }
}
