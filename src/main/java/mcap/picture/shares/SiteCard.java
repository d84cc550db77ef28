package mcap.picture.shares;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.replay.Moment;
import mcap.solve.Move;
import mcap.solve.Step;

/**
 * One site's card, before and after the step that is shown.
 *
 * @param site a CAP's index, or {@link Strategy#NO_CAP} for the devices
 * @param part how far the step has come, from 0 to 1
 */
record SiteCard(Moment moment, int site, SiteShares before, SiteShares after, double part) {
    static final double HEADER = 64;
    static final double FOOTER = 5;

    /** Where a user's row lies. A user that leaves keeps its row for the rest of the step, to show where it was. */
    record CardRow(int user, Rectangle2D box) {}

    static SiteCard of(Moment moment, int site, double progress) {
        if (!moment.hasProfile()) {
            SiteShares empty = new SiteShares(0, Collections.emptySortedMap());
            return new SiteCard(moment, site, empty, empty, 1);
        }
        List<Strategy> from = new ArrayList<>(moment.outcome().profile().strategies());
        List<Strategy> to = new ArrayList<>(from);
        for (Move move : moment.step().map(Step::moves).orElse(List.of())) {
            from.set(move.user(), move.from());
            to.set(move.user(), move.to());
        }
        return new SiteCard(
                moment,
                site,
                SiteShares.of(moment.game(), new Profile(from), site),
                SiteShares.of(moment.game(), new Profile(to), site),
                moment.step().isEmpty() ? 1 : moment.isLastBeat() ? progress : 0);
    }

    boolean isDevices() {
        return site == Strategy.NO_CAP;
    }

    /** Whoever is here before or after the step, in order. */
    List<Integer> users() {
        NavigableSet<Integer> users = new TreeSet<>(before.users().keySet());
        users.addAll(after.users().keySet());
        return List.copyOf(users);
    }

    boolean isLeaving(int user) {
        return !after.users().containsKey(user);
    }

    boolean isArriving(int user) {
        return !before.users().containsKey(user);
    }

    /** The shares before the step in the first half of the animation, and those after it in the second half. */
    SiteShares nearer() {
        return part < 0.5 ? before : after;
    }

    SiteShares.Portion portion(int user) {
        return Optional.ofNullable(nearer().users().get(user))
                .or(() -> Optional.ofNullable(
                        (part < 0.5 ? after : before).users().get(user)))
                .orElseThrow();
    }

    /** A user's value, interpolated between before and after the step. */
    double value(int user, ShareColumn column) {
        SiteShares.Portion was = before.users().getOrDefault(user, portion(user));
        SiteShares.Portion now = after.users().getOrDefault(user, portion(user));
        return between(column.value(was), column.value(now));
    }

    double time() {
        return between(before.time(), after.time());
    }

    double largest(ShareColumn column) {
        return Stream.of(before, after)
                .flatMap(shares -> shares.users().values().stream())
                .mapToDouble(column::value)
                .max()
                .orElse(0);
    }

    /**
     * The rows that fit. If some do not, the last line is kept free for a note that says so. The moving users, the
     * selected users and the slowest device are shown first.
     *
     * @param scroll how many of the other rows to skip
     */
    List<CardRow> rows(Rectangle2D box, double pitch, int scroll, IntPredicate picked) {
        List<Integer> shown = users();
        int room = room(box, pitch);
        if (shown.size() > room) {
            int places = Math.max(1, room - 1);
            NavigableSet<Integer> chosen = new TreeSet<>();
            Stream.of(
                            shown.stream().filter(user -> moment.moveOf(user).isPresent()),
                            shown.stream().filter(picked::test),
                            shown.stream()
                                    .filter(user -> isDevices() && value(user, ShareColumn.TIME) >= after.time())
                                    .limit(1))
                    .flatMap(users -> users)
                    .distinct()
                    .limit(places)
                    .forEach(chosen::add);
            List<Integer> others =
                    shown.stream().filter(user -> !chosen.contains(user)).toList();
            int left = places - chosen.size();
            int first = Math.min(scroll, others.size() - left);
            chosen.addAll(others.subList(first, first + left));
            shown = List.copyOf(chosen);
        }
        List<CardRow> rows = new ArrayList<>();
        double y = box.getY() + HEADER;
        for (int user : shown) {
            double height = isArriving(user) ? part * pitch : pitch;
            rows.add(new CardRow(user, new Rectangle2D.Double(box.getX() + 4, y, box.getWidth() - 8, height)));
            y += height;
        }
        return rows;
    }

    private static int room(Rectangle2D box, double pitch) {
        return Math.max(1, (int) ((box.getHeight() - HEADER - FOOTER) / pitch + 1e-6));
    }

    private double between(double was, double now) {
        return was + part * (now - was);
    }
}
