package mcap.ui.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import mcap.io.OperatingSystem;
import mcap.io.PlayedSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final String MANUAL = Manual.html();

    @RegisterExtension
    final PlayedSystem system = new PlayedSystem();

    @TempDir
    Path folder;

    private static List<String> attributes(String name, String html) {
        return Pattern.compile("<\\w+ [^>]*?\\b" + name + "=\"([^\"]*)\"")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void everyLinkAndAnchorResolves() {
        List<String> anchors = attributes("id", MANUAL);
        assertThat(anchors).doesNotHaveDuplicates().contains("starting", "teaching", "starting.on-a-mac");
        List<String> dead = new ArrayList<>();
        for (String page : MANUAL.split("(?=<article)", -1)) {
            attributes("href", page).stream()
                    .filter(link -> link.startsWith("#")
                            ? !anchors.contains(link.substring(1))
                            : !link.startsWith("data:") && !link.startsWith("https://"))
                    .forEach(link ->
                            dead.add(attributes("id", page).stream().findFirst().orElse("contents") + ": " + link));
        }
        assertThat(dead).as("links that lead to nothing in the download").isEmpty();
    }

    @Test
    void everyPictureIsInThePage() throws IOException {
        List<String> pictures = attributes("src", MANUAL);
        assertThat(pictures).isNotEmpty();
        for (String picture : pictures) {
            assertThat(picture).matches("data:image/(png|gif);base64,[^,]+");
            assertThat(ImageIO.read(new ByteArrayInputStream(bytesOf(picture))).getWidth())
                    .isGreaterThan(100);
        }
    }

    @Test
    void theExampleProgramCanBeSavedFromThePage() {
        Matcher link =
                Pattern.compile("href=\"([^\"]+)\" download=\"greedy.py\"").matcher(MANUAL);
        assertThat(link.find()).isTrue();
        assertThat(bytesOf(link.group(1))).asString(StandardCharsets.UTF_8).contains("import json");
    }

    @Test
    void anchorsAreNamedAsOnGitHubAndMarkupStaysText() {
        ManualPage page = new ManualPage("a", """
        # R&D <b>
        ## Start-up (`startup`)
        ## MCAP+, *again*
        ## MCAP+, again
        [here](#start-up-startup) [there](window.md#x) [none](none.md) [source](../src/Main.java) [folder](../assets/lessons)

        | x |
        |---|
        | 1 |
        """);
        assertThat(attributes("id", page.article())).contains("a.start-up-startup", "a.mcap-again", "a.mcap-again-1");
        assertThat(attributes("href", page.article()))
                .containsExactly(
                        "#a.start-up-startup", "#window.x", "none.md", "../src/Main.java", "../assets/lessons");
        assertThat(page.linked()).containsExactly("a", "window");
        assertThat(page.article()).contains("<td>1</td>", "&lt;b&gt;");
        assertThat(page.entry()).contains(">R&amp;D");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The opener is a shell script")
    void theOpenerGetsThePathWholeAndItsFailureIsReportedExceptOnWindows() throws Exception {
        Path opener = Files.writeString(folder.resolve("opener"), "#!/bin/sh\ntest -f \"$1\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        Path missing = folder.resolve("missing.html");
        system.play(OperatingSystem.MAC);
        Browser.show(opener.toString(), Files.createFile(folder.resolve("a & b.html")));
        assertThatThrownBy(() -> Browser.show(opener.toString(), missing)).hasMessageEndingWith("status 1");
        system.play(OperatingSystem.WINDOWS);
        assertThatCode(() -> Browser.show(opener.toString(), missing)).doesNotThrowAnyException();
    }

    private static byte[] bytesOf(String dataLink) {
        return Base64.getDecoder().decode(dataLink.substring(dataLink.indexOf(',') + 1));
    }
}
