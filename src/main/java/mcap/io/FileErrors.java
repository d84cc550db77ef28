package mcap.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import mcap.text.InputException;

/** The causes of failed reads and writes, in plain words. */
final class FileErrors {
    /** macOS guards some folders by app. A jar that was double-clicked may be refused without a question to the user. */
    private static final String MAC_REFUSAL =
            "macOS does not permit it. It lets only some apps into Documents, Desktop and Downloads. "
                    + "Choose another folder, such as your home folder, or see Files and Folders under Privacy & Security in System Settings. "
                    + "If you double-clicked the jar, next time start it from Terminal, or use the self-contained app";

    private FileErrors() {}

    static InputException unreadable(IOException failure) {
        return new InputException("cannot be read: " + cause(failure), failure);
    }

    static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        if (reason == null || reason.isEmpty()) {
            return "the system gave no reason";
        }
        if (OperatingSystem.current() == OperatingSystem.MAC && reason.contains("Operation not permitted")) {
            return MAC_REFUSAL;
        }
        // Windows ends its reasons with a full stop and a line break.
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1).replaceFirst("[.\\s]+$", "");
    }
}
