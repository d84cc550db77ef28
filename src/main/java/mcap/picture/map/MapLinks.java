package mcap.picture.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.picture.CapColours;
import mcap.picture.Crowding;
import mcap.picture.MapMarks;
import mcap.replay.Moment;
import mcap.solve.Relaxation;

/** The lines of the map: solid to a CAP, dashed to the cloud, and thicker with more of the uplink. */
final class MapLinks {

    private static final int MOST_CHANCE_LINKS = 4000;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final Scenario scenario;
    private final Set<PlaceKey> selected;
    private final double strength;

    MapLinks(Painter painter, MapLayout layout, Theme theme, MapPicture map) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        scenario = map.scenario();
        selected = map.selected();
        strength = map.stale() ? 0.25 : 1;
    }

    void paint(Moment moment, double progress) {
        if (moment.hasProfile()) {
            paintProfile(moment);
        } else {
            paintChances(moment, 0.2 + 0.8 * progress);
        }
    }

    void paintBackhaul(IntPredicate inUse) {
        boolean many = Crowding.hasManyCaps(scenario);
        for (int cap = 0; cap < scenario.caps().size(); cap++) {
            if (!many && !inUse.test(cap)) {
                line(layout.cap(cap), layout.cloud(), Theme.faded(theme.neutral(), 0.6), 1, 4, 6);
            } else if (!many) {
                line(
                        layout.cap(cap),
                        layout.cloud(),
                        Theme.faded(theme.of(Tier.CLOUD), (Crowding.isCrowd(scenario) ? 0.2 : 0.35) * strength),
                        layout.isDetailed() ? 7 : 3);
            }
        }
    }

    /** A cross on the way to each CAP that a user may not use. */
    void paintForbidden() {
        for (User user : scenario.users()) {
            if (layout.isDetailed()
                    && !user.links().isEmpty()
                    && (!Crowding.isCrowd(scenario) || selected.contains(PlaceKey.of(user)))) {
                scenario.caps().stream()
                        .filter(cap -> user.link(cap.id()).forbidden())
                        .forEach(cap -> {
                            Point2D from = layout.at(user);
                            Point2D end = Painter.between(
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

    private void paintProfile(Moment moment) {
        Set<Integer> relays = moment.outcome().profile().strategies().stream()
                .filter(strategy -> strategy.tier() == Tier.CLOUD)
                .map(Strategy::cap)
                .collect(Collectors.toSet());
        paintBackhaul(relays::contains);
        boolean crowd = Crowding.isCrowd(scenario);
        // In a crowd the other lines step back for the mover's, and for those of what is selected.
        double opacity = moment.step().isEmpty() && selected.isEmpty() ? (crowd ? 0.75 : 1) : (crowd ? 0.5 : 1);
        for (int user = 0; user < moment.game().userCount(); user++) {
            UserOutcome outcome = moment.outcome().users().get(user);
            Strategy strategy = outcome.strategy();
            if (strategy.tier() != Tier.LOCAL
                    && (strength < 1 || moment.moveOf(user).isEmpty())) {
                double share = outcome.share().uplink()
                        / moment.game().capacity(strategy.cap()).uplink();
                boolean picked = selected.contains(PlaceKey.of(scenario.users().get(user)))
                        || selected.contains(PlaceKey.of(scenario.caps().get(strategy.cap())));
                link(
                        layout.user(user),
                        layout.cap(strategy.cap()),
                        strategy,
                        picked ? 1 : opacity,
                        (crowd && !picked ? 0.8 : 1.8) + 3.2 * Math.sqrt(share));
            }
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
                                    Painter.between(from, layout.cap(option.cap()), grown),
                                    option.strategy(),
                                    0.15 + 0.75 * chance,
                                    1 + (Crowding.isCrowd(scenario) ? 2 : 5) * chance);
                        }
                        if (option.tier() == Tier.CLOUD) {
                            relays.add(option.cap());
                        }
                    });
        }
        paintBackhaul(relays::contains);
    }

    private void link(Point2D from, Point2D to, Strategy strategy, double opacity, double width) {
        Color own = CapColours.areUsed(scenario)
                ? CapColours.of(scenario, strategy.cap(), theme)
                : theme.of(strategy.tier());
        Color colour = Theme.faded(own, opacity * strength);
        if (layout.userRadius() < MapMarks.LEAST_RING) {
            line(from, to, colour, opacity == 1 ? 2 : 1);
        } else if (strategy.tier() == Tier.CLOUD) {
            line(from, to, colour, width, 6, (float) (4 + width));
        } else {
            line(from, to, colour, width);
        }
    }

    private void line(Point2D from, Point2D to, Color colour, double width, float... dashes) {
        layout.clipped(from, to).ifPresent(line -> painter.stroke(line, colour, width, dashes));
    }
}
