package mcap.io;

import java.io.IOException;
import java.nio.file.Path;

/** A disk on which another program holds the files for a while. Its time passes only while the app waits. */
public final class HeldFiles implements FileOperations {
    private final IOException refusal;
    private long millisLeft;

    public HeldFiles(long millis, IOException refusal) {
        millisLeft = millis;
        this.refusal = refusal;
    }

    private void check() throws IOException {
        if (millisLeft > 0) {
            throw refusal;
        }
    }

    @Override
    public byte[] read(Path file) throws IOException {
        check();
        return REAL.read(file);
    }

    @Override
    public void move(Path from, Path to) throws IOException {
        check();
        REAL.move(from, to);
    }

    @Override
    public void delete(Path file) throws IOException {
        check();
        REAL.delete(file);
    }

    @Override
    public void pause(long millis) {
        millisLeft -= millis;
    }
}
