package mcap.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import mcap.text.InputException;

/** Writes an animation in which each frame has a palette of its own and no dithering. */
final class GifWriter {
    private static final int COLOURS = 256;
    private static final int CANDIDATES = 4096;

    private GifWriter() {}

    static void write(List<? extends Picture> frames, ImageSize size, Duration delay, OutputStream target)
            throws IOException {
        if (frames.isEmpty()) {
            throw new InputException("an animation needs at least one frame");
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(target)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int n = 0; n < frames.size(); n++) {
                BufferedImage image = indexed(PictureExport.render(frames.get(n), size));
                List<IIOMetadataNode> nodes = n == 0 ? List.of(timing(delay), loop()) : List.of(timing(delay));
                writer.writeToSequence(new IIOImage(image, null, PictureExport.metadata(writer, image, nodes)), null);
                out.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode timing(Duration delay) {
        long hundredths = Math.max(2, Math.min(0xffff, delay.toMillis() / 10));
        return PictureExport.node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "none",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Long.toString(hundredths)));
    }

    private static IIOMetadataNode loop() {
        IIOMetadataNode forever = PictureExport.node(
                "ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
        forever.setUserObject(new byte[] {1, 0, 0});
        IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
        extensions.appendChild(forever);
        return extensions;
    }

    private static BufferedImage indexed(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[] palette = palette(pixels);
        IndexColorModel model = new IndexColorModel(8, COLOURS, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed =
                new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        Map<Integer, Byte> known = new HashMap<>();
        for (int n = 0; n < pixels.length; n++) {
            indices[n] = n > 0 && pixels[n] == pixels[n - 1]
                    ? indices[n - 1]
                    : known.computeIfAbsent(pixels[n], colour -> nearest(palette, colour));
        }
        return indexed;
    }

    /** Each next colour is the one whose pixels are worst served so far, so flat areas keep their exact colours. */
    private static int[] palette(int[] pixels) {
        Map<Integer, Integer> counts = new HashMap<>();
        int runStart = 0;
        for (int n = 1; n <= pixels.length; n++) {
            if (n == pixels.length || pixels[n] != pixels[runStart]) {
                counts.merge(pixels[runStart], n - runStart, Integer::sum);
                runStart = n;
            }
        }
        List<Map.Entry<Integer, Integer>> common = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(CANDIDATES)
                .toList();
        double[] errors = new double[common.size()];
        Arrays.fill(errors, Double.MAX_VALUE);
        int[] palette = new int[COLOURS];
        int worst = 0;
        for (int slot = 0; slot < COLOURS; slot++) {
            palette[slot] = common.get(worst).getKey();
            worst = 0;
            for (int n = 0; n < errors.length; n++) {
                double error = (double) common.get(n).getValue()
                        * distance(common.get(n).getKey(), palette[slot]);
                errors[n] = Math.min(errors[n], error);
                worst = errors[n] > errors[worst] ? n : worst;
            }
        }
        return palette;
    }

    private static byte nearest(int[] palette, int colour) {
        int best = 0;
        for (int slot = 1; slot < palette.length; slot++) {
            best = distance(palette[slot], colour) < distance(palette[best], colour) ? slot : best;
        }
        return (byte) best;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((a >> shift) & 0xff) - ((b >> shift) & 0xff);
            sum += difference * difference;
        }
        return sum;
    }
}
