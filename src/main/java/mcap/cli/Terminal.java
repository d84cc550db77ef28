package mcap.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import mcap.io.OperatingSystem;

/** The terminal that the app was started from, if there is one and the output is not redirected. */
public final class Terminal {
    private Terminal() {}

    public static boolean isAttached() {
        return console().isPresent();
    }

    /** UTF-8, except on a Windows console, which shows its own code page. */
    static Charset charset() {
        return OperatingSystem.current() == OperatingSystem.WINDOWS
                ? console().map(Console::charset).orElse(StandardCharsets.UTF_8)
                : StandardCharsets.UTF_8;
    }

    private static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(Terminal::isReal);
    }

    /** Java 22 to 24 give a console even to a redirected process. The method that tells them apart is as new as that. */
    private static boolean isReal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
