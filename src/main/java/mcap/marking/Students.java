package mcap.marking;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mcap.text.InputException;
import mcap.text.NameOrder;

/** Works out from the names of folders and files who handed in what. */
public final class Students {
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)(?:\\.json|\\.tar)?\\.\\p{Alnum}{1,8}$");

    /** More files than this under one Canvas name, with no other student, are a class that only looks like Canvas's. */
    private static final int MOST_CANVAS_ANSWERS = 3;

    private final Map<Identity, List<HandedInFile>> found = new LinkedHashMap<>();

    /** A name and what tells it from the same name elsewhere: a course site's number, or the folder that it is in. */
    private record Identity(String name, String detail, Optional<SiteName.CourseSite> site) {}

    /** A file, a folder or a zip, with the files that it is or holds. Its name is at this depth of their paths. */
    private record Branch(String name, int depth, List<HandedInFile> files) {
        boolean isContainer() {
            return files.stream().anyMatch(file -> file.path().size() > depth + 1);
        }

        boolean isZip() {
            return name.toLowerCase(Locale.ROOT).endsWith(".zip");
        }

        /** Whether it was given to be marked, or is above what was. */
        boolean isGiven() {
            return files.get(0).given() > depth;
        }

        boolean hasAnswer() {
            return files.stream().anyMatch(file -> file.nature() == HandedInFile.Nature.ANSWER);
        }

        List<Branch> children() {
            return branches(files, depth + 1);
        }

        Optional<SiteName> siteName() {
            return SiteName.in(name);
        }

        boolean isFrom(SiteName.CourseSite site) {
            return siteName().filter(named -> named.site() == site).isPresent();
        }

        String folder() {
            return files.get(0).path().stream().limit(depth).collect(Collectors.joining("/"));
        }

        String stem() {
            boolean folder = isContainer() ? !isZip() : files.get(0).nature() == HandedInFile.Nature.EMPTY_FOLDER;
            return folder ? name : ENDING.matcher(name).replaceFirst("");
        }
    }

    private Students() {}

    /** Sorted by name. If all that was given is one zip or folder that cannot be opened, this says why. */
    public static List<Student> of(List<HandedInFile> files) {
        HandedInFile.refusalOfAll(files).ifPresent(refusal -> {
            throw new InputException(refusal);
        });
        Students students = new Students();
        students.sortOut(branches(
                files.stream()
                        .filter(file -> file.nature() != HandedInFile.Nature.MARKS)
                        .toList(),
                0));
        return students.named();
    }

    private static List<Branch> branches(List<HandedInFile> files, int depth) {
        Map<String, List<HandedInFile>> byName = new LinkedHashMap<>();
        for (HandedInFile file : files) {
            // A Mac writes an accent apart from its letter.
            String name = Normalizer.normalize(
                    file.path().get(Math.min(depth, file.path().size() - 1)), Normalizer.Form.NFC);
            byName.computeIfAbsent(name, first -> new ArrayList<>()).add(file);
        }
        return byName.entrySet().stream()
                .map(branch -> new Branch(branch.getKey(), depth, branch.getValue()))
                .toList();
    }

    private void sortOut(List<Branch> branches) {
        boolean classes = branches.stream()
                .allMatch(branch -> branch.isGiven() && branch.siteName().isEmpty() && answersIn(branch) > 1);
        boolean canvas = isCanvasLikely(branches);
        for (Branch branch : branches) {
            if (branch.isContainer()
                    && (classes || holdsSiteNames(branch) || (branches.size() == 1 && isAroundClass(branch)))) {
                sortOut(branch.children());
            } else {
                Identity identity = branch.siteName()
                        .filter(named -> canvas || named.site() != SiteName.CourseSite.CANVAS)
                        .map(named -> new Identity(named.name(), named.id(), Optional.of(named.site())))
                        .orElseGet(() -> new Identity(branch.stem(), branch.folder(), Optional.empty()));
                found.computeIfAbsent(identity, first -> new ArrayList<>()).addAll(branch.files());
            }
        }
    }

    private static long answersIn(Branch branch) {
        return branch.isContainer()
                ? branch.children().stream().filter(Branch::hasAnswer).count()
                : 0;
    }

    /** Whether this is what a course site gave for a class or a group, wherever it lies. */
    private static boolean holdsSiteNames(Branch branch) {
        return !branch.isFrom(SiteName.CourseSite.MOODLE)
                && (branch.isGiven() || branch.siteName().isEmpty())
                && branch.children().stream()
                                .filter(Branch::hasAnswer)
                                .flatMap(child -> child.siteName().stream())
                                .map(SiteName::name)
                                .distinct()
                                .count()
                        > 1;
    }

    /** A lone folder or zip is around the class, unless it is plainly one student's. */
    private static boolean isAroundClass(Branch lone) {
        if (lone.isFrom(SiteName.CourseSite.MOODLE)) {
            return false;
        }
        if (lone.isGiven()) {
            return true;
        }
        return !(lone.isZip() && lone.siteName().isPresent())
                && (answersIn(lone) > 1
                        || lone.children().stream()
                                .anyMatch(child ->
                                        child.isContainer() || child.siteName().isPresent()));
    }

    /** Other names fit Canvas's pattern by chance, and {@code homework_1_4711_lee.json} would make one student of a class. */
    private static boolean isCanvasLikely(List<Branch> branches) {
        List<Branch> fitting = branches.stream()
                .filter(branch -> branch.isFrom(SiteName.CourseSite.CANVAS))
                .toList();
        return fitting.stream().map(Branch::siteName).distinct().count() > 1
                || fitting.stream().filter(Branch::hasAnswer).count() <= MOST_CANVAS_ANSWERS;
    }

    private List<Student> named() {
        int assignment = assignmentLength();
        Map<String, List<Identity>> byName = found.keySet().stream()
                .collect(Collectors.groupingBy(
                        identity -> identity.name().substring(isBlackboard(identity) ? assignment : 0),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<String> taken = new HashSet<>();
        List<Student> students = new ArrayList<>();
        byName.forEach((name, namesakes) -> namesakes.forEach(identity -> {
            String detail = identity.detail().substring(identity.detail().lastIndexOf('/') + 1);
            String wanted = namesakes.size() == 1 || detail.isEmpty() ? name : name + " (" + detail + ")";
            String unique = wanted;
            for (int n = 2; !taken.add(unique); n++) {
                unique = wanted + " (" + n + ")";
            }
            students.add(new Student(unique, Objects.requireNonNull(found.get(identity))));
        }));
        students.sort(Comparator.comparing(Student::name, new NameOrder()));
        return students;
    }

    /** The assignment's name and a user name may both hold underscores, so the former is what all of Blackboard's names share. */
    private int assignmentLength() {
        return found.keySet().stream()
                .filter(Students::isBlackboard)
                .map(Identity::name)
                .map(name -> name.substring(0, name.lastIndexOf('_', name.length() - 2) + 1))
                .reduce((one, other) -> {
                    int differs = Arrays.mismatch(one.toCharArray(), other.toCharArray());
                    return differs < 0 ? one : one.substring(0, one.lastIndexOf('_', differs - 1) + 1);
                })
                .orElse("")
                .length();
    }

    private static boolean isBlackboard(Identity identity) {
        return identity.site().equals(Optional.of(SiteName.CourseSite.BLACKBOARD));
    }
}
