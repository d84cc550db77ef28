package mcap.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import mcap.chart.Fonts;
import mcap.chart.Theme;
import mcap.game.Tier;
import mcap.model.Cap;
import mcap.model.Numbers;
import mcap.model.PlaceKey;
import mcap.model.Scenario;

/** The map's furniture: grid, coverage, cloud, scale bar and legend. */
final class MapBackground {
    private static final String BADGE = "could gain";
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
        painter.box(0, 0, layout.width(), layout.height(), theme.background());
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

    /** Among many CAPs the circles would hide the map, so only the selected ones get theirs. */
    void paintCoverage(Scenario scenario, Set<PlaceKey> selected) {
        double radius = scenario.radio().rangeMetres() * layout.camera().pointsPerMetre();
        if (radius > 20 * layout.width()) {
            return;
        }
        boolean few = scenario.caps().size() <= MOST_COVERAGE_CIRCLES;
        List<Cap> caps = scenario.caps().stream()
                .filter(cap -> (few || selected.contains(PlaceKey.of(cap))) && layout.shows(layout.at(cap), radius))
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

    void paintScaleBar() {
        double metres = gridMetres();
        double length = metres * layout.camera().pointsPerMetre();
        double y = layout.height() - 12;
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

    void paintLegend(boolean withBadge) {
        Font font = Fonts.regular(13);
        double width = Arrays.stream(Tier.values())
                        .mapToDouble(tier -> 34 + Painter.width(tier.label(), font))
                        .sum()
                + (withBadge ? 34 + Painter.width(BADGE, font) : 0);
        double x = layout.width() - width - 4;
        double y = layout.height() - 16;
        painter.fill(
                Painter.rounded(new Rectangle2D.Double(x - 6, y - 12, width + 4, 24), 6),
                Theme.faded(theme.background(), 0.85));
        if (withBadge) {
            MapNodes.paintRestless(painter, theme, new Point2D.Double(x + 8, y));
            x += 34 + painter.text(BADGE, font, theme.muted(), x + 21, y, Painter.LEFT);
        }
        for (Tier tier : Tier.values()) {
            MapNodes.paintUser(painter, theme, new Point2D.Double(x + 8, y), 7, Optional.of(tier));
            x += 34 + painter.text(tier.label(), font, theme.muted(), x + 21, y, Painter.LEFT);
        }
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
