package mcap.game;

import org.jspecify.annotations.Nullable;

/**
 * Rules out changes to a crowded CAP without going through its users. At the prices x of its present allocation, any set
 * of users that it finishes within T has Σ (x · r)² / (T − k) ≤ 1, where r = (√a, √b, √Y). The present users' sum is 1
 * at their finish time and convex in T, so it lies above its tangent there.
 *
 * @param time the present finish time
 * @param slope how fast the sum falls at that time
 */
record CapTangent(double uplinkPrice, double downlinkPrice, double cpuPrice, double time, double slope) {
    /** Prices of 0, which rule nothing out. */
    static final CapTangent UNPRICED = new CapTangent(0, 0, 0, 1, 0);

    /** Anything closer than this is left to the exact allocation. */
    private static final double MARGIN = 1e-8;

    /** Whether the CAP is sure to need longer than the limit. An option counts only if it is not null. */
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
