package mcap.io;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.nio.file.FileSystem;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes the app play one system until the test ends, whichever system the other tests play. */
public final class PlayedSystem implements AfterEachCallback {
    private static final String OF_THE_RUN = System.getProperty(OperatingSystem.PLAY, "");

    public void play(OperatingSystem system) {
        System.setProperty(OperatingSystem.PLAY, system.name());
    }

    /** Plays the system, with a disk in memory that has its rules for names and attributes. */
    public FileSystem playWithDisk(OperatingSystem system) {
        FileSystem disk = Jimfs.newFileSystem(
                switch (system) {
                    case WINDOWS ->
                        Configuration.windows().toBuilder()
                                .setAttributeViews("basic", "dos", "acl")
                                .build();
                    case MAC ->
                        Configuration.osX().toBuilder()
                                .setAttributeViews("basic", "posix")
                                .build();
                    case LINUX ->
                        Configuration.unix().toBuilder()
                                .setAttributeViews("basic", "posix")
                                .build();
                });
        play(system);
        return disk;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        System.setProperty(OperatingSystem.PLAY, OF_THE_RUN);
    }
}
