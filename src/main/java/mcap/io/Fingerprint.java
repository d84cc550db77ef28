package mcap.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a file's content, to tell whether it has changed since it was opened or saved. */
public record Fingerprint(String sha256) {
    /** Of a file that is missing or cannot be read. */
    public static final Fingerprint NONE = new Fingerprint("");

    /** Take it before reading the file, so that a change made meanwhile is noticed. */
    public static Fingerprint of(Path file) {
        if (!FileTypes.isFile(file)) {
            return NONE;
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return new Fingerprint(
                    HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (IOException unreadable) {
            return NONE;
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Whether the file now has other content, which saving would destroy. False if the file was deleted. */
    public boolean isChangedAt(Path file) {
        return FileTypes.isFile(file) && !equals(of(file));
    }
}
