package mcap.ui.importing;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Tier;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.text.Numbers;

/** The result of an import as dots above a scale, as large as the room allows however small or large the place is. */
record ImportMap(Scenario scenario) implements Picture {
    private static final double MARGIN = 12;
    private static final double FOOT = 24;
    private static final double LONGEST_BAR = 70;

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        List<? extends Place> places = PlaceKey.places(scenario);
        Rectangle2D box =
                new Rectangle2D.Double(places.get(0).x(), places.get(0).y(), 0, 0);
        places.forEach(place -> box.add(place.x(), place.y()));
        double metresPerPoint =
                Math.max(box.getWidth() / (width - 2 * MARGIN), box.getHeight() / (height - FOOT - 2 * MARGIN));
        double scale = metresPerPoint > 0 ? 1 / metresPerPoint : 1;
        Function<Place, Point2D> at = place -> new Point2D.Double(
                width / 2 + (place.x() - box.getCenterX()) * scale,
                (height - FOOT) / 2 - (place.y() - box.getCenterY()) * scale);
        double size = places.size() > 200 ? 3 : 6;
        scenario.users().forEach(user -> painter.fill(Painter.circle(at.apply(user), size / 2), theme.muted()));
        scenario.caps()
                .forEach(cap -> painter.fill(Painter.around(at.apply(cap), size + 1, size + 1), theme.of(Tier.CAP)));

        double y = height - FOOT / 2;
        double metres = roundedDown(LONGEST_BAR / scale);
        painter.box(MARGIN, y + 1, metres * scale, 2, theme.text());
        painter.box(MARGIN, y - 4, 1.5, 5, theme.text());
        painter.box(MARGIN + metres * scale - 1.5, y - 4, 1.5, 5, theme.text());
        String length =
                metres >= 1000 ? Numbers.significant(metres / 1000, 1) + " km" : Numbers.significant(metres, 1) + " m";
        painter.text(length, Fonts.regular(12), theme.text(), MARGIN + metres * scale + 5, y, Painter.LEFT);
        double next = painter.key("CAP", theme.of(Tier.CAP), theme, width - 100, y);
        painter.fill(Painter.circle(new Point2D.Double(next, y), 3), theme.muted());
        painter.text("user", Fonts.regular(12), theme.muted(), next + 7, y, Painter.LEFT);
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundedDown(double metres) {
        double power = Math.pow(10, Math.floor(Math.log10(metres)));
        return power * (metres >= 5 * power ? 5 : metres >= 2 * power ? 2 : 1);
    }
}
