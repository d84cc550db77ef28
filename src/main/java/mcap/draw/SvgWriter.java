package mcap.draw;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import mcap.text.Numbers;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws a picture as SVG. */
final class SvgWriter {
    /** The fallbacks are no wider than Inter, so labels stay apart on a machine that lacks it. */
    static final String FONTS = "Inter, Helvetica, Arial, 'Liberation Sans', sans-serif";

    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private SvgWriter() {}

    static String of(Picture picture, ImageSize size) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(4);
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            PictureExport.paint(picture, size, graphics);
            Element root = graphics.getRoot();
            root.setAttribute("width", Numbers.significant((double) size.width() / size.dpi(), 6) + "in");
            root.setAttribute("height", Numbers.significant((double) size.height() / size.dpi(), 6) + "in");
            root.setAttribute(
                    "viewBox",
                    "0 0 " + Numbers.significant(size.widthPoints(), 7) + " "
                            + Numbers.significant(size.heightPoints(), 7));
            if (!picture.description().isEmpty()) {
                root.insertBefore(document.createElementNS(root.getNamespaceURI(), "desc"), root.getFirstChild())
                        .setTextContent(clean(picture.description()));
            }
            tidyText(root);
            return serialised(root);
        } catch (ParserConfigurationException | TransformerException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static void tidyText(Element root) {
        root.setAttribute("font-family", FONTS);
        NodeList found = root.getElementsByTagName("*");
        List<Element> elements = IntStream.range(0, found.getLength())
                .mapToObj(n -> (Element) found.item(n))
                .toList();
        for (Element element : elements) {
            element.removeAttribute("font-family");
            if (element.getTagName().equals("text")) {
                element.setTextContent(clean(element.getTextContent()));
            }
        }
    }

    static String clean(String text) {
        return NOT_XML.matcher(text).replaceAll(" ");
    }

    private static String serialised(Element root) throws TransformerException {
        Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.ENCODING, "UTF-8");
        StringWriter text = new StringWriter();
        transformer.transform(new DOMSource(root), new StreamResult(text));
        return text + "\n";
    }
}
