package mcap.ui.picture;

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
import mcap.model.User;
import mcap.ui.state.Moment;
import mcap.ui.state.PlaceKey;

/** Users and CAPs, with their names, badges and finish times. */
final class MapNodes {
    private static final int MOST_TICKS = 30;

    private final Ink ink;
    private final MapLayout layout;
    private final Theme theme;
    private final MapPicture map;
    private final Optional<Moment> moment;
    private final MapLabels labels;

    MapNodes(Ink ink, MapLayout layout, Theme theme, MapPicture map, Optional<Moment> moment) {
        this.ink = ink;
        this.layout = layout;
        this.theme = theme;
        this.map = map;
        this.moment = moment;
        labels = new MapLabels(ink, layout, theme);
    }

    /** The ring tells the tier without colour too: double on the device, solid at a CAP, dashed in the cloud. */
    static void paintUser(Ink ink, Theme theme, Point2D at, double radius, Optional<Tier> tier) {
        Color colour = tier.map(theme::of).orElse(theme.muted());
        Shape disc = Ink.circle(at, radius);
        double width = Math.max(1.8, radius / 6);
        if (radius < 6.5) {
            ink.fill(tier.equals(Optional.of(Tier.LOCAL)) ? Ink.around(at, 1.8 * radius, 1.8 * radius) : disc, colour);
            return;
        }
        ink.fill(disc, theme.background());
        if (tier.equals(Optional.of(Tier.CLOUD))) {
            float dash = (float) (Math.PI * radius / (radius > 10 ? 8 : 5));
            ink.stroke(disc, colour, width, 0.4f * dash, 0.6f * dash);
        } else if (tier.equals(Optional.of(Tier.LOCAL))) {
            ink.fill(disc, Theme.faded(colour, 0.16));
            ink.stroke(Ink.circle(at, radius + 1.2), colour, width * 0.6);
            ink.stroke(Ink.circle(at, radius - 2), colour, width * 0.5);
        } else {
            ink.stroke(disc, colour, tier.isPresent() ? width : 2);
        }
    }

    /** The badge of a user that could gain by moving. */
    static void paintRestless(Ink ink, Theme theme, Point2D at) {
        ink.fill(Ink.circle(at, 7.5), theme.highlight());
        ink.text("!", Fonts.bold(12), Color.BLACK, at.getX(), at.getY(), Ink.CENTRE);
    }

    void paint() {
        moment.map(Moment::protagonist).filter(user -> user >= 0).ifPresent(user -> {
            Shape halo = Ink.circle(layout.user(user), layout.userRadius() + 11);
            ink.fill(halo, Theme.faded(theme.highlight(), 0.3));
            ink.stroke(halo, theme.highlight(), 2);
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
            ink.stroke(Ink.rounded(Ink.around(at, 2 * radius + 10, 2 * radius + 10), radius / 2 + 3), theme.text(), 2);
        }
        Shape body = Ink.rounded(Ink.around(at, 2 * radius, 2 * radius), radius / 2.5);
        ink.fill(body, theme.of(Tier.CAP));
        ink.stroke(body, theme.background(), 1.2);
        double time = moment.map(shown -> shown.outcome().capTimes().get(index)).orElse(0.0);
        boolean slowest = isSlowest(time);
        List<String> words = new ArrayList<>();
        if (!nameInside(cap.id(), at, 1.7 * radius, (int) Math.max(18, 0.9 * radius), theme.background())) {
            words.add(Ink.fit(cap.id(), Fonts.regular(13), 130));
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
            ink.fill(Ink.circle(foot, 2.2), theme.background());
            for (double reach : new double[] {0.9 * radius, 1.7 * radius}) {
                ink.stroke(new Arc2D.Double(Ink.around(foot, reach, reach), 45, 90, Arc2D.OPEN), theme.background(), 2);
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
            ink.stroke(Ink.circle(at, radius + 6), theme.text(), 2);
        }
        paintUser(ink, theme, at, radius, outcome.map(own -> own.strategy().tier()));
        boolean slowest = outcome.filter(own -> own.option().isLocal() && isSlowest(own.time()))
                .isPresent();
        boolean moved = moment.flatMap(shown -> map.baseline().filter(pinned -> pinned.hasMoved(shown, index)))
                .isPresent();
        boolean mover = moment.filter(shown -> shown.step().isPresent() && shown.protagonist() == index)
                .isPresent();
        List<String> words = new ArrayList<>();
        if (!nameInside(user.id(), at, 1.75 * radius, (int) Math.max(14, 0.8 * radius), theme.text())
                && (layout.isDetailed() || mover)) {
            words.add(Ink.fit(user.id(), Fonts.regular(13), 130));
        }
        if (slowest) {
            words.add(Numbers.seconds(outcome.orElseThrow().time()) + " · slowest");
        }
        if (moved && layout.isDetailed()) {
            words.add("moved");
        } else if (moved) {
            ink.stroke(Ink.circle(at, radius + 3), theme.highlight(), 1.5);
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
            paintRestless(ink, theme, at);
        } else if (user < shown.checked()
                && (!shown.isLastBeat() || shown.game().userCount() <= MOST_TICKS)) {
            ink.fill(Ink.circle(at, 7), theme.muted());
            Path2D tick = new Path2D.Double();
            tick.moveTo(at.getX() - 3.2, at.getY());
            tick.lineTo(at.getX() - 1, at.getY() + 2.5);
            tick.lineTo(at.getX() + 3.2, at.getY() - 2.5);
            ink.stroke(tick, theme.background(), 1.7);
        }
    }

    /** Writes a name into its node in the largest type that fits, if any does. */
    private boolean nameInside(String name, Point2D at, double room, int largest, Color colour) {
        for (int size = largest; room > 20 && size >= 11; size--) {
            if (Ink.width(name, Fonts.bold(size)) <= room) {
                ink.text(name, Fonts.bold(size), colour, at.getX(), at.getY(), Ink.CENTRE);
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
