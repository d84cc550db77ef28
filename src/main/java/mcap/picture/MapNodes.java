package mcap.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mcap.chart.Fonts;
import mcap.chart.Theme;
import mcap.game.Game;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.Cap;
import mcap.model.Numbers;
import mcap.model.PlaceKey;
import mcap.model.User;
import mcap.replay.Moment;

/** Users and CAPs, with their names, badges and finish times. */
final class MapNodes {
    private static final int MOST_TICKS = 30;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final MapPicture map;
    private final Optional<Moment> moment;
    private final MapLabels labels;

    MapNodes(Painter painter, MapLayout layout, Theme theme, MapPicture map, Optional<Moment> moment) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        this.map = map;
        this.moment = moment;
        labels = new MapLabels(painter, layout, theme);
    }

    /** The ring tells the tier without colour too: double on the device, solid at a CAP, dashed in the cloud. */
    static void paintUser(Painter painter, Theme theme, Point2D at, double radius, Optional<Tier> tier) {
        Color colour = tier.map(theme::of).orElse(theme.muted());
        Shape disc = Painter.circle(at, radius);
        double width = Math.max(1.8, radius / 6);
        if (radius < 6.5) {
            painter.fill(
                    tier.equals(Optional.of(Tier.LOCAL)) ? Painter.around(at, 1.8 * radius, 1.8 * radius) : disc,
                    colour);
            return;
        }
        painter.fill(disc, theme.background());
        if (tier.equals(Optional.of(Tier.CLOUD))) {
            float dash = (float) (Math.PI * radius / (radius > 10 ? 8 : 5));
            painter.stroke(disc, colour, width, 0.4f * dash, 0.6f * dash);
        } else if (tier.equals(Optional.of(Tier.LOCAL))) {
            painter.fill(disc, Theme.faded(colour, 0.16));
            painter.stroke(Painter.circle(at, radius + 1.2), colour, width * 0.6);
            painter.stroke(Painter.circle(at, radius - 2), colour, width * 0.5);
        } else {
            painter.stroke(disc, colour, tier.isPresent() ? width : 2);
        }
    }

    /** The badge of a user that could gain by moving. */
    static void paintRestless(Painter painter, Theme theme, Point2D at) {
        painter.fill(Painter.circle(at, 7.5), theme.highlight());
        painter.text("!", Fonts.bold(12), Color.BLACK, at.getX(), at.getY(), Painter.CENTRE);
    }

    void paint() {
        moment.map(Moment::focusUser).filter(user -> user >= 0).ifPresent(user -> {
            Shape halo = Painter.circle(layout.user(user), layout.userRadius() + 11);
            painter.fill(halo, Theme.faded(theme.highlight(), 0.3));
            painter.stroke(halo, theme.highlight(), 2);
        });
        for (int cap = 0; cap < map.scenario().caps().size(); cap++) {
            if (layout.shows(layout.cap(cap), 30)) {
                paintCap(cap);
            }
        }
        for (int user = 0; user < map.scenario().users().size(); user++) {
            if (layout.shows(layout.user(user), 30)) {
                paintUser(user);
            }
        }
        labels.paint();
    }

    private void paintCap(int index) {
        Cap cap = map.scenario().caps().get(index);
        Point2D at = layout.cap(index);
        double radius = layout.capRadius();
        if (map.selected().contains(PlaceKey.of(cap))) {
            painter.stroke(
                    Painter.rounded(Painter.around(at, 2 * radius + 10, 2 * radius + 10), radius / 2 + 3),
                    theme.text(),
                    2);
        }
        Shape body = Painter.rounded(Painter.around(at, 2 * radius, 2 * radius), radius / 2.5);
        painter.fill(body, theme.of(Tier.CAP));
        painter.stroke(body, theme.background(), 1.2);
        double time = moment.map(shown -> shown.outcome().capTimes().get(index)).orElse(0.0);
        boolean slowest = isSlowest(time);
        List<String> words = new ArrayList<>();
        if (!nameInside(cap.id(), at, 1.7 * radius, (int) Math.max(18, 0.9 * radius), theme.background())) {
            words.add(Painter.fit(cap.id(), Fonts.regular(13), 130));
            paintAerial(at, radius);
        }
        if (time > 0) {
            words.add(Numbers.seconds(time) + (slowest ? " · slowest" : ""));
        }
        labels.node(at, radius, layout.isDetailed() || slowest ? String.join(" · ", words) : "", slowest);
    }

    private void paintAerial(Point2D at, double radius) {
        if (radius >= 14) {
            Point2D foot = new Point2D.Double(at.getX(), at.getY() + 0.4 * radius);
            painter.fill(Painter.circle(foot, 2.2), theme.background());
            for (double reach : new double[] {0.9 * radius, 1.7 * radius}) {
                painter.stroke(
                        new Arc2D.Double(Painter.around(foot, reach, reach), 45, 90, Arc2D.OPEN),
                        theme.background(),
                        2);
            }
        }
    }

    private void paintUser(int index) {
        User user = map.scenario().users().get(index);
        Point2D at = layout.user(index);
        double radius = layout.userRadius();
        Optional<UserOutcome> outcome =
                moment.map(shown -> shown.outcome().users().get(index));
        if (map.selected().contains(PlaceKey.of(user))) {
            painter.stroke(Painter.circle(at, radius + 6), theme.text(), 2);
        }
        paintUser(painter, theme, at, radius, outcome.map(own -> own.strategy().tier()));
        boolean slowest = outcome.filter(own -> own.option().isLocal() && isSlowest(own.time()))
                .isPresent();
        boolean moved = moment.flatMap(shown -> map.baseline().filter(pinned -> pinned.hasMoved(shown, index)))
                .isPresent();
        boolean mover = moment.filter(shown -> shown.moveOf(index).isPresent()).isPresent();
        List<String> words = new ArrayList<>();
        if (!nameInside(user.id(), at, 1.75 * radius, (int) Math.max(14, 0.8 * radius), theme.text())
                && (layout.isDetailed() || mover)) {
            words.add(Painter.fit(user.id(), Fonts.regular(13), 130));
        }
        if (slowest) {
            words.add(Numbers.seconds(outcome.orElseThrow().time()) + " · slowest");
        }
        if (moved && layout.isDetailed()) {
            words.add("moved");
        } else if (moved) {
            painter.stroke(Painter.circle(at, radius + 3), theme.highlight(), 1.5);
        }
        labels.node(at, radius, String.join(" · ", words), slowest || mover);
        moment.filter(shown -> layout.isDetailed() && shown.isOnPath() && !shown.asking())
                .ifPresent(shown -> paintBadge(shown, index));
    }

    private void paintBadge(Moment shown, int user) {
        double offset = 0.8 * layout.userRadius();
        Point2D at = new Point2D.Double(
                layout.user(user).getX() + offset, layout.user(user).getY() - offset);
        if (shown.outcome().users().get(user).canGain()) {
            paintRestless(painter, theme, at);
        } else if (user < shown.checked()
                && (!shown.isLastBeat() || shown.game().userCount() <= MOST_TICKS)) {
            painter.fill(Painter.circle(at, 7), theme.muted());
            Path2D tick = new Path2D.Double();
            tick.moveTo(at.getX() - 3.2, at.getY());
            tick.lineTo(at.getX() - 1, at.getY() + 2.5);
            tick.lineTo(at.getX() + 3.2, at.getY() - 2.5);
            painter.stroke(tick, theme.background(), 1.7);
        }
    }

    /** Writes a name into its node in the largest type that fits, if any does. */
    private boolean nameInside(String name, Point2D at, double room, int largest, Color colour) {
        for (int size = largest; room > 20 && size >= 11; size--) {
            if (Painter.width(name, Fonts.bold(size)) <= room) {
                painter.text(name, Fonts.bold(size), colour, at.getX(), at.getY(), Painter.CENTRE);
                return true;
            }
        }
        return false;
    }

    private boolean isSlowest(double time) {
        return moment.filter(shown -> time > 0 && time >= shown.outcome().roundTime() * (1 - Game.TOLERANCE))
                .isPresent();
    }
}
