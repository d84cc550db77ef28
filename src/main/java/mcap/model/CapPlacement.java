package mcap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import mcap.text.InputException;

/**
 * Places CAPs so that as many users as possible are in range, and then so that the users are as near to them as
 * possible. Finding the best placement is NP-hard, so this takes the best of several seeded tries. Each try places the
 * CAPs greedily and then improves them with Lloyd's algorithm (k-means).
 */
public final class CapPlacement {
    /**
     * About how many distances are computed in all. The effort depends on the scenario's size and not on the clock, so
     * a seed gives the same answer on every machine.
     */
    private static final double EFFORT = 6e7;

    private static final int MOST_TRIES = 24;
    private static final int MOST_CANDIDATES = 200;
    private static final int MOST_LLOYD_STEPS = 20;
    private static final double SPARE_METRES = 40;

    private final double[] x;
    private final double[] y;
    private final double range;
    /** For each user, the squared distance to the nearest CAP, and that CAP's index among the new ones (-1 if old). */
    private final double[] squared;

    private final int[] nearest;
    private final double[] toOldCaps;
    private final double[][] spots;

    private CapPlacement(double[] x, double[] y, double range, double[] toOldCaps, int count) {
        this.x = x;
        this.y = y;
        this.range = range;
        this.toOldCaps = toOldCaps;
        squared = toOldCaps.clone();
        nearest = new int[x.length];
        spots = new double[count][];
    }

    /** Adds CAPs with the default parameters. The existing CAPs stay, and users in their range count as covered. */
    public static Scenario add(Scenario scenario, int count, long seed) {
        check(scenario, count);
        double range = UserScatter.safeRange(scenario.radio());
        double[] x = scenario.users().stream().mapToDouble(User::x).toArray();
        double[] y = scenario.users().stream().mapToDouble(User::y).toArray();
        double[] toOldCaps = new double[x.length];
        Arrays.fill(toOldCaps, Double.POSITIVE_INFINITY);
        for (Cap cap : scenario.caps()) {
            for (int i = 0; i < x.length; i++) {
                toOldCaps[i] = Math.min(toOldCaps[i], square(x[i] - cap.x(), y[i] - cap.y()));
            }
        }
        double passes = EFFORT / ((double) x.length * count);
        int candidates = (int) Math.max(1, Math.min(MOST_CANDIDATES, passes / 2));
        int steps = (int) Math.max(1, Math.min(MOST_LLOYD_STEPS, passes / 2));
        int tries = (int) Math.max(1, Math.min(MOST_TRIES, passes / (candidates + steps)));
        CapPlacement best = null;
        for (int attempt = 0; best == null || attempt < tries; attempt++) {
            CapPlacement placement = new CapPlacement(x, y, range, toOldCaps, count);
            // The spot that covers most users can split a group badly, so some tries compare fewer spots.
            placement.start(
                    new SeededRandom(seed).of("place").at(attempt), Math.max(1, candidates >> (2 * (attempt % 4))));
            placement.improve(steps);
            best = best == null || placement.beats(best) ? placement : best;
        }
        List<Cap> caps = new ArrayList<>(scenario.caps());
        Iterator<String> names = DefaultNames.unused(DefaultNames::cap, caps);
        for (double[] spot : best.spots) {
            caps.add(new Cap(names.next(), UserScatter.rounded(spot[0]), UserScatter.rounded(spot[1])));
        }
        return scenario.withPlaces(caps, scenario.users());
    }

    /** Throws an {@link InputException} with the reason if this many CAPs cannot be added. */
    public static void check(Scenario scenario, int count) {
        if (scenario.users().isEmpty()) {
            throw new InputException("CAPs are placed among the users, and there is none");
        }
        UserScatter.checkRoom(count, scenario.caps().size(), Limits.CAPS, "CAP");
        UserScatter.safeRange(scenario.radio());
    }

    private void start(SeededRandom random, int candidates) {
        int[] open = new int[x.length];
        for (int cap = 0; cap < spots.length; cap++) {
            int count = 0;
            for (int i = 0; i < x.length; i++) {
                if (squared[i] > range * range) {
                    open[count++] = i;
                }
            }
            spots[cap] = count == 0
                    ? nearFarUser(random.at(cap))
                    : covering(Arrays.copyOf(open, count), random.at(cap), candidates);
            updateNearest(cap);
        }
    }

    /** Tries some random spots at or near these users, and returns the one that has most of them in range. */
    private double[] covering(int[] users, SeededRandom random, int candidates) {
        double[] best = {};
        int most = -1;
        for (int n = 0; n < candidates; n++) {
            int user = users[random.at(n).below(users.length)];
            double[] offset = UserScatter.inDisc(random.at(n), n % 2 == 0 ? 0 : range);
            double[] spot = {x[user] + offset[0], y[user] + offset[1]};
            int covered = covered(users, spot);
            if (covered > most) {
                most = covered;
                best = spot;
            }
        }
        return best;
    }

    /**
     * A spot for when all users are in range already. As in k-means++, it is at a random user, picked with a chance in
     * proportion to its squared distance from the nearest CAP.
     */
    private double[] nearFarUser(SeededRandom random) {
        double total = Arrays.stream(squared).sum();
        double left = random.uniform() * total;
        int user = total == 0 ? random.below(x.length) : 0;
        while (total > 0 && user < x.length - 1 && left >= squared[user]) {
            left -= squared[user++];
        }
        double[] offset = UserScatter.inDisc(random, total == 0 ? Math.min(range, SPARE_METRES) : 0);
        return new double[] {x[user] + offset[0], y[user] + offset[1]};
    }

    private void updateNearest(int cap) {
        double east = spots[cap][0];
        double north = spots[cap][1];
        for (int i = 0; i < x.length; i++) {
            double distance = square(x[i] - east, y[i] - north);
            if (distance < squared[i]) {
                squared[i] = distance;
                nearest[i] = cap;
            } else if (cap == 0) {
                nearest[i] = -1;
            }
        }
    }

    private void improve(int steps) {
        for (int step = 0; step < steps; step++) {
            List<List<Integer>> members = new ArrayList<>();
            Arrays.stream(spots).forEach(spot -> members.add(new ArrayList<>()));
            for (int i = 0; i < x.length; i++) {
                if (nearest[i] >= 0) {
                    members.get(nearest[i]).add(i);
                }
            }
            System.arraycopy(toOldCaps, 0, squared, 0, x.length);
            for (int cap = 0; cap < spots.length; cap++) {
                spots[cap] = centred(
                        spots[cap], members.get(cap).stream().mapToInt(i -> i).toArray());
                updateNearest(cap);
            }
        }
    }

    /**
     * Moves a CAP to the mean position of its users, if they are all in range there. Otherwise it moves towards the
     * mean of those that are in range now, as far as it can without lowering their number.
     */
    private double[] centred(double[] spot, int[] users) {
        int[] inRange = Arrays.stream(users).filter(i -> isInRange(i, spot)).toArray();
        if (inRange.length == 0) {
            return spot;
        }
        double[] whole = towards(spot, users, 1);
        if (covered(users, whole) == users.length) {
            return whole;
        }
        for (double fraction = 1; fraction > 0.05; fraction /= 2) {
            double[] moved = towards(spot, inRange, fraction);
            if (covered(users, moved) >= inRange.length) {
                return moved;
            }
        }
        return spot;
    }

    private double[] towards(double[] spot, int[] users, double fraction) {
        double east = 0;
        double north = 0;
        for (int i : users) {
            east += x[i] - spot[0];
            north += y[i] - spot[1];
        }
        return new double[] {spot[0] + fraction * east / users.length, spot[1] + fraction * north / users.length};
    }

    private int covered(int[] users, double[] spot) {
        int count = 0;
        for (int i : users) {
            count += isInRange(i, spot) ? 1 : 0;
        }
        return count;
    }

    private boolean isInRange(int user, double[] spot) {
        return square(x[user] - spot[0], y[user] - spot[1]) <= range * range;
    }

    private boolean beats(CapPlacement other) {
        double[] mine = inRange();
        double[] theirs = other.inRange();
        return mine.length != theirs.length
                ? mine.length > theirs.length
                : Arrays.stream(mine).sum() < Arrays.stream(theirs).sum();
    }

    private double[] inRange() {
        return Arrays.stream(squared)
                .filter(distance -> distance <= range * range)
                .toArray();
    }

    private static double square(double east, double north) {
        return east * east + north * north;
    }
}
