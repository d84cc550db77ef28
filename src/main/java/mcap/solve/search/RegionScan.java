package mcap.solve.search;

import java.util.Arrays;
import mcap.game.Option;

/**
 * Searches a region depth first at fixed prices, in a few nanoseconds for each node. A partial profile is dropped when
 * its reduced costs, its energy or the load on a CAP show that it cannot cost less than the cutoff.
 */
final class RegionScan {
    private static final double MARGIN = 1 + 1e-9;
    private static final double SECOND_CHOICE_WEIGHT = 2;

    private final SearchSpace space;
    private final DualBound dual;
    private final Incumbent incumbent;
    private final double low;
    private final double high;

    // By depth: the user, and its open entries of the dual in order of reduced cost.
    private final int[] users;
    private final int[][] candidates;
    private final double[] leastCosts;

    // By depth, before that user chooses. Both sums count each later user at its least cost.
    private final int[] tried;
    private final double[] pricedTotals;
    private final double[] energyCosts;
    private final double[] roundTimes;

    // A choice at depth d writes its CAP's new state at index d + 1. Index 0 holds an empty CAP.
    private final CapLoad[] states;
    private final int[] stateOfSlot;
    private final int[] replacedStates;
    private final int[] takenSlots;
    private final int[] takenOptions;
    private final Option[] chosen;
    private int reachedDepth;
    private long nodes;

    /** Every user must have an open option. */
    RegionScan(SearchSpace space, SearchRegion region, DualBound dual, Incumbent incumbent) {
        this.space = space;
        this.dual = dual;
        this.incumbent = incumbent;
        low = region.low;
        high = region.high;
        int count = space.userCount();
        users = new int[count];
        candidates = new int[count][];
        leastCosts = new double[count];
        tried = new int[count + 1];
        pricedTotals = new double[count + 1];
        energyCosts = new double[count + 1];
        roundTimes = new double[count + 1];
        states = new CapLoad[count + 1];
        Arrays.setAll(states, depth -> new CapLoad());
        stateOfSlot = new int[dual.slotCount + 1];
        replacedStates = new int[count];
        takenSlots = new int[count];
        takenOptions = new int[count];
        chosen = new Option[count];
        arrange();
    }

    /** Users with no choice go first, then the others by weight. Twins keep their order. */
    private void arrange() {
        int[][] open = new int[users.length][];
        long[] keys = new long[users.length];
        float[] weights = new float[users.length];
        for (int user = 0; user < users.length; user++) {
            open[user] = dual.openEntries(user);
            int twin = space.twinBefore[user];
            weights[user] = open[user].length == 1 ? Float.MAX_VALUE : (float) weight(open[user]);
            weights[user] = twin == SearchSpace.NOBODY ? weights[user] : Math.min(weights[user], weights[twin]);
            keys[user] = (long) -Float.floatToIntBits(weights[user]) << Integer.SIZE | user;
        }
        Arrays.sort(keys);
        for (int depth = 0; depth < users.length; depth++) {
            users[depth] = (int) keys[depth];
            candidates[depth] = open[users[depth]];
            leastCosts[depth] = Double.POSITIVE_INFINITY;
            for (int n : candidates[depth]) {
                leastCosts[depth] = Math.min(leastCosts[depth], dual.costs[n]);
            }
            energyCosts[0] += leastCosts[depth];
        }
        pricedTotals[0] = dual.leastTotal;
        roundTimes[0] = low;
    }

    /**
     * Users with a high weight decide first. A heavy load overloads a CAP early, and a costly second choice opens few
     * branches, so both keep the search tree small.
     */
    private double weight(int[] entries) {
        double heaviest = 0;
        for (int n : entries) {
            heaviest = Math.max(heaviest, dual.loads[n]);
        }
        return heaviest + SECOND_CHOICE_WEIGHT * dual.reducedCosts[entries[1]];
    }

    /** The first user in the order that has a choice, or nobody. */
    int firstUndecided() {
        for (int depth = 0; depth < users.length; depth++) {
            if (candidates[depth].length > 1) {
                return users[depth];
            }
        }
        return SearchSpace.NOBODY;
    }

    long nodes() {
        return nodes;
    }

    /**
     * Offers the incumbent every profile that may be cheaper, continuing from where the last call stopped. Returns
     * whether the scan finished within {@code budget} more nodes.
     */
    boolean run(long budget) {
        long limit = nodes + budget;
        int depth = reachedDepth;
        while (nodes < limit) {
            if (depth < users.length && advance(depth)) {
                tried[++depth] = 0;
                continue;
            }
            if (depth == users.length) {
                finish();
            }
            if (--depth < 0) {
                return true;
            }
            stateOfSlot[takenSlots[depth]] = replacedStates[depth];
        }
        reachedDepth = depth;
        return false;
    }

    /** Takes the next option at this depth that can still lead below the cutoff, if there is one. */
    private boolean advance(int depth) {
        int[] entries = candidates[depth];
        double cutoff = incumbent.cutoff();
        double timeTerm = dual.timeWeight * (dual.timeWeight >= 0 ? roundTimes[depth] : high * MARGIN);
        while (tried[depth] < entries.length) {
            int n = entries[tried[depth]++];
            nodes++;
            pricedTotals[depth + 1] = pricedTotals[depth] + dual.reducedCosts[n];
            if (pricedTotals[depth + 1] + timeTerm >= cutoff) {
                return false;
            }
            energyCosts[depth + 1] = energyCosts[depth] + (dual.costs[n] - leastCosts[depth]);
            if (followsTwin(users[depth], dual.options[n]) && fits(depth, n, timeAllowed(depth + 1, cutoff))) {
                int slot = dual.slots[n];
                takenOptions[users[depth]] = dual.options[n];
                takenSlots[depth] = slot;
                replacedStates[depth] = stateOfSlot[slot];
                stateOfSlot[slot] = depth + 1;
                return true;
            }
        }
        return false;
    }

    private boolean followsTwin(int user, int option) {
        int twin = space.twinBefore[user];
        return twin == SearchSpace.NOBODY
                || option - space.firstOption[user] >= takenOptions[twin] - space.firstOption[twin];
    }

    /** The longest round with which a partial profile stays below the cutoff. */
    private double timeAllowed(int depth, double cutoff) {
        double allowed = Math.min(high, cutoff - energyCosts[depth]);
        double pricedRoom = cutoff - pricedTotals[depth];
        if (dual.timeWeight > 0 && dual.timeWeight * allowed > pricedRoom) {
            allowed = pricedRoom / dual.timeWeight;
        }
        return allowed * MARGIN;
    }

    private boolean fits(int depth, int n, double allowed) {
        int slot = dual.slots[n];
        CapLoad before = states[stateOfSlot[slot]];
        double load = before.priced + dual.loads[n];
        double time = Math.max(roundTimes[depth], space.timesAlone[dual.options[n]]);
        if (load > time * dual.worths[slot]) {
            time = load / dual.worths[slot];
        }
        if (time > allowed) {
            return false;
        }
        roundTimes[depth + 1] = time;
        states[depth + 1].set(before, dual, n);
        return states[depth + 1].finishesWithin(allowed);
    }

    private void finish() {
        double allowed = timeAllowed(users.length, incumbent.cutoff());
        for (int slot = 0; slot < dual.slotCount; slot++) {
            if (!states[stateOfSlot[slot]].finishesWithin(allowed)) {
                return;
            }
        }
        for (int user = 0; user < chosen.length; user++) {
            chosen[user] = space.options.get(takenOptions[user]);
        }
        nodes += (long) chosen.length * (1 + dual.slotCount);
        incumbent.offer(chosen);
    }
}
