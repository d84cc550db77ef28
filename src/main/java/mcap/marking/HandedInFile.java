package mcap.marking;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One file that was handed in, on the disk or inside a zip.
 *
 * @param label what a table calls it
 * @param path the names that lead to it from the root of the disk, in which a zip counts as a folder
 * @param given how many of those names are the folder, zip or file that was given to be marked
 * @param problem why it cannot be read, if that is known already; otherwise empty
 */
public record HandedInFile(
        String label, List<String> path, int given, Location location, Nature nature, String problem) {
    public HandedInFile {
        path = List.copyOf(path);
    }

    /** A file on the disk, and the number of the entry to follow in each zip from there. */
    public record Location(Path file, List<Integer> entries) {
        public Location {
            entries = List.copyOf(entries);
        }

        Location entry(int index) {
            return new Location(
                    file, Stream.concat(entries.stream(), Stream.of(index)).toList());
        }

        /** The zip that holds this entry. */
        Location zip() {
            return new Location(file, entries.subList(0, entries.size() - 1));
        }
    }

    /** What its name and its first bytes say that it is. Every file is tried as a scenario all the same. */
    public enum Nature {
        /** Meant as a scenario, or something closed that may hold one. Its error is the student's error. */
        ANSWER,
        /** A report, a picture, a course site's receipt and the like. */
        OTHER,
        /** The table of an earlier marking. */
        MARKS,
        EMPTY_FOLDER
    }

    /** Why nothing can be marked, where all that was given is one zip or folder that cannot be looked into. */
    public static Optional<String> refusalOfAll(List<HandedInFile> files) {
        return files.stream()
                .filter(file -> files.size() == 1 && file.path.size() == file.given && !file.problem.isEmpty())
                .map(file -> file.label + ": " + file.problem)
                .findFirst();
    }

    public String name() {
        return path.get(path.size() - 1);
    }

    HandedInFile with(Nature newNature, String newProblem) {
        return new HandedInFile(label, path, given, location, newNature, newProblem);
    }

    /** Something inside this folder or zip. */
    HandedInFile inside(List<String> names, Location where) {
        String separator = where.file().getFileSystem().getSeparator();
        String start = label.isEmpty() || label.endsWith(separator) ? label : label + separator;
        return new HandedInFile(
                start + String.join(separator, names),
                Stream.concat(path.stream(), names.stream()).toList(),
                given,
                where,
                Nature.OTHER,
                "");
    }
}
