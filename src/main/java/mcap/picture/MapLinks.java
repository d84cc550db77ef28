package mcap.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import mcap.chart.Theme;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.solve.Relaxation;

/** The lines of the map: solid to a CAP, dashed to the cloud, and thicker with more of the uplink. */
final class MapLinks {

    private static final int MOST_CHANCE_LINKS = 4000;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final double strength;

    MapLinks(Painter painter, MapLayout layout, Theme theme, double strength) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        this.strength = strength;
    }

    void paint(Moment moment, double progress) {
        if (moment.hasProfile()) {
            paintProfile(moment, progress);
        } else {
            paintChances(moment, 0.2 + 0.8 * progress);
        }
    }

    void paintBackhaul(Scenario scenario, IntPredicate inUse) {
        for (int cap = 0; cap < scenario.caps().size(); cap++) {
            if (scenario.caps().size() <= 12 && !inUse.test(cap)) {
                line(layout.cap(cap), layout.cloud(), Theme.faded(theme.neutral(), 0.6), 1, 4, 6);
            } else if (inUse.test(cap) && layout.isDetailed() && layout.shows(layout.cap(cap), 0)) {
                line(layout.cap(cap), layout.cloud(), Theme.faded(theme.of(Tier.CLOUD), 0.35 * strength), 7);
            }
        }
    }

    /** A cross on the way to each CAP that a user may not use. */
    void paintForbidden(Scenario scenario, Set<PlaceKey> selected) {
        for (User user : scenario.users()) {
            if (layout.isDetailed()
                    && !user.links().isEmpty()
                    && (scenario.users().size() <= 16 || selected.contains(PlaceKey.of(user)))) {
                scenario.caps().stream()
                        .filter(cap -> user.link(cap.id()).forbidden())
                        .forEach(cap -> {
                            Point2D from = layout.at(user);
                            Point2D end = between(
                                    from,
                                    layout.at(cap),
                                    (layout.userRadius() + 16) / Math.max(40, from.distance(layout.at(cap))));
                            line(from, end, theme.muted(), 1.2);
                            painter.stroke(
                                    new Line2D.Double(end.getX() - 4, end.getY() - 4, end.getX() + 4, end.getY() + 4),
                                    theme.text(),
                                    2);
                            painter.stroke(
                                    new Line2D.Double(end.getX() - 4, end.getY() + 4, end.getX() + 4, end.getY() - 4),
                                    theme.text(),
                                    2);
                        });
            }
        }
    }

    private void paintProfile(Moment moment, double progress) {
        Set<Integer> relays = moment.outcome().profile().strategies().stream()
                .filter(strategy -> strategy.tier() == Tier.CLOUD)
                .map(Strategy::cap)
                .collect(Collectors.toSet());
        paintBackhaul(moment.scenario(), relays::contains);

        for (int user = 0; user < moment.game().userCount(); user++) {
            UserOutcome outcome = moment.outcome().users().get(user);
            Strategy strategy = outcome.strategy();
            Point2D from = layout.user(user);
            Point2D to = end(user, strategy);
            Optional<Move> move = moment.isLastBeat() ? moment.moveOf(user) : Optional.empty();
            if (move.isPresent()) {
                Point2D old = end(user, move.get().from());
                line(from, old, theme.muted(), 1.5, 1, 5);
                to = between(old, to, progress);
            }
            double share = strategy.tier() == Tier.LOCAL
                    ? 0
                    : outcome.share().uplink()
                            / moment.game().capacity(strategy.cap()).uplink();
            link(from, to, strategy.tier(), 1, 1.8 + 3.2 * Math.sqrt(share));
        }
    }

    private void paintChances(Moment moment, double grown) {
        Relaxation relaxation = moment.run().rounded().orElseThrow().relaxation();
        Set<Integer> relays = new HashSet<>();
        int perUser = Math.max(1, MOST_CHANCE_LINKS / Math.max(1, moment.game().userCount()));
        for (int user = 0; user < moment.game().userCount(); user++) {
            Point2D from = layout.user(user);
            moment.game().options(user).stream()
                    .filter(option -> relaxation.probability(option) > 0.01)
                    .sorted(Comparator.comparingDouble(relaxation::probability).reversed())
                    .limit(perUser)
                    .forEach(option -> {
                        double chance = relaxation.probability(option);
                        if (option.isLocal()) {
                            painter.fill(
                                    Painter.circle(from, layout.userRadius() * (1.15 + 0.5 * chance * grown)),
                                    Theme.faded(theme.of(Tier.LOCAL), strength * (0.25 + 0.6 * chance)));
                        } else {
                            link(
                                    from,
                                    between(from, layout.cap(option.cap()), grown),
                                    option.tier(),
                                    0.15 + 0.75 * chance,
                                    1 + 5 * chance);
                        }
                        if (option.tier() == Tier.CLOUD) {
                            relays.add(option.cap());
                        }
                    });
        }
        paintBackhaul(moment.scenario(), relays::contains);
    }

    private void link(Point2D from, Point2D to, Tier tier, double opacity, double width) {
        Color colour = Theme.faded(theme.of(tier), opacity * strength * (layout.isDetailed() ? 1 : 0.6));
        if (!layout.isDetailed()) {
            line(from, to, colour, 1);
        } else if (tier == Tier.CLOUD) {
            line(from, to, colour, width, 6, (float) (4 + width));
        } else {
            line(from, to, colour, width);
        }
    }

    /** Dashing a line that reaches far off the map would take for ever, so such a line is drawn solid. */
    private void line(Point2D from, Point2D to, Color colour, double width, float... dashes) {
        Line2D line = new Line2D.Double(from, to);
        if (from.distance(to) > 1 && line.intersects(0, 0, layout.width(), layout.height())) {
            painter.stroke(line, colour, width, from.distance(to) > 8000 ? new float[0] : dashes);
        }
    }

    private Point2D end(int user, Strategy strategy) {
        return strategy.tier() == Tier.LOCAL ? layout.user(user) : layout.cap(strategy.cap());
    }

    private static Point2D between(Point2D from, Point2D to, double part) {
        return new Point2D.Double(
                from.getX() + part * (to.getX() - from.getX()), from.getY() + part * (to.getY() - from.getY()));
    }
}
