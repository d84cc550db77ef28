package mcap.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Exports. A picture is always drawn afresh at the size asked for, on white. */
public final class PictureExport {
    private static final double METRES_PER_INCH = 0.0254;

    private PictureExport() {}

    public static BufferedImage render(Picture picture, ImageSize size) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(size.scale(), size.scale());
            paint(picture, size, graphics);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** A PNG that states its DPI. */
    public static byte[] png(Picture picture, ImageSize size) {
        BufferedImage image = render(picture, size);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            String perMetre = Long.toString(Math.round(size.dpi() / METRES_PER_INCH));
            IIOMetadataNode density = node(
                    "pHYs",
                    Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter"));
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata(writer, image, List.of(density))));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** An SVG of the same printed size as the PNG, whose text stays text. */
    public static String svg(Picture picture, ImageSize size) {
        return SvgWriter.of(picture, size, false);
    }

    /** An SVG to be looked at and not edited: each text keeps its width, and so fits its box, in whatever font it is shown. */
    public static String svgForAnyFont(Picture picture, ImageSize size) {
        return SvgWriter.of(picture, size, true);
    }

    /** Writes a looping GIF. Frames are fetched and drawn one at a time, and the stream is left open. */
    public static void gif(List<? extends Picture> frames, ImageSize size, Duration delay, OutputStream out)
            throws IOException {
        GifWriter.write(frames, size, delay, out);
    }

    static void paint(Picture picture, ImageSize size, Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, size.widthPoints() + 1, size.heightPoints() + 1));
        Painter.smooth(graphics);
        picture.paint(graphics, size.widthPoints(), size.heightPoints(), Theme.LIGHT);
    }

    static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    /** The writer's own metadata for this image, with these nodes of its native format added. */
    static IIOMetadata metadata(ImageWriter writer, BufferedImage image, List<IIOMetadataNode> nodes)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        nodes.forEach(root::appendChild);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }
}
