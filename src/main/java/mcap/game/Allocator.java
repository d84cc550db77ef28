package mcap.game;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The closed-form resource allocation of one CAP. With v_i = (√(a_i/U), √(b_i/D), √(Y_i/F)), its users all finish at
 * the t for which the top eigenvalue of Σ v_i v_iᵀ / (t − k_i) is 1. An instance keeps working values between calls, so
 * only one thread may use it.
 */
public final class Allocator {
    private static final int MOST_NEWTON_STEPS = 100;

    private final TopEigen eigen = new TopEigen();

    // v = (upScale √a + pooledScale √b, downScale √b, cpuScale √Y). This covers both split and pooled bandwidth.
    private double upScale;
    private double pooledScale;
    private double downScale;
    private double cpuScale;
    private double uplink;
    private double downlink;

    // t is kept as longestFixed + slack, so that t − k stays precise when a cloud delay is far longer than the rest.
    private double longestFixed;
    private double slack;

    /** The least time in which a CAP finishes the first {@code count} members. It creates no objects. */
    public double finishTime(Capacity capacity, Option[] members, int count) {
        if (count == 0) {
            return 0;
        }
        cpuScale = 1 / Math.sqrt(capacity.cpu());
        if (!capacity.totalBinds()) {
            return split(capacity.uplink(), capacity.downlink(), members, count);
        }
        double total = capacity.total();
        upScale = 1 / Math.sqrt(total);
        pooledScale = upScale;
        downScale = 0;
        double time = solve(members, count);
        double up = 0;
        double down = 0;
        for (int n = 0; n < count; n++) {
            double weight = weight(members[n]);
            up += weight * members[n].uplinkRoot();
            down += weight * members[n].downlinkRoot();
        }
        uplink = total * (up / (up + down));
        downlink = total * (down / (up + down));
        if (uplink > capacity.uplink()) {
            return split(capacity.uplink(), total - capacity.uplink(), members, count);
        }
        if (downlink > capacity.downlink()) {
            return split(total - capacity.downlink(), capacity.downlink(), members, count);
        }
        return time;
    }

    /** The shares with which all members finish together, in the members' order. */
    public List<Share> shares(Capacity capacity, Option[] members, int count) {
        finishTime(capacity, members, count);
        double up = 0;
        double down = 0;
        double cpu = 0;
        for (int n = 0; n < count; n++) {
            double weight = weight(members[n]);
            up += weight * members[n].uplinkRoot();
            down += weight * members[n].downlinkRoot();
            cpu += weight * members[n].cyclesRoot();
        }
        List<Share> shares = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double weight = weight(members[n]);
            shares.add(new Share(
                    part(uplink, weight * members[n].uplinkRoot(), up),
                    part(downlink, weight * members[n].downlinkRoot(), down),
                    part(capacity.cpu(), weight * members[n].cyclesRoot(), cpu)));
        }
        return shares;
    }

    /**
     * The tangent at the finish time that was last computed, which must have been for these members. Null where t − k
     * is too small to be precise.
     */
    @Nullable
    CapTangent tangent(Option[] members, int count) {
        if (slack < longestFixed / 1000) {
            return null;
        }
        return new CapTangent(
                eigen.project(upScale, 0, 0),
                eigen.project(pooledScale, downScale, 0),
                eigen.project(0, 0, cpuScale),
                longestFixed + slack,
                slope(members, count));
    }

    private static double part(double capacity, double claim, double allClaims) {
        return claim == 0 ? 0 : capacity * (claim / allClaims);
    }

    private double split(double up, double down, Option[] members, int count) {
        uplink = up;
        downlink = down;
        upScale = 1 / Math.sqrt(up);
        pooledScale = 0;
        downScale = 1 / Math.sqrt(down);
        return solve(members, count);
    }

    /** Newton's method on 1/λ(t), which is concave and increasing, so the steps rise to the root from below. */
    private double solve(Option[] members, int count) {
        longestFixed = 0;
        eigen.clear();
        for (int n = 0; n < count; n++) {
            Option member = members[n];
            longestFixed = Math.max(longestFixed, member.fixedTime());
            eigen.add(1, v0(member), v1(member), v2(member));
        }
        slack = eigen.solve();
        if (longestFixed == 0) {
            return slack;
        }
        slack -= longestFixed;
        for (int n = 0; n < count; n++) {
            Option member = members[n];
            double alone = v0(member) * v0(member) + v1(member) * v1(member) + v2(member) * v2(member);
            slack = Math.max(slack, alone - (longestFixed - member.fixedTime()));
        }
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double rise = newtonStep(members, count);
            if (!(rise > 1e-14 * slack)) {
                break;
            }
            slack += rise;
        }
        return longestFixed + slack;
    }

    private double newtonStep(Option[] members, int count) {
        eigen.clear();
        for (int n = 0; n < count; n++) {
            Option member = members[n];
            eigen.add(1 / timeLeft(member), v0(member), v1(member), v2(member));
        }
        double lambda = eigen.solve();
        return lambda * (lambda - 1) / slope(members, count);
    }

    /** −dλ/dt. */
    private double slope(Option[] members, int count) {
        double slope = 0;
        for (int n = 0; n < count; n++) {
            double weight = weight(members[n]);
            slope += weight * weight;
        }
        return slope;
    }

    /** w_i = (v_i · q) / (t − k_i). */
    private double weight(Option member) {
        return eigen.project(v0(member), v1(member), v2(member)) / timeLeft(member);
    }

    private double timeLeft(Option member) {
        return slack + (longestFixed - member.fixedTime());
    }

    private double v0(Option member) {
        return upScale * member.uplinkRoot() + pooledScale * member.downlinkRoot();
    }

    private double v1(Option member) {
        return downScale * member.downlinkRoot();
    }

    private double v2(Option member) {
        return cpuScale * member.cyclesRoot();
    }
}
