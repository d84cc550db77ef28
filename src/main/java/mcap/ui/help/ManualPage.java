package mcap.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.io.Resources;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * A page of {@code docs/} as a part of the one web page. A link to {@code window.md#saving} becomes one to
 * {@code #window.saving}, and a picture or another packed file is written into the link itself. Any other link stays as
 * it is.
 */
final class ManualPage {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Pattern PAGE_LINK = Pattern.compile("(?:([\\w-]+)\\.md)?(?:#(.+))?");

    private final String name;
    private final String html;
    private final List<String> linked = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private String title = "";

    ManualPage(String name, String markdown) {
        this.name = name;
        html = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> adapt(node, attributes))
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(markdown));
    }

    static ManualPage packed(String name) {
        return new ManualPage(name, Resources.text(resourceOf(name)));
    }

    String article() {
        return "<article id=\"" + name + "\">\n" + html + "</article>\n";
    }

    /** Its entry in the table of contents. */
    String entry() {
        return "<a href=\"#" + name + "\">" + title.replace("&", "&amp;").replace("<", "&lt;") + "</a>\n";
    }

    /** The names of the pages that it links to. */
    List<String> linked() {
        return List.copyOf(linked);
    }

    private void adapt(Node node, Map<String, String> attributes) {
        if (node instanceof Heading) {
            String text = plainText(node);
            title = title.isEmpty() ? text : title;
            attributes.put("id", name + "." + anchor(text));
        } else if (node instanceof Image image && isPacked(resourceAt(image.getDestination()))) {
            String picture = resourceAt(image.getDestination());
            attributes.put("src", embedded(picture, URLConnection.guessContentTypeFromName(picture)));
        } else if (node instanceof Link link) {
            redirect(link.getDestination(), attributes);
        }
    }

    private void redirect(String destination, Map<String, String> attributes) {
        Matcher page = PAGE_LINK.matcher(destination);
        if (page.matches()) {
            String target = page.group(1) == null ? name : page.group(1);
            if (target.equals(name) || isPacked(resourceOf(target))) {
                linked.add(target);
                attributes.put("href", "#" + target + (page.group(2) == null ? "" : "." + page.group(2)));
            }
        } else if (isPacked(resourceAt(destination))) {
            attributes.put("href", embedded(resourceAt(destination), "application/octet-stream"));
            attributes.put("download", destination.substring(destination.lastIndexOf('/') + 1));
        }
    }

    /** By GitHub's rule, so that the same link works there and here. */
    private String anchor(String heading) {
        String anchor = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{Nd}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(anchor, 1, Integer::sum) - 1;
        return earlier == 0 ? anchor : anchor + "-" + earlier;
    }

    private static String plainText(Node parent) {
        StringBuilder text = new StringBuilder();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof Text words) {
                text.append(words.getLiteral());
            } else if (child instanceof Code code) {
                text.append(code.getLiteral());
            } else {
                text.append(plainText(child));
            }
        }
        return text.toString();
    }

    private static String resourceOf(String page) {
        return "docs/" + page + ".md";
    }

    /** Where the build packs the file that a page names by its path from {@code docs/}. */
    private static String resourceAt(String path) {
        return path.startsWith("../")
                ? path.substring(3).replaceFirst("^sample-scenarios/", "samples/")
                : "docs/" + path;
    }

    /** A folder is no file to offer, and a name without an extension is taken for one. */
    private static boolean isPacked(String resource) {
        return resource.matches("[\\w/-]+\\.\\w+") && ManualPage.class.getResource("/mcap/" + resource) != null;
    }

    private static String embedded(String resource, String type) {
        try (InputStream in = Resources.open(resource)) {
            return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
