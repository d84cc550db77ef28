package mcap.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which pixels each shape covers. The frames of a run repeat most of their shapes, and smoothing the edges is most
 * of the work of drawing one. For any number of threads.
 */
final class ShapeMasks {
    /** A mask is a list of spans, each of which takes this many numbers: its first pixel, its length, and its coverage up to 255. */
    static final int SPAN = 3;

    /** 16 MB. Past that, all are forgotten. */
    private static final long MOST_NUMBERS = 4_000_000;

    /** About what a key and its entry take, in numbers. */
    private static final int OVERHEAD = 100;

    private final Rectangle image;
    private final Map<ShapeKey, int[]> known = new ConcurrentHashMap<>();
    private final AtomicLong numbers = new AtomicLong();

    private record ShapeKey(DoubleBuffer outline, @Nullable Stroke stroke, AffineTransform transform) {}

    ShapeMasks(ImageSize size) {
        image = new Rectangle(size.width(), size.height());
    }

    /** The mask of the shape's outline with this stroke, or without one, of its inside. */
    int[] of(Shape shape, @Nullable Stroke stroke, AffineTransform transform) {
        ShapeKey key = new ShapeKey(outline(shape), stroke, transform);
        int[] mask = known.get(key);
        if (mask == null) {
            mask = drawn(shape, stroke, transform);
            if (numbers.addAndGet((long) mask.length + OVERHEAD) > MOST_NUMBERS) {
                known.clear();
                numbers.set(0);
            }
            known.put(key, mask);
        }
        return mask;
    }

    /** A buffer, because that is equal to another with the same numbers. */
    private static DoubleBuffer outline(Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        double[] all = {path.getWindingRule()};
        for (; !path.isDone(); path.next()) {
            double[] segment = new double[7];
            segment[6] = path.currentSegment(segment);
            all = Arrays.copyOf(all, all.length + segment.length);
            System.arraycopy(segment, 0, all, all.length - segment.length, segment.length);
        }
        return DoubleBuffer.wrap(all);
    }

    private int[] drawn(Shape shape, @Nullable Stroke stroke, AffineTransform transform) {
        Rectangle2D reach = shape.getBounds2D();
        double margin = 1 + (stroke instanceof BasicStroke line ? line.getLineWidth() : 0);
        Rectangle box = transform
                .createTransformedShape(new Rectangle2D.Double(
                        reach.getX() - margin,
                        reach.getY() - margin,
                        reach.getWidth() + 2 * margin,
                        reach.getHeight() + 2 * margin))
                .getBounds2D()
                .createIntersection(image)
                .getBounds();
        if (box.isEmpty()) {
            return new int[0];
        }
        BufferedImage coverage = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = coverage.createGraphics();
        Painter.smooth(graphics);
        graphics.translate(-box.x, -box.y);
        graphics.transform(transform);
        graphics.setColor(Color.WHITE);
        if (stroke == null) {
            graphics.fill(shape);
        } else {
            graphics.setStroke(stroke);
            graphics.draw(shape);
        }
        graphics.dispose();
        return spans(((DataBufferByte) coverage.getRaster().getDataBuffer()).getData(), box);
    }

    private int[] spans(byte[] coverage, Rectangle box) {
        int[] spans = new int[64 * SPAN];
        int count = 0;
        for (int y = 0; y < box.height; y++) {
            int row = y * box.width;
            for (int x = 0; x < box.width; ) {
                int length = runLength(coverage, row + x, row + box.width);
                if (coverage[row + x] != 0) {
                    spans = count < spans.length ? spans : Arrays.copyOf(spans, 2 * count);
                    spans[count++] = (box.y + y) * image.width + box.x + x;
                    spans[count++] = length;
                    spans[count++] = Byte.toUnsignedInt(coverage[row + x]);
                }
                x += length;
            }
        }
        return Arrays.copyOf(spans, count);
    }

    private static int runLength(byte[] coverage, int start, int limit) {
        int end = start + 1;
        while (end < limit && coverage[end] == coverage[start]) {
            end++;
        }
        return end - start;
    }
}
