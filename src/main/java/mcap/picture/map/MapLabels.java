package mcap.picture.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;

/** Puts labels beside their nodes. One that is needed goes where it covers least; any other only where it covers nothing. */
final class MapLabels {
    private static final int MOST_OPTIONAL = 200;

    /** Among more nodes than this there is no clearing, and a label stays near its own. */
    private static final int MOST_AVOIDED = 120;

    private static final Color NOTE = new Color(0xffd772);

    /** Directions from the node, the best first. */
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Rectangle2D> precious = new ArrayList<>();
    private final Map<Line2D, Double> links = new LinkedHashMap<>();
    private final List<Tag> tags = new ArrayList<>();

    /** In the order in which they get their places. */
    enum Emphasis {
        /** On the mover's amber. */
        MOVER,
        STRONG,
        NEEDED,
        /** Optional, but it may stand farther from its node. */
        WANTED,
        OPTIONAL
    }

    /** @param brief what it says instead if its lines would cover something; empty if it has no shorter form */
    private record Tag(Point2D node, double radius, List<String> lines, String brief, Emphasis emphasis) {
        Tag shortened() {
            return new Tag(node, radius, List.of(brief), "", emphasis);
        }
    }

    private record Placed(Tag tag, Rectangle2D box) {}

    MapLabels(Painter painter, MapLayout layout, Theme theme) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        // The cloud, the scale bar and the legend.
        precious.add(Painter.around(layout.cloud(), 90, 50));

        precious.add(new Rectangle2D.Double(0, layout.height() - 32, layout.width(), 32));
    }

    /** Reserves a node's room. A label covers an important one only as a last resort. */
    void reserve(Point2D at, double radius, boolean important) {
        if (important || radius > 4) {
            (important ? precious : taken).add(Painter.around(at, 2 * radius, 2 * radius));
        }
    }

    void keepClear(Rectangle2D box) {
        precious.add(box);
    }

    /** @param weight how bad it is to cover this line, in square points of a node */
    void keepClear(Point2D from, Point2D to, double weight) {
        links.put(new Line2D.Double(from, to), weight);
    }

    void add(Point2D at, double radius, Emphasis emphasis, String text) {
        add(at, radius, emphasis, List.of(text), "");
    }

    void add(Point2D at, double radius, Emphasis emphasis, List<String> lines, String brief) {
        if (!lines.get(0).isEmpty() && (emphasis != Emphasis.OPTIONAL || tags.size() < MOST_OPTIONAL)) {
            tags.add(new Tag(at, radius, lines, brief, emphasis));
        }
    }

    void paint() {
        tags.sort(Comparator.comparing(Tag::emphasis));
        List<Placed> placed = new ArrayList<>();
        for (Tag tag : tags) {
            place(tag).map(box -> shortenedIfInTheWay(new Placed(tag, box))).ifPresent(label -> {
                precious.add(label.box());
                placed.add(label);
            });
        }
        // All lines first, so that none strikes through another label's text.
        placed.forEach(label -> paintLeader(label.tag(), label.box()));
        placed.forEach(label -> paintTag(label.tag(), label.box()));
    }

    private Placed shortenedIfInTheWay(Placed whole) {
        if (whole.tag().brief().isEmpty() || !hasClearings() || isClear(whole.tag(), whole.box())) {
            return whole;
        }
        Tag brief = whole.tag().shortened();
        return place(brief).map(box -> new Placed(brief, box)).orElse(whole);
    }

    private boolean hasClearings() {
        return taken.size() <= MOST_AVOIDED;
    }

    /** A corner of a round node's square may be covered. */
    private boolean isClear(Tag tag, Rectangle2D box) {
        return covered(box, taken) + covered(box, precious) < 40
                && crossings(tag, box, taken) + crossings(tag, box, precious) == 0;
    }

    private Optional<Rectangle2D> place(Tag tag) {
        double width = IntStream.range(0, tag.lines().size())
                        .mapToDouble(line -> Painter.width(tag.lines().get(line), font(tag, line)))
                        .max()
                        .orElse(0)
                + (tag.emphasis() == Emphasis.MOVER ? 20 : 14);
        double height = tag.lines().size() * lineHeight() + (tag.emphasis() == Emphasis.MOVER ? 9 : 3);
        Stream<Rectangle2D> beside = DoubleStream.of(0, 18, 40, 70, 110)
                .limit(tag.emphasis() == Emphasis.OPTIONAL ? 1 : Long.MAX_VALUE)
                .boxed()
                .flatMap(away -> Arrays.stream(SIDES).map(side -> box(tag, width, height, side, away)));
        if (tag.emphasis() == Emphasis.OPTIONAL || tag.emphasis() == Emphasis.WANTED) {
            // At the edge of the map a label slides inwards, unless its node is out of sight.
            return beside.map(box -> layout.shows(tag.node(), 0) ? inside(box) : box)
                    .filter(box -> layout.bounds().contains(box) && covered(box, taken) + covered(box, precious) == 0)
                    .limit(tag.emphasis() == Emphasis.OPTIONAL ? 1 : Long.MAX_VALUE)
                    .min(Comparator.comparingLong(box -> crossings(tag, box, precious) + crossings(tag, box, taken)));
        }
        Rectangle2D near = cheapest(tag, beside);
        // The mover's note is large, so it always looks for a clearing farther off.
        if (tag.emphasis() != Emphasis.MOVER && (isClear(tag, near) || !hasClearings())) {
            return Optional.of(near);
        }
        Stream<Rectangle2D> farther = IntStream.range(0, 25 * 25)
                .mapToObj(n -> Painter.around(
                        new Point2D.Double(
                                tag.node().getX() + 32 * (n % 25 - 12),
                                tag.node().getY() + 16 * (Math.floorDiv(n, 25) - 12)),
                        width,
                        height));
        return Optional.of(cheapest(
                tag, Stream.concat(Stream.of(near), farther.filter(box -> box.intersects(layout.bounds())))));
    }

    private Rectangle2D cheapest(Tag tag, Stream<Rectangle2D> boxes) {
        return boxes.map(this::inside)
                .map(box -> Map.entry(box, cost(box) + leaderCost(tag, box)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** A line from the node's edge, so that a label between two nodes shows whose it is. */
    private void paintLeader(Tag tag, Rectangle2D box) {
        Point2D end = nearest(tag, box);
        double length = end.distance(tag.node());
        Point2D start = Painter.between(tag.node(), end, Math.min(1, tag.radius() / Math.max(1, length)));
        if (tag.emphasis() == Emphasis.MOVER) {
            // A tail as on a speech bubble, since a plain line would look like one more link.
            painter.fill(
                    Painter.wedge(
                            Painter.between(end, new Point2D.Double(box.getCenterX(), box.getCenterY()), 0.06),
                            start,
                            15),
                    theme.highlight());
        } else {
            painter.stroke(new Line2D.Double(start, end), theme.muted(), 1.5);
        }
    }

    private void paintTag(Tag tag, Rectangle2D box) {
        boolean mover = tag.emphasis() == Emphasis.MOVER;
        Shape pill = Painter.rounded(box, mover ? 7 : box.getHeight() / 2);
        painter.fill(pill, mover ? NOTE : Theme.faded(theme.background(), 0.94));
        painter.stroke(
                pill,
                mover ? theme.highlight() : tag.emphasis() == Emphasis.STRONG ? theme.text() : theme.neutral(),
                mover ? 2 : 1);
        for (int line = 0; line < tag.lines().size(); line++) {
            painter.text(
                    tag.lines().get(line),
                    font(tag, line),
                    mover ? Color.BLACK : theme.text(),
                    box.getCenterX(),
                    box.getCenterY() + lineHeight() * (line - (tag.lines().size() - 1) / 2.0),
                    Painter.CENTRE);
        }
    }

    private Font font(Tag tag, int line) {
        return switch (tag.emphasis()) {
            case STRONG -> Fonts.bold(layout.typeSize());
            case MOVER -> line == 0 ? Fonts.bold(layout.typeSize() + 1) : Fonts.regular(layout.typeSize());
            case NEEDED, WANTED, OPTIONAL -> Fonts.regular(layout.typeSize());
        };
    }

    private double lineHeight() {
        return layout.typeSize() + 5;
    }

    private static Point2D nearest(Tag tag, Rectangle2D box) {
        return new Point2D.Double(
                Math.max(
                        box.getMinX() + 3,
                        Math.min(box.getMaxX() - 3, tag.node().getX())),
                Math.max(
                        box.getMinY() + 3,
                        Math.min(box.getMaxY() - 3, tag.node().getY())));
    }

    private static Rectangle2D box(Tag tag, double width, double height, int[] side, double away) {
        double gap = side[0] * side[1] == 0 ? tag.radius() + 6 + away : tag.radius() + 1 + 0.7 * away;
        return Painter.around(
                new Point2D.Double(
                        tag.node().getX() + side[0] * (gap + width / 2),
                        tag.node().getY() + side[1] * (gap + height / 2)),
                width,
                height);
    }

    private Rectangle2D inside(Rectangle2D box) {
        return new Rectangle2D.Double(
                Math.max(4, Math.min(layout.width() - 4 - box.getWidth(), box.getX())),
                Math.max(4, Math.min(layout.height() - 4 - box.getHeight(), box.getY())),
                box.getWidth(),
                box.getHeight());
    }

    private double cost(Rectangle2D box) {
        return (hasClearings() ? 6 : 1) * (3 * covered(box, taken) + 8 * covered(box, precious))
                + links.entrySet().stream()
                        .filter(line -> box.intersectsLine(line.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum();
    }

    /** A long line to the node is bad, and worse if it runs through something else. */
    private double leaderCost(Tag tag, Rectangle2D box) {
        double crossed = crossings(tag, box, precious) + (hasClearings() ? 0.4 * crossings(tag, box, taken) : 0);
        double length = tag.node().distance(nearest(tag, box));
        // The mover's tail is broad, and would seem to come from whatever it crosses.
        return tag.emphasis() == Emphasis.MOVER ? 40 * length + 30_000.0 * crossed : 12 * length + 4000.0 * crossed;
    }

    private static long crossings(Tag tag, Rectangle2D box, List<Rectangle2D> others) {
        Line2D leader = new Line2D.Double(tag.node(), nearest(tag, box));
        return others.stream()
                .filter(other -> !other.contains(tag.node()) && other.intersectsLine(leader))
                .count();
    }

    private static double covered(Rectangle2D box, List<Rectangle2D> others) {
        double area = 0;
        for (Rectangle2D other : others) {
            if (box.intersects(other)) {
                Rectangle2D part = box.createIntersection(other);
                area += part.getWidth() * part.getHeight();
            }
        }
        return area;
    }
}
