package mcap.game;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Computes the finish time of a CAP with very many users, without a loop over them. With r = (√a, √b, √Y), all that the
 * {@link Allocator} needs to know of the users is the matrix
 *
 * <pre>A(t) = Σ r rᵀ t / (t − k) = Σ_p (K / t)^p Σ (k / K)^p r rᵀ,</pre>
 *
 * where K is the longest cloud delay. When t is far above K, a few terms of this series give full precision.
 *
 * <p>The inner sums are kept for each block of users. After a move only one block is summed again, from zero, so
 * rounding errors do not build up. The times differ from the allocator's only by rounding.
 */
final class CrowdSums {
    private static final int TERMS = 12;

    /** The greatest K / t at which that many terms are enough. */
    private static final double MOST_RATIO = 0.05;

    // The entries of a symmetric matrix over the uplink, the downlink and the CPU.
    private static final int UU = 0;
    private static final int UD = 1;
    private static final int UC = 2;
    private static final int DD = 3;
    private static final int DC = 4;
    private static final int CC = 5;
    private static final int ENTRIES = 6;

    private final Capacity capacity;
    private final double longestDelay;

    /**
     * A binary tree. Its second half holds the blocks' sums. In the first, node n is the sum of nodes 2n and 2n + 1.
     */
    private final double[][] tree;

    private final double[] sums;
    private final double[] matrix = new double[ENTRIES];
    private final TopEigen eigen = new TopEigen();
    private double time;
    private double uplinkPrice;
    private double downlinkPrice;
    private double cpuPrice;

    CrowdSums(Capacity capacity, double longestDelay, int blockCount) {
        this.capacity = capacity;
        this.longestDelay = longestDelay;
        tree = new double[2 * blockCount][TERMS * ENTRIES];
        sums = tree[1];
    }

    /** Sums a block again. Its users at this CAP are now {@code members[from]} to {@code members[to - 1]}. */
    void setBlock(int block, Option[] members, int from, int to) {
        int leaf = tree.length / 2 + block;
        Arrays.fill(tree[leaf], 0);
        for (int n = from; n < to; n++) {
            double weight = 1;
            for (int term = 0; term < TERMS && weight > 0; term++) {
                add(tree[leaf], term * ENTRIES, weight, members[n]);
                weight *= members[n].fixedTime() / longestDelay;
            }
        }
        for (int node = leaf / 2; node > 0; node /= 2) {
            for (int n = 0; n < sums.length; n++) {
                tree[node][n] = tree[2 * node][n] + tree[2 * node + 1][n];
            }
        }
    }

    /** Computes the CAP's time after its blocks have changed. Null where the series cannot give it precisely. */
    @Nullable
    CapTangent retime() {
        time = solve(Double.MAX_VALUE, null, null);
        if (Double.isNaN(time)) {
            return null;
        }
        // The slope is Σ (x · r)² / (t − k)². Its series is that of A(t) with term p multiplied by p + 1.
        double slope = 0;
        for (int term = TERMS - 1; term >= 0; term--) {
            slope = slope * longestDelay / time + (term + 1) * priced(term * ENTRIES);
        }
        return new CapTangent(uplinkPrice, downlinkPrice, cpuPrice, time, slope / (time * time));
    }

    /**
     * The CAP's time after a change. NaN where the series cannot give it precisely, or where the time falls by half or
     * more, since subtracting so large a member loses precision.
     */
    double timeAfter(@Nullable Option leaving, @Nullable Option joining) {
        double after = solve(time, leaving, joining);
        return after > time / 2 ? after : Double.NaN;
    }

    /**
     * Replaces t by the finish time that A(t) gives, until t stops changing. Each step multiplies the error by about K
     * / t.
     */
    private double solve(double start, @Nullable Option leaving, @Nullable Option joining) {
        double t = start;
        for (int step = 0; step < 2 * TERMS && longestDelay <= MOST_RATIO * t; step++) {
            double ratio = longestDelay / t;
            Arrays.fill(matrix, 0);
            for (int at = sums.length - ENTRIES; at >= 0; at -= ENTRIES) {
                for (int n = 0; n < ENTRIES; n++) {
                    matrix[n] = matrix[n] * ratio + sums[at + n];
                }
            }
            if (leaving != null) {
                add(matrix, 0, -t / (t - leaving.fixedTime()), leaving);
            }
            if (joining != null) {
                add(matrix, 0, t / (t - joining.fixedTime()), joining);
            }
            double before = t;
            t = matrix[UU] > 0 ? timeOfMatrix() : 0;
            if (Math.abs(t - before) <= 1e-14 * t) {
                return t;
            }
        }
        return Double.NaN;
    }

    /** The finish time that the matrix gives, by the same three cases of bandwidth as in {@link Allocator}. */
    private double timeOfMatrix() {
        if (!capacity.totalBinds()) {
            return split(capacity.uplink(), capacity.downlink());
        }
        double total = capacity.total();
        double band = 1 / Math.sqrt(total);
        double cpu = 1 / Math.sqrt(capacity.cpu());
        double pooled = (matrix[UU] + 2 * matrix[UD] + matrix[DD]) / total;
        eigen.set(pooled, 0, (matrix[UC] + matrix[DC]) * band * cpu, 0, 0, matrix[CC] * cpu * cpu);
        double pooledTime = eigen.solve();
        uplinkPrice = eigen.project(band, 0, 0);
        downlinkPrice = uplinkPrice;
        cpuPrice = eigen.project(0, 0, cpu);
        double up = (matrix[UU] + matrix[UD]) * uplinkPrice + matrix[UC] * cpuPrice;
        double down = (matrix[UD] + matrix[DD]) * uplinkPrice + matrix[DC] * cpuPrice;
        if (total * (up / (up + down)) > capacity.uplink()) {
            return split(capacity.uplink(), total - capacity.uplink());
        }
        if (total * (down / (up + down)) > capacity.downlink()) {
            return split(total - capacity.downlink(), capacity.downlink());
        }
        return pooledTime;
    }

    private double split(double uplink, double downlink) {
        double u = 1 / Math.sqrt(uplink);
        double d = 1 / Math.sqrt(downlink);
        double c = 1 / Math.sqrt(capacity.cpu());
        eigen.set(
                matrix[UU] * u * u,
                matrix[UD] * u * d,
                matrix[UC] * u * c,
                matrix[DD] * d * d,
                matrix[DC] * d * c,
                matrix[CC] * c * c);
        double splitTime = eigen.solve();
        uplinkPrice = eigen.project(u, 0, 0);
        downlinkPrice = eigen.project(0, d, 0);
        cpuPrice = eigen.project(0, 0, c);
        return splitTime;
    }

    private double priced(int at) {
        return uplinkPrice * (uplinkPrice * sums[at + UU] + 2 * downlinkPrice * sums[at + UD])
                + downlinkPrice * (downlinkPrice * sums[at + DD] + 2 * cpuPrice * sums[at + DC])
                + cpuPrice * (cpuPrice * sums[at + CC] + 2 * uplinkPrice * sums[at + UC]);
    }

    private static void add(double[] target, int at, double weight, Option option) {
        double up = option.uplinkRoot();
        double down = option.downlinkRoot();
        double cycles = option.cyclesRoot();
        target[at + UU] += weight * up * up;
        target[at + UD] += weight * up * down;
        target[at + UC] += weight * up * cycles;
        target[at + DD] += weight * down * down;
        target[at + DC] += weight * down * cycles;
        target[at + CC] += weight * cycles * cycles;
    }
}
