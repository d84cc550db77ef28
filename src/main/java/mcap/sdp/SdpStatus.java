package mcap.sdp;

/** How a run of the solver ended. */
public enum SdpStatus {
    SOLVED,
    /** Rounding errors stopped it within the loose tolerance. */
    NEARLY_SOLVED,
    /** No X meets the constraints; y is a ray that proves it. */
    PRIMAL_INFEASIBLE,
    /** No y meets the dual's constraints; X is a ray that proves it. */
    DUAL_INFEASIBLE,
    /** It made no more progress, or ran out of iterations, far from a solution. */
    STALLED,
    CANCELLED;

    /** Only then may the point be used as an answer. */
    public boolean hasSolution() {
        return this == SOLVED || this == NEARLY_SOLVED;
    }
}
