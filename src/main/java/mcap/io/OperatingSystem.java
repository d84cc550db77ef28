package mcap.io;

import java.util.Locale;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Whatever the app does differently by system. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX;

    /**
     * The system property that makes the app act as it does on another system: windows, mac or linux. It is for tests.
     * Java and JavaFX ignore it.
     */
    public static final String PLAY = "mcap.play";

    private static final Pattern SHORTCUT = Pattern.compile("\\b((?:Ctrl\\+|Alt\\+|Shift\\+)+)(\\w*)");

    /** The system that the app acts as. */
    public static OperatingSystem current() {
        return of(System.getProperties());
    }

    /** The system that these properties ask the app to play, or else the one that they name. */
    public static OperatingSystem of(Properties properties) {
        String played = properties.getProperty(PLAY, "");
        return switch (played.toLowerCase(Locale.ROOT)) {
            case "" -> named(properties.getProperty("os.name", ""));
            case "windows" -> WINDOWS;
            case "mac" -> MAC;
            case "linux" -> LINUX;
            default -> throw new IllegalArgumentException(PLAY + " must be windows, mac or linux, and is " + played);
        };
    }

    /** The system that Java runs on, whichever is played. Native libraries must suit this one. */
    public static OperatingSystem real() {
        return named(System.getProperty("os.name", ""));
    }

    /** From Java's {@code os.name}. Any other Unix is taken for Linux. */
    public static OperatingSystem named(String name) {
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** A hint, written with Ctrl, Alt and Shift, as this system's keyboard has it: "Ctrl+Shift+Z" is "⇧⌘Z" on a Mac. */
    public String keyNames(String hint) {
        return this == MAC ? SHORTCUT.matcher(hint).replaceAll(OperatingSystem::macKeys) : hint;
    }

    private static String macKeys(MatchResult shortcut) {
        String held = shortcut.group(1);
        String key = shortcut.group(2).replace("Enter", "Return");
        boolean gesture = !key.isEmpty() && Character.isLowerCase(key.charAt(0));
        return (held.contains("Alt") ? "⌥" : "")
                + (held.contains("Shift") ? "⇧" : "")
                + (held.contains("Ctrl") ? "⌘" : "")
                + (gesture ? "-" : "")
                + key;
    }

    /** The key marked "delete", as JavaFX names it. */
    public String deleteKey() {
        return this == MAC ? "Backspace" : "Delete";
    }

    /** macOS has a Quit of its own on ⌘Q, which asks the window to close. The key would reach both that and ours. */
    public boolean ownsQuitKey() {
        return this == MAC;
    }

    /** The pattern by which a file dialog shows every file. To GTK, "*.*" would hide those without an extension. */
    public String allFilesPattern() {
        return this == LINUX ? "*" : "*.*";
    }

    /** The program that opens a file as a double click would. */
    public String fileOpener() {
        return switch (this) {
            case WINDOWS -> "explorer.exe";
            case MAC -> "/usr/bin/open";
            case LINUX -> "xdg-open";
        };
    }

    /** Explorer ends with status 1 even when it has opened the file. */
    public boolean openerReportsFailure() {
        return this != WINDOWS;
    }

    /** Whether a file that another program has open cannot be replaced or deleted. */
    public boolean locksOpenFiles() {
        return this == WINDOWS;
    }

    /** JavaFX's name for the build that suits this system and Java's {@code os.arch}. There may be no such build. */
    public String javafxPlatform(String architecture) {
        String system = switch (this) {
            case WINDOWS -> "win";
            case MAC -> "mac";
            case LINUX -> "linux";
        };
        return architecture.equals("amd64") || architecture.equals("x86_64") ? system : system + "-" + architecture;
    }

    /** What to check when JavaFX does not start. */
    public String windowNeeds() {
        return switch (this) {
            case WINDOWS -> "On Windows it needs a 64-bit Java for x64, even on an ARM computer.";
            case MAC -> "On a Mac it needs macOS 11 or later, and a desktop session.";
            case LINUX -> "On Linux it needs a 64-bit Java, a display and GTK 3 (Debian's libgtk-3-0).";
        };
    }
}
