package mcap.game;

import org.jspecify.annotations.Nullable;

/**
 * A quick test, with no loop over the users, that shows when a change would make a CAP too slow.
 *
 * <p>Let x be the prices of the CAP's present allocation, and r = (√a, √b, √Y). Any set of users that the CAP finishes
 * within T has Σ (x · r)² / (T − k) ≤ 1. For the present users this sum is 1 at their finish time. It is convex in T,
 * so its tangent at that time is a lower bound on it.
 *
 * @param time the present finish time
 * @param slope how fast the sum falls at that time
 */
record CapTangent(double uplinkPrice, double downlinkPrice, double cpuPrice, double time, double slope) {
    /** Prices of 0, with which the test never rejects a change. */
    static final CapTangent UNPRICED = new CapTangent(0, 0, 0, 1, 0);

    /** The test rejects a change only by more than this margin. The exact allocation decides closer cases. */
    private static final double MARGIN = 1e-8;

    /** Whether the CAP is sure to need longer than the limit. Either option may be null, which means none. */
    boolean exceeds(double limit, @Nullable Option leaving, @Nullable Option joining) {
        double rise = joining == null ? 0 : priced(joining) / limit;
        double remainingSlope = slope;
        if (leaving != null) {
            double timeLeft = time - leaving.fixedTime();
            rise -= priced(leaving) / timeLeft;
            remainingSlope -= priced(leaving) / (timeLeft * timeLeft);
        }
        return rise - remainingSlope * (limit - time) > MARGIN * (1 + limit / time);
    }

    /** (x · r)². */
    double priced(Option option) {
        double root = uplinkPrice * option.uplinkRoot()
                + downlinkPrice * option.downlinkRoot()
                + cpuPrice * option.cyclesRoot();
        return root * root;
    }
}
