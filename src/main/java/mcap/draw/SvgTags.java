package mcap.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a picture as a list of SVG tags, for a web page. {@link SvgWriter} can draw more, but builds a document first, which is
 * too slow for the hundreds of pictures of a run. Each text keeps its width, and so fits its box, in whatever font it is shown.
 */
public final class SvgTags extends PlainGraphics {
    private static final int DECIMALS = 2;
    private static final int MATRIX_DECIMALS = 5;
    private static final String SEGMENTS = "MLQCZ";
    private static final int[] NUMBERS_IN_SEGMENT = {2, 2, 4, 6, 0};

    private final List<String> tags = new ArrayList<>();
    private final StringBuilder tag = new StringBuilder();

    private SvgTags() {}

    /** The tags, which are one SVG file when joined. Only the first and the last depend on the others. */
    public static List<String> of(Picture picture, ImageSize size) {
        SvgTags svg = new SvgTags();
        svg.tag.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 ");
        svg.numbers(DECIMALS, size.widthPoints(), size.heightPoints());
        svg.end("' font-family='" + SvgWriter.FONTS.replace("'", "&apos;")
                + "' stroke-linecap='round' stroke-linejoin='round' xml:space='preserve'>");
        PictureExport.paint(picture, size, svg);
        svg.end("</svg>");
        return svg.tags;
    }

    @Override
    public void fill(Shape shape) {
        begin(shape);
        colour("fill");
        end("/>");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        begin(shape);
        tag.append(" fill='none'");
        colour("stroke");
        attribute("stroke-width", stroke.getLineWidth());
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            attribute(
                    "stroke-dasharray",
                    IntStream.range(0, dashes.length)
                            .mapToDouble(n -> dashes[n])
                            .toArray());
        }
        end("/>");
    }

    @Override
    public void drawString(String text, float x, float y) {
        Font font = getFont();
        String shown = SvgWriter.clean(text);
        open("text");
        attribute("x", x);
        attribute("y", y);
        attribute("font-size", font.getSize2D());
        tag.append(font.isBold() ? " font-weight='bold'" : "");
        colour("fill");
        // Letters that Inter lacks keep the width that the viewer's own font gives them.
        if (!font.getName().equals(Font.SANS_SERIF)) {
            attribute("textLength", Painter.width(shown, font));
            tag.append(" lengthAdjust='spacingAndGlyphs'");
        }
        end(">" + shown.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</text>");
    }

    private void begin(Shape shape) {
        if (shape instanceof Ellipse2D oval) {
            open("ellipse");
            attribute("cx", oval.getCenterX());
            attribute("cy", oval.getCenterY());
            attribute("rx", oval.getWidth() / 2);
            attribute("ry", oval.getHeight() / 2);
            return;
        }
        if (shape instanceof Rectangle2D || shape instanceof RoundRectangle2D) {
            Rectangle2D box = shape.getBounds2D();
            open("rect");
            attribute("x", box.getX());
            attribute("y", box.getY());
            attribute("width", Math.max(0, box.getWidth()));
            attribute("height", Math.max(0, box.getHeight()));
            if (shape instanceof RoundRectangle2D rounded) {
                attribute("rx", Math.min(rounded.getArcWidth(), box.getWidth()) / 2);
                attribute("ry", Math.min(rounded.getArcHeight(), box.getHeight()) / 2);
            }
            return;
        }
        open("path");
        tag.append(" d='");
        PathIterator path = shape.getPathIterator(null);
        for (double[] points = new double[6]; !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            tag.append(SEGMENTS.charAt(kind));
            numbers(DECIMALS, Arrays.copyOf(points, NUMBERS_IN_SEGMENT[kind]));
        }
        tag.append(path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? "' fill-rule='evenodd'" : "'");
    }

    private void open(String name) {
        tag.append('<').append(name);
        AffineTransform transform = getTransform();
        if (!transform.isIdentity()) {
            double[] matrix = new double[6];
            transform.getMatrix(matrix);
            tag.append(" transform='matrix(");
            numbers(MATRIX_DECIMALS, matrix);
            tag.append(")'");
        }
    }

    private void colour(String attribute) {
        Color colour = getColor();
        tag.append(' ')
                .append(attribute)
                .append("='#")
                .append(Integer.toHexString(colour.getRGB() | 0xff000000), 2, 8)
                .append('\'');
        if (colour.getAlpha() < 255) {
            attribute("opacity", colour.getAlpha() / 255.0);
        }
    }

    private void attribute(String name, double... values) {
        tag.append(' ').append(name).append("='");
        numbers(DECIMALS, values);
        tag.append('\'');
    }

    private void numbers(int decimals, double... values) {
        long unit = Math.round(Math.pow(10, decimals));
        for (int n = 0; n < values.length; n++) {
            long units = Math.round(Math.abs(values[n]) * unit);
            tag.append(n > 0 ? " " : "")
                    .append(values[n] < 0 && units > 0 ? "-" : "")
                    .append(units / unit);
            long rest = units % unit;
            tag.append(rest > 0 ? "." : "");
            for (long digit = unit / 10; rest > 0; digit /= 10) {
                tag.append(rest / digit);
                rest %= digit;
            }
        }
    }

    private void end(String text) {
        tags.add(tag.append(text).toString());
        tag.setLength(0);
    }
}
