package mcap.sdp;

/** How a run of the solver ended. */
public enum SdpStatus {
    SOLVED,
    /** It could go no further, but its error is within the loose tolerance. */
    NEARLY_SOLVED,
    /** No X meets the constraints; y is a ray that proves it. */
    PRIMAL_INFEASIBLE,
    /** No y meets the dual's constraints; X is a ray that proves it. */
    DUAL_INFEASIBLE,
    /** It reached the most iterations allowed, far from a solution. */
    OUT_OF_ITERATIONS,
    /** Rounding errors left a Newton system that cannot be factored, or a point that is not finite. */
    NUMERICAL_FAILURE,
    /** Too many iterations in a row failed to improve on the best point. */
    NO_PROGRESS,
    CANCELLED;

    /** Why the solver stopped, for a message. */
    public String reason() {
        return switch (this) {
            case SOLVED, NEARLY_SOLVED -> "the solver reached its own tolerance";
            case PRIMAL_INFEASIBLE, DUAL_INFEASIBLE -> "the solver found it infeasible";
            case OUT_OF_ITERATIONS -> "the solver ran out of iterations";
            case NUMERICAL_FAILURE -> "the solver met a numerical failure";
            case NO_PROGRESS -> "the solver made no more progress";
            case CANCELLED -> "the solver was cancelled";
        };
    }
}
