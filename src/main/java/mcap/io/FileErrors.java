package mcap.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import mcap.text.InputException;

/** The causes of failed reads and writes, in plain words. */
final class FileErrors {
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
        // Windows ends its reasons with a full stop and a line break.
        return Character.toLowerCase(reason.charAt(0)) + reason.substring(1).replaceFirst("[.\\s]+$", "");
    }
}
