package mcap;

import java.net.URL;
import java.net.URLClassLoader;
import mcap.io.OperatingSystem;

/**
 * Starts the portable jar, which holds JavaFX's native libraries for every system. It is compiled for Java 8, so that an
 * old Java can say what is wrong.
 */
public final class PortableLauncher {
    private PortableLauncher() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        String version = System.getProperty("java.specification.version");
        if (!isNewEnough(version)) {
            String reason = "MCAP Explorer needs Java 17 or newer, and was started with Java " + version + " from "
                    + System.getProperty("java.home") + ". Install a newer Java, such as Eclipse Temurin 21.";
            System.err.println(reason);
            if (arguments.length == 0) {
                FailureDialog.show(reason);
            }
            System.exit(1);
        }
        URL jar = PortableLauncher.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader loader =
                new NativesLoader(jar, OperatingSystem.real().javafxPlatform(System.getProperty("os.arch")));
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("mcap.Main").getMethod("main", String[].class).invoke(null, (Object) arguments);
    }

    /** Java 8 calls itself 1.8. */
    static boolean isNewEnough(String version) {
        return Double.parseDouble(version) >= 17;
    }

    /** JavaFX looks for its libraries at the jar's root, where those for Intel and for ARM would have the same names. */
    static final class NativesLoader extends URLClassLoader {
        static {
            registerAsParallelCapable();
        }

        private final String platform;

        NativesLoader(URL jar, String platform) {
            super(new URL[] {jar}, getSystemClassLoader().getParent());
            this.platform = platform;
        }

        @Override
        public URL findResource(String name) {
            boolean library = name.matches("[^/]+\\.(dll|dylib|so)");
            return super.findResource(library ? "natives/" + platform + "/" + name : name);
        }
    }
}
