package mcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import mcap.io.Fixtures;
import mcap.io.OperatingSystem;
import mcap.io.Resources;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the packages do on the systems that the build cannot be run on. The real packages are tried by CI. */
class PackagingTest {
    @TempDir
    Path folder;

    /** Starts the portable jar's launcher as Java 8 would. */
    static final class OldJava {
        public static void main(String[] arguments) throws ReflectiveOperationException {
            System.setProperty("java.specification.version", "1.8");
            PortableLauncher.main(arguments);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, glass.dll, win",
        "Mac OS X, x86_64, libglass.dylib, mac",
        "Mac OS X, aarch64, libglass.dylib, mac-aarch64",
        "Linux, amd64, libglass.so, linux",
        "Linux, aarch64, libglass.so, linux-aarch64"
    })
    void thePortableJarGivesEachSystemItsOwnLibraries(String system, String chip, String library, String expected)
            throws IOException {
        for (String platform : List.of("win", "mac", "mac-aarch64", "linux", "linux-aarch64")) {
            Path natives = Files.createDirectories(folder.resolve("natives").resolve(platform));
            Files.writeString(natives.resolve(library), platform);
        }
        try (URLClassLoader loader = new PortableLauncher.NativesLoader(
                folder.toUri().toURL(), OperatingSystem.named(system).javafxPlatform(chip))) {
            assertThat(loader.getResourceAsStream(library)).hasContent(expected);
        }
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<classifier>" + expected + "</classifier>");
    }

    @Test
    void anOldJavaIsToldWhatIsNeeded() throws IOException, InterruptedException {
        Process start = Fixtures.java("-Djava.awt.headless=true", OldJava.class.getName())
                .start();
        assertThat(start.inputReader().lines())
                .anyMatch(line -> line.contains("needs Java 17 or newer, and was started with Java 1.8"));
        assertThat(start.waitFor()).isEqualTo(1);
    }

    @Test
    void theImageLeavesWindowsLibrariesAndAMacsBundleAlone() throws IOException, ReflectiveOperationException {
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), "jlink/BuildImage.java"))
                .isZero();
        try (URLClassLoader build = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat(choice(build, "Windows 11", "natives")).isEqualTo(Path.of("bin", "javafx"));
            assertThat(choice(build, "Windows 11", "installerOptions"))
                    .asInstanceOf(InstanceOfAssertFactories.LIST)
                    .contains("--win-menu");
            assertThat(choice(build, "Mac OS X", "app"))
                    .isEqualTo(Path.of("target/dist/mcap-explorer/mcap-explorer.app"));
            assertThat(choice(build, "Mac OS X", "archiver"))
                    .asInstanceOf(InstanceOfAssertFactories.LIST)
                    .startsWith("ditto");
        }
    }

    @Test
    void theIconsGoUpToTheLargestSizeThatEachSystemShows() throws IOException {
        ByteBuffer ico =
                ByteBuffer.wrap(Files.readAllBytes(Path.of("jlink/icon.ico"))).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> widths = new ArrayList<>();
        for (int entry = 0; entry < ico.getShort(4); entry++) {
            int png = ico.getInt(18 + 16 * entry);
            widths.add(Integer.reverseBytes(ico.getInt(png + 16)));
        }
        assertThat(widths).contains(16, 32, 48, 256);
        ByteBuffer icns = ByteBuffer.wrap(Files.readAllBytes(Path.of("jlink/icon.icns")));
        widths.clear();
        for (int entry = 8; entry < icns.getInt(4); entry += icns.getInt(entry + 4)) {
            widths.add(icns.getInt(entry + 24));
        }
        assertThat(widths).contains(32, 128, 256, 512, 1024);
    }

    @Test
    void theNoticesGiveTheVersionsOfTheCopyleftParts() throws IOException {
        List<String> versions = Pattern.compile(
                        "(?:<javafx(?:17)?\\.version>|(?:jfreechart|chart\\.fx)</artifactId>\\s*<version>)([\\d.]+)<")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(versions).hasSize(4);
        assertThat(Files.readString(Path.of("jlink/licences/THIRD-PARTY.md")))
                .contains(versions)
                .contains(
                        "Font Awesome",
                        "Oxygen",
                        "PipeWire",
                        "Error Prone",
                        "based in part on the work of the Independent JPEG Group");
    }

    /** What the build, which is a program of its own, chooses for a system. */
    private static Object choice(ClassLoader build, String system, String what) throws ReflectiveOperationException {
        Class<?> target = build.loadClass("BuildImage$Target");
        Method named = target.getDeclaredMethod("named", String.class);
        Method method = target.getDeclaredMethod(what);
        named.setAccessible(true);
        method.setAccessible(true);
        return method.invoke(named.invoke(null, system));
    }

    @Test
    void everyLicenceThatTheNoticesNameHasItsText() throws IOException {
        String notices = Files.readString(Path.of("jlink/licences/THIRD-PARTY.md"));
        assertThat(Pattern.compile("\\| (MIT|(?:BSD|Apache|LGPL) [\\w.-]+)")
                        .matcher(notices)
                        .results()
                        .map(found -> found.group(1))
                        .distinct())
                .hasSizeGreaterThan(4)
                .allSatisfy(licence -> assertThat(Path.of("jlink/licences", licence.replace(' ', '-') + ".txt"))
                        .exists());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The script needs a Unix shell")
    void aTagMustNameTheVersionThatIsBuilt() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("bash", ".ci/check-tag", "v" + Resources.version())
                        .start()
                        .waitFor())
                .isZero();
        Process other = new ProcessBuilder("bash", ".ci/check-tag", "v0.9.0").start();
        assertThat(other.errorReader().readLine()).contains("v0.9.0", Resources.version());
        assertThat(other.waitFor()).isEqualTo(1);
    }

    /** By the table of packages, one that is listed above {@code io} cannot reach {@link OperatingSystem}. */
    @Test
    void onlyPackagesThatKnowNoSystemAreLeftOutWhenOneIsPlayed() throws IOException {
        String table = Files.readString(Path.of("docs/architecture.md"));
        Matcher leftOut = Pattern.compile("%regex\\[mcap/\\((.+)\\)/").matcher(Files.readString(Path.of("pom.xml")));
        assertThat(leftOut.find()).isTrue();
        assertThat(leftOut.group(1).split("\\|", -1))
                .allSatisfy(name ->
                        assertThat(table.lastIndexOf("| `" + name)).as(name).isBetween(0, table.indexOf("| `io` |")));
    }
}
