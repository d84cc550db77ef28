package mcap.marking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mcap.io.FileTypes;
import mcap.text.InputException;

/** Finds the files that {@code grade} marks. Whatever a student handed in gets a row, even if it is no scenario. */
public final class HandedInFiles {
    /** What systems leave in folders and archives, besides the names that begin with a dot. */
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");

    private HandedInFiles() {}

    /** The files in the order given, each once; those of a folder and the folders inside it are sorted by name. */
    public static List<Path> among(List<Path> places) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path place : places) {
            if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(place + ": there is no such file or folder");
            }
            (FileTypes.isFolder(place) ? inside(place) : Stream.of(place))
                    .forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        return List.copyOf(files.values());
    }

    /** A folder that cannot be listed, or a link to one, stands for itself, and so gets a row that says why. */
    private static Stream<Path> inside(Path folder) {
        List<Path> entries;
        try (Stream<Path> listed = Files.list(folder)) {
            entries = listed.filter(entry -> !isLitter(String.valueOf(entry.getFileName())))
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER)
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return Stream.of(folder);
        }
        return entries.stream()
                .flatMap(entry ->
                        FileTypes.isFolder(entry) && !Files.isSymbolicLink(entry) ? inside(entry) : Stream.of(entry));
    }

    private static boolean isLitter(String name) {
        return name.startsWith(".") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }
}
