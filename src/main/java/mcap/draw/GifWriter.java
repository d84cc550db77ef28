package mcap.draw;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The parts of a looping GIF: its beginning, its frames and its end. Each frame has a palette of its own, so frames can be made
 * on any thread and in any order.
 */
public final class GifWriter {
    private final ImageSize size;
    private final Duration delay;
    private final ShapeMasks masks;
    private final Queue<BufferedImage> spareImages = new ConcurrentLinkedQueue<>();

    public GifWriter(ImageSize size, Duration delay) {
        this.size = size;
        this.delay = delay;
        masks = new ShapeMasks(size);
    }

    public byte[] beginning() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("GIF89a".getBytes(StandardCharsets.US_ASCII));
        writeShorts(out, size.width(), size.height());
        // Eight bits for each primary colour, no shared palette, no background and square pixels.
        writeBytes(out, 0x70, 0, 0);
        // The extension that makes it loop, with a count of 0, which means for ever.
        writeBytes(out, 0x21, 0xff, 11);
        out.writeBytes("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
        writeBytes(out, 3, 1, 0, 0, 0);
        return out.toByteArray();
    }

    public byte[] frame(Picture picture) {
        BufferedImage canvas = Objects.requireNonNullElseGet(
                spareImages.poll(), () -> new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB));
        MaskedGraphics.paint(picture, size, canvas, masks);
        IndexedImage image = new IndexedImage(canvas);
        spareImages.add(canvas);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // The graphic control extension: the delay in hundredths of a second, and no transparency.
        writeBytes(out, 0x21, 0xf9, 4, 0);
        writeShorts(out, (int) (delay.toMillis() / 10), 0);
        // The image descriptor: the whole screen, with a palette of 256 colours.
        out.write(0x2c);
        writeShorts(out, 0, 0, size.width(), size.height());
        out.write(0x87);
        for (int slot = 0; slot < IndexedImage.COLOURS; slot++) {
            int rgb = image.paletteColour(slot);
            writeBytes(out, rgb >> 16, rgb >> 8, rgb);
        }
        GifCompressor.write(image, out);
        return out.toByteArray();
    }

    public byte[] end() {
        return new byte[] {0x3b};
    }

    private static void writeShorts(ByteArrayOutputStream out, int... values) {
        for (int value : values) {
            writeBytes(out, value, value >> 8);
        }
    }

    private static void writeBytes(ByteArrayOutputStream out, int... values) {
        for (int value : values) {
            out.write(value);
        }
    }
}
