package mcap.ui.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mcap.io.Resources;
import mcap.io.SafeFiles;

/**
 * The manual as one web page that needs no other file and no network. So a browser can search all of it, and a teacher
 * can hand it out.
 */
public final class Manual {
    /** Any page that one of these links to follows them, so that no link is dead. */
    private static final List<Map.Entry<String, List<String>>> CONTENTS = List.of(
            Map.entry(
                    "Using the app",
                    List.of("window", "rules", "equilibria", "experiments", "import", "own-algorithm", "starting")),
            Map.entry("Teaching", List.of("teaching", "lessons", "exercises", "marking")));

    private Manual() {}

    /** The build calls this with the file's name, to put the manual beside the app. */
    public static void main(String[] file) throws IOException {
        write(Path.of(file[0]));
    }

    public static void write(Path file) throws IOException {
        SafeFiles.write(file, html());
    }

    static String html() {
        Map<String, ManualPage> pages = new LinkedHashMap<>();
        Queue<String> linked = new ArrayDeque<>();
        StringBuilder contents = new StringBuilder();
        Consumer<String> add = name -> {
            if (!pages.containsKey(name)) {
                ManualPage page = ManualPage.packed(name);
                pages.put(name, page);
                linked.addAll(page.linked());
                contents.append(page.entry());
            }
        };
        for (Map.Entry<String, List<String>> part : CONTENTS) {
            contents.append("<h2>").append(part.getKey()).append("</h2>\n");
            part.getValue().forEach(add);
        }
        contents.append("<h2>Reference</h2>\n");
        while (!linked.isEmpty()) {
            add.accept(linked.remove());
        }
        return Resources.text("assets/manual/page.html")
                .replace("{{version}}", Resources.version())
                .replace("{{contents}}", contents)
                .replace(
                        "{{pages}}",
                        pages.values().stream().map(ManualPage::article).collect(Collectors.joining()));
    }
}
