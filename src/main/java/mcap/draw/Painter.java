package mcap.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import mcap.text.Numbers;

/** The few drawing operations that the pictures need, on top of Java 2D. */
public final class Painter {
    public static final double LEFT = 0;
    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private final Graphics2D graphics;

    public Painter(Graphics2D graphics) {
        this.graphics = graphics;
        smooth(graphics);
    }

    static void smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public static double width(String text, Font font) {
        return able(text, font).getStringBounds(text, MEASURE).getWidth();
    }

    /** The text, cut with an ellipsis if it is wider than this. */
    public static String fit(String text, Font font, double width) {
        if (width(text, font) <= width) {
            return text;
        }
        int end = text.length();
        while (end > 0 && width(text.substring(0, end) + "…", font) > width) {
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end) + "…";
    }

    public static List<String> wrap(String text, Font font, double firstWidth, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : Numbers.unbroken(text).split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer, font) > (lines.isEmpty() ? firstWidth : width)) {
                lines.add(line);
                line = word;
            } else {
                line = longer;
            }
        }
        lines.add(line);
        return lines;
    }

    /** This font, or a system font if the text has letters that this one lacks, such as Chinese or Arabic. */
    private static Font able(String text, Font font) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize());
    }

    /** Draws text with its middle at y, and returns its width. */
    public double text(String text, Font font, Color colour, double x, double y, double anchor) {
        double width = width(text, font);
        graphics.setFont(able(text, font));
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - anchor * width), (float) (y + 0.36 * font.getSize()));
        return width;
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    /** Solid, or dashed with the given lengths of dash and gap. */
    public void stroke(Shape shape, Color colour, double width, float... dashes) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        graphics.draw(shape);
    }

    public void box(double x, double y, double width, double height, Color colour) {
        if (width > 0) {
            fill(new Rectangle2D.Double(x, y, width, height), colour);
        }
    }

    /** Draws one entry of a legend: a coloured square and its name. Returns the x at which the next may start. */
    public double key(String name, Color colour, Theme theme, double x, double y) {
        box(x, y - 5, 10, 10, colour);
        return x + 14 + text(name, Fonts.regular(12), theme.muted(), x + 14, y, LEFT) + 12;
    }

    /** Paints another picture inside a rectangle. */
    public void inset(Picture picture, Theme theme, double x, double y, double width, double height) {
        graphics.translate(x, y);
        picture.paint(graphics, width, height, theme);
        graphics.translate(-x, -y);
    }

    public static Point2D between(Point2D from, Point2D to, double part) {
        return new Point2D.Double(
                from.getX() + part * (to.getX() - from.getX()), from.getY() + part * (to.getY() - from.getY()));
    }

    /** A triangle with the middle of its base at one point and its tip at another. */
    public static Shape wedge(Point2D base, Point2D tip, double width) {
        double half = width / 2 / Math.max(1, base.distance(tip));
        double right = half * (tip.getY() - base.getY());
        double down = half * (base.getX() - tip.getX());
        Path2D wedge = new Path2D.Double();
        wedge.moveTo(tip.getX(), tip.getY());
        wedge.lineTo(base.getX() + right, base.getY() + down);
        wedge.lineTo(base.getX() - right, base.getY() - down);
        wedge.closePath();
        return wedge;
    }

    public static Shape circle(Point2D centre, double radius) {
        return new Ellipse2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
    }

    public static Shape rounded(Rectangle2D box, double radius) {
        return new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
    }

    public static Rectangle2D around(Point2D centre, double width, double height) {
        return new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - height / 2, width, height);
    }
}
