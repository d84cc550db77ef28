package mcap.solve.equilibria;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mcap.game.Allocator;
import mcap.game.Option;

/**
 * Each CAP's time in each of its states, computed when it is first needed. A state is a number with one digit for each
 * player that can use the CAP. The digit is 0 while that player is elsewhere. Threads share the tables without a lock,
 * which is safe because two threads that fill the same entry write the same value.
 */
final class CapTimeTables {
    private static final VarHandle ENTRY = MethodHandles.arrayElementVarHandle(double[].class);

    /** What each option of each player adds to its CAP's state. */
    final int[][] increments;

    private final ReducedGame reduced;
    private final List<List<Increment>> largestFirst = new ArrayList<>();
    private final List<List<Option>> fixedMembers = new ArrayList<>();
    private final double[][] times;

    private record Increment(Option option, int value) {}

    CapTimeTables(ReducedGame reduced) {
        this.reduced = reduced;
        times = new double[reduced.game.capCount()][];
        for (int cap = 0; cap < times.length; cap++) {
            times[cap] = new double[(int) reduced.tableSizes[cap]];
            largestFirst.add(new ArrayList<>());
            fixedMembers.add(new ArrayList<>());
        }
        reduced.fixed.stream()
                .filter(option -> !option.isLocal())
                .forEach(option -> fixedMembers.get(option.cap()).add(option));
        // The last player changes most often, so it gets the lowest digit. Its entries are then adjacent in memory.
        int[] units = new int[times.length];
        Arrays.fill(units, 1);
        increments = new int[reduced.players.length][];
        for (int player = increments.length - 1; player >= 0; player--) {
            increments[player] = enrol(reduced.players[player], units);
        }
    }

    private int[] enrol(Option[] options, int[] units) {
        int[] values = new int[options.length];
        for (int n = 0; n < options.length; n++) {
            if (!options[n].isLocal()) {
                int cap = options[n].cap();
                int unit = n > 0 && options[n - 1].cap() == cap ? values[n - 1] : units[cap];
                values[n] = units[cap];
                units[cap] += unit;
                largestFirst.get(cap).add(0, new Increment(options[n], values[n]));
            }
        }
        return values;
    }

    double time(int cap, int state) {
        double known = (double) ENTRY.getOpaque(times[cap], state);
        return known == 0 ? compute(cap, state) : Math.max(0, known);
    }

    private double compute(int cap, int state) {
        List<Option> fixed = fixedMembers.get(cap);
        Option[] members =
                fixed.toArray(new Option[fixed.size() + largestFirst.get(cap).size()]);
        int count = fixed.size();
        int rest = state;
        for (Increment increment : largestFirst.get(cap)) {
            if (rest >= increment.value()) {
                rest -= increment.value();
                members[count++] = increment.option();
            }
        }
        double time = new Allocator().finishTime(reduced.game.capacity(cap), members, count);
        // 0 means that an entry is not computed yet, so the time of an idle CAP is stored as −1.
        ENTRY.setOpaque(times[cap], state, time == 0 ? -1.0 : time);
        return time;
    }
}
