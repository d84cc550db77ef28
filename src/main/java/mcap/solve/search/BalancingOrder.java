package mcap.solve.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of the decisions in a {@link BalancingScan}: one CAP after another, and the devices last. At each CAP,
 * every user that is not placed yet takes one of its options there or waits for a later site.
 */
final class BalancingOrder {
    static final int WAIT = -1;

    /**
     * Users with a heavy load decide first, since they overload a CAP early. So do users whose second choice costs much
     * more than their first, since they open few branches. This is the weight of the second reason.
     */
    private static final double REGRET_WEIGHT = 8;

    /**
     * One possible decision. A user that is not placed yet is counted at the least cost of its remaining options, so
     * the costs here are what this choice adds to that.
     *
     * @param entry the dual's entry, or {@link #WAIT}
     */
    record ScanChoice(int entry, double reducedCost, double energyCost, double load) {}

    /**
     * One user's decision at one site.
     *
     * @param choices sorted by rising reduced cost
     * @param twin the last earlier user that is interchangeable with this one, or {@link SearchSpace#NOBODY}
     */
    record ScanTurn(int user, List<ScanChoice> choices, double heaviestLoad, int twin, double weight) {}

    /** The dual's slots in the order of the scan: the CAP with the fewest undecided users first. */
    final int[] slots;

    /** For each of those slots, the users' turns in order. */
    final ScanTurn[][] turns;

    /** The entries of the users that have no choice. */
    final List<Integer> fixed = new ArrayList<>();

    // Sums over the users.
    double leastReducedCost;
    double leastEnergyCost;
    double greatestEnergyCost;

    private final SearchSpace space;
    private final DualBound dual;
    private final int[][] open;

    /** Every user must have an open option. */
    BalancingOrder(SearchSpace space, DualBound dual) {
        this.space = space;
        this.dual = dual;
        open = new int[space.userCount()][];
        int[] counts = new int[dual.slotCount + 1];
        for (int user = 0; user < open.length; user++) {
            open[user] = dual.openEntries(user);
            for (int n : open[user]) {
                counts[dual.slots[n]] += open[user].length > 1 ? 1 : 0;
            }
        }
        counts[dual.slotCount] = Integer.MAX_VALUE;
        slots = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingInt(slot -> counts[slot]))
                .mapToInt(slot -> slot)
                .toArray();
        int[] places = new int[slots.length];
        List<List<ScanTurn>> byPlace = new ArrayList<>();
        for (int place = 0; place < slots.length; place++) {
            places[slots[place]] = place;
            byPlace.add(new ArrayList<>());
        }
        for (int user = 0; user < open.length; user++) {
            addTurns(user, places, byPlace);
        }
        // The sort is stable, so twins keep their order.
        byPlace.forEach(list -> list.sort(Comparator.comparingDouble(turn -> -turn.weight())));
        turns = byPlace.stream().map(list -> list.toArray(ScanTurn[]::new)).toArray(ScanTurn[][]::new);
    }

    /**
     * Goes from the user's last site to its first, since waiting costs as much as the cheapest option at a later site.
     */
    private void addTurns(int user, int[] places, List<List<ScanTurn>> byPlace) {
        int[] entries = Arrays.stream(open[user])
                .boxed()
                .sorted(Comparator.comparingInt(n -> -places[dual.slots[n]]))
                .mapToInt(n -> n)
                .toArray();
        double laterReduced = Double.POSITIVE_INFINITY;
        double laterEnergy = Double.POSITIVE_INFINITY;
        double greatestEnergy = 0;
        int twin = twinOf(user);
        for (int from = 0, to = 0; from < entries.length; from = to) {
            int slot = dual.slots[entries[from]];
            double reduced = laterReduced;
            double energy = laterEnergy;
            double heaviest = 0;
            for (; to < entries.length && dual.slots[entries[to]] == slot; to++) {
                reduced = Math.min(reduced, dual.reducedCosts[entries[to]]);
                energy = Math.min(energy, dual.costs[entries[to]]);
                greatestEnergy = Math.max(greatestEnergy, dual.costs[entries[to]]);
                heaviest = Math.max(heaviest, dual.loads[entries[to]]);
            }
            List<ScanChoice> choices = new ArrayList<>();
            for (int at = from; at < to; at++) {
                int n = entries[at];
                choices.add(new ScanChoice(n, dual.reducedCosts[n] - reduced, dual.costs[n] - energy, dual.loads[n]));
            }
            if (from > 0) {
                choices.add(new ScanChoice(WAIT, laterReduced - reduced, laterEnergy - energy, 0));
            }
            choices.sort(Comparator.comparingDouble(ScanChoice::reducedCost));
            double regret = choices.size() == 1
                    ? Double.POSITIVE_INFINITY
                    : choices.get(1).reducedCost();
            if (entries.length == 1) {
                fixed.add(entries[0]);
            } else {
                double weight = heaviest + REGRET_WEIGHT * regret;
                byPlace.get(places[slot]).add(new ScanTurn(user, choices, heaviest, twin, weight));
            }
            laterReduced = reduced;
            laterEnergy = energy;
        }
        leastEnergyCost += laterEnergy;
        greatestEnergyCost += greatestEnergy;
        leastReducedCost += laterReduced;
    }

    /** Identical users are interchangeable only if the same options are open to both. */
    private int twinOf(int user) {
        int twin = space.twinBefore[user];
        return twin != SearchSpace.NOBODY && Arrays.equals(positions(user), positions(twin))
                ? twin
                : SearchSpace.NOBODY;
    }

    private int[] positions(int user) {
        return Arrays.stream(open[user])
                .map(n -> dual.options[n] - space.firstOption[user])
                .sorted()
                .toArray();
    }
}
