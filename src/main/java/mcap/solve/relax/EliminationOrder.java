package mcap.solve.relax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.solve.SolverException;

/**
 * The order in which the tight relaxation's Newton system eliminates the CAPs, after it has eliminated the users. Two
 * CAPs are neighbours if a user reaches both. Taking the CAP with the fewest neighbours first keeps the factor sparse.
 */
public final class EliminationOrder {
    /**
     * The most multiplications in one factoring, which then takes up to a second. A solve needs some dozens of them.
     */
    private static final double MOST_WORK = 1.5e9;

    /** The most entries in the factor. Each needs about 30 bytes in all. */
    private static final double MOST_ENTRIES = 6e6;

    private final Game game;
    private final BitSet[] neighbours;
    private final int[] rows;
    private double work;
    private double entries;

    private EliminationOrder(Game game) {
        this.game = game;
        neighbours = new BitSet[game.capCount()];
        Arrays.setAll(neighbours, cap -> new BitSet());
        rows = new int[game.capCount()];
        for (int cap = 0; cap < rows.length; cap++) {
            for (CapInequality inequality : CapInequality.of(game.capacity(cap))) {
                rows[cap] += inequality.entryCount();
            }
        }
    }

    /**
     * The CAPs that at least one user reaches, in the order of elimination.
     *
     * @throws SolverException where the factor would take too long or too much memory
     */
    static int[] of(Game game) {
        EliminationOrder order = new EliminationOrder(game);
        order.eliminateUsers();
        return order.eliminateCaps();
    }

    /** Throws a {@link SolverException} where MCAP+ would refuse this game for its size. */
    public static void checkSize(Game game) {
        of(game);
    }

    private void eliminateUsers() {
        for (int user = 0; user < game.userCount(); user++) {
            BitSet reached = new BitSet();
            for (Option option : game.options(user)) {
                if (!option.isLocal()) {
                    reached.set(option.cap());
                }
            }
            eliminate(2, reached);
        }
    }

    private int[] eliminateCaps() {
        int[] degrees = new int[rows.length];
        Arrays.setAll(degrees, cap -> neighbours[cap].cardinality());
        TreeSet<Integer> waiting = new TreeSet<>(
                Comparator.<Integer>comparingInt(cap -> degrees[cap]).thenComparingInt(cap -> cap));
        IntStream.range(0, rows.length).filter(cap -> degrees[cap] > 0).forEach(waiting::add);
        int[] order = new int[waiting.size()];
        for (int n = 0; n < order.length; n++) {
            int cap = waiting.first();
            order[n] = cap;
            waiting.remove(cap);
            BitSet others = neighbours[cap];
            others.clear(cap);
            eliminate(rows[cap], others);
            others.stream().forEach(other -> {
                waiting.remove(other);
                neighbours[other].clear(cap);
                degrees[other] = neighbours[other].cardinality();
                waiting.add(other);
            });
        }
        return order;
    }

    /** Eliminating some rows makes neighbours of all the CAPs that they touch. */
    private void eliminate(int ownRows, BitSet touched) {
        double height = ownRows;
        for (int cap = touched.nextSetBit(0); cap >= 0; cap = touched.nextSetBit(cap + 1)) {
            neighbours[cap].or(touched);
            height += rows[cap];
        }
        entries += ownRows * height;
        work += ownRows * height * height / 2;
        if (work > MOST_WORK || entries > MOST_ENTRIES) {
            throw new SolverException("this scenario is too large for MCAP+, because too many CAPs share users;"
                    + " use fewer CAPs or a shorter range");
        }
    }
}
