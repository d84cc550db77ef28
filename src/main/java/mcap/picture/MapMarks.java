package mcap.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Tier;

/** The shapes of nodes and badges, which the map, its legend and the cards share. */
public final class MapMarks {
    /** Below this radius a user has no ring, and its shape shows its tier. */
    public static final double LEAST_RING = 6.5;

    private MapMarks() {}

    /**
     * Draws a user. Its ring shows the tier even without colour: double on the device, solid at a CAP, dashed in the
     * cloud.
     *
     * @param cap the colour of the user's CAP, if users are drawn in that colour
     */
    public static void paintUser(
            Painter painter, Theme theme, Point2D at, double radius, Optional<Tier> tier, Optional<Color> cap) {
        Color colour = tier.map(theme::of).orElse(theme.muted());
        Shape disc = Painter.circle(at, radius);
        double width = Math.max(1.8, radius / 6);
        boolean cloud = tier.equals(Optional.of(Tier.CLOUD));
        boolean local = tier.equals(Optional.of(Tier.LOCAL));
        if (radius < LEAST_RING) {
            if (local) {
                painter.stroke(Painter.circle(at, 0.85 * radius), colour, Math.max(1.1, radius / 2.5));
            } else {
                painter.fill(cloud ? triangle(at, 1.3 * radius) : disc, cap.orElse(colour));
            }
            return;
        }
        painter.fill(disc, theme.background());
        if (cloud) {
            float dash = (float) (Math.PI * radius / (radius > 10 ? 8 : 5));
            cap.ifPresent(own -> painter.fill(Painter.circle(at, radius - 1), own));
            cap.ifPresent(own -> painter.stroke(Painter.circle(at, radius + 1.8), theme.background(), width + 2));
            painter.stroke(
                    cap.isPresent() ? Painter.circle(at, radius + 1.8) : disc, colour, width, 0.4f * dash, 0.6f * dash);
        } else if (local) {
            painter.fill(disc, Theme.faded(colour, 0.16));
            painter.stroke(Painter.circle(at, radius + 1.2), colour, width * 0.6);
            painter.stroke(Painter.circle(at, radius - 2), colour, width * 0.5);
        } else if (cap.isPresent()) {
            painter.fill(disc, cap.get());
        } else {
            painter.stroke(disc, colour, tier.isPresent() ? width : 2);
        }
    }

    /**
     * Draws a CAP where there are many: a square, filled from below by its load. It has the colour of the text, which
     * no user has.
     */
    public static void paintGauge(
            Painter painter, Theme theme, Point2D at, double radius, double load, double strength) {
        Rectangle2D box = Painter.around(at, 2 * radius, 2 * radius);
        painter.fill(Painter.around(at, 2 * radius + 3, 2 * radius + 3), theme.background());
        painter.box(
                box.getX(),
                box.getMaxY() - load * box.getHeight(),
                box.getWidth(),
                load * box.getHeight(),
                Theme.faded(theme.text(), strength));
        painter.stroke(box, theme.text(), radius < 8 ? 1.2 : 2);
    }

    public static void paintAerial(Painter painter, Point2D at, double radius, Color ink) {
        Point2D foot = new Point2D.Double(at.getX(), at.getY() + 0.4 * radius);
        painter.fill(Painter.circle(foot, 2.2), ink);
        for (double reach : new double[] {0.9 * radius, 1.7 * radius}) {
            painter.stroke(new Arc2D.Double(Painter.around(foot, reach, reach), 45, 90, Arc2D.OPEN), ink, 2);
        }
    }

    /** The badge of a user that could gain by moving. */
    public static void paintRestless(Painter painter, Theme theme, Point2D at, double radius) {
        painter.fill(Painter.circle(at, radius), theme.highlight());
        painter.text("!", Fonts.bold((int) (1.65 * radius)), Color.BLACK, at.getX(), at.getY(), Painter.CENTRE);
    }

    /** The badge of a user that has been checked, and stays. */
    public static void paintTick(Painter painter, Theme theme, Point2D at) {
        painter.fill(Painter.circle(at, 7), theme.muted());
        Path2D tick = new Path2D.Double();
        tick.moveTo(at.getX() - 3.2, at.getY());
        tick.lineTo(at.getX() - 1, at.getY() + 2.5);
        tick.lineTo(at.getX() + 3.2, at.getY() - 2.5);
        painter.stroke(tick, theme.background(), 1.7);
    }

    private static Shape triangle(Point2D at, double radius) {
        return Painter.wedge(
                new Point2D.Double(at.getX(), at.getY() + 0.7 * radius),
                new Point2D.Double(at.getX(), at.getY() - radius),
                1.9 * radius);
    }
}
