package mcap.picture.map;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.model.Cap;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.picture.CapColours;
import mcap.picture.Crowding;
import mcap.picture.MapMarks;
import mcap.picture.map.MapLabels.Emphasis;
import mcap.picture.shares.ShareColumn;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.solve.Step;
import mcap.text.Numbers;

/** Users and CAPs, with their names, badges and finish times. */
final class MapNodes {
    private static final int MOST_TICKS = 30;

    /** Up to so many selected or slowest nodes get their labels, whatever these must cover. */
    private static final int MOST_NAMED = 12;

    private static final int MOST_SLOWEST = 2;
    private static final int MOST_TIMED = 6;

    private final Painter painter;
    private final MapLayout layout;
    private final Theme theme;
    private final MapPicture map;
    private final Scenario scenario;
    private final Optional<Moment> moment;
    private final MapLabels labels;
    private final Map<Integer, Move> moves = new HashMap<>();
    private final int[] loads;
    private int slowestNamed;

    MapNodes(
            Painter painter, MapLayout layout, Theme theme, MapPicture map, Optional<Moment> moment, MapLabels labels) {
        this.painter = painter;
        this.layout = layout;
        this.theme = theme;
        this.map = map;
        this.moment = moment;
        this.labels = labels;
        scenario = map.scenario();
        moment.flatMap(Moment::step).map(Step::moves).orElse(List.of()).forEach(move -> moves.put(move.user(), move));
        loads = new int[scenario.caps().size()];
        moment.stream()
                .flatMap(shown -> shown.outcome().profile().strategies().stream())
                .filter(strategy -> strategy.tier() != Tier.LOCAL)
                .forEach(strategy -> loads[strategy.cap()]++);
    }

    /** Those that a reader is not looking for, which may lie beneath the movers' arrows. */
    void paintBystanders() {
        usersInSight().filter(user -> !userStandsOut(user)).forEach(this::paintUser);
        capsInSight().filter(cap -> !capStandsOut(cap)).forEach(this::paintCap);
    }

    /** Whatever is selected or takes part in the step, and every CAP if they are few. */
    void paintForemost() {
        capsInSight().filter(this::capStandsOut).forEach(this::paintCap);
        usersInSight().filter(this::userStandsOut).forEach(this::paintUser);
    }

    private IntStream capsInSight() {
        return IntStream.range(0, loads.length).filter(cap -> layout.shows(layout.cap(cap), 30));
    }

    private boolean capStandsOut(int cap) {
        return !Crowding.hasManyCaps(scenario)
                || isInMove(cap)
                || isSelected(scenario.caps().get(cap));
    }

    private IntStream usersInSight() {
        return IntStream.range(0, scenario.users().size()).filter(user -> layout.shows(layout.user(user), 30));
    }

    private boolean userStandsOut(int user) {
        return moves.containsKey(user)
                || moment.filter(shown -> shown.focusUser() == user).isPresent()
                || isSelected(scenario.users().get(user));
    }

    private void paintCap(int index) {
        Cap cap = scenario.caps().get(index);
        Point2D at = layout.cap(index);
        double radius = layout.capRadius();
        if (isSelected(cap)) {
            painter.stroke(
                    Painter.rounded(Painter.around(at, 2 * radius + 10, 2 * radius + 10), radius / 2 + 3),
                    theme.text(),
                    2);
        }
        double time = moment.map(shown -> shown.outcome().capTimes().get(index)).orElse(0.0);
        boolean many = Crowding.hasManyCaps(scenario);
        List<String> words = new ArrayList<>();
        if (!(many ? paintGauge(index, time) : paintSquare(index))) {
            words.add(Painter.fit((many || !layout.isDetailed() ? "CAP " : "") + cap.id(), Fonts.regular(13), 150));
        }
        String name = words.isEmpty() ? cap.id() : words.get(0);
        if (time > 0 && Crowding.isCrowd(scenario)) {
            words.add(Numbers.count(loads[index], "user"));
        }
        boolean slowest = isSlowest(time);
        if (time > 0) {
            words.add(Numbers.seconds(time) + (slowest ? " · slowest" : ""));
        }
        boolean needed = isNamed(cap) || isInMove(index) || (loads.length <= MOST_TIMED && layout.isDetailed());
        boolean strong = slowest && slowestNamed++ < MOST_SLOWEST;
        labels.reserve(at, radius, needed || strong || !many);
        if (strong || needed || !many || hasRoomForNames()) {
            labels.add(
                    at,
                    radius,
                    strong ? Emphasis.STRONG : needed ? Emphasis.NEEDED : many ? Emphasis.OPTIONAL : Emphasis.WANTED,
                    List.of(String.join(" · ", words)),
                    time > 0 && Crowding.isCrowd(scenario) ? name + " · " + Numbers.seconds(time) : "");
        }
    }

    /** Returns whether the name went inside. */
    private boolean paintSquare(int cap) {
        Point2D at = layout.cap(cap);
        double radius = layout.capRadius();
        Color colour = CapColours.of(scenario, cap, theme);
        Shape body = Painter.rounded(Painter.around(at, 2 * radius, 2 * radius), radius / 2.5);
        painter.fill(body, colour);
        painter.stroke(body, theme.background(), 1.2);
        boolean named = nameInside(
                scenario.caps().get(cap).id(),
                at,
                1.7 * radius,
                (int) Math.max(18, 0.9 * radius),
                CapColours.inkOn(colour));
        if (!named && radius >= 12) {
            MapMarks.paintAerial(painter, at, radius, CapColours.inkOn(colour));
        }
        return named;
    }

    /** Returns whether the name went inside. */
    private boolean paintGauge(int cap, double time) {
        Point2D at = layout.cap(cap);
        double radius = layout.capRadius();
        boolean large = radius >= 12;
        MapMarks.paintGauge(
                painter,
                theme,
                at,
                radius,
                moment.map(shown -> time / shown.outcome().roundTime()).orElse(0.0),
                large ? 0.3 : 0.85);
        return large
                && (radius >= 24 || scenario.caps().get(cap).id().length() <= 3)
                && nameInside(scenario.caps().get(cap).id(), at, 1.8 * radius, 16, theme.text());
    }

    private void paintUser(int index) {
        User user = scenario.users().get(index);
        Point2D at = layout.user(index);
        Optional<Move> move = Optional.ofNullable(moves.get(index));
        double radius = move.isPresent() ? layout.moverRadius(moves.size()) : layout.userRadius();
        Optional<UserOutcome> outcome =
                moment.map(shown -> shown.outcome().users().get(index));
        Optional<Strategy> offloaded = outcome.map(UserOutcome::strategy)
                .filter(strategy -> strategy.tier() != Tier.LOCAL && CapColours.areUsed(scenario));
        Optional<Color> worn = offloaded.map(strategy -> CapColours.of(scenario, strategy.cap(), theme));
        if (isSelected(user)) {
            painter.stroke(Painter.circle(at, radius + 6), theme.text(), 2);
        }
        MapMarks.paintUser(
                painter, theme, at, radius, outcome.map(own -> own.strategy().tier()), worn);
        boolean inside = (layout.isDetailed() || radius > layout.userRadius())
                && nameInside(
                        user.id(),
                        at,
                        1.8 * radius,
                        (int) Math.max(14, 0.8 * radius),
                        worn.map(CapColours::inkOn).orElse(theme.text()));
        offloaded.ifPresent(strategy -> paintCapTag(strategy.cap(), at, radius));
        outcome.filter(own -> !own.option().isLocal() && !Crowding.isCrowd(scenario))
                .ifPresent(own -> labels.keepClear(at, layout.cap(own.option().cap()), 500));
        boolean noted = move.isPresent() && moves.size() <= MapMoves.FEW;
        labels.reserve(at, noted ? radius + 11 : radius + 1, noted || isNamed(user));
        if (noted) {
            labelMover(move.orElseThrow(), radius + 11, inside);
        } else {
            labelUser(index, radius, inside);
        }
        moment.filter(shown ->
                        layout.isDetailed() && shown.marksWhoCouldGain() && (move.isEmpty() || shown.isLastBeat()))
                .ifPresent(shown -> paintBadge(shown, index, radius));
    }

    /** More than three colours cannot be told apart at a glance, so each user then carries its CAP's letter too. */
    private void paintCapTag(int cap, Point2D user, double radius) {
        String name = scenario.caps().get(cap).id();
        if (loads.length > 3 && layout.isDetailed() && name.length() <= 2) {
            Point2D at = new Point2D.Double(user.getX() + 0.85 * radius, user.getY() + 0.85 * radius);
            Shape tag = Painter.rounded(Painter.around(at, 6 + 8 * name.length(), 14), 3);
            painter.fill(tag, theme.background());
            painter.stroke(tag, CapColours.of(scenario, cap, theme), 1.2);
            painter.text(name, Fonts.bold(11), theme.text(), at.getX(), at.getY(), Painter.CENTRE);
        }
    }

    private void labelMover(Move move, double radius, boolean named) {
        Moment shown = moment.orElseThrow();
        Point2D at = layout.user(move.user());
        String name = Painter.fit(shown.game().userId(move.user()), Fonts.regular(13), 130);
        Stream.of(move.from(), move.to())
                .filter(strategy -> strategy.tier() != Tier.LOCAL)
                .forEach(strategy -> labels.keepClear(at, layout.cap(strategy.cap()), 9000));
        if (shown.isLastBeat()) {
            String way = name + ": " + label(move.from()) + " → " + label(move.to());
            if (layout.isNarrow()) {
                labels.add(at, radius, Emphasis.MOVER, List.of(way), name + " → " + label(move.to()));
            } else {
                labels.add(
                        at,
                        radius,
                        Emphasis.MOVER,
                        List.of(way, ShareColumn.summary(shown.outcome().users().get(move.user()))),
                        way);
            }
        } else if (!named) {
            labels.add(at, radius, Emphasis.STRONG, name);
        }
    }

    private void labelUser(int index, double radius, boolean named) {
        User user = scenario.users().get(index);
        Point2D at = layout.user(index);
        Optional<UserOutcome> slowest = moment.map(
                        shown -> shown.outcome().users().get(index))
                .filter(own -> own.option().isLocal() && isSlowest(own.time()) && slowestNamed++ < MOST_SLOWEST);
        boolean moved = moment.flatMap(shown -> map.baseline().filter(pinned -> pinned.hasMoved(shown, index)))
                .isPresent();
        List<String> words = new ArrayList<>();
        if (!named && (hasRoomForNames() || isNamed(user) || slowest.isPresent() || !Crowding.isCrowd(scenario))) {
            words.add(Painter.fit(user.id(), Fonts.regular(13), 130));
        }
        slowest.ifPresent(own -> words.add(Numbers.seconds(own.time()) + " · slowest"));
        if (moved && layout.isDetailed()) {
            words.add("moved");
        } else if (moved) {
            painter.stroke(Painter.circle(at, radius + 3), theme.highlight(), 1.5);
        }
        labels.add(
                at,
                isSelected(user) ? radius + 5 : radius,
                slowest.isPresent() || isNamed(user) ? Emphasis.STRONG : Emphasis.OPTIONAL,
                String.join(" · ", words));
    }

    private String label(Strategy strategy) {
        return Painter.fit(strategy.label(scenario), Fonts.regular(13), 150);
    }

    private void paintBadge(Moment shown, int user, double radius) {
        double offset = 0.8 * radius;
        Point2D at = new Point2D.Double(
                layout.user(user).getX() + offset, layout.user(user).getY() - offset);
        if (shown.outcome().users().get(user).canGain()) {
            MapMarks.paintRestless(painter, theme, at, Crowding.isCrowd(scenario) ? 0.36 * layout.userRadius() : 7.5);
        } else if (user < shown.checked()
                && (!shown.isLastBeat() || shown.game().userCount() <= MOST_TICKS)) {
            MapMarks.paintTick(painter, theme, at);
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

    /** In a city's step, labels for everybody would bury those of the move. */
    private boolean hasRoomForNames() {
        return layout.isDetailed() && (moves.isEmpty() || !MapLayout.isCity(scenario));
    }

    private boolean isInMove(int cap) {
        return moves.size() <= MapMoves.FEW
                && moves.values().stream()
                        .anyMatch(move -> move.from().cap() == cap || move.to().cap() == cap);
    }

    private boolean isSelected(Place place) {
        return map.selected().contains(PlaceKey.of(place));
    }

    private boolean isNamed(Place place) {
        return isSelected(place) && map.selected().size() <= MOST_NAMED;
    }

    private boolean isSlowest(double time) {
        return moment.filter(shown -> time > 0 && time >= shown.outcome().roundTime() * (1 - Game.TOLERANCE))
                .isPresent();
    }
}
