package mcap.solve.search;

import java.util.Arrays;
import java.util.BitSet;
import mcap.game.Capacity;
import mcap.game.Option;
import mcap.solve.Progress;

/**
 * The dual of the tight relaxation on one region, as a function of a price vector x_J for each CAP. No profile with a
 * round time in [l, h] costs less than
 *
 * <pre>Σ_i min_s [c + g (x_J · v)²] + min over t in [l, h] of (1 − Σ μ_J) t,</pre>
 *
 * where g = h / (h − k), and μ_J is the value of the CAP's capacity at these prices: |x_J|², or less where the total
 * bandwidth binds.
 */
final class DualBound implements SpaceDilation.Objective {
    /** {@link SpaceDilation} keeps a square matrix over the prices, which is too slow for more CAPs than this. */
    private static final int MOST_PRICED_CAPS = 200;

    /** When 1 − Σ μ is above this, the CAPs' prices are so low that they have almost no effect. */
    private static final double IDLE = 0.8;

    /** Keeps h − k above 0, and makes sure that rounding cannot raise the bound. */
    private static final double MARGIN = 1 + 1e-12;

    // An entry is an open option. The entries are listed user by user. Each CAP that they use has a number, its slot.
    // Local options share one more slot, which has no price.
    final int[] first;
    final int[] options;
    final int[] slots;
    final double[] costs;

    /** The vector √g v of entry n starts at index 3n. */
    final double[] vectors;

    final int slotCount;

    // These values are for the prices that the last maximisation ended with.
    final double[] loads;
    final double[] reducedCosts;
    final double[] worths;
    double leastTotal;
    double timeWeight;

    private final SearchRegion region;
    private final int[] caps;
    private final Capacity[] capacities;
    private final double[] prices;
    private double floor;
    private long evaluations;

    DualBound(SearchSpace space, SearchRegion region) {
        this.region = region;
        int count = region.open.cardinality();
        first = new int[space.userCount() + 1];
        options = new int[count];
        slots = new int[count];
        costs = new double[count];
        vectors = new double[3 * count];
        loads = new double[count];
        reducedCosts = new double[count];
        BitSet used = new BitSet();
        for (int n = 0; n < count; n++) {
            options[n] = region.open.nextSetBit(n == 0 ? 0 : options[n - 1] + 1);
            Option option = space.options.get(options[n]);
            first[option.user() + 1] = n + 1;
            costs[n] = option.energyCost();
            double stretch = Math.sqrt(region.high / (region.high * MARGIN - option.fixedTime()));
            for (int r = 0; r < 3; r++) {
                vectors[3 * n + r] = stretch * space.vectors[3 * options[n] + r];
            }
            if (!option.isLocal()) {
                used.set(option.cap());
            }
        }
        slotCount = used.cardinality();
        caps = new int[slotCount];
        capacities = new Capacity[slotCount];
        for (int slot = 0; slot < slotCount; slot++) {
            caps[slot] = used.nextSetBit(slot == 0 ? 0 : caps[slot - 1] + 1);
            capacities[slot] = space.game.capacity(caps[slot]);
        }
        for (int n = 0; n < count; n++) {
            Option option = space.options.get(options[n]);
            slots[n] = option.isLocal() ? slotCount : Arrays.binarySearch(caps, option.cap());
        }
        prices = new double[3 * slotCount + 3];
        worths = new double[slotCount + 1];
    }

    /**
     * Searches for the prices with the highest bound, starting from the region's, and returns that bound. It stops
     * early if the bound reaches the cutoff.
     */
    double maximise(double cutoff, Progress progress) {
        double bound = maximise(region.low, cutoff, progress);
        if (bound < cutoff && timeWeight > IDLE) {
            // Here the bound comes almost only from the interval's low end, and prices near 0 cannot guide the scan. So
            // price again with a low end of 0. That gives a weaker bound than before, but its prices show which choices
            // overload a CAP.
            region.prices = new double[region.prices.length];
            bound = Math.max(bound, maximise(0, cutoff, progress));
        }
        return bound;
    }

    private double maximise(double leastTime, double cutoff, Progress progress) {
        floor = leastTime;
        double[] x = new double[3 * slotCount];
        if (slotCount > 0 && slotCount <= MOST_PRICED_CAPS) {
            // The gradient is 0 at a price of 0, so such a price would never move. Each starts above 0.
            double typical = 1 / Math.sqrt(x.length);
            for (int n = 0; n < x.length; n++) {
                double known = region.prices[3 * caps[n / 3] + n % 3];
                x[n] = known == 0 ? typical : Math.max(known, typical / 50);
            }
            x = SpaceDilation.maximise(this, x, typical / 4, cutoff, progress);
            region.prices = new double[region.prices.length];
            for (int n = 0; n < x.length; n++) {
                region.prices[3 * caps[n / 3] + n % 3] = Math.abs(x[n]);
            }
        }
        double bound = evaluate(x, new double[x.length]);
        for (int user = 0; user + 1 < first.length; user++) {
            double least = Double.POSITIVE_INFINITY;
            for (int n = first[user]; n < first[user + 1]; n++) {
                loads[n] = projection(n) * projection(n);
                least = Math.min(least, costs[n] + loads[n]);
            }
            for (int n = first[user]; n < first[user + 1]; n++) {
                reducedCosts[n] = costs[n] + loads[n] - least;
            }
        }
        return bound;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        evaluations++;
        for (int n = 0; n < x.length; n++) {
            prices[n] = Math.abs(x[n]);
        }
        timeWeight = 1;
        for (int slot = 0; slot < slotCount; slot++) {
            worths[slot] = worth(slot, gradient);
            timeWeight -= worths[slot];
        }
        double time = cheapestTime();
        for (int n = 0; n < x.length; n++) {
            gradient[n] *= -time;
        }
        leastTotal = 0;
        for (int user = 0; user + 1 < first.length; user++) {
            leastTotal += choose(user, gradient);
        }
        for (int n = 0; n < x.length; n++) {
            gradient[n] = x[n] < 0 ? -gradient[n] : gradient[n];
        }
        return leastTotal + timeWeight * time;
    }

    /** The end of the interval at which the bound is least. */
    private double cheapestTime() {
        return timeWeight >= 0 ? floor : region.high * MARGIN;
    }

    private double choose(int user, double[] gradient) {
        double least = Double.POSITIVE_INFINITY;
        int best = first[user];
        for (int n = first[user]; n < first[user + 1]; n++) {
            double projection = projection(n);
            double priced = costs[n] + projection * projection;
            if (priced < least) {
                least = priced;
                best = n;
            }
        }
        if (slots[best] < slotCount) {
            double twice = 2 * projection(best);
            for (int r = 0; r < 3; r++) {
                gradient[3 * slots[best] + r] += twice * vectors[3 * best + r];
            }
        }
        return least;
    }

    private double projection(int n) {
        int at = 3 * slots[n];
        return prices[at] * vectors[3 * n] + prices[at + 1] * vectors[3 * n + 1] + prices[at + 2] * vectors[3 * n + 2];
    }

    /**
     * Returns μ and writes its gradient. Where the total bandwidth binds, the band with the higher price for each hertz
     * is used in full, and the other gets the rest.
     */
    private double worth(int slot, double[] gradient) {
        Capacity capacity = capacities[slot];
        double up = prices[3 * slot];
        double down = prices[3 * slot + 1];
        double cpu = prices[3 * slot + 2];
        double upUsed = 1;
        double downUsed = 1;
        if (capacity.totalBinds()) {
            double uplink = capacity.usableUplink();
            double downlink = capacity.usableDownlink();
            if (up * up * downlink > down * down * uplink) {
                downUsed = Math.min(1, (capacity.total() - uplink) / downlink);
            } else {
                upUsed = Math.min(1, (capacity.total() - downlink) / uplink);
            }
        }
        gradient[3 * slot] = 2 * upUsed * up;
        gradient[3 * slot + 1] = 2 * downUsed * down;
        gradient[3 * slot + 2] = 2 * cpu;
        return upUsed * up * up + downUsed * down * down + cpu * cpu;
    }

    /** The entries of a user that are still open, the least reduced cost first. */
    int[] openEntries(int user) {
        int[] entries = new int[first[user + 1] - first[user]];
        int count = 0;
        for (int n = first[user]; n < first[user + 1]; n++) {
            if (region.open.get(options[n])) {
                int place = count++;
                while (place > 0 && reducedCosts[entries[place - 1]] > reducedCosts[n]) {
                    entries[place] = entries[place - 1];
                    place--;
                }
                entries[place] = n;
            }
        }
        return Arrays.copyOf(entries, count);
    }

    /** Removes from the region the options and round times that, by these prices, cannot cost less than the cutoff. */
    void narrow(SearchSpace space, double cutoff) {
        double time = cheapestTime();
        double gap = cutoff - leastTotal - timeWeight * time;
        for (int n = 0; n < options.length; n++) {
            double wait = Math.max(0, timeWeight) * Math.max(0, space.timesAlone[options[n]] - time);
            if (reducedCosts[n] + wait >= gap) {
                region.open.clear(options[n]);
            }
        }
        if (timeWeight > 0) {
            region.high = Math.min(region.high, time + gap / timeWeight);
        } else if (timeWeight < 0) {
            region.low = Math.max(region.low, time + gap / timeWeight);
        }
    }

    /**
     * An estimate of how much lower the bound is because the interval is wide. At the interval's low end, the options
     * that these prices favour would put more load on their CAPs, or would be too slow even alone.
     */
    double looseness(SearchSpace space, double gap) {
        double extraLoad = 0;
        double slowest = region.low;
        for (int user = 0; user + 1 < first.length; user++) {
            double most = 0;
            for (int n = first[user]; n < first[user + 1]; n++) {
                if (reducedCosts[n] <= gap / 4 && region.open.get(options[n])) {
                    double fixed = space.options.get(options[n]).fixedTime();
                    double time = Math.max(region.low, space.timesAlone[options[n]]);
                    slowest = Math.max(slowest, time);
                    double growth = fixed * (region.high - time) / (region.high * (time * MARGIN - fixed));
                    most = Math.max(most, loads[n] * growth);
                }
            }
            extraLoad += most;
        }
        return Math.min(region.high - region.low, extraLoad + slowest - region.low);
    }

    /** A measure of the time spent here that is the same on every machine. */
    long work() {
        return evaluations * (options.length + 9L * slotCount * slotCount);
    }
}
