package mcap.external;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mcap.io.OperatingSystem;

/**
 * A program and whatever it starts. A child whose parent has ended is hard to find: Windows still names that parent, on
 * Linux the program gets a session of its own, and anywhere a child is remembered once it has been seen.
 */
final class ProcessFamily {
    private static final Path SETSID = Path.of("/usr/bin/setsid");
    private static final int MOST_SWEEPS = 100;
    private static final long NANOS_BETWEEN_LOOKS = 250_000_000;

    private final Process root;
    private final Instant began;
    private final boolean ownSession;
    private final Set<ProcessHandle> seen = new HashSet<>();
    private final Thread onExit = new Thread(this::kill, "end-external");
    private long lastLook = System.nanoTime() - NANOS_BETWEEN_LOOKS;

    private ProcessFamily(Process root, Instant began, boolean ownSession) {
        this.root = root;
        this.began = began;
        this.ownSession = ownSession;
    }

    /** The family also ends with the app, whether by Ctrl+C or by another signal that Java can catch. */
    static ProcessFamily start(ExternalCommand command) throws IOException {
        List<String> words = command.words();
        // A missing program is started without setsid, so that the system says what is wrong with it.
        boolean ownSession = OperatingSystem.current() == OperatingSystem.LINUX
                && Files.isExecutable(SETSID)
                && isInstalled(words.get(0));
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(ownSession ? Stream.of(SETSID.toString(), "--") : Stream.empty(), words.stream())
                        .toList());
        command.folder().ifPresent(folder -> builder.directory(folder.toFile()));
        adapt(builder.environment());
        Instant asked = Instant.now();
        Process root = builder.start();
        ProcessFamily family =
                new ProcessFamily(root, root.info().startInstant().orElse(asked), ownSession);
        try {
            Runtime.getRuntime().addShutdownHook(family.onExit);
        } catch (IllegalStateException exiting) {
            family.kill();
        }
        return family;
    }

    /** Turns the app's environment into a program's. */
    static void adapt(Map<String, String> environment) {
        // The packaged app's launcher sets this for itself. If the program started that launcher again, it would take
        // its
        // arguments for Java's.
        environment.remove("_JPACKAGE_LAUNCHER");
        // Python would otherwise hold its answers back until it has a few thousand letters, and on Windows not write
        // UTF-8.
        environment.putIfAbsent("PYTHONUNBUFFERED", "1");
        environment.putIfAbsent("PYTHONIOENCODING", "utf-8");
    }

    private static boolean isInstalled(String program) {
        Stream<File> places = program.contains("/")
                ? Stream.of(new File(program))
                : Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":", -1))
                        .map(folder -> new File(folder.isEmpty() ? "." : folder, program));
        return places.anyMatch(file -> file.isFile() && file.canExecute());
    }

    Process root() {
        return root;
    }

    /** Notes the present members, unless it has just done so. */
    synchronized void watch() {
        if (System.nanoTime() - lastLook >= NANOS_BETWEEN_LOOKS) {
            look();
        }
    }

    /** Windows reuses numbers, so a process that names the program as its parent but is older has had another parent. */
    synchronized void look() {
        seen.removeIf(member -> !member.isAlive());
        if (root.isAlive() || OperatingSystem.current() == OperatingSystem.WINDOWS) {
            root.descendants()
                    .filter(member -> member.info()
                            .startInstant()
                            .filter(start -> !start.isBefore(began))
                            .isPresent())
                    .forEach(seen::add);
        }
        lastLook = System.nanoTime();
    }

    void end() {
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** By handles, since {@link Process#destroy} closes the pipes, and so would wait for a writer that is stuck in one. */
    private synchronized void kill() {
        look();
        root.toHandle().destroyForcibly();
        seen.forEach(ProcessHandle::destroyForcibly);
        // A member may have started another in the meantime.
        for (int sweep = 0; ownSession && sweep < MOST_SWEEPS; sweep++) {
            List<ProcessHandle> left =
                    ProcessHandle.allProcesses().filter(this::runsInSession).toList();
            if (left.isEmpty()) {
                break;
            }
            left.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** After the name, which may hold anything, Linux lists a process's state, parent, group and session. */
    private boolean runsInSession(ProcessHandle process) {
        try {
            String status = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), StandardCharsets.ISO_8859_1);
            String[] fields =
                    status.substring(status.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length > 3 && !fields[0].equals("Z") && fields[3].equals(Long.toString(root.pid()));
        } catch (IOException gone) {
            return false;
        }
    }
}
