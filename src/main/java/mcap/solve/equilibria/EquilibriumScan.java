package mcap.solve.equilibria;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.equilibria.ProfileWalk.CodedProfile;

/** Examines every profile of a reduced game, in batches on all cores. The result does not depend on their order. */
final class EquilibriumScan {
    private static final int LEAST_BATCH = 1 << 12;
    private static final Comparator<CodedProfile> CHEAPEST_FIRST =
            Comparator.comparingDouble(CodedProfile::cost).thenComparingInt(CodedProfile::code);

    private final ReducedGame reduced;
    private final int listed;
    private final PriorityQueue<CodedProfile> kept = new PriorityQueue<>(CHEAPEST_FIRST.reversed());
    private CodedProfile worst = new CodedProfile(0, -1);
    private long count;
    private int batchesDone;

    EquilibriumScan(ReducedGame reduced, int listed) {
        this.reduced = reduced;
        this.listed = listed;
    }

    Equilibria run(Progress progress) {
        int first = reduced.players.length;
        int batchSize = 1;
        while (first > 0 && batchSize < LEAST_BATCH) {
            batchSize *= reduced.players[--first].length;
        }
        int firstPlayers = first;
        int batches = (int) reduced.profileCount / batchSize;
        CapTimeTables tables = new CapTimeTables(reduced);
        IntStream.range(0, batches).parallel().forEach(batch -> {
            progress.checkCancelled();
            collect(new ProfileWalk(reduced, tables).equilibria(firstPlayers, batch), batches, progress);
        });
        List<Solution.Plain> cheapest =
                new CheapestFound(reduced, kept.stream().sorted(CHEAPEST_FIRST).toList());
        // The optimum is an equilibrium.
        return new Equilibria(
                reduced.game,
                0,
                count,
                cheapest,
                solution(reduced, worst),
                cheapest.get(0).cost(),
                true);
    }

    private synchronized void collect(List<CodedProfile> equilibria, int batches, Progress progress) {
        count += equilibria.size();
        for (CodedProfile found : equilibria) {
            worst = CHEAPEST_FIRST.compare(found, worst) > 0 ? found : worst;
            if (kept.size() == listed && CHEAPEST_FIRST.compare(found, kept.element()) < 0) {
                kept.remove();
            }
            if (kept.size() < listed) {
                kept.add(found);
            }
        }
        progress.report((double) ++batchesDone / batches);
    }

    private static Solution.Plain solution(ReducedGame reduced, CodedProfile found) {
        return new Solution.Plain(reduced.profile(found.code()), found.cost());
    }

    /** Builds a profile from its code only when it is asked for, since there may be millions. */
    private static final class CheapestFound extends AbstractList<Solution.Plain> implements RandomAccess {
        private final ReducedGame reduced;
        private final List<CodedProfile> found;

        CheapestFound(ReducedGame reduced, List<CodedProfile> found) {
            this.reduced = reduced;
            this.found = found;
        }

        @Override
        public Solution.Plain get(int index) {
            return solution(reduced, found.get(index));
        }

        @Override
        public int size() {
            return found.size();
        }
    }
}
