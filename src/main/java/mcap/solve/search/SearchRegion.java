package mcap.solve.search;

import java.util.BitSet;
import mcap.game.Game;

/**
 * A part of the search: the profiles that use only open options and whose round time is from {@code low} to
 * {@code high}. It shrinks as the search learns more about it.
 */
final class SearchRegion implements Comparable<SearchRegion> {
    final BitSet open;
    double low;
    double high;

    /** A lower bound on the cost of every profile in it that is below the cutoff. */
    double bound;

    /**
     * The best prices known for it, three for each CAP. Regions share this array, so replace it and never change it.
     */
    double[] prices;

    /** The region of all profiles. */
    SearchRegion(SearchSpace space) {
        open = new BitSet();
        open.set(0, space.options.size());
        high = Double.MAX_VALUE;
        prices = new double[3 * space.game.capCount()];
    }

    SearchRegion(SearchRegion whole) {
        open = (BitSet) whole.open.clone();
        low = whole.low;
        high = whole.high;
        bound = whole.bound;
        prices = whole.prices;
    }

    /** About the most memory that a region of this game takes. */
    static long bytes(Game game) {
        return 128 + game.optionCount() / Byte.SIZE + 3L * Double.BYTES * game.capCount();
    }

    /** Shrinks the region by the rules that need no prices. Returns false if no profile below the cutoff is left. */
    boolean tighten(SearchSpace space, double cutoff) {
        closeSlowOptions(space);
        if (!orderTwins(space)) {
            return false;
        }
        double energyCost = 0;
        for (int user = 0; user < space.userCount(); user++) {
            double cheapest = Double.POSITIVE_INFINITY;
            double fastest = Double.POSITIVE_INFINITY;
            for (int n = space.firstOption[user]; n < space.firstOption[user + 1]; n++) {
                if (open.get(n)) {
                    cheapest = Math.min(cheapest, space.options.get(n).energyCost());
                    fastest = Math.min(fastest, space.timesAlone[n]);
                }
            }
            energyCost += cheapest;
            low = Math.max(low, fastest);
        }
        bound = Math.max(bound, energyCost + low);
        high = Math.min(high, cutoff - energyCost);
        return bound < cutoff && low <= high && (!closeSlowOptions(space) || tighten(space, cutoff));
    }

    private boolean closeSlowOptions(SearchSpace space) {
        boolean closed = false;
        for (int n = open.nextSetBit(0); n >= 0; n = open.nextSetBit(n + 1)) {
            if (space.timesAlone[n] > high) {
                open.clear(n);
                closed = true;
            }
        }
        return closed;
    }

    /**
     * A user may not take an earlier option than its earlier twin does, so this closes the options before the twin's
     * first open one. Returns false if a user has no option left.
     */
    private boolean orderTwins(SearchSpace space) {
        for (int user = 0; user < space.userCount(); user++) {
            int first = space.firstOption[user];
            int twin = space.twinBefore[user];
            if (twin != SearchSpace.NOBODY) {
                open.clear(first, first + open.nextSetBit(space.firstOption[twin]) - space.firstOption[twin]);
            }
            int firstOpen = open.nextSetBit(first);
            if (firstOpen < 0 || firstOpen >= space.firstOption[user + 1]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compareTo(SearchRegion other) {
        return Double.compare(bound, other.bound);
    }
}
