package mcap.sdp;

/**
 * Every tolerance of the solver. Errors are relative: the largest of the two residuals and the duality gap.
 *
 * @param tolerance the error at which a problem is solved
 * @param looseTolerance the error at which a run that can go no further has nearly solved it
 * @param infeasibilityTolerance the error allowed in a ray that proves infeasibility
 * @param patience how many iterations in a row may fail to improve on the best point
 * @param stepFraction how much of the way to the cone's boundary a step may go
 * @param regularisation the fraction by which the Newton system's diagonal is raised before it is factored
 * @param mostRefinements how many conjugate-gradient steps may undo that regularisation
 */
public record SdpSettings(
        double tolerance,
        double looseTolerance,
        double infeasibilityTolerance,
        int mostIterations,
        int patience,
        double stepFraction,
        double regularisation,
        int mostRefinements) {
    public static final SdpSettings DEFAULT = new SdpSettings(1e-9, 1e-5, 1e-8, 200, 15, 0.99, 1e-14, 12);
}
