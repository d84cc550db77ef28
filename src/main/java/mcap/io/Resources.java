package mcap.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files that are packed with the app: {@code assets/}, {@code samples/} and the build's version. */
public final class Resources {
    public static final String REGULAR_FONT = "assets/fonts/Inter-Regular.otf";
    public static final String BOLD_FONT = "assets/fonts/Inter-Bold.otf";

    private Resources() {}

    public static URL url(String name) {
        return Objects.requireNonNull(Resources.class.getResource("/mcap/" + name), name);
    }

    public static InputStream open(String name) throws IOException {
        return url(name).openStream();
    }

    public static String text(String name) {
        try (InputStream in = open(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static String version() {
        return text("build.properties").strip().substring("version=".length());
    }
}
