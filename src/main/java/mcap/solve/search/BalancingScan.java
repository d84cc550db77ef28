package mcap.solve.search;

import java.util.Arrays;
import mcap.game.Option;
import mcap.solve.search.BalancingOrder.ScanChoice;
import mcap.solve.search.BalancingOrder.ScanTurn;

/**
 * Goes through a region depth first at fixed prices, filling one CAP after another. The dual takes every CAP to be full
 * to the brim, so what a filled CAP leaves unused adds to the bound. A partial profile is dropped once that, its reduced
 * costs, its energy or the load on a CAP put it at or above the cutoff. This beats a {@link RegionScan} where many users are nearly indifferent
 * between full CAPs, and loses to it where a CAP has room for only a few.
 */
final class BalancingScan {
    private static final double MARGIN = 1 + 1e-9;
    private static final int UNPLACED = -1;

    /** At the CAP, in the cloud through it, or later. */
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

    /** By user, the rank of its latest choice on the path. A twin's may not be below that of the twin before it. */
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

        /** The most priced load that the CAP which is being filled can still come to. */
        double reach;

        /** That CAP's users: this node's own record of them, or an earlier node's if it added nobody. */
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
     * Offers the incumbent every profile that may beat it, going on from where the last call stopped. Returns whether
     * it got through them within this many more nodes.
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

    /** Goes on to the next turn of a user that is not placed yet, unless the node is hopeless or complete. */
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
            // The CAP is complete, so its price is taken off its users and its capacity alike.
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
        // A round that even the dearest energy leaves time for may as well be that long: then less capacity goes
        // unseen.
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
