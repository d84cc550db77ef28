package mcap.io.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the app remembers between runs. Recent files are newest first. */
public record Settings(
        boolean darkTheme,
        boolean reducedMotion,
        List<Path> recentFiles,
        @Nullable Path lastFolder,
        WindowLayout window,
        int textPercent) {
    /** The text sizes on offer. */
    public static final List<Integer> TEXT_PERCENTS = List.of(100, 125, 150, 175, 200);

    public static final int RECENT_FILES = 10;
    public static final Settings DEFAULT = new Settings(false, false, List.of(), null, WindowLayout.DEFAULT, 100);

    public Settings {
        recentFiles = recentFiles.stream().distinct().limit(RECENT_FILES).toList();
    }

    public Settings withDarkTheme(boolean dark) {
        return new Settings(dark, reducedMotion, recentFiles, lastFolder, window, textPercent);
    }

    public Settings withReducedMotion(boolean reduced) {
        return new Settings(darkTheme, reduced, recentFiles, lastFolder, window, textPercent);
    }

    /** Puts the file at the top of the recent ones. */
    public Settings withRecentFile(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles.stream())
                .toList();
        return new Settings(darkTheme, reducedMotion, files, lastFolder, window, textPercent);
    }

    public Settings withoutRecentFile(Path file) {
        List<Path> files = recentFiles.stream()
                .filter(recent -> !recent.equals(file.toAbsolutePath().normalize()))
                .toList();
        return new Settings(darkTheme, reducedMotion, files, lastFolder, window, textPercent);
    }

    public Settings withLastFolder(Path folder) {
        return new Settings(darkTheme, reducedMotion, recentFiles, folder.toAbsolutePath(), window, textPercent);
    }

    public Settings withWindow(WindowLayout layout) {
        return new Settings(darkTheme, reducedMotion, recentFiles, lastFolder, layout, textPercent);
    }

    public Settings withTextPercent(int percent) {
        return new Settings(darkTheme, reducedMotion, recentFiles, lastFolder, window, percent);
    }
}
