package mcap.picture.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Tier;
import mcap.model.Cap;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.picture.CapColours;
import mcap.picture.Crowding;
import mcap.picture.MapMarks;
import mcap.text.Numbers;

/** The map's furniture: grid, coverage, cloud, scale bar and legend. */
final class MapBackground {
    /** The legend leaves this much to the scale bar. */
    private static final double LEGEND_LEFT = 100;

    private static final double LOCATOR_SIZE = 104;
    private static final int MOST_COVERAGE_CIRCLES = 12;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;

    MapBackground(Painter painter, MapLayout layout, Theme theme) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
    }

    void paintGrid() {
        double step = gridMetres() * layout.camera().pointsPerMetre();
        Point2D origin = layout.at(0, 0);
        Color colour = Theme.faded(theme.grid(), 0.6);
        for (double x = origin.getX() % step; x < layout.width(); x += step) {
            painter.box(Math.floor(x), 0, 1, layout.height(), colour);
        }
        for (double y = origin.getY() % step; y < layout.height(); y += step) {
            painter.box(0, Math.floor(y), layout.width(), 1, colour);
        }
    }

    /** Among many CAPs the circles would hide the map, so only the selected ones get theirs. Pinned channels have no range. */
    void paintCoverage(Scenario scenario, Set<PlaceKey> selected) {
        double radius = scenario.radio().rangeMetres() * layout.camera().pointsPerMetre();
        if (radius > 20 * layout.width()) {
            return;
        }
        boolean few = scenario.caps().size() <= MOST_COVERAGE_CIRCLES;
        List<Cap> caps = scenario.caps().stream()
                .filter(cap -> (few || selected.contains(PlaceKey.of(cap))) && layout.shows(layout.at(cap), radius))
                .filter(cap -> MapLayout.rangeMatters(scenario, cap))
                .limit(MOST_COVERAGE_CIRCLES)
                .toList();
        for (Cap cap : caps) {
            Shape circle = Painter.circle(layout.at(cap.x(), cap.y()), radius);
            boolean picked = selected.contains(PlaceKey.of(cap));
            painter.fill(circle, Theme.faded(theme.of(Tier.CAP), 0.09 / Math.max(2, caps.size())));
            painter.stroke(circle, Theme.faded(theme.of(Tier.CAP), picked ? 0.8 : 0.3), picked ? 1.5 : 1);
        }
    }

    void paintCloud() {
        double x = layout.cloud().getX();
        double y = layout.cloud().getY();
        Area cloud = new Area(Painter.rounded(new Rectangle2D.Double(x - 42, y - 8, 84, 28), 14));
        cloud.add(new Area(Painter.circle(new Point2D.Double(x - 12, y - 7), 17)));
        cloud.add(new Area(Painter.circle(new Point2D.Double(x + 15, y - 4), 13)));
        painter.fill(cloud, theme.background());
        painter.fill(cloud, Theme.faded(theme.of(Tier.CLOUD), 0.18));
        painter.stroke(cloud, theme.of(Tier.CLOUD), 1.5);
        painter.text("Cloud", Fonts.bold(14), theme.text(), x, y + 4, Painter.CENTRE);
    }

    void paintScaleBar(Scenario scenario) {
        double metres = gridMetres();
        double length = metres * layout.camera().pointsPerMetre();
        double y = layout.height() - 12;
        painter.box(8, y - 20, length + 12, 26, Theme.faded(theme.background(), MapLayout.isCity(scenario) ? 1 : 0));
        Path2D bar = new Path2D.Double();
        bar.moveTo(14, y - 5);
        bar.lineTo(14, y);
        bar.lineTo(14 + length, y);
        bar.lineTo(14 + length, y - 5);
        painter.stroke(bar, theme.muted(), 1.5);
        String text =
                metres >= 1000 ? Numbers.significant(metres / 1000, 3) + " km" : Numbers.significant(metres, 3) + " m";
        painter.text(text, Fonts.regular(13), theme.muted(), 14 + length / 2, y - 11, Painter.CENTRE);
    }

    /** In a city seen from near, a small map of all its CAPs with a frame round the part on show. */
    Optional<Rectangle2D> paintLocator(Scenario scenario) {
        Rectangle2D city = Camera.extent(PlaceKey.places(scenario));
        Rectangle2D seen = new Rectangle2D.Double();
        seen.setFrameFromDiagonal(layout.toMetres(0, 0), layout.toMetres(layout.width(), layout.height()));
        if (!MapLayout.isCity(scenario) || seen.contains(city) || city.isEmpty() || layout.height() < 240) {
            return Optional.empty();
        }
        double scale = LOCATOR_SIZE * layout.typeSize() / 13 / Math.max(city.getWidth(), 1.3 * city.getHeight());
        Rectangle2D box = new Rectangle2D.Double(
                layout.width() - 20 - scale * city.getWidth(),
                layout.height() - 46 - scale * city.getHeight(),
                scale * city.getWidth() + 10,
                scale * city.getHeight() + 10);
        AffineTransform shrink = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
        shrink.scale(scale, -scale);
        shrink.translate(-city.getCenterX(), -city.getCenterY());
        painter.fill(Painter.rounded(box, 4), theme.background());
        painter.stroke(Painter.rounded(box, 4), theme.neutral(), 1);
        scenario.caps().stream()
                .limit(1000)
                .forEach(cap -> painter.fill(
                        Painter.around(shrink.transform(new Point2D.Double(cap.x(), cap.y()), null), 2, 2),
                        theme.muted()));
        Rectangle2D frame = shrink.createTransformedShape(seen).getBounds2D().createIntersection(box);
        if (!frame.isEmpty()) {
            painter.stroke(frame, theme.of(Tier.CAP), 1.5);
        }
        return Optional.of(box);
    }

    /** From the right edge, as many entries as fit beside the scale bar. If not all fit, unused tiers are left out first. */
    void paintLegend(Scenario scenario, Predicate<Tier> isUsed, boolean withBadge) {
        Font font = Fonts.regular(layout.width() < 700 ? 12 : 13);
        ToDoubleFunction<String> widthOf = text -> 33 + Painter.width(text, font);
        double x = layout.width() + 2;
        double y = layout.height() - 16;
        List<Tier> tiers = List.of(Tier.CLOUD, Tier.CAP, Tier.LOCAL);
        Map<String, Consumer<Point2D>> entries = legendEntries(scenario, tiers, withBadge);
        if (x - entries.keySet().stream().mapToDouble(widthOf).sum() < LEGEND_LEFT) {
            entries = legendEntries(scenario, tiers.stream().filter(isUsed).toList(), withBadge);
        }
        for (Map.Entry<String, Consumer<Point2D>> entry : entries.entrySet()) {
            double width = widthOf.applyAsDouble(entry.getKey());
            x -= width;
            if (x < LEGEND_LEFT) {
                return;
            }
            painter.box(Math.floor(x) - 3, y - 12, width + 1, 28, theme.background());
            entry.getValue().accept(new Point2D.Double(x + 9, y));
            painter.text(entry.getKey(), font, theme.muted(), x + 23, y, Painter.LEFT);
        }
    }

    private Map<String, Consumer<Point2D>> legendEntries(Scenario scenario, List<Tier> tiers, boolean withBadge) {
        Map<String, Consumer<Point2D>> entries = new LinkedHashMap<>();
        double radius = layout.userRadius() < MapMarks.LEAST_RING ? 4.5 : 7;
        for (Tier tier : tiers) {
            Optional<Color> worn =
                    Optional.of(theme.neutral()).filter(grey -> CapColours.areUsed(scenario) && tier != Tier.LOCAL);
            entries.put(
                    tier == Tier.CAP && worn.isPresent() && !layout.isNarrow()
                            ? "at the CAP of its colour"
                            : tier.label(),
                    at -> MapMarks.paintUser(painter, theme, at, radius, Optional.of(tier), worn));
        }
        if (Crowding.hasManyCaps(scenario)) {
            entries.put("CAP and its load", at -> MapMarks.paintGauge(painter, theme, at, 6, 0.6, 0.85));
        }
        if (withBadge) {
            entries.put("could gain", at -> MapMarks.paintRestless(painter, theme, at, 7.5));
        }
        return entries;
    }

    /** 1, 2 or 5 times a power of ten, and at least 56 points long. */
    private double gridMetres() {
        double least = 56 / layout.camera().pointsPerMetre();
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least)
                        .findFirst()
                        .orElse(10);
    }
}
