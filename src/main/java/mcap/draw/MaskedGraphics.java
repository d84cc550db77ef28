package mcap.draw;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Draws into an image as Java 2D does, but takes each shape's pixels from {@link ShapeMasks}. */
final class MaskedGraphics extends PlainGraphics {
    private static final int OPAQUE = 255;

    /** In pixels. */
    private static final double WIDTH_STEP = 0.25;

    private final int[] pixels;
    private final Graphics2D text;
    private final ShapeMasks masks;

    private MaskedGraphics(BufferedImage image, ShapeMasks masks) {
        this.masks = masks;
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        text = image.createGraphics();
        Painter.smooth(text);
    }

    /** Paints over all of an RGB image of this size. */
    static void paint(Picture picture, ImageSize size, BufferedImage image, ShapeMasks masks) {
        MaskedGraphics graphics = new MaskedGraphics(image, masks);
        try {
            graphics.scale(size.scale(), size.scale());
            PictureExport.paint(picture, size, graphics);
        } finally {
            graphics.text.dispose();
        }
    }

    @Override
    public void fill(Shape shape) {
        colour(masks.of(shape, null, getTransform()));
    }

    @Override
    public void draw(Shape shape) {
        colour(masks.of(
                shape, shape instanceof Line2D ? rounded((BasicStroke) getStroke()) : getStroke(), getTransform()));
    }

    @Override
    public void drawString(String string, float x, float y) {
        text.setTransform(getTransform());
        text.setFont(getFont());
        text.setColor(getColor());
        text.drawString(string, x, y);
    }

    /** A link's width follows its share, which changes a little in every step. Rounded, it stays the same for many frames. */
    private BasicStroke rounded(BasicStroke stroke) {
        double step = WIDTH_STEP / getTransform().getScaleX();
        float[] dashes = stroke.getDashArray();
        for (int n = 0; dashes != null && n < dashes.length; n++) {
            dashes[n] = (float) (step * Math.max(1, Math.round(dashes[n] / step)));
        }
        return new BasicStroke(
                (float) (step * Math.max(1, Math.round(stroke.getLineWidth() / step))),
                stroke.getEndCap(),
                stroke.getLineJoin(),
                stroke.getMiterLimit(),
                dashes,
                stroke.getDashPhase());
    }

    private void colour(int[] mask) {
        int argb = getColor().getRGB();
        for (int span = 0; span < mask.length; span += ShapeMasks.SPAN) {
            int opacity = (mask[span + 2] * (argb >>> 24) + OPAQUE / 2) / OPAQUE;
            if (opacity == OPAQUE) {
                Arrays.fill(pixels, mask[span], mask[span] + mask[span + 1], argb & 0xffffff);
            } else {
                blend(mask[span], mask[span] + mask[span + 1], argb, opacity);
            }
        }
    }

    private void blend(int start, int end, int rgb, int opacity) {
        for (int at = start; at < end; ) {
            int under = pixels[at];
            int mixed = mix(under, rgb, opacity, 16) | mix(under, rgb, opacity, 8) | mix(under, rgb, opacity, 0);
            int next = IndexedImage.endOfRun(pixels, at, end);
            if (mixed != under) {
                Arrays.fill(pixels, at, next, mixed);
            }
            at = next;
        }
    }

    private static int mix(int under, int over, int opacity, int shift) {
        return ((((over >> shift) & 0xff) * opacity + ((under >> shift) & 0xff) * (OPAQUE - opacity) + OPAQUE / 2)
                        / OPAQUE)
                << shift;
    }
}
