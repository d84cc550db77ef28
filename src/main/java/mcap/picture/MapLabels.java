package mcap.picture;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import mcap.chart.Fonts;
import mcap.chart.Theme;

/** Puts labels beside their nodes where they cover nothing. One that finds no room is left out, unless it is urgent. */
final class MapLabels {
    private static final double HEIGHT = 21;
    private static final int MOST_LABELS = 200;

    /** Directions from the node, the best first. */
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Tag> tags = new ArrayList<>();

    private record Tag(Point2D node, double radius, String text, boolean urgent) {}

    MapLabels(Painter painter, MapLayout layout, Theme theme) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        taken.add(Painter.around(layout.cloud(), 90, 50));
        taken.add(new Rectangle2D.Double(layout.width() - 430, layout.height() - 28, 430, 28));
    }

    /** Reserves a node's room, and asks for a label beside it unless the text is empty. */
    void node(Point2D at, double radius, String text, boolean urgent) {
        if (radius > 6) {
            taken.add(Painter.around(at, 2 * radius, 2 * radius));
        }
        if (!text.isEmpty() && tags.size() < MOST_LABELS) {
            tags.add(new Tag(at, radius, text, urgent));
        }
    }

    void paint() {
        tags.sort(Comparator.comparing(tag -> !tag.urgent()));
        for (Tag tag : tags) {
            Font font = tag.urgent() ? Fonts.bold(13) : Fonts.regular(13);
            List<Rectangle2D> boxes = Arrays.stream(SIDES)
                    .map(side -> box(tag, Painter.width(tag.text(), font) + 14, side))
                    .toList();
            boxes.stream()
                    .filter(this::isFree)
                    .findFirst()
                    .or(() -> boxes.stream()
                            .filter(box -> tag.equals(tags.get(0)) && tag.urgent())
                            .min(Comparator.comparingDouble(this::covered)))
                    .ifPresent(box -> {
                        taken.add(box);
                        paintLeader(tag, box);
                        Shape pill = Painter.rounded(box, HEIGHT / 2);
                        painter.fill(pill, Theme.faded(theme.background(), 0.94));
                        painter.stroke(pill, tag.urgent() ? theme.text() : theme.neutral(), 1);
                        painter.text(
                                tag.text(), font, theme.text(), box.getCenterX(), box.getCenterY(), Painter.CENTRE);
                    });
        }
    }

    /** A short line from the node's edge, so that a label between two nodes shows whose it is. */
    private void paintLeader(Tag tag, Rectangle2D box) {
        double right = Math.max(
                        box.getMinX() + 8,
                        Math.min(box.getMaxX() - 8, tag.node().getX()))
                - tag.node().getX();
        double down = box.getCenterY() - tag.node().getY();
        double edge = tag.radius() / Math.hypot(right, down);
        painter.stroke(
                new Line2D.Double(
                        tag.node().getX() + edge * right,
                        tag.node().getY() + edge * down,
                        tag.node().getX() + right,
                        tag.node().getY() + down),
                theme.muted(),
                1.5);
    }

    private static Rectangle2D box(Tag tag, double width, int[] side) {
        double gap = side[0] * side[1] == 0 ? tag.radius() + 7 : tag.radius() + 1;
        return Painter.around(
                new Point2D.Double(
                        tag.node().getX() + side[0] * (gap + width / 2),
                        tag.node().getY() + side[1] * (gap + HEIGHT / 2)),
                width,
                HEIGHT);
    }

    private double covered(Rectangle2D box) {
        return taken.stream()
                .filter(box::intersects)
                .map(box::createIntersection)
                .mapToDouble(part -> part.getWidth() * part.getHeight())
                .sum();
    }

    private boolean isFree(Rectangle2D box) {
        return new Rectangle2D.Double(0, 0, layout.width(), layout.height()).contains(box)
                && taken.stream().noneMatch(box::intersects);
    }
}
