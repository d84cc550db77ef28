package mcap.marking;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.io.FileTypes;
import mcap.solve.Progress;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Finds all that was handed in, in folders and in zips. What cannot be looked into stands for itself, with the reason. */
public final class HandedInFiles {
    private static final Pattern ZIP_NAME = Pattern.compile("(?i).*\\.zip");
    private static final Pattern OTHER_ARCHIVE = Pattern.compile("(?i).*\\.(?:7z|rar|tar|tgz|gz|bz2|xz)");

    /** Office documents are zips inside. They are told by their endings, or else by a part that each of them has. */
    private static final Pattern DOCUMENT_NAME =
            Pattern.compile("(?i).*\\.(?:(?:doc|dot|xls|xlt|ppt|pps)[xmb]|o[dt][tspg]|pages|numbers|key)");

    private static final Set<String> DOCUMENT_PARTS = Set.of("[Content_Types].xml", "mimetype", "Index/Document.iwa");
    private static final Pattern SCENARIO_NAME = Pattern.compile("(?i).*\\.json(?:\\.txt)?");
    private static final Pattern SCENARIO_HEAD =
            Pattern.compile("(?s)\\W{0,9}\\{.*\"(?:version\"\\s*:\\s*\\d|(?:caps|users|seed)\"\\s*:)");
    private static final Pattern MARKS_HEAD = Pattern.compile("\\W{0,3}(?:student|file)[,;]passed[,;]reason");

    /** Names take memory, so an entry counts as one more file for each so many letters. */
    private static final int LETTERS_A_FILE = 500;

    private static final Comparator<String> BY_NAME =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private final HandedInReader reader;
    private final Progress progress;
    private final List<HandedInFile> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    /** How much may come out of zips, and how much has. */
    private static final class Allowance {
        private final int mostFiles;
        private final long mostBytes;
        private long files;
        private long bytes;

        Allowance(int mostFiles, long mostBytes) {
            this.mostFiles = mostFiles;
            this.mostBytes = mostBytes;
        }

        /** A file that is too large to be read is never unpacked, so its bytes do not count. */
        void take(HandedInFile file, OpenZip zip) {
            for (int n = 0; n < zip.count(); n++) {
                files += 1 + (file.label().length() + zip.name(n).length()) / LETTERS_A_FILE;
                bytes += zip.size(n) <= MarkingLimits.INNER_ZIP_BYTES ? Math.max(0, zip.size(n)) : 0;
            }
        }

        /** The limit that has been passed. */
        Optional<String> excess() {
            if (files > mostFiles) {
                return Optional.of("more than the limit of " + Numbers.count(mostFiles, "file"));
            }
            return bytes > mostBytes
                    ? Optional.of("more than the limit of " + MarkingLimits.megabytes(mostBytes) + " when unpacked")
                    : Optional.empty();
        }
    }

    private HandedInFiles(HandedInReader reader, Progress progress) {
        this.reader = reader;
        this.progress = progress;
    }

    /**
     * The files in the order given, each once. Those of a folder or a zip are sorted by name.
     *
     * @param ignored files on the disk that are not answers, such as the exercise
     */
    public static List<HandedInFile> among(List<Path> places, List<Path> ignored, Progress progress) {
        try (HandedInReader reader = new HandedInReader()) {
            HandedInFiles files = new HandedInFiles(reader, progress);
            for (Path place : places) {
                if (!Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
                    throw new InputException(place + ": there is no such file or folder");
                }
                List<String> path = new ArrayList<>();
                for (Path part = place.toAbsolutePath().normalize(); part != null; part = part.getParent()) {
                    path.add(0, HandedInNames.of(part));
                }
                // Where one folder or zip is marked, its own name would only be repeated in every row.
                String label = places.size() == 1 ? "" : HandedInNames.printable(place.toString());
                files.onDisk(
                        new HandedInFile(
                                label,
                                path,
                                path.size(),
                                new HandedInFile.Location(place, List.of()),
                                HandedInFile.Nature.OTHER,
                                ""),
                        ignored);
            }
            if (files.found.stream().allMatch(file -> file.nature() == HandedInFile.Nature.EMPTY_FOLDER)) {
                throw new InputException("there are no files to mark in "
                        + places.stream().map(Path::toString).collect(Collectors.joining(", ")));
            }
            return List.copyOf(files.found);
        }
    }

    private void onDisk(HandedInFile item, List<Path> ignored) {
        Path path = item.location().file();
        boolean given = item.path().size() == item.given();
        if (FileTypes.isFolder(path)) {
            Optional<List<Path>> entries = given || !Files.isSymbolicLink(path) ? list(path) : Optional.empty();
            if (entries.isEmpty()) {
                add(item, HandedInFile.Nature.ANSWER, "this folder cannot be listed, or is only a link to one");
            } else if (entries.get().isEmpty() && !item.label().isEmpty()) {
                add(item, HandedInFile.Nature.EMPTY_FOLDER, "");
            }
            entries.orElse(List.of())
                    .forEach(entry -> onDisk(
                            item.inside(List.of(HandedInNames.of(entry)), new HandedInFile.Location(entry, List.of())),
                            ignored));
        } else if (seen.add(path.toAbsolutePath().normalize())
                && ignored.stream().noneMatch(other -> isSame(path, other))) {
            if (Files.exists(path) && !FileTypes.isFile(path)) {
                add(item, HandedInFile.Nature.OTHER, "this is not an ordinary file");
            } else {
                file(item, List.of());
            }
        }
    }

    private static Optional<List<Path>> list(Path folder) {
        try (Stream<Path> listed = Files.list(folder)) {
            return Optional.of(listed.filter(entry -> !HandedInNames.isLitter(String.valueOf(entry.getFileName())))
                    .sorted(Comparator.comparing(Path::toString, BY_NAME).thenComparing(Comparator.naturalOrder()))
                    .toList());
        } catch (IOException | UncheckedIOException unlisted) {
            return Optional.empty();
        }
    }

    /** {@code around} holds the allowances that the file counts against: that of all in the zip on the disk, then that of its own zip. */
    private void file(HandedInFile file, List<Allowance> around) {
        progress.checkCancelled();
        int before = found.size();
        String name = file.name();
        boolean zip = ZIP_NAME.matcher(name).matches();
        try {
            String head = reader.head(file.location());
            HandedInFile.Nature nature = natureOf(name, head.replace("\0", ""));
            // A scenario that was only renamed to .zip is still one.
            zip = (zip && nature != HandedInFile.Nature.ANSWER)
                    || (head.startsWith("PK\3\4")
                            && !DOCUMENT_NAME.matcher(name).matches());
            if (zip && !isDocument(file)) {
                lookInto(file, around);
            } else if (OTHER_ARCHIVE.matcher(name).matches() && nature != HandedInFile.Nature.ANSWER) {
                add(file, HandedInFile.Nature.ANSWER, "this kind of archive cannot be opened; only a zip can");
            } else {
                add(file, nature, "");
            }
        } catch (InputException problem) {
            if (!around.isEmpty() && around.get(0).excess().isPresent()) {
                throw problem;
            }
            found.subList(before, found.size()).clear();
            add(file, zip ? HandedInFile.Nature.ANSWER : natureOf(name, ""), String.valueOf(problem.getMessage()));
        }
    }

    private static HandedInFile.Nature natureOf(String name, String head) {
        if (SCENARIO_NAME.matcher(name).matches() || SCENARIO_HEAD.matcher(head).lookingAt()) {
            return HandedInFile.Nature.ANSWER;
        }
        return MARKS_HEAD.matcher(head).lookingAt() ? HandedInFile.Nature.MARKS : HandedInFile.Nature.OTHER;
    }

    private boolean isDocument(HandedInFile file) {
        if (file.location().entries().size() >= MarkingLimits.ZIP_DEPTH) {
            throw new InputException("zips are nested deeper than the limit of " + MarkingLimits.ZIP_DEPTH);
        }
        OpenZip zip = reader.zip(file.location());
        return !ZIP_NAME.matcher(file.name()).matches()
                && IntStream.range(0, zip.count()).mapToObj(zip::name).anyMatch(DOCUMENT_PARTS::contains);
    }

    private void lookInto(HandedInFile file, List<Allowance> around) {
        Allowance all = around.isEmpty()
                ? new Allowance(MarkingLimits.ALL_FILES, MarkingLimits.ALL_UNPACKED_BYTES)
                : around.get(0);
        Allowance allowance = switch (file.location().entries().size()) {
            case 0 -> new Allowance(MarkingLimits.ZIP_FILES, MarkingLimits.ZIP_UNPACKED_BYTES);
            case 1 -> new Allowance(MarkingLimits.INNER_ZIP_FILES, MarkingLimits.INNER_ZIP_UNPACKED_BYTES);
            default -> around.get(1);
        };
        OpenZip zip = reader.zip(file.location());
        allowance.take(file, zip);
        allowance.excess().ifPresent(excess -> {
            throw new InputException("the zip holds " + excess);
        });
        all.take(file, zip);
        all.excess().ifPresent(excess -> {
            throw new InputException("the zip and the zips in it hold " + excess);
        });
        int before = found.size();
        for (HandedInFile entry : entriesOf(file, zip)) {
            if (entry.nature() == HandedInFile.Nature.EMPTY_FOLDER) {
                found.add(entry);
            } else {
                file(entry, List.of(all, allowance));
            }
        }
        if (found.stream().skip(before).allMatch(entry -> entry.nature() == HandedInFile.Nature.EMPTY_FOLDER)) {
            throw new InputException("the zip holds no files");
        }
    }

    /** In the order that they would have if the zip were unpacked. */
    private static List<HandedInFile> entriesOf(HandedInFile file, OpenZip zip) {
        List<HandedInFile> entries = new ArrayList<>();
        for (int n = 0; n < zip.count(); n++) {
            String name = zip.name(n);
            List<String> names = HandedInNames.split(name);
            List<String> kept = names.stream()
                    .takeWhile(part -> !HandedInNames.isLitter(part))
                    .toList();
            if (!kept.isEmpty()) {
                HandedInFile entry = file.inside(kept, file.location().entry(n));
                boolean folder = kept.size() < names.size() || name.endsWith("/") || name.endsWith("\\");
                entries.add(folder ? entry.with(HandedInFile.Nature.EMPTY_FOLDER, "") : entry);
            }
        }
        entries.sort((one, other) ->
                Arrays.compare(one.path().toArray(String[]::new), other.path().toArray(String[]::new), BY_NAME));
        // What is in a folder follows it at once.
        return IntStream.range(0, entries.size())
                .filter(n -> entries.get(n).nature() != HandedInFile.Nature.EMPTY_FOLDER
                        || n + 1 == entries.size()
                        || Collections.indexOfSubList(
                                        entries.get(n + 1).path(),
                                        entries.get(n).path())
                                != 0)
                .mapToObj(entries::get)
                .toList();
    }

    private void add(HandedInFile file, HandedInFile.Nature nature, String problem) {
        String label = file.label().isEmpty()
                ? HandedInNames.printable(file.location().file().toString())
                : file.label();
        found.add(new HandedInFile(label, file.path(), file.given(), file.location(), nature, problem));
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
