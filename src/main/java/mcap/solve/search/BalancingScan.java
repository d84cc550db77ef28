package mcap.solve.search;

import java.util.Arrays;
import mcap.game.Option;
import mcap.solve.search.BalancingOrder.ScanChoice;
import mcap.solve.search.BalancingOrder.ScanTurn;

/**
 * Searches a region depth first at fixed prices, filling one CAP after another. The dual bound assumes that every CAP
 * is completely full, so the capacity that a finished CAP leaves unused can be added to the bound. A partial profile is
 * dropped when that unused capacity, its reduced costs, its energy or the load on a CAP show that it cannot cost less
 * than the cutoff.
 *
 * <p>This is quicker than a {@link RegionScan} where many users are nearly indifferent between full CAPs. It is slower
 * where a CAP has room for only a few users.
 */
final class BalancingScan {
    private static final double MARGIN = 1 + 1e-9;
    private static final int UNPLACED = -1;

    /** At one CAP a user can compute there, go to the cloud through it, or wait for a later site. */
    private static final int MOST_CHOICES = 3;

    private final SearchSpace space;
    private final DualBound dual;
    private final BalancingOrder order;
    private final Incumbent incumbent;
    private final double high;

    /** By slot, the users that have no choice. */
    private final CapLoad[] fixedLoads;

    private final ScanNode[] path;

    /** By user, the entry that it has taken. */
    private final int[] taken;

    /** By user, the rank of its latest choice on the path. A user may not take a lower rank than its earlier twin. */
    private final int[] ranks;

    private final Option[] chosen;
    private int depth;
    private long nodes;

    /** A partial profile. Its completions cost at least {@code priced + timeWeight × t}. */
    private static final class ScanNode {
        int place;
        int turn;
        int tried;
        int rankBefore;
        double priced;
        double timeWeight;
        double energyCost;
        double roundTime;

        /** The greatest load, at the dual's prices, that the CAP being filled can still get. */
        double reach;

        /** That CAP's users. This is {@code ownLoad} if this node added a user, and otherwise an earlier load. */
        CapLoad load;

        final CapLoad ownLoad = new CapLoad();

        ScanNode() {
            load = ownLoad;
        }
    }

    BalancingScan(SearchSpace space, SearchRegion region, DualBound dual, Incumbent incumbent) {
        this.space = space;
        this.dual = dual;
        order = new BalancingOrder(space, dual);
        this.incumbent = incumbent;
        high = region.high;
        taken = new int[space.userCount()];
        ranks = new int[space.userCount()];
        chosen = new Option[space.userCount()];
        Arrays.fill(taken, UNPLACED);
        fixedLoads = new CapLoad[order.slots.length];
        Arrays.setAll(fixedLoads, slot -> new CapLoad());
        for (int n : order.fixed) {
            fixedLoads[dual.slots[n]].set(fixedLoads[dual.slots[n]], dual, n);
            taken[space.options.get(dual.options[n]).user()] = n;
        }
        path = new ScanNode
                [Arrays.stream(order.turns).mapToInt(turns -> turns.length).sum() + 1];
        ScanNode root = node(0);
        root.priced = dual.leastTotal + order.leastReducedCost;
        root.timeWeight = dual.timeWeight;
        root.energyCost = order.leastEnergyCost;
        root.roundTime = region.low;
        begin(root, 0);
        depth = moveOn(root) ? 0 : -1;
    }

    private ScanNode node(int at) {
        if (path[at] == null) {
            path[at] = new ScanNode();
        }
        return path[at];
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
        while (depth >= 0 && nodes < limit) {
            ScanNode node = path[depth];
            ScanTurn turn = order.turns[node.place][node.turn];
            taken[turn.user()] = UNPLACED;
            if (node.tried == 0) {
                node.rankBefore = ranks[turn.user()];
            }
            if (node.tried == turn.choices().size()) {
                ranks[turn.user()] = node.rankBefore;
                depth--;
            } else if (choose(node, turn, node(depth + 1))) {
                depth++;
            }
        }
        return depth < 0;
    }

    /** Tries the turn's next choice, and tells whether that leads to another turn. */
    private boolean choose(ScanNode node, ScanTurn turn, ScanNode next) {
        nodes++;
        int rank = MOST_CHOICES * node.place + node.tried;
        ScanChoice choice = turn.choices().get(node.tried++);
        next.priced = node.priced + choice.reducedCost();
        next.timeWeight = node.timeWeight;
        next.energyCost = node.energyCost + choice.energyCost();
        next.roundTime = node.roundTime;
        next.reach = node.reach + (choice.load() - turn.heaviestLoad());
        next.load = node.load;
        next.place = node.place;
        next.turn = node.turn + 1;
        int n = choice.entry();
        if (turn.twin() != SearchSpace.NOBODY && rank < ranks[turn.twin()]) {
            return false;
        }
        ranks[turn.user()] = rank;
        if (n != BalancingOrder.WAIT) {
            next.roundTime = Math.max(next.roundTime, space.timesAlone[dual.options[n]]);
            next.ownLoad.set(node.load, dual, n);
            next.load = next.ownLoad;
            taken[turn.user()] = n;
        }
        return moveOn(next);
    }

    /** Advances to the next turn of a user that is not placed yet. Returns false if the node is dropped or complete. */
    private boolean moveOn(ScanNode node) {
        node.tried = 0;
        while (isPromising(node)) {
            ScanTurn[] turns = order.turns[node.place];
            while (node.turn < turns.length && taken[turns[node.turn].user()] != UNPLACED) {
                node.turn++;
            }
            if (node.turn < turns.length) {
                return true;
            }
            if (node.place + 1 == order.slots.length) {
                offer();
                return false;
            }
            // The CAP is complete, so its prices are removed from the bound, both for its users and for its capacity.
            node.priced -= node.load.priced;
            node.timeWeight += dual.worths[order.slots[node.place]];
            begin(node, node.place + 1);
        }
        return false;
    }

    private void begin(ScanNode node, int place) {
        node.place = place;
        node.turn = 0;
        node.load = fixedLoads[order.slots[place]];
        node.reach = node.load.priced;
        for (ScanTurn turn : order.turns[place]) {
            node.reach += taken[turn.user()] == UNPLACED ? turn.heaviestLoad() : 0;
        }
    }

    private boolean isPromising(ScanNode node) {
        double cutoff = incumbent.cutoff();
        double worth = dual.worths[order.slots[node.place]];
        if (node.load.priced > node.roundTime * worth) {
            node.roundTime = node.load.priced / worth;
        }
        // With a round up to this long, even the greatest energy cost stays below the cutoff. So the test may treat a
        // shorter round as this long, and then more unused capacity adds to the bound.
        double free = Math.min(high, cutoff / MARGIN - order.greatestEnergyCost);
        double shortest = Math.max(node.roundTime, free);
        double longest = Math.min(high, cutoff - node.energyCost) * MARGIN;
        longest = longestRound(cutoff - node.priced, node.timeWeight, longest);
        longest = longestRound(cutoff - node.priced + node.reach, node.timeWeight + worth, longest);
        return shortest <= longest && node.load.finishesWithin(longest);
    }

    /** The longest round t, up to a limit, with weight × t below the room; negative if there is none. */
    private static double longestRound(double room, double weight, double limit) {
        if (weight * limit < room) {
            return limit;
        }
        return weight > 0 ? Math.min(limit, room / weight * MARGIN) : -1;
    }

    private void offer() {
        for (int user = 0; user < chosen.length; user++) {
            chosen[user] = space.options.get(dual.options[taken[user]]);
        }
        nodes += (long) chosen.length * (1 + dual.slotCount);
        incumbent.offer(chosen);
    }
}
