package mcap.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.geom.AffineTransform;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Graphics that know only what {@link Painter} draws: shapes and text in plain colours. Batik keeps the colour, the font and the like. */
abstract class PlainGraphics extends AbstractGraphics2D {
    PlainGraphics() {
        super(false);
        gc = new GraphicContext();
    }

    @Override
    public void dispose() {}

    private static UnsupportedOperationException unknown() {
        return new UnsupportedOperationException("the frames of a run hold only shapes and text");
    }

    @Override
    public Graphics create() {
        throw unknown();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unknown();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unknown();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unknown();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unknown();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw unknown();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unknown();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw unknown();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unknown();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int right, int down) {
        throw unknown();
    }
}
