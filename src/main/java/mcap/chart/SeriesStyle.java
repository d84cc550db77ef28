package mcap.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import mcap.draw.Theme;
import mcap.solve.methods.Method;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a series is drawn. Methods differ in marker, filling and dashes as well as colour, so that they can be told apart
 * when printed in grey.
 */
record SeriesStyle(
        Color colour, @Nullable Stroke line, @Nullable Shape marker, boolean hollow) {
    static final Stroke SOLID = stroke(1.8f);
    static final Stroke DASHED = stroke(1.5f, 6, 4);
    static final Stroke DASH_DOT = stroke(1.6f, 8, 3, 2, 3);
    static final Stroke DOTTED = stroke(1.5f, 2, 3);

    private static final List<Shape> MARKERS = List.of(
            circle(3),
            square(2.8),
            triangle(3.2),
            ShapeUtils.createDownTriangle(3.2f),
            diamond(3.6),
            star(5, 4.8),
            ShapeUtils.createRegularCross(4f, 1.2f),
            star(3, 5));

    /** A start is hollow and dashed, and the equilibrium that follows from it has the same marker, filled. */
    static SeriesStyle of(Method method, Theme theme) {
        Color colour = theme.ofFamily(method);
        if (method == Method.OPTIMAL) {
            return new SeriesStyle(colour, DOTTED, ShapeUtils.createDiagonalCross(2.6f, 0.15f), false);
        }
        SeriesStyle improved = new SeriesStyle(colour, SOLID, MARKERS.get(method.family() % MARKERS.size()), false);
        return !method.isStart() ? improved : new SeriesStyle(colour, DASHED, improved.marker(), true).enlarged(1.47);
    }

    static SeriesStyle line(Color colour, Stroke line) {
        return new SeriesStyle(colour, line, null, false);
    }

    static SeriesStyle points(Color colour, Shape marker, boolean hollow) {
        return new SeriesStyle(colour, null, marker, hollow);
    }

    SeriesStyle withLine(@Nullable Stroke newLine) {
        return new SeriesStyle(colour, newLine, marker, hollow);
    }

    SeriesStyle withMarker(@Nullable Shape newMarker) {
        return new SeriesStyle(colour, line, newMarker, hollow);
    }

    SeriesStyle withColour(Color newColour) {
        return new SeriesStyle(newColour, line, marker, hollow);
    }

    SeriesStyle enlarged(double factor) {
        return marker == null
                ? this
                : withMarker(AffineTransform.getScaleInstance(factor, factor).createTransformedShape(marker));
    }

    static Stroke stroke(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static Shape square(double radius) {
        return new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    static Shape triangle(double radius) {
        return ShapeUtils.createUpTriangle((float) radius);
    }

    private static Shape star(int points, double radius) {
        Path2D star = new Path2D.Double();
        star.moveTo(0, -radius);
        for (int corner = 1; corner < 2 * points; corner++) {
            double distance = corner % 2 == 0 ? radius : 0.09 * points * radius;
            star.lineTo(
                    distance * Math.sin(Math.PI * corner / points), -distance * Math.cos(Math.PI * corner / points));
        }
        star.closePath();
        return star;
    }

    static Shape diamond(double radius) {
        return ShapeUtils.createDiamond((float) radius);
    }
}
