package mcap.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** A disk on which one step of a write fails. */
public enum FaultyFileOperations implements FileOperations {
    UNWRITABLE_FOLDER {
        @Override
        public FileChannel create(Path file) throws IOException {
            throw new AccessDeniedException(file.toString());
        }
    },
    FULL {
        @Override
        public OutputStream stream(FileChannel channel) {
            return new FilterOutputStream(FileOperations.REAL.stream(channel)) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    out.write(bytes, offset, length / 2);
                    throw new IOException("No space left on device");
                }
            };
        }
    },
    FAILED_SYNC {
        @Override
        public void sync(FileChannel channel) throws IOException {
            throw new IOException("Input/output error");
        }
    },
    FAILED_MOVE {
        @Override
        public void move(Path from, Path to) throws IOException {
            throw new FileSystemException(from.toString(), to.toString(), "The file is in use");
        }
    }
}
