import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the self-contained app from the packaged jars, with nothing but the JDK that runs it. Maven calls it from the
 * project's root with the version and the installer type ({@code none}, {@code deb}, or any other of jpackage's).
 */
public final class BuildImage {
    private static final String NAME = "mcap-explorer";
    private static final String MAIN = "mcap/mcap.Main";
    private static final Target TARGET = Target.named(System.getProperty("os.name"));

    /** From Java 25 the classes that a start needs can be kept loaded and linked, and not only parsed. */
    private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;

    /** Newer JDKs warn about JavaFX's native code unless it is allowed. */
    private static final List<String> JAVA_OPTIONS =
            Runtime.version().feature() >= 23 ? List.of("--enable-native-access=javafx.graphics") : List.of();

    /** Java 25 would cache some machine code too, which crashes on an older processor than the builder's. */
    private static final List<String> NO_MACHINE_CODE =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTAdapterCaching");

    /** No module requires these: screen readers, legacy character sets and other locales. */
    private static final String EXTRA_MODULES = "jdk.accessibility,jdk.charsets,jdk.localedata";

    /** Files are read alike in every locale, so the image keeps only widely used ones, which saves 7 MB. */
    private static final String LOCALES = "en,de,es,fr,it,ja,ko,nl,pl,pt,ru,tr,zh";

    private static final Path WORK = Path.of("target", "image");
    private static final Path MODULES = WORK.resolve("modules");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final String JAVA = RUNTIME.resolve("bin").resolve("java").toString();
    private static final Path INPUT = WORK.resolve("input");
    private static final Path DIST = Path.of("target", "dist");

    /** What students unpack. */
    private static final Path FOLDER = DIST.resolve(NAME);

    private BuildImage() {}

    /** What the packaging does differently by system. */
    enum Target {
        WINDOWS,
        MACOS,
        LINUX;

        static Target named(String system) {
            return system.startsWith("Windows") ? WINDOWS : system.startsWith("Mac") ? MACOS : LINUX;
        }

        /** Where JavaFX looks. On Windows some of its libraries have the names of the runtime's own, which are in bin. */
        Path natives() {
            return this == WINDOWS ? Path.of("bin", "javafx") : Path.of("lib");
        }

        /** A Mac's bundle is signed as it is made, and is "damaged" if anything is added. So other files go beside it. */
        Path app() {
            return this == MACOS ? FOLDER.resolve(NAME + ".app") : FOLDER;
        }

        /** Only ditto keeps a bundle's symbolic links and its signature. Elsewhere Java can write the zip. */
        List<String> archiver() {
            return this == MACOS
                    ? List.of("ditto", "-c", "-k", "--sequesterRsrc", "--keepParent", FOLDER.toString())
                    : List.of();
        }

        List<String> appOptions() {
            return switch (this) {
                case WINDOWS ->
                    List.of(
                            "--icon",
                            "jlink/icon.ico",
                            "--add-launcher",
                            NAME + "-console=jlink/windows-console.properties");
                case MACOS -> List.of("--icon", "jlink/icon.icns", "--mac-package-name", "MCAP Explorer");
                case LINUX -> List.of("--icon", "assets/icons/icon.png");
            };
        }

        /** On Windows a student needs no administrator, and the fixed number lets a new version replace an old one. */
        List<String> installerOptions() {
            return switch (this) {
                case WINDOWS ->
                    List.of(
                            "--win-menu",
                            "--win-menu-group",
                            "MCAP Explorer",
                            "--win-per-user-install",
                            "--win-upgrade-uuid",
                            "b4bdfcea-25bf-41c1-ba4d-313878d22164");
                case MACOS -> List.of();
                case LINUX ->
                    List.of(
                            "--linux-shortcut",
                            "--linux-menu-group",
                            "Education;Science;",
                            "--linux-app-category",
                            "education",
                            "--icon",
                            "assets/icons/icon.png",
                            "--resource-dir",
                            "jlink/deb");
            };
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String version = arguments[0];
        delete(WORK);
        delete(FOLDER);
        gatherModules();
        link();
        shareClasses();
        packageApp(version);
        archive(version);
        System.out.println("Built " + TARGET.app() + " and its archive");
        if (!arguments[1].equals("none")) {
            packageInstaller(version, arguments[1]);
        }
    }

    /** Everything becomes a module of the runtime, because only then does the class archive survive being moved. */
    private static void gatherModules() throws IOException {
        Files.createDirectories(MODULES);
        Files.copy(Path.of("target", NAME + ".jar"), MODULES.resolve(NAME + ".jar"));
        for (Path jar : files(Path.of("target", "lib"))) {
            String name = jar.getFileName().toString();
            // JavaFX's jars without a platform are empty, and Batik's shared resources are only its licence.
            if (!name.matches("javafx-[a-z]+-[0-9.]+\\.jar|batik-shared-resources.*")) {
                Files.copy(jar, MODULES.resolve(name));
            }
        }
        List<ModuleReference> automatic = ModuleFinder.of(MODULES).findAll().stream()
                .filter(module -> module.descriptor().isAutomatic())
                .toList();
        Path sources = WORK.resolve("descriptors");
        List<String> jdeps = new ArrayList<>(List.of(
                "--ignore-missing-deps",
                "--multi-release",
                "17",
                "--module-path",
                MODULES.toString(),
                "--generate-open-module",
                sources.toString()));
        automatic.forEach(module -> jdeps.add(jarOf(module).toString()));
        tool("jdeps", jdeps);
        for (ModuleReference module : automatic) {
            describe(module, sources.resolve(module.descriptor().name()));
        }
    }

    /** jlink refuses a jar without a descriptor, so this compiles the one that jdeps wrote into it. */
    private static void describe(ModuleReference module, Path folder) throws IOException {
        Path source = folder.resolve("module-info.java");
        String exports = module.descriptor().packages().stream()
                .sorted()
                .map(name -> "exports " + name + ";\n")
                .collect(Collectors.joining());
        String requires = Files.readAllLines(files(folder).get(0)).stream()
                .filter(line -> line.contains("requires "))
                .collect(Collectors.joining("\n"));
        Files.writeString(
                source, "open module " + module.descriptor().name() + " {\n" + requires + "\n" + exports + "}\n");
        tool(
                "javac",
                List.of(
                        "-nowarn",
                        "--module-path",
                        MODULES.toString(),
                        "--patch-module",
                        module.descriptor().name() + "=" + jarOf(module),
                        "-d",
                        folder.toString(),
                        source.toString()));
        try (FileSystem jar = FileSystems.newFileSystem(jarOf(module))) {
            Files.copy(folder.resolve("module-info.class"), jar.getPath("module-info.class"));
        }
    }

    /** JavaFX's native libraries go beside the runtime's own, or it would unpack them into the user's home on every start. */
    private static void link() throws IOException {
        String compression = Runtime.version().feature() >= 21 ? "zip-6" : "2";
        tool(
                "jlink",
                List.of(
                        "--module-path",
                        MODULES.toString(),
                        "--add-modules",
                        "mcap," + EXTRA_MODULES,
                        "--no-header-files",
                        "--no-man-pages",
                        "--strip-java-debug-attributes",
                        "--include-locales=" + LOCALES,
                        "--compress=" + compression,
                        "--exclude-resources=glob:/javafx.*/*.so,glob:/javafx.*/*.dll,glob:/javafx.*/*.dylib",
                        "--output",
                        RUNTIME.toString()));
        Path licences = INPUT.resolve("licences");
        copyTree(Path.of("jlink", "licences"), licences);
        for (ModuleReference module : ModuleFinder.of(MODULES).findAll()) {
            try (FileSystem jar = FileSystems.newFileSystem(jarOf(module))) {
                for (Path entry : files(jar.getPath("/"))) {
                    String name = entry.getFileName().toString();
                    if (name.matches(".*\\.(so|dll|dylib)")) {
                        copy(entry, RUNTIME.resolve(TARGET.natives()).resolve(name));
                    } else if (name.matches("(?i)(licen[cs]e|notice)(\\.txt|\\.md)?")) {
                        copy(entry, licences.resolve(module.descriptor().name()).resolve(name));
                    }
                }
            }
        }
    }

    /** Archives the classes that a solve and the first frame load. Without a display, the window's are left out. */
    private static void shareClasses() throws IOException, InterruptedException {

        Path classes = WORK.resolve("classes.list");
        List<String> training = new ArrayList<>(needsVirtualDisplay() ? List.of("xvfb-run", "-a") : List.of());
        training.add(JAVA);
        training.addAll(JAVA_OPTIONS);
        if (AHEAD_OF_TIME) {
            training.addAll(NO_MACHINE_CODE);
            training.add("-XX:AOTCacheOutput=" + INPUT.resolve("classes.aot"));
        } else {
            training.add("-XX:DumpLoadedClassList=" + classes);
        }
        training.addAll(List.of("-Dmcap.home=" + WORK.resolve("home"), "-m", "mcap/mcap.TrainingRun"));
        training.add(Path.of("sample-scenarios", "first-minute.json").toString());
        run(training);
        if (!AHEAD_OF_TIME) {
            run(List.of(JAVA, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "--add-modules", "mcap"));
        }
    }

    private static boolean needsVirtualDisplay() {
        return TARGET == Target.LINUX
                && System.getenv("DISPLAY") == null
                && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "xvfb-run")));
    }

    private static void packageApp(String version) throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(TARGET.appOptions());
        options.addAll(List.of(
                "--type", "app-image", "--dest", TARGET.app().getParent().toString()));
        options.addAll(List.of("--runtime-image", RUNTIME.toString(), "--module", MAIN, "--input", INPUT.toString()));
        List<String> java = new ArrayList<>(JAVA_OPTIONS);
        if (AHEAD_OF_TIME) {
            java.addAll(NO_MACHINE_CODE);
            // A Java that cannot use the cache runs without it, and would say so among a command's results.
            java.addAll(List.of("-XX:AOTCache=$APPDIR/classes.aot", "-Xlog:aot*=off,cds*=off"));
        }
        java.forEach(option -> options.addAll(List.of("--java-options", option)));
        jpackage(version, options);
        copyTree(Path.of("sample-scenarios"), FOLDER.resolve("sample-scenarios"));
        copyTree(Path.of("assets", "lessons"), FOLDER.resolve("lessons"));
        run(List.of(
                JAVA,
                "-m",
                "mcap/mcap.ui.help.Manual",
                FOLDER.resolve("manual.html").toString()));
    }

    private static void packageInstaller(String version, String type) {
        List<String> options = new ArrayList<>(TARGET.installerOptions());
        options.addAll(List.of("--type", type, "--app-image", TARGET.app().toString(), "--dest", DIST.toString()));
        jpackage(version, options);
    }

    private static void jpackage(String version, List<String> options) {
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of(
                "--name",
                NAME,
                "--app-version",
                version,
                "--vendor",
                "The MCAP Explorer authors",
                "--description",
                "Explore game-theoretic task offloading"));
        tool("jpackage", all);
    }

    /** A zip that keeps the launcher executable. */
    private static void archive(String version) throws IOException, InterruptedException {
        String system = TARGET.name().toLowerCase(Locale.ROOT);
        Path zip = DIST.resolve(String.join("-", NAME, version, system, System.getProperty("os.arch")) + ".zip");
        Files.deleteIfExists(zip);
        if (!TARGET.archiver().isEmpty()) {
            run(Stream.concat(TARGET.archiver().stream(), Stream.of(zip.toString()))
                    .toList());
            return;
        }
        try (FileSystem archive =
                FileSystems.newFileSystem(zip, Map.of("create", "true", "enablePosixFileAttributes", "true"))) {
            for (Path file : files(FOLDER)) {
                Path entry = archive.getPath(DIST.relativize(file).toString().replace('\\', '/'));
                copy(file, entry);
                if (TARGET == Target.LINUX) {
                    Files.setPosixFilePermissions(entry, Files.getPosixFilePermissions(file));
                }
            }
        }
    }

    private static Path jarOf(ModuleReference module) {
        return Path.of(module.location().orElseThrow());
    }

    private static void tool(String name, List<String> arguments) {
        ToolProvider tool =
                ToolProvider.findFirst(name).orElseThrow(() -> new IllegalStateException("This JDK has no " + name));
        StringWriter output = new StringWriter();
        PrintWriter both = new PrintWriter(output, true);
        if (tool.run(both, both, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(name + " failed: " + arguments + "\n" + output);
        }
    }

    private static void run(List<String> command) throws IOException, InterruptedException {
        Path log = WORK.resolve("last-command.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroy();
            throw new IllegalStateException(command + " failed; see " + log);
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copyTree(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            copy(file, to.resolve(from.relativize(file)));
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    // jlink makes some files read-only, which stops their deletion on Windows.
                    path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
    }
}
