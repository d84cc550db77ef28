package mcap.io;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributeView;
import java.util.regex.Pattern;

/**
 * What a path leads to. On Windows, {@code Files.isRegularFile} and {@code Files.isDirectory} deny a reparse point, which
 * is what an ordinary file or folder may be on a deduplicated share or in OneDrive.
 */
public final class FileTypes {
    private static final Pattern WINDOWS_DEVICE =
            Pattern.compile("(?i)\\\\\\\\\\.\\\\.*|(.*\\\\)?(NUL|CON|CON(IN|OUT)\\$)");

    private FileTypes() {}

    /** Whether this is a stored file: it can be read twice, and replaced. */
    public static boolean isFile(Path path) {
        return Files.exists(path) && !isFolder(path) && !isStream(path);
    }

    public static boolean isFolder(Path path) {
        // A File loses the bytes of a name that is not valid in the locale, so it is asked only second.
        return Files.isDirectory(path)
                || (path.getFileSystem().equals(FileSystems.getDefault())
                        && path.toAbsolutePath().toFile().isDirectory());
    }

    /** Whether this is a pipe or a device. On Windows only the name tells. */
    static boolean isStream(Path path) {
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            return WINDOWS_DEVICE.matcher(path.toString()).matches();
        }
        try {
            return Files.readAttributes(path, BasicFileAttributes.class).isOther();
        } catch (IOException missing) {
            return false;
        }
    }

    /** On Windows the file's flag decides, because {@code Files.isWritable} judges a server's rights by local accounts. */
    static boolean isReadOnly(Path file) throws IOException {
        DosFileAttributeView flags = Files.getFileAttributeView(file, DosFileAttributeView.class);
        return (OperatingSystem.current() == OperatingSystem.WINDOWS && flags != null)
                ? flags.readAttributes().isReadOnly()
                : !Files.isWritable(file);
    }
}
