package mcap.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
            IIOMetadataNode density = new IIOMetadataNode("pHYs");
            density.setAttribute("pixelsPerUnitXAxis", perMetre);
            density.setAttribute("pixelsPerUnitYAxis", perMetre);
            density.setAttribute("unitSpecifier", "meter");
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata(writer, image, density)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** An SVG of the same printed size as the PNG, whose text stays text. */
    public static String svg(Picture picture, ImageSize size) {
        return SvgWriter.of(picture, size);
    }

    static void paint(Picture picture, ImageSize size, Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, size.widthPoints() + 1, size.heightPoints() + 1));
        Painter.smooth(graphics);
        picture.paint(graphics, size.widthPoints(), size.heightPoints(), Theme.LIGHT);
    }

    /** The writer's own metadata for this image, with this node of its native format added. */
    private static IIOMetadata metadata(ImageWriter writer, BufferedImage image, IIOMetadataNode node)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(node);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        return metadata;
    }
}
